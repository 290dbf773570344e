// Builds the parts that hold copies of text: charts with their workbooks, and Excel's tables.
import { deck } from './deck.js';
import { DECLARATION, escape, filesOf, NS, xmlns, zip } from './package.js';

const root = (name, xml, more = '') => `<${name} xmlns="${NS.x}"${more}>${xml}</${name}>`;
const points = (values) =>
  values.map((value, idx) => `<c:pt idx="${idx}"><c:v>${escape(value)}</c:v></c:pt>`);

export const chartOf = (labels, more = '') =>
  `<c:chartSpace ${xmlns('c', 'a', 'r')}><c:chart><c:plotArea><c:pieChart><c:ser><c:idx val="0"/><c:order val="0"/>` +
  `<c:cat><c:strRef><c:f>One!$A$1:$C$1</c:f><c:strCache>${points(labels).join('')}</c:strCache></c:strRef></c:cat>` +
  `<c:val><c:numRef><c:f>One!$A$2</c:f><c:numCache>${points(['2020'])}</c:numCache></c:numRef></c:val>` +
  `</c:ser></c:pieChart></c:plotArea></c:chart>${more}</c:chartSpace>`;

/** The first row holds `headers`, as a table's if `isTable`. `cells` is the XML of the second row. */
export function sheetWith(headers, { cells = '', isTable = true, chart } = {}) {
  const first = headers.map((_, index) => `<c t="s"><v>${index}</v></c>`).join('');
  const columns = headers.map((name, index) => `<tableColumn id="${index + 1}" name="${escape(name)}"/>`);
  const range = `A1:${String.fromCharCode(64 + headers.length)}2`;
  return filesOf(
    [
      { name: '', links: [['officeDocument', 'xl/workbook.xml']] },
      {
        name: 'xl/workbook.xml',
        type: 'spreadsheetml.sheet.main',
        xml: root(
          'workbook',
          '<sheets><sheet name="One" sheetId="1" r:id="rId1"/></sheets>',
          ` ${xmlns('r')}`,
        ),
        links: [
          ['worksheet', 'xl/sheet.xml'],
          ['sharedStrings', 'xl/strings.xml'],
        ],
      },
      {
        name: 'xl/sheet.xml',
        type: 'spreadsheetml.worksheet',
        xml: root('worksheet', `<sheetData><row>${first}</row><row>${cells}</row></sheetData>`),
        links: isTable ? [['table', 'xl/table.xml']] : [],
      },
      {
        name: 'xl/strings.xml',
        type: 'spreadsheetml.sharedStrings',
        xml: root('sst', headers.map((text) => `<si><t>${escape(text)}</t></si>`).join('')),
      },
      isTable && {
        name: 'xl/table.xml',
        type: 'spreadsheetml.table',
        xml: root(
          'table',
          `<tableColumns>${columns.join('')}</tableColumns>`,
          ` id="1" displayName="T" ref="${range}"`,
        ),
      },
      chart && { name: 'xl/chart.xml', type: 'drawingml.chart', xml: chart },
    ].filter(Boolean),
  );
}

export const CHART = 'ppt/charts/chart1.xml';
export const CHART_DATA = 'ppt/embeddings/data.xlsx';

/** `data` is the files of the chart's workbook, its bytes, or the address of one that is only linked. */
export async function deckWithChart(labels, data) {
  const isLinked = typeof data === 'string';
  const bytes = isLinked || Buffer.isBuffer(data) ? data : await zip(data);
  const files = deck(
    { shapes: '', chart: chartOf(labels, '<c:externalData r:id="rId1"/>') },
    { parts: isLinked ? [] : [{ name: CHART_DATA, type: 'application/vnd.ms-excel', bytes }] },
  );
  const target = isLinked ? `Target="${data}" TargetMode="External"` : `Target="/${CHART_DATA}"`;
  files['ppt/charts/_rels/chart1.xml.rels'] =
    `${DECLARATION}<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` +
    `<Relationship Id="rId1" Type="${NS.r}/package" ${target}/></Relationships>`;
  return files;
}
