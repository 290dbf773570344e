import t from 'tap';
import { rewriteFonts } from 'deckpipe/transforms';
import {
  connector,
  deck,
  fill,
  group,
  latin,
  paragraph,
  picture,
  run,
  shape,
  table,
  title,
} from '../../../support/deck.js';
import { apply, SLIDE } from '../../../support/run.js';
import { DRAWING_PART, smartArtDeck } from '../../../support/smart-art.js';

async function boxesOf(files, describe = () => undefined, before = [], after = []) {
  const seen = {};
  const reader = { name: 'reader', visit: (part) => void (seen[part.name] = part.readBoxes(describe)) };
  return { seen, ...(await apply(files, [...before, reader, ...after])) };
}
const summary = ({ kind, name, frame: { x, y, width, height } }) => [kind, name, x, y, width, height].join();

t.test("a slide's boxes come from back to front, where the slide shows them", async (t) => {
  const grouped = group(
    [100, 100, 200, 100],
    [0, 0, 20, 20],
    shape('a', { frame: [10, 10, 5, 5], look: fill('FF0000') }),
  );
  const files = deck(title('t') + grouped + connector([1, 2, 3, 4]) + table([['c']]), {
    layoutShapes: picture([900, 10, 40, 40], 'Logo'),
  });
  const boxes = (await boxesOf(files)).seen[SLIDE];
  t.same(boxes.map(summary), [
    'picture,Logo,900,10,40,40',
    'shape,Title,48,24,864,70',
    'shape,Box,200,150,50,25',
    'connector,Arrow,1,2,3,4',
    'table,Table,50,50,400,30',
  ]);
  t.match(boxes, [
    { part: { kind: 'layouts' } },
    { filled: false, index: 0 },
    { filled: true, element: 'p:sp', index: 1 },
  ]);

  const bare = { ...files, [SLIDE]: files[SLIDE].replace('<p:sld ', '$&showMasterSp="0" ') };
  t.equal((await boxesOf(bare)).seen[SLIDE][0].name, 'Title', 'without those of a template that it hides');
});

t.test('SmartArt is its shapes, for the slide and for its own parts', async (t) => {
  const { seen } = await boxesOf(smartArtDeck(['a', 'b'], 'Arial'));
  for (const part of [SLIDE, DRAWING_PART]) {
    t.same(seen[part].map(summary), ['shape,Diagram,50,60,100,40', 'shape,Diagram,170,60,100,40']);
  }
});

t.test('it sees the earlier transforms, whose changes count once', async (t) => {
  const fontOf = (element) => element.descendants('a:latin')[0].get('typeface');
  const describe = (element) => [fontOf(element.asRead()), fontOf(element)];
  const later = [];
  const after = {
    name: 'after',
    parts: ['slides'],
    visit: () => ({ 'p:sp': (element) => later.push(describe(element)) }),
  };
  const files = deck(shape(paragraph(run('x', '', latin('A')))));
  const { seen, report, xml } = await boxesOf(files, describe, [rewriteFonts({ A: 'B' })], [after]);
  t.same([seen[SLIDE][0].data, report.counts.rewriteFonts], [['A', 'B'], 1]);
  t.same(later, [['A', 'B']], 'and `asRead` still gives the input afterwards');
  t.match(xml(), 'typeface="B"');
});

t.test('a part can be read to its end before its start is written', async (t) => {
  const numbering = {
    name: 'numbering',
    parts: ['slides'],
    visit(part) {
      let total = 0;
      part.readAhead({ 'a:t': () => total++ });
      return { 'a:t': (text) => (text.text += ` of ${total}`) };
    },
  };
  t.match((await apply(deck(shape(['1', '2'])), numbering)).xml(), /1 of 2.*2 of 2/);
});
