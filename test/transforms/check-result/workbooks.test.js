import t from 'tap';
import { applyFormat, replaceText, rewriteColors, rewriteFonts } from 'deckpipe/transforms';
import { checker, told, x } from '../../support/keeping.js';
import { escape } from '../../support/package.js';
import { workbookOf } from '../../support/sheets.js';

const check = checker(t);
/** It leaves the Normal font, and so the columns, as they are. */
const WIDER = rewriteFonts({ Slim: 'New' });

const font = (name, more = '') => `<font><sz val="10"/>${more}<name val="${name}"/></font>`;
const [SLIM, MONEY, WRAPPED, WHITE_ON_BLUE, SHRUNK] = [1, 2, 3, 4, 5];
const styles =
  `<fonts>${font('Old')}${font('Slim')}${font('Old', '<color rgb="FFFFFFFF"/>')}</fonts>` +
  '<fills><fill/><fill><patternFill patternType="solid"><fgColor rgb="FF003366"/></patternFill></fill></fills>' +
  '<cellXfs><xf fontId="0"/><xf fontId="1"/><xf numFmtId="4" fontId="1"/><xf fontId="1"><alignment wrapText="1"/></xf>' +
  '<xf fontId="2" fillId="1"/><xf numFmtId="4" fontId="1"><alignment shrinkToFit="1"/></xf></cellXfs>';
/** A column has room for 12 characters of Slim, 10 of Old and 8 of New. */
const COLUMNS = '<sheetFormatPr defaultRowHeight="13.5"/><cols><col min="1" max="4" width="11"/></cols>';
const book = (rows, more) => workbookOf(rows, { styles, before: COLUMNS, ...more });
const text = (value, style = SLIM) => `<c s="${style}" t="inlineStr"><is><t>${value}</t></is></c>`;
const number = (value, style = MONEY) => `<c s="${style}"><v>${value}</v></c>`;
const [SHORT, TIGHT, LONG] = [number(1), number(1234567), number(1e13)];

t.test('### is one finding for the new cells and one for the old, each with all its ranges', async (t) => {
  const found = await check(book([[TIGHT, TIGHT], [TIGHT, TIGHT], [LONG, SHORT], [TIGHT]]), WIDER);
  t.same(told(found), [
    'sheet "S": in 5 cells (A1:B2, A4), the number shows as ###',
    'old: sheet "S": in cell A3, the number shows as ###',
  ]);
  t.match(found[0], { severity: 5, cell: { row: 1, column: 1 }, cells: ['A1:B2', 'A4'] });
});

t.test('a number that shrinks to fit, or is in the General format, never shows ###', async (t) => {
  const files = book([[number(1e13, SHRUNK), number(12345678901, SLIM)]]);
  t.same(await check(files), []);
  t.match(await check(files, WIDER), { length: 1, 0: { variant: 'cell-exponent', cells: ['B1'] } });
});

t.test('text is clipped only by a neighbour, and long text only counts if it was whole', async (t) => {
  const files = book([[text(x(12)), 1], [text(x(12))], [text(x(20)), '=1'], [text(x(60)), 1]]);
  t.same(told(await check(files, WIDER)), [
    'sheet "S": in cell A1, the text is clipped',
    'old: sheet "S": in cell A3, the text is clipped',
  ]);
});

t.test('a cell that was as good as full is not newly clipped by a hair', async (t) => {
  const files = book([[text(x(13)), 1]]);
  t.same(await check(files, applyFormat({ set: { 'run.size': '10.5pt' } })), []);
});

t.test('wrapped text may be cut, or too tall for a fixed row or for merged cells', async (t) => {
  const words = text('xxxxx xxxxx', WRAPPED);
  const files = book([[words], [words], [text(x(12), WRAPPED)], [words], [], [words], []], {
    rowAttributes: [
      'ht="13.5" customHeight="1"',
      '',
      '',
      'ht="6" customHeight="1"',
      'ht="7" customHeight="1"',
    ],
    after: '<mergeCells><mergeCell ref="A4:A5"/><mergeCell ref="A6:A7"/></mergeCells>',
  });
  t.same(told(await check(files, WIDER)), [
    'sheet "S": in 2 cells (A1, A4), the row is too low for the text',
    `sheet "S": in cell A3, "${x(12)}" is wider than its box, and is cut in two`,
  ]);
});

t.test('what is hidden is no finding', async (t) => {
  t.same(await check(book([[LONG]], { rowAttributes: ['hidden="1"'] })), []);
  t.same(await check(book([[LONG]], { before: COLUMNS.replace('width', 'hidden="1" width') })), []);
  const files = book([[LONG]]);
  t.equal((await check(files)).length, 1);
  files['xl/workbook.xml'] = files['xl/workbook.xml'].replace('sheetId', 'state="hidden" $&');
  t.same(await check(files), []);
});

t.test('text that became hard to read is told once, with all its cells', async (t) => {
  const head = text('Fare', WHITE_ON_BLUE);
  t.match(await check(book([[head, head, head]]), rewriteColors({ '003366': 'FFEE88' })), {
    length: 1,
    0: { code: 'low-contrast', cells: ['A1:C1'], colors: { text: 'FFFFFF', ground: 'FFEE88' } },
  });
});

t.test('the old name is found in cells and page headers, and the new one is measured', async (t) => {
  const after = `<headerFooter><oddHeader>${escape('&LPage &P&CHAR&BBOUR')}</oddHeader></headerFooter>`;
  const files = book([['HARBOUR'], ['HARBOUR'], ['Harbour', 1]], { after });
  t.match(await check(files, replaceText({ Harbour: 'Quayline Ferries' })), [
    { code: 'text-left', sheet: 'S', text: 'Page HARBOUR' },
    { code: 'text-left', cells: ['A1:A2'] },
    { variant: 'cell-text', cells: ['A3'], text: 'Quayline Ferries' },
  ]);
});

t.test('another Normal font changes the width of a sheet, which matters if it fills a page', async (t) => {
  const before = COLUMNS.replace('11', '30');
  t.same(told(await check(book([[1, 2, 3]], { before }), rewriteFonts({ Old: 'New' }))), [
    'sheet "S": the columns are 25% wider, so printed pages may break elsewhere',
  ]);
  t.same(await check(book([[1, 2]], { before }), rewriteFonts({ Old: 'New' })), []);
});
