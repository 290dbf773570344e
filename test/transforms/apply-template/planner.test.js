// The planner's choices, each on both sides of the rule that decides it.
import { rewrite } from 'deckpipe';
import { applyTemplate } from 'deckpipe/transforms';
import t from 'tap';
import {
  bullet,
  connector,
  content,
  latin,
  paragraph,
  picture,
  run,
  shape,
  title,
} from '../../support/deck.js';
import { BRAND, COVER, move } from '../../support/moved.js';
import { zip } from '../../support/package.js';
import { coverTitle, footer, oldDeck, plainLevel, presentation, subtitle } from '../../support/template.js';

const lines = (count) => Array.from({ length: count }, (_, index) => `Crossing number ${index + 1}`);
const list = (count) =>
  lines(count).map((line) => paragraph(line, 'marL="228600" indent="-228600"', bullet('•')));
const HEADING = title('Fares');
const LOW_HEADING = title('Fares', { frame: [36, 220, 648, 70] });
const body = (frame, text = lines(3)) => content(text, { frame });
const caption = (count) => shape(lines(count), { frame: [36, 300, 648, 200] });

/** The kind of the last slide, and the layout that it gets. */
async function choiceFor(shapes, transform) {
  const slides = shapes === COVER ? [COVER] : [COVER, shapes];
  const { records } = await rewrite(await zip(oldDeck(slides)), null, [transform]);
  const [{ kind, to }] = records.applyTemplate.layouts.filter(
    (each) => shapes === COVER || each.kind !== 'cover',
  );
  return { kind, to };
}

const KINDS = {
  'a title and a body': [HEADING + body(), 'one body'],
  'two bodies side by side': [HEADING + body([36, 110, 300, 370]) + body([384, 110, 300, 370]), 'two bodies'],
  'two bodies above each other': [
    HEADING + body([36, 110, 648, 150]) + body([36, 300, 648, 150]),
    'one body',
  ],
  'three columns': [HEADING + [36, 256, 476].map((x) => body([x, 110, 200, 370])).join(''), 'free content'],
  'a title and a picture': [HEADING + picture([100, 120, 500, 350]), 'free content'],
  'a picture alone': [picture([100, 120, 500, 350]), 'no title'],
  'a wide text box with a list': [HEADING + shape(list(3), { frame: [36, 110, 648, 370] }), 'one body'],
  'the same box, narrow': [HEADING + shape(list(3), { frame: [36, 110, 200, 370] }), 'free content'],
  'a text box of one short line': [HEADING + shape('Note', { frame: [36, 110, 648, 40] }), 'free content'],
  'a text box of code': [
    HEADING +
      shape(
        lines(3).map((line) => paragraph(run(line, '', latin('Consolas')))),
        { frame: [36, 110, 648, 370] },
      ),
    'free content',
  ],
  'a low title alone': [LOW_HEADING, 'section'],
  'a low title over a list': [LOW_HEADING + shape(list(3), { frame: [36, 300, 648, 200] }), 'one body'],
  'a low title over ten lines': [LOW_HEADING + caption(10), 'one body'],
  'a low title with a small picture': [LOW_HEADING + picture([300, 60, 120, 120]), 'section'],
  'a low title with a large picture': [LOW_HEADING + picture([36, 300, 648, 220]), 'free content'],
  'a title at the very bottom': [title('Fares', { frame: [36, 420, 648, 70] }), 'free content'],
};

t.test('the kind of a slide follows from what is on it', async (t) => {
  const transform = applyTemplate(BRAND);
  for (const [name, [shapes, kind]] of Object.entries(KINDS)) {
    t.equal((await choiceFor(shapes, transform)).kind, kind, name);
  }
});

t.test('a body that an arrow points into keeps its frame, and one beside a picture flows', async (t) => {
  const text = HEADING + body([36, 110, 300, 370]);
  const { slides } = await move(t, [
    text + connector([150, 130, 200, 0]),
    text + picture([400, 120, 280, 300]),
  ]);
  const [held, flowed] = slides.map(({ shapes }) => shapes.find(({ name }) => name === 'Content'));
  t.equal(held.sizes.length, 3, 'each line states its scaled size');
  t.same(flowed.sizes, []);
});

const MASTER = {
  shapes:
    title('Title', { frame: [56, 28, 856, 74] }) +
    content('Text', { placeholder: 'type="body" idx="1"', frame: [56, 116, 856, 360] }),
};
const layout = (name, shapes = HEADING + content('Text'), more) => ({ name, shapes, ...more });
const display = (name, more) =>
  layout(name, coverTitle('Title', { frame: [56, 170, 850, 140] }) + (more?.subtitle ?? ''), more);
const SUBTITLE = { subtitle: subtitle('Words', { frame: [56, 340, 850, 100] }) };
const NOTICE = shape('For the use of the board only, not the public', { frame: [56, 490, 800, 30] });

/** In each pair the second layout should win. The first would on a tie. */
const LAYOUTS = {
  'the wider body': [HEADING + body(), layout('A', HEADING + body([56, 116, 400, 360])), layout('B')],
  'no notice of its own': [HEADING + body(), layout('A', HEADING + content('Text') + NOTICE), layout('B')],
  'no name of a special purpose': [HEADING + body(), layout('Agenda'), layout('B')],
  bullets: [
    HEADING + body(),
    layout('A', HEADING + content('Text', { list: plainLevel(22, 'tx1') })),
    layout('B'),
  ],
  'no placeholder left over': [
    HEADING + body(),
    layout(
      'A',
      HEADING +
        content('Text') +
        content('', { placeholder: 'type="pic" idx="2"', frame: [800, 480, 100, 40] }),
    ),
    layout('B', HEADING + content('Text') + footer('', { frame: [56, 500, 400, 24] })),
  ],
  'a cover with a subtitle': [COVER, display('A'), display('B', SUBTITLE)],
  'a cover that is not named as a divider': [COVER, display('Divider'), display('B')],
  'a section that is not the cover': [LOW_HEADING, display('Cover'), display('B')],
};

t.test("of the template's layouts, the one that suits best is chosen", async (t) => {
  for (const [name, [shapes, ...layouts]] of Object.entries(LAYOUTS)) {
    const template = await zip(presentation({ kind: 'template', master: MASTER, layouts }));
    t.equal((await choiceFor(shapes, applyTemplate(template))).to, 'B', name);
  }
});
