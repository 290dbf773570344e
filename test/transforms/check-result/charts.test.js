import t from 'tap';
import { replaceText, rewriteColors, rewriteFonts } from 'deckpipe/transforms';
import { deck, fill, latin, paragraph, run } from '../../support/deck.js';
import { document } from '../../support/documents.js';
import { checker, told, x } from '../../support/keeping.js';
import { xmlns } from '../../support/package.js';
import { workbookOf } from '../../support/sheets.js';

const check = checker(t);
const WIDER = rewriteFonts({ Old: 'New', Slim: 'New' });
const PIERS = Array.from({ length: 8 }, (_, index) => `Northern pier ${index}`);

function chartOf({ title, series, categories = PIERS, axis = '' } = {}) {
  const points = categories.map((name, index) => `<c:pt idx="${index}"><c:v>${name}</c:v></c:pt>`).join('');
  const format = `<a:p><a:pPr><a:defRPr sz="1000">${fill('003366')}${latin('Slim')}</a:defRPr></a:pPr></a:p>`;
  return (
    `<c:chartSpace ${xmlns('c', 'a')}><c:chart>` +
    (title ? `<c:title><c:tx><c:rich>${paragraph(run(title))}</c:rich></c:tx></c:title>` : '') +
    `<c:plotArea><c:barChart><c:ser>${series ? `<c:tx><c:v>${series}</c:v></c:tx>` : ''}` +
    `<c:cat><c:strLit>${points}</c:strLit></c:cat></c:ser></c:barChart><c:catAx>${axis}</c:catAx></c:plotArea>` +
    `</c:chart><c:spPr>${fill('FFFFFF')}</c:spPr><c:txPr><a:bodyPr/>${format}</c:txPr></c:chartSpace>`
  );
}
const chartPart = (name, chart) => ({ name, type: 'drawingml.chart', xml: chartOf(chart) });

function dashboard(charts, shapes = '') {
  const parts = charts.map((chart, index) => chartPart(`xl/chart${index}.xml`, chart));
  const XDR = 'xmlns:xdr="http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing"';
  const drawing = {
    name: 'xl/drawing.xml',
    type: 'drawing',
    from: 'drawing',
    xml: `<xdr:wsDr ${XDR} ${xmlns('a')}><xdr:absoluteAnchor>${shapes}</xdr:absoluteAnchor></xdr:wsDr>`,
    links: parts.map(({ name }) => ['chart', name]),
  };
  return workbookOf([[1]], { parts: [drawing, ...parts] });
}
const placesOf = (warnings) => warnings.map(({ message }) => message.split(': ')[0]);

t.test(
  'each chart of a dashboard is named: by its title, its series, its categories or its kind',
  async (t) => {
    const files = dashboard([
      { title: 'Fares' },
      { series: 'Sailings' },
      { categories: ['Q1', 'Q2'] },
      { categories: [] },
    ]);
    t.same(placesOf(await check(files, rewriteColors({ '003366': 'FFEE88' }))), [
      'sheet "S", chart "Fares"',
      'sheet "S", chart "Sailings"',
      'sheet "S", chart "Q1, Q2"',
      'sheet "S", chart "untitled bar"',
    ]);
  },
);

t.test('labels that take much more room are a finding in each format', async (t) => {
  const chart = { title: 'Fares' };
  const files = [
    deck({ shapes: '', chart: chartOf(chart) }),
    document('Text', { parts: [{ ...chartPart('word/chart.xml', chart), from: 'chart' }] }),
    dashboard([chart]),
  ];
  const found = (await Promise.all(files.map((each) => check(each, WIDER)))).flat();
  t.same(placesOf(found), ['slide 1, chart "Fares"', 'chart "Fares"', 'sheet "S", chart "Fares"']);
  t.match(found[0], { code: 'overflow', chart: 'Fares', text: PIERS[0] });
});

t.test('short labels have room to grow, and a deleted axis or a hidden sheet shows none', async (t) => {
  t.same(await check(dashboard([{ categories: ['Q1', 'Q2'] }, { axis: '<c:delete val="1"/>' }]), WIDER), []);
  const files = dashboard([{}]);
  files['xl/workbook.xml'] = files['xl/workbook.xml'].replace('sheetId', 'state="hidden" $&');
  t.same(await check(files, WIDER), []);
});

t.test('the old name is found in a title and in labels', async (t) => {
  const files = dashboard([{ title: 'HARBOUR fares' }, { title: 'Sailings', categories: ['harbour'] }]);
  t.match(await check(files, replaceText({ Harbour: 'Quay' })), [
    { code: 'text-left', chart: 'HARBOUR fares', data: { text: 'HARBOUR' } },
    { code: 'text-left', chart: 'Sailings', data: { text: 'harbour' } },
  ]);
});

t.test('the text of a shape on a sheet is held against its box', async (t) => {
  const shape = (text, identity = '') =>
    `<xdr:sp><xdr:nvSpPr><xdr:cNvPr id="2" name="Note" ${identity}/></xdr:nvSpPr>` +
    `<xdr:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="${116.4 * 12700}" cy="${20 * 12700}"/></a:xfrm></xdr:spPr>` +
    `<xdr:txBody><a:bodyPr/>${paragraph(run(text, 'sz="1000"', latin('Old')))}</xdr:txBody></xdr:sp>`;
  const shapes = shape(`${x(9)} ${x(10)}`) + shape(x(30)) + shape(x(35), 'hidden="1"');
  t.same(told(await check(dashboard([], shapes), WIDER)), [
    'sheet "S": the text does not fit its box',
    `old: sheet "S": "${x(30)}" is wider than its box, and is cut in two`,
    'old: sheet "S": the text does not fit its box',
  ]);
});
