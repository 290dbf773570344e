import t from 'tap';
import { rewriteColors } from 'deckpipe/transforms';
import { deck, fill, shape } from '../../support/deck.js';
import { document, wordParagraph, wordRun, workbook } from '../../support/documents.js';
import { all, parse, zip } from '../../support/package.js';
import { applyStable, deckpipe, folderWith } from '../../support/run.js';

const SNAP = rewriteColors({}, { snapColors: true });
const slideOf = (...colors) => colors.map((hex) => shape('', { look: fill(hex) })).join('');
/** Each fill, as its colour or its slot with the changes of lightness. */
const fillsIn = (xml) =>
  all(parse(xml), 'solidFill').map((each) =>
    all(each, '*')
      .map((element) => element.getAttribute('val'))
      .join(' '),
  );
const snapped = async (t, slides, transform = SNAP) => {
  const { xml, report } = await applyStable(t, deck(slides), transform);
  return { fills: fillsIn(xml()), records: report.records.rewriteColors };
};

t.test('a typed colour is linked to the nearest of the theme, as light as it was', async (t) => {
  const { fills, records } = await snapped(t, slideOf('2075B0', 'CFE4F7', '6B4E90', '808080', '000000'));
  t.same(fills, ['accent1', 'tx2 15000 85000', 'accent5', '808080', '000000']);
  t.match(
    records.replacedWith.find(({ from }) => from === '2075B0'),
    { to: 'accent1', count: 1 },
  );
});

t.test('colours that were told apart on a slide stay apart', async (t) => {
  const blues = ['1F77B4', '1F5FD0', '0090C8', '3355FF'];
  const { fills } = await snapped(t, slideOf(...blues));
  t.equal(new Set(fills).size, blues.length, fills.join());
});

t.test('a status colour that the theme lacks stays, and the report says why', async (t) => {
  const themeColors = { accent2: '7A2E83', accent3: '00A0B0', accent4: '445599' };
  const { fills, records } = await snapped(
    t,
    slideOf('FF0000', 'FFC000', '00B050'),
    rewriteColors({}, { snapColors: true, themeColors }),
  );
  t.same(fills, ['FF0000', 'FFC000', '00B050']);
  t.same(
    records.stayedAs,
    ['FF0000', 'FFC000', '00B050'].map((color) => ({ color, reason: 'status', count: 1 })),
  );
});

t.test('rules come first, and what they give or the user spares stays', async (t) => {
  const transform = rewriteColors({ '2075B0': '6B4E90' }, { snapColors: true, keepColors: ['#cfe4f7'] });
  t.same((await snapped(t, slideOf('2075B0', 'CFE4F7'), transform)).fills, ['6B4E90', 'CFE4F7']);
  t.throws(() => rewriteColors({}, { snapColors: true, keepColors: ['blue-ish'] }), { code: 'USAGE' });
});

t.test('Word and Excel get links too', async (t) => {
  const text = document(wordParagraph(wordRun('a', '<w:color w:val="2075B0"/>')));
  t.match(
    (await applyStable(t, text, SNAP)).xml('word/document.xml'),
    /w:val="1F77B4" w:themeColor="accent1"/,
  );
  const cells = workbook({ fonts: ['<color rgb="FF2075B0"/>'] });
  t.match((await applyStable(t, cells, SNAP)).xml('xl/styles.xml'), '<color theme="4"/>');
});

t.test('the summary lists old and new, and what stayed', async (t) => {
  const bytes = await zip(deck(slideOf('2075B0', '6B4E90')));
  const cwd = folderWith(t, { 'a.pptx': bytes, 'b.pptx': bytes });
  const { status, stderr } = await deckpipe(['.', '--snap-colors', '--keep-color', '6B4E90', '--check'], {
    cwd,
  });
  t.equal(status, 1);
  t.match(stderr, /replaced with accent1: 2075B0[^]*kept.*6B4E90/);
});
