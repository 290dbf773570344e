// Builds a workbook from rows of values, with whatever else refers to its cells.
import { escape, filesOf, NS, xmlns } from './package.js';

export const SHEET = 'xl/sheet.xml';
export const spreadsheetPart = (name, xml, more = '') =>
  `<${name} xmlns="${NS.x}" ${xmlns('r')}${more}>${xml}</${name}>`;

const STYLES =
  '<fonts><font/></fonts><fills><fill/></fills><borders><border/></borders>' +
  '<cellXfs count="1"><xf fontId="0"/></cellXfs>';

/**
 * A value is a number, a string, the XML of rich text, a formula that starts with "=", or the XML of a cell. `before` and `after` stand around the cells, and
 * `parts` are as for `filesOf`, with `from` naming the relationship from the sheet.
 */
export function workbookOf(
  rows,
  { before = '', after = '', rowAttributes = [], names = {}, parts = [], styles = STYLES } = {},
) {
  const strings = [];
  function cellOf(value, address) {
    if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
    if (value.startsWith('<c')) return value.replace('<c', `<c r="${address}"`);
    if (value.startsWith('=')) return `<c r="${address}"><f>${escape(value.slice(1))}</f></c>`;
    if (!strings.includes(value)) strings.push(value);
    return `<c r="${address}" t="s"><v>${strings.indexOf(value)}</v></c>`;
  }
  const data = rows.map(
    (cells, row) =>
      `<row r="${row + 1}"${rowAttributes[row] ? ` ${rowAttributes[row]}` : ''}>${cells.map((value, column) => cellOf(value, `${'ABCDEFGH'[column]}${row + 1}`)).join('')}</row>`,
  );
  const defined = Object.entries(names).map(
    ([name, formula]) => `<definedName name="${name}">${escape(formula)}</definedName>`,
  );
  const part = (name, type, root, xml, links) => ({
    name,
    type: `spreadsheetml.${type}`,
    xml: spreadsheetPart(root, xml),
    links,
  });
  return filesOf([
    { name: '', links: [['officeDocument', 'xl/workbook.xml']] },
    part(
      'xl/workbook.xml',
      'sheet.main',
      'workbook',
      `<sheets><sheet name="S" sheetId="1" r:id="rId1"/></sheets>${defined.length > 0 ? `<definedNames>${defined.join('')}</definedNames>` : ''}`,
      [
        ['worksheet', SHEET],
        ['sharedStrings', 'xl/strings.xml'],
        ['styles', 'xl/styles.xml'],
      ],
    ),
    part(
      SHEET,
      'worksheet',
      'worksheet',
      `${before}<sheetData>${data.join('')}</sheetData>${after}`,
      parts.flatMap(({ from, name }) => (from ? [[from, name]] : [])),
    ),
    part(
      'xl/strings.xml',
      'sharedStrings',
      'sst',
      strings.map((text) => `<si>${text.startsWith('<r>') ? text : `<t>${escape(text)}</t>`}</si>`).join(''),
    ),
    part('xl/styles.xml', 'styles', 'styleSheet', styles),
    ...parts,
  ]);
}

export const tablePart = (attributes, xml) => ({
  name: 'xl/table.xml',
  type: 'spreadsheetml.table',
  from: 'table',
  xml: spreadsheetPart('table', xml, ` id="1" name="T" displayName="T" ${attributes}`),
});
