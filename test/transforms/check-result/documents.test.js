import { join } from 'node:path';
import t from 'tap';
import { rewrite, rewriteAll } from 'deckpipe';
import { checkResult, replaceText, rewriteColors, rewriteFonts } from 'deckpipe/transforms';
import { document, wordFonts, wordParagraph, wordRun } from '../../support/documents.js';
import { checker, told, x } from '../../support/keeping.js';
import { zip } from '../../support/package.js';
import { wordPicture } from '../../support/pictures.js';
import { apply, folderWith } from '../../support/run.js';

const check = checker(t);
const WIDER = rewriteFonts({ Old: 'New' });

/** A character is 5 pt wide and a line 12 pt high. A page holds 54 lines of 468 pt. */
const styles =
  `<w:docDefaults><w:rPrDefault><w:rPr>${wordFonts('Old')}<w:sz w:val="20"/></w:rPr></w:rPrDefault></w:docDefaults>` +
  '<w:style w:type="paragraph" w:styleId="Heading"><w:pPr><w:outlineLvl w:val="0"/></w:pPr></w:style>';
const letter = (body, more) => document(body, { styles, ...more });
const FIXED = '<w:tblLayout w:type="fixed"/>';
const cell = (content, points, { table = FIXED, row = '', own = '' } = {}) =>
  `<w:tbl><w:tblPr>${table}</w:tblPr><w:tblGrid><w:gridCol w:w="${(points + 10.8) * 20}"/></w:tblGrid>` +
  `<w:tr><w:trPr>${row}</w:trPr><w:tc><w:tcPr>${own}</w:tcPr>${wordParagraph(content)}</w:tc></w:tr></w:tbl>`;
const box = (text, { shape = '', inner = '' } = {}) =>
  `<w:pict><v:shape style="position:absolute;width:116.4pt;height:16pt;${shape}"><v:textbox style="${inner}">` +
  `<w:txbxContent>${wordParagraph(text)}</w:txbxContent></v:textbox></v:shape></w:pict>`;
const inRun = (xml) => `<w:p><w:r>${xml}</w:r></w:p>`;
const colored = (text, hex, more = '') => wordRun(text, `<w:color w:val="${hex}"/>${more}`);
/** 100 pt in the old font, and 125 pt in the new. */
const TWO_WORDS = `${x(9)} ${x(10)}`;

/** The header is the document's third relationship. */
const withHeader = (header, type = 'default') =>
  letter(['Text', `<w:sectPr><w:headerReference w:type="${type}" r:id="rId3"/></w:sectPr>`], { header });

t.test('a cut word is new or old, and has its page, heading and paragraph', async (t) => {
  const files = letter([
    ...Array(60).fill('A line'),
    wordParagraph('Fares', '<w:pStyle w:val="Heading"/>'),
    cell(x(20), 102),
    cell(x(30), 102),
  ]);
  const [fresh, old, ...rest] = await check(files, WIDER);
  t.match(fresh, { code: 'cut-word', severity: 5, page: 2, heading: 'Fares', paragraph: 62, text: x(20) });
  t.notOk(fresh.preexisting);
  t.match(old, { code: 'cut-word', paragraph: 63, preexisting: true });
  t.match(rest, [{ code: 'pages-may-move' }]);
  t.match(await check(files), { length: 1, 0: { paragraph: 63 } }, 'unchanged, it has only the old fault');
});

t.test('a table that Word may fit to its words is a lesser fault, and no old one', async (t) => {
  t.same(await check(letter(cell(x(30), 102, { table: '' }))), []);
  t.match(await check(letter(cell(x(20), 102, { table: '' })), WIDER), [{ code: 'cut-word', severity: 3 }]);
});

t.test('an exact row and a text box clip their text, unless the box grows', async (t) => {
  const row = '<w:trHeight w:val="260" w:hRule="exact"/>';
  t.same(told(await check(letter([cell(TWO_WORDS, 102, { row }), inRun(box(TWO_WORDS))]), WIDER)), [
    'page 1: the text does not fit its row',
    'page 1: the text does not fit its box',
  ]);
  t.same(await check(letter(inRun(box(TWO_WORDS, { inner: 'mso-fit-shape-to-text:t' }))), WIDER), []);
  t.same(await check(letter(cell(TWO_WORDS, 102, { row, own: '<w:vMerge w:val="restart"/>' })), WIDER), []);
});

t.test('what no page shows is no finding', async (t) => {
  const MC = 'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"';
  const body = [
    cell(wordRun(x(30), '<w:vanish/>'), 102),
    inRun(box(x(30), { shape: 'visibility:hidden' })),
    inRun(`<mc:AlternateContent ${MC}><mc:Fallback>${box(x(30))}</mc:Fallback></mc:AlternateContent>`),
  ];
  t.same(await check(letter(body)), []);
  t.same(await check(withHeader(cell(x(30), 102), 'first')), [], 'no section has a title page');
  t.match(await check(withHeader(cell(x(30), 102))), [{ code: 'cut-word', partKind: 'headers' }]);
});

t.test('a table or a picture passes the edge of the paper, and not just its margin', async (t) => {
  const picture = (points) => wordParagraph(wordPicture('rId9', [points, 9]));
  t.same(told(await check(letter([cell('a', 589.2), picture(560), cell('a', 520), picture(530)]))), [
    'old: page 1: the table reaches 60 pt past the edge of the page',
    'old: page 1: the picture reaches 20 pt past the edge of the page',
  ]);
});

t.test('a tabbed line is a fault only if it newly wraps', async (t) => {
  const line = (count) => `Name\t${Array(count).fill(x(9)).join(' ')}`;
  t.match(await check(letter([line(8), line(12)]), WIDER), {
    length: 1,
    0: { variant: 'tabbed-line', paragraph: 1 },
  });
  t.same(await check(letter(line(12))), []);
});

t.test('pages may move where text that fills one has grown', async (t) => {
  const lines = (count) => Array(count).fill(Array(9).fill(x(9)).join(' '));
  const BREAK = '<w:p><w:r><w:br w:type="page"/></w:r></w:p>';
  t.same(await check(letter([...lines(15), BREAK, ...lines(15)]), WIDER), []);
  t.match(await check(letter([...lines(15), BREAK, ...lines(30)]), WIDER), [
    { code: 'pages-may-move', page: 2, paragraph: 17 },
  ]);
  const framed = lines(30).map((line) => wordParagraph(line, '<w:framePr w:anchorLock="0"/>'));
  t.match(
    await check(letter(framed), WIDER),
    [{ code: 'pages-may-move' }],
    'a frame without a width wraps too',
  );
});

t.test('text that became hard to read is told once, and old text only if it is very faint', async (t) => {
  const shaded = cell(colored('Total', 'FFFFFF'), 100, { own: '<w:shd w:val="clear" w:fill="003366"/>' });
  const old = ['AAAAAA', 'EEEEEE', 'FFFFFF'].map((hex) => wordParagraph(colored('Pale', hex)));
  const found = await check(letter([shaded, shaded, ...old]), rewriteColors({ '003366': 'FFEE88' }));
  t.same(
    found.map(({ transform, colors, preexisting = false }) => [
      transform,
      colors.text,
      colors.ground,
      preexisting,
    ]),
    [
      ['checkResult', 'FFFFFF', 'FFEE88', false],
      ['checkResult', 'EEEEEE', 'FFFFFF', true],
    ],
  );
});

t.test("a header lies on the page's new colour", async (t) => {
  const files = letter(['Text', '<w:sectPr><w:headerReference w:type="default" r:id="rId3"/></w:sectPr>'], {
    header: wordParagraph(colored('Head', 'FFFFFF')),
    settings: '<w:displayBackgroundShape/>',
  });
  const BODY = 'word/document.xml';
  files[BODY] = files[BODY].replace('<w:body>', '<w:background w:color="003366"/>$&');
  t.match(await check(files, rewriteColors({ '003366': 'FFEE88' })), [
    { partKind: 'headers', colors: { text: 'FFFFFF', ground: 'FFEE88' } },
  ]);
});

t.test('a letter headed with the old name in capitals needs a look', async (t) => {
  const header = wordParagraph(wordRun('HARBOUR ') + wordRun('FERRIES', '<w:b/>'));
  t.match(await check(withHeader(header), replaceText({ 'Harbour Ferries': 'Quayline' })), [
    { code: 'text-left', variant: 'other-case', partKind: 'headers', data: { text: 'HARBOUR FERRIES' } },
  ]);
});

t.test('a result that exists is compared with its input', async (t) => {
  const longer = replaceText({ Pier: x(24) });
  const input = await zip(letter([cell('Pier', 60), cell(x(30), 60)]));
  const folder = folderWith(t, { 'in/a.docx': input, 'out/a.docx': (await apply(input, longer)).bytes });
  const results = [];
  await rewriteAll([join(folder, 'in')], [longer, checkResult({ installedFonts: false })], {
    outDir: join(folder, 'out'),
    skipExisting: true,
    checkExisting: true,
    onResult: (result) => results.push(result),
  });
  t.same(
    results[0].warnings.map(({ code, preexisting = false }) => [code, preexisting]),
    [
      ['cut-word', false],
      ['cut-word', true],
    ],
  );
});

t.test('a bare part gets no all-clear', async (t) => {
  const { warnings } = await rewrite(Buffer.from(letter('Text')['word/document.xml']), null, [
    WIDER,
    checkResult(),
  ]);
  t.match(warnings, [{ code: 'unmeasured', variant: 'unchecked-part' }]);
});
