import t from 'tap';
import { normalizeBullets } from 'deckpipe/transforms';
import { content, deck, latin, paragraph, run, shape, title } from '../../support/deck.js';
import { decode, unzip, zip } from '../../support/package.js';
import { apply, deckpipe } from '../../support/run.js';

import { normalize, properties, placesIn } from './helpers.js';

const at = (level, text, children) => paragraph(text, `lvl="${level}"`, children);
const LIST = [at(0, 'Decks'), at(1, 'Upper deck'), at(1, 'Lower deck'), at(0, 'Cabins')];
const bulletsIn = (xml) => properties(xml).map((each) => /char="(.)"/.exec(each)?.[1] ?? '');
const LONG = 'The ferry leaves at noon. Tickets are sold on the quay until then.';

t.test("--add-bullets gives a list that has only levels the master's bullet for each", async (t) => {
  const input = await zip(deck(shape(LIST)));
  const { bytes } = await deckpipe(['-', '--add-bullets', '-o', '-'], { input });
  const xml = decode((await unzip(bytes))['ppt/slides/slide1.xml']);
  t.same(bulletsIn(xml), ['•', '–', '–', '•']);
  t.same(placesIn(xml).slice(0, 2), [
    [0, 22.5, 22.5],
    [1, 45, 22.5],
  ]);
  t.equal((await apply(input, normalizeBullets())).report.status, 'unchanged', 'only when asked');
  t.throws(() => normalizeBullets({ add: 'yes' }), { code: 'USAGE' });
});

t.test("in a placeholder, the template's bullets come back where it has some", async (t) => {
  const lines = [at(0, 'Decks', '<a:buNone/>'), at(1, 'Upper deck', '<a:buNone/>')];
  const { xml, report } = await normalize(t, content(lines), { add: true });
  t.notMatch(xml(), /<a:bu/);
  t.same(report.details.normalizeBullets.added, { bullets: 2 });
  const headed = await normalize(
    t,
    content(lines),
    { add: true },
    { layoutList: '<a:lvl1pPr><a:buNone/></a:lvl1pPr>' },
  );
  t.same(headed.report.details.normalizeBullets.added, { bullets: 1 }, 'a level for headings gets none');
});

t.test('the prose around a list gets no bullet', async (t) => {
  const { xml } = await normalize(t, shape([LONG, 'On board:', ...LIST, 'Ask the crew.']), { add: true });
  t.same(bulletsIn(xml()), ['', '', '•', '–', '–', '•', '']);
});

t.test('what is not an unmarked list gets no bullets', async (t) => {
  const code = (level) => at(level, run('return', '', latin('Consolas')));
  const shapes = {
    title: title(LIST),
    'lines with no levels': shape(['Decks', 'Cabins']),
    'a quotation': shape(['She said', at(1, 'Mind the gap.')]),
    'paragraphs under a heading': shape(['Times', at(1, LONG), at(1, LONG)]),
    code: shape([code(0), code(1), code(1)]),
    'markers of its own': shape(['Decks', at(1, '→ Upper'), at(1, '→ Lower')]),
    'a heading over numbers': shape(['Decks', at(1, 'Upper', '<a:buAutoNum type="arabicPeriod"/>')]),
  };
  for (const [name, xml] of Object.entries(shapes)) {
    t.equal((await apply(deck(xml), normalizeBullets({ add: true }))).report.status, 'unchanged', name);
  }
});
