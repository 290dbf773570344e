import t from 'tap';
import { replaceText } from 'deckpipe/transforms';
import { workbook } from '../../support/documents.js';
import { paragraphsOf } from '../../support/oracles.js';
import { all, NS, parse, unzip } from '../../support/package.js';
import { apply, applyStable } from '../../support/run.js';
import { SHEET, workbookOf } from '../../support/sheets.js';
import { CHART, CHART_DATA, chartOf, deckWithChart, sheetWith } from '../../support/text-parts.js';

const NEW = replaceText({ Old: 'New', 2020: '2021' });
const messagesOf = ({ report }) =>
  report.warnings.flatMap(({ code, message }) => (code === 'text-left' ? message : []));
const labelsOf = (xml) => all(parse(xml), 'v').map(({ textContent }) => textContent);

/** The header cells, once they are known to be the names of the columns. */
function headersOf(t, files) {
  const cells = paragraphsOf(files['xl/strings.xml'].toString());
  t.same(
    all(parse(files['xl/table.xml']), 'tableColumn').map((column) => column.getAttribute('name')),
    cells,
    'the columns match',
  );
  return cells;
}

const withPivot = (files) => ({
  ...files,
  '[Content_Types].xml': files['[Content_Types].xml'].replace(
    '</Types>',
    '<Override PartName="/xl/pivot.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.pivotCacheDefinition+xml"/>$&',
  ),
  'xl/pivot.xml': `<pivotCacheDefinition xmlns="${NS.x}"><cacheFields><cacheField name="Old"/></cacheFields></pivotCacheDefinition>`,
});

t.test('strings of each sort change and stay text; numbers and formulas stay', async (t) => {
  const cells =
    '<c t="inlineStr"><is><t>Old</t></is></c><c t="str"><v>Old</v></c><c><v>2020</v></c>' +
    '<c t="str"><f>IF(A1="Old","Old one",Old)</f><v>Old one</v></c>';
  const result = await apply(
    sheetWith(['Old'], { cells, isTable: false }),
    replaceText({ Old: '=1+1', 2020: '2021' }),
  );
  t.match(result.xml('xl/sheet.xml'), cells.replace('<t>Old', '<t>=1+1').replace('<v>Old<', '<v>=1+1<'));
  t.match(result.xml('xl/strings.xml'), '<si><t>=1+1</t></si>');
  t.match(messagesOf(result), { length: 1, 0: /the formula in One!D2 looks for "Old"/ });
});

t.test("Excel's own spellings", async (t) => {
  const strings = [
    '<t>A_x0020_B_x000D_A B</t>',
    '<t>A\nB</t>',
    '<t>A B</t><rPh sb="0" eb="3"><t>A B</t></rPh>',
    `<t>${'x'.repeat(32_760)}A B</t>`,
  ];
  const header = '&L&"A B,Bold"A &BB &P&C&12A B&RA &DB';
  const result = await apply(workbook({ strings, header }), replaceText({ 'A B': '1 & _x0041_' }));
  t.same(paragraphsOf(result.xml('xl/sharedStrings.xml')).slice(0, 3), [
    '1 & _x005F_x0041__x000D_1 & _x005F_x0041_',
    '1 &\n_x005F_x0041_',
    '1 & _x005F_x0041_',
  ]);
  t.equal(
    all(parse(result.xml('xl/worksheet.xml')), 'oddHeader')[0].textContent,
    '&L&"A B,Bold"1 && _x005F_x0041_&B &P&C&12 1 && _x005F_x0041_&RA &DB',
  );
  t.match(messagesOf(result), [/longer than a cell may be/]);
  const long = await apply(
    workbook({ header: 'x'.repeat(250) + 'One' }),
    replaceText({ One: 'Much longer' }),
  );
  t.match(messagesOf(long), [/sheet "One" keeps its name/, /past Excel's 255 characters/]);
});

t.test("a table's header changes with its column's name, or not at all", async (t) => {
  t.same(headersOf(t, (await applyStable(t, sheetWith(['Old sales', 'Year']), NEW)).files), [
    'New sales',
    'Year',
  ]);
  const cases = [
    [
      'formulas use that name',
      sheetWith(['Old [a]', 'Old b'], { cells: "<c><f>SUM(T[[#This Row],[old '[a']]])</f></c>" }),
      {},
      ['Old [a]', 'New b'],
    ],
    ['another column has the new name', sheetWith(['Old', 'NEW']), {}, ['Old', 'NEW']],
    ['a pivot table uses', withPivot(sheetWith(['Old', 'Old b'])), {}, ['Old', 'New b']],
  ];
  for (const [reason, files, options, expected] of cases) {
    const result = await apply(files, NEW, options);
    t.same(headersOf(t, result.files), expected);
    t.match(messagesOf(result), [reason]);
  }
});

t.test("a chart's label changes with the cell in its workbook", async (t) => {
  const files = await deckWithChart(['Old sales', 'Year'], sheetWith(['Old sales', 'Year']));
  for (const embedded of [false, true]) {
    const result = await applyStable(t, files, replaceText({ Old: 'New' }), { embedded });
    t.same(labelsOf(result.xml(CHART)), ['New sales', 'Year', '2020']);
    t.same(headersOf(t, await unzip(result.files[CHART_DATA])), ['New sales', 'Year']);
    t.same(result.report.warnings, []);
    const grown = await apply(files, replaceText({ sales: 'net sales' }), { embedded });
    t.same(
      headersOf(t, await unzip(grown.files[CHART_DATA])),
      ['Old net sales', 'Year'],
      'it is replaced once',
    );
  }
  t.equal((await apply(files, NEW, { parts: ['slides'] })).report.status, 'unchanged');
});

t.test('a label whose cell cannot change stays, with a warning', async (t) => {
  const cases = {
    linked: await deckWithChart(['Old'], 'file:///data.xlsx'),
    unreadable: await deckWithChart(['Old'], Buffer.from('no workbook')),
    'a number': await deckWithChart(['2020'], sheetWith(['Year'], { cells: '<c><v>2020</v></c>' })),
    'a header that a formula uses': await deckWithChart(
      ['Old'],
      sheetWith(['Old'], { cells: '<c><f>T[Old]</f></c>' }),
    ),
  };
  for (const [name, files] of Object.entries(cases)) {
    const result = await apply(files, NEW);
    t.equal(result.report.status, 'unchanged', name);
    t.match(messagesOf(result), [/^slide 1: a chart keeps its label/]);
  }
});

t.test('in a workbook, labels follow their cells whatever the scope', async (t) => {
  const files = sheetWith(['Old'], { chart: chartOf(['Old']) });
  const labelsWith = async (parts) => labelsOf((await apply(files, NEW, { parts })).xml('xl/chart.xml'));
  t.same(await labelsWith(undefined), ['New', '2020']);
  t.same(await labelsWith(['sheets', 'strings']), ['New', '2020']);
  t.same(await labelsWith(['charts']), ['Old', '2020']);
});

t.test(
  'a header stays for a pivot table outside a table too, and a column for a cell that stays',
  async (t) => {
    const plain = await apply(withPivot(sheetWith(['Old'], { isTable: false })), NEW);
    t.match([plain.report.status, messagesOf(plain)], ['unchanged', [/a pivot table uses/]]);
    const numbered = sheetWith(['2020']);
    numbered['xl/sheet.xml'] = numbered['xl/sheet.xml']
      .replace('<c t="s"><v>0</v>', '<c><v>2020</v>')
      .replace('</worksheet>', '<autoFilter><filter val="2020"/></autoFilter>$&');
    t.equal((await apply(numbered, NEW)).report.status, 'unchanged');
    t.equal((await apply(sheetWith(['Old']), NEW, { parts: ['sheets'] })).report.status, 'unchanged');
  },
);

t.test('a label goes by the cells that it refers to', async (t) => {
  const joined = await apply(await deckWithChart(['Old Year'], sheetWith(['Old', 'Year'])), NEW);
  t.same([labelsOf(joined.xml(CHART))[0], messagesOf(joined)], ['New Year', []]);

  const data = sheetWith(['Year'], { isTable: false, cells: '<c t="str"><v>Old</v></c>' });
  data['xl/sheet.xml'] = data['xl/sheet.xml'].replace('</row>', '<c t="str"><f>"Old"</f><v>Old</v></c>$&');
  const computed = await apply(await deckWithChart(['Old'], data), NEW);
  t.equal(labelsOf(computed.xml(CHART))[0], 'Old');
  t.match(messagesOf(computed), [/data\.xlsx: .*the formula in One!B1/, /a chart keeps its label/]);
});

t.test('text that an earlier transform puts into a sheet of numbers is replaced too', async (t) => {
  const files = workbookOf([['<c t="str"><v>7</v></c>']]);
  const { xml } = await apply(files, [replaceText({ 7: 'Harbour' }), replaceText({ Harbour: 'Quay' })]);
  t.match(xml(SHEET), '<v>Quay</v>');
});
