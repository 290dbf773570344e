import t from 'tap';
import { replaceText } from 'deckpipe/transforms';
import { deck, latin, paragraph, run } from '../../support/deck.js';
import { document } from '../../support/documents.js';
import { keeper } from '../../support/keeping.js';
import { all, parse, xmlns } from '../../support/package.js';
import { SHEET, workbookOf } from '../../support/sheets.js';

const CHART = 'ppt/charts/chart1.xml';
const [keep, keepDocument, keepWorkbook] = ['.pptx', '.docx', '.xlsx'].map((extension) =>
  keeper(t, extension),
);

const format = (attributes = '', font = '') =>
  `<c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr ${attributes}>${font}</a:defRPr></a:pPr></a:p></c:txPr>`;
const SERIES =
  '<c:ser><c:idx val="0"/><c:order val="0"/><c:cat><c:strLit><c:pt idx="0"><c:v>North pier</c:v></c:pt></c:strLit></c:cat></c:ser>';
const chartOf = ({ title = '', legend = '', whole = '' }) =>
  `<c:chartSpace ${xmlns('c', 'a')}><c:chart>${title}<c:plotArea><c:pieChart>${SERIES}</c:pieChart></c:plotArea>` +
  `<c:legend>${legend}</c:legend></c:chart>${whole}<c:printSettings/></c:chartSpace>`;
const deckOf = (chart) =>
  deck({ shapes: '', chart: chartOf(chart) }, { theme: { heading: 'Old', body: 'Old' } });
const sizesIn = (xml) => [...xml.matchAll(/ sz="(\d+)"/g)].map(([, size]) => size / 100);

t.test('each stated size shrinks by as much as the font is wider', async (t) => {
  const rich = `<a:bodyPr/><a:p><a:pPr><a:defRPr sz="2000" b="0"/></a:pPr>${run('Fares', 'sz="3000"')}</a:p>`;
  const title = `<c:title><c:tx><c:rich>${rich}</c:rich></c:tx></c:title>`;
  const { xml, messages } = await keep(
    t,
    deckOf({ title, legend: format('sz="1500"'), whole: format('sz="1000"') }),
  );
  t.same(sizesIn(xml(CHART)), [16, 24, 12, 8]);
  t.same(messages, []);
});

t.test(
  'text that states no size gets one: 10 pt was its own, and 18 pt in bold that of a title',
  async (t) => {
    const { xml } = await keep(
      t,
      deckOf({ title: '<c:title><c:overlay val="0"/></c:title>', legend: format() }),
    );
    t.same(sizesIn(xml(CHART)), [12.8, 8]);
    t.same(
      all(parse(xml(CHART)), 'txPr').map(({ parentNode }) => parentNode.localName),
      ['title', 'legend', 'chartSpace'],
    );
  },
);

t.test('text in a font that stays keeps its size', async (t) => {
  const { xml } = await keep(t, deckOf({ legend: format('', latin('Courier New')) }));
  t.same(sizesIn(xml(CHART)), [10, 8]);
});

t.test('a label that must take much more room is a warning', async (t) => {
  const least = await keep(t, deckOf({}), { minFontSize: 9 });
  t.same(sizesIn(least.xml(CHART)), [9]);
  t.same(least.messages, []);
  const longer = await keep(t, deckOf({}), {}, replaceText({ North: 'The far north-eastern' }));
  t.match(longer.report.warnings, [{ code: 'overflow', slide: 1, text: 'The far north-eastern pier' }]);
});

const chartPart = (name, more) => ({
  name,
  type: 'drawingml.chart',
  xml: chartOf({ whole: format('sz="1000"', latin('Old')) }),
  ...more,
});

t.test('in a document', async (t) => {
  const { xml } = await keepDocument(
    t,
    document('Text', { parts: [chartPart('word/chart.xml', { from: 'chart' })] }),
  );
  t.same(sizesIn(xml('word/chart.xml')), [8]);
});

t.test('on a sheet, with the shapes beside it', async (t) => {
  const XDR = 'xmlns:xdr="http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing"';
  const shape =
    '<xdr:sp><xdr:nvSpPr><xdr:cNvPr id="2" name="Note"/><xdr:cNvSpPr/></xdr:nvSpPr><xdr:spPr/>' +
    `<xdr:txBody><a:bodyPr/>${paragraph(run('Large', 'sz="2000"', latin('Old')) + run(' and plain', '', latin('Old')))}</xdr:txBody></xdr:sp>`;
  const drawing = {
    name: 'xl/drawing.xml',
    type: 'drawing',
    from: 'drawing',
    xml: `<xdr:wsDr ${XDR} ${xmlns('a')}><xdr:absoluteAnchor><xdr:pos x="0" y="0"/><xdr:ext cx="1" cy="1"/>${shape}<xdr:clientData/></xdr:absoluteAnchor></xdr:wsDr>`,
    links: [['chart', 'xl/chart.xml']],
  };
  const files = workbookOf([[1]], { parts: [drawing, chartPart('xl/chart.xml')] });
  const { xml } = await keepWorkbook(t, files);
  t.same([sizesIn(xml('xl/chart.xml')), sizesIn(xml('xl/drawing.xml'))], [[8], [16, 8.8]]);
  t.equal(xml(SHEET), files[SHEET], 'the cells have another font, so the rows are left');
});
