import t from 'tap';
import { applyFormat, rewriteFonts } from 'deckpipe/transforms';
import { keeper, x } from '../../support/keeping.js';
import { all, escape, parse } from '../../support/package.js';
import { apply, applyStable } from '../../support/run.js';
import { SHEET, spreadsheetPart, workbookOf } from '../../support/sheets.js';

const [STYLES, STRINGS] = ['xl/styles.xml', 'xl/strings.xml'];
const keep = keeper(t, '.xlsx');

const font = (points, more = '') => `<font>${more}<sz val="${points}"/><name val="Old"/></font>`;
const [PLAIN, BOLD, LARGE, WRAPPED, BOLD_MONEY] = [0, 1, 2, 3, 4];
const styles =
  `<fonts count="3">${font(10)}${font(10, '<b/>')}${font(20)}</fonts><fills><fill/></fills><borders><border/></borders>` +
  '<cellXfs count="5"><xf fontId="0"/><xf fontId="1"/><xf fontId="2"/><xf fontId="0"><alignment wrapText="1"/></xf><xf numFmtId="4" fontId="1"/></cellXfs>' +
  '<dxfs><dxf><font><b/></font></dxf></dxfs>';
const text = (value, style = PLAIN) => `<c s="${style}" t="inlineStr"><is><t>${value}</t></is></c>`;
/** A digit of Old is 5 pt, so a column has 51.25 pt inside its margins: room for ten characters. */
const COLUMNS = '<sheetFormatPr defaultRowHeight="13.5"/><cols><col min="1" max="4" width="11"/></cols>';
const book = (rows, more) => workbookOf(rows, { styles, before: COLUMNS, ...more });

const valuesOf = (xml, name, attribute) =>
  all(parse(xml), name).map((element) => element.getAttribute(attribute));
const sizesIn = (xml) => valuesOf(xml, 'sz', 'val').map(Number);
function cellSizesIn({ xml }) {
  const [sizes, fonts] = [sizesIn(xml(STYLES)), valuesOf(xml(STYLES), 'xf', 'fontId')];
  return valuesOf(xml(SHEET), 'c', 's').map((format) => sizes[fonts[format || 0]]);
}

t.test('the Normal font keeps the width of its digit, so the columns stay as they are', async (t) => {
  const { xml, messages } = await keep(t, book([[text('Pier'), 12]]));
  t.same(sizesIn(xml(STYLES)), [8, 8, 16]);
  t.same(valuesOf(xml(SHEET), 'col', 'width'), ['11']);
  t.same(messages, []);
});

t.test('where it cannot, the columns are counted anew', async (t) => {
  const slim = await keep(t, book([[1]]), {}, rewriteFonts({ Old: 'Slim' }));
  t.same(sizesIn(slim.xml(STYLES)), [10, 10, 20], 'no size grows');
  t.same(valuesOf(slim.xml(SHEET), 'col', 'width'), ['13.75'], '55 pt, in digits of 4 pt');
  t.same(valuesOf(slim.xml(SHEET), 'sheetFormatPr', 'defaultColWidth'), ['10.9375']);
  const least = await keep(t, book([[1]], { before: '' }), { minFontSize: 10 });
  t.same(
    valuesOf(least.xml(SHEET), 'sheetFormatPr', 'defaultColWidth'),
    ['7'],
    '43.75 pt, in digits of 6.25 pt',
  );
});

t.test('rows keep the height that they had', async (t) => {
  const rows = [
    [text('a')],
    [text('b')],
    [text('c')],
    [text('d', LARGE)],
    [text(`${x(8)} ${x(8)} ${x(8)}`, WRAPPED)],
  ];
  const { xml } = await keep(t, book(rows, { rowAttributes: ['', 'ht="20"', 'ht="40" customHeight="1"'] }));
  t.same(valuesOf(xml(SHEET), 'row', 'ht'), ['13.5', '20', '40', '25.5', '40.5']);
  t.same(new Set(valuesOf(xml(SHEET), 'row', 'customHeight')), new Set(['1']));
  t.same(valuesOf(xml(SHEET), 'sheetFormatPr', 'customHeight'), ['1']);
});

t.test('a tight cell gets smaller, and with it the like cells of its column', async (t) => {
  const result = await keep(
    t,
    book([
      [text(x(10), BOLD), text('b', BOLD)],
      [text('a', BOLD), text(x(10), BOLD)],
    ]),
  );
  t.same(cellSizesIn(result), [6.8, 8, 6.8, 8], 'text with no neighbour may run on');
  t.same(result.messages, []);
});

t.test('no number turns into ###, in its own format or in a conditional one', async (t) => {
  t.same(
    cellSizesIn(
      await keep(t, book([[`<c s="${BOLD_MONEY}"><v>123456</v></c>`, `<c s="${BOLD_MONEY}"><v>1</v></c>`]])),
    ),
    [6.8, 8],
  );
  const after =
    '<conditionalFormatting sqref="A1"><cfRule type="expression" dxfId="0" priority="1"><formula>1</formula></cfRule></conditionalFormatting>';
  t.same(cellSizesIn(await keep(t, book([[1234567890, 1234567890]], { after }))), [6.8, 8]);
});

t.test('merged cells have the room of all their columns', async (t) => {
  const after = '<mergeCells><mergeCell ref="A1:B1"/></mergeCells>';
  t.same(cellSizesIn(await keep(t, book([[text(x(10), BOLD), '<c/>', 1]], { after }))), [8, 8, 8]);
});

t.test('what cannot be kept is a warning with its sheet and cell', async (t) => {
  const rows = [
    [text(x(10)), `<c s="${BOLD_MONEY}"><v>123456</v></c>`],
    [text(x(10)), 1],
  ];
  const { report } = await keep(t, book(rows), { minFontSize: 10 });
  t.match(report.warnings, [
    {
      code: 'overflow',
      sheet: 'S',
      cell: { row: 1, column: 1 },
      text: x(10),
      message: 'sheet "S": in 2 cells (A1:A2), the text is clipped',
    },
    { message: 'sheet "S": in cell B1, the number shows as ###' },
  ]);
});

t.test('rich text, comments and page headers are sized too', async (t) => {
  const run = (value) => `<r><rPr><sz val="15"/><rFont val="Old"/></rPr><t>${value}</t></r>`;
  const comments = {
    name: 'xl/comments.xml',
    type: 'spreadsheetml.comments',
    from: 'comments',
    xml: spreadsheetPart(
      'comments',
      `<authors><author/></authors><commentList><comment ref="A1" authorId="0"><text>${run('Note')}</text></comment></commentList>`,
    ),
  };
  const header = '&LPlain&C&15&"Old,Bold"Large&R&"Courier New,Regular"2026';
  const after = `<headerFooter><oddHeader>${escape(header)}</oddHeader></headerFooter>`;
  const { xml } = await keep(t, book([[run('Rich')]], { after, parts: [comments] }));
  t.same([sizesIn(xml(STRINGS)), sizesIn(xml('xl/comments.xml'))], [[12], [12]]);
  t.equal(
    all(parse(xml(SHEET)), 'oddHeader')[0].textContent,
    '&LPlain&C&12&"New,Bold"Large&R&"Courier New,Regular"&10 2026',
  );
});

t.test('--set run.size reaches cells and rich text', async (t) => {
  const files = book([['<r><rPr><sz val="15"/></rPr><t>Rich</t></r>']]);
  const { xml, report } = await applyStable(t, files, applyFormat({ set: { 'run.size': '9pt' } }));
  t.same([sizesIn(xml(STYLES)), sizesIn(xml(STRINGS))], [[9, 9, 9], [9]]);
  t.same(report.warnings, []);
  const scaled = await apply(files, applyFormat({ set: { 'run.size': '90%' } }));
  t.same([sizesIn(scaled.xml(STYLES)), sizesIn(scaled.xml(STRINGS))], [[9, 9, 18], [13.5]]);
});

const [TURNED, UNLOCKED] = [5, 6];
const formStyles = styles.replace(
  '</cellXfs>',
  '<xf fontId="0"><alignment textRotation="90"/></xf><xf fontId="0"><alignment wrapText="1"/><protection locked="0"/></xf>$&',
);
const rowsIn = (xml) =>
  all(parse(xml), 'row').map(
    (row) =>
      `${row.getAttribute('r')} ${row.hasAttribute('customHeight') ? row.getAttribute('ht') : 'automatic'}`,
  );

t.test('a row that cannot be measured, or will be typed in, stays automatic', async (t) => {
  const rows = [
    [text('Passengers', TURNED)],
    [`<c s="${WRAPPED}"><f>A1&amp;A1</f></c>`],
    [`<c s="${WRAPPED}"><f>A1&amp;A1</f><v>0</v></c>`],
    [text('Comments'), `<c s="${WRAPPED}"/>`],
    [text('Type here', UNLOCKED)],
    [text('Plain')],
    [text('Merged', WRAPPED), `<c s="${WRAPPED}"/>`],
    [text(`${x(8)} ${x(8)}`, WRAPPED)],
  ];
  const after = '<sheetProtection sheet="1"/><mergeCells><mergeCell ref="A7:B7"/></mergeCells>';
  const { xml } = await keep(
    t,
    book(rows, { styles: formStyles, after, rowAttributes: { 7: 'hidden="1"' } }),
  );
  t.same(rowsIn(xml(SHEET)), [
    ...[1, 2, 3, 4, 5].map((row) => `${row} automatic`),
    '6 13.5',
    '7 13.5',
    '8 27',
  ]);
  t.notMatch(xml(SHEET), /<sheetFormatPr[^>]*customHeight/, 'which would fix them all');
});

t.test('the empty rows among them keep their height, unless a column waits for text', async (t) => {
  const rowsWith = async (before) => {
    const files = book([[text('Passengers', TURNED)], [1]], { styles: formStyles, before });
    files[SHEET] = files[SHEET].replace('r="2"', 'r="3"').replace('A2', 'A3');
    return rowsIn((await keep(t, files)).xml(SHEET));
  };
  t.same(await rowsWith(COLUMNS), ['1 automatic', '2 13.5', '3 13.5']);
  t.same(await rowsWith(COLUMNS.replace('<col ', `$&style="${WRAPPED}" `)), ['1 automatic', '3 automatic']);
});
