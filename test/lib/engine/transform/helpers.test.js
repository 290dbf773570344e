import t from 'tap';
import {
  aboutShape,
  decodeExcelString,
  encodeExcelString,
  ensureChild,
  putChild,
  shownColor,
} from 'deckpipe';
import { deck, fill, shape } from '../../../support/deck.js';
import { document, wordParagraph, wordRun } from '../../../support/documents.js';
import { apply, applyStable } from '../../../support/run.js';
import { workbookOf } from '../../../support/sheets.js';

const editing = (name, edit) => ({
  name: 'mine',
  visit: (part) => ({ [name]: (element) => edit(element, part) }),
});
const RED = { name: 'a:solidFill', children: [{ name: 'a:srgbClr', attributes: { val: 'FF0000' } }] };

t.test('putChild and ensureChild keep to the schema, and replace an alternative', async (t) => {
  const paint = editing('p:spPr', (properties, part) => {
    if (putChild(properties, RED)) part.count();
    putChild(ensureChild(properties, 'a:ln'), { name: 'a:prstDash', attributes: { val: 'dash' } });
  });
  const dashed = '<a:prstDash val="dash"/>';
  for (const [look, expected] of [
    ['<a:ln><a:round/></a:ln>', `<a:ln>${dashed}<a:round/></a:ln>`],
    ['<a:noFill/><a:effectLst/>', `<a:ln>${dashed}</a:ln><a:effectLst/>`],
  ]) {
    const { xml } = await applyStable(t, deck(shape('a', { frame: [0, 0, 9, 9], look })), paint);
    t.match(xml(), `${fill('FF0000')}${expected}</p:spPr>`);
    t.notMatch(xml(), 'noFill');
  }

  const bold = editing('w:r', (run) => putChild(ensureChild(run, 'w:rPr'), { name: 'w:b' }));
  const { xml } = await apply(document(wordParagraph(wordRun('a') + wordRun('b', '<w:i/>'))), bold);
  t.match(xml('word/document.xml'), /<w:r><w:rPr><w:b\/><\/w:rPr><w:t.*<w:rPr><w:b\/><w:i\/>/);
});

t.test("a plugin's warning has its shape, its data, and the colour that shows", async (t) => {
  const look = '<a:solidFill><a:schemeClr val="bg1"><a:lumMod val="50000"/></a:schemeClr></a:solidFill>';
  const check = editing('p:sp', (box, part) => {
    const { colors } = part.inherited;
    const hex = shownColor(colors.shape(box).fill, colors);
    part.warn({ code: 'grey', message: 'it is grey', data: { hex } }, aboutShape(box));
    part.tally('fills', { hex, kind: 'a=b' }, 2);
  });
  const { report } = await apply(deck(shape('Fares', { look })), check, { slides: '1' });
  t.match(report.warnings, [
    {
      code: 'grey',
      message: 'slide 1, "Box": it is grey',
      reason: 'it is grey',
      data: { hex: '808080' },
      shapeId: Number,
      text: 'Fares',
    },
  ]);
  t.same(report.records, { mine: { fills: [{ hex: '808080', kind: 'a=b', count: 2 }] } });
});

t.test("Excel's strings are read and written with their codes", async (t) => {
  const shout = editing(
    'x:t',
    (text) => (text.text = encodeExcelString(decodeExcelString(text.text).toUpperCase())),
  );
  const { xml } = await apply(workbookOf([['a_x000D_b']]), shout);
  t.match(xml('xl/strings.xml'), '>A_x000D_B</t>');
});
