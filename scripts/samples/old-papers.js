// The demo's document and workbook, in the old brand.
import { themeXml } from '../../test/support/deck.js';
import { document, wordFonts, wordParagraph, wordRun } from '../../test/support/documents.js';
import { filesOf } from '../../test/support/package.js';
import { sheetDrawing, withPictures, wordPicture } from '../../test/support/pictures.js';
import { spreadsheetPart } from '../../test/support/sheets.js';
import { oldLogo } from './logos.js';
import { OLD_THEME } from './old-deck.js';

const RED = '<w:color w:val="8B1A1A"/>';
const STYLES =
  `<w:docDefaults><w:rPrDefault><w:rPr>${wordFonts('Times New Roman')}<w:sz w:val="28"/></w:rPr></w:rPrDefault><w:pPrDefault><w:pPr><w:spacing w:after="200"/></w:pPr></w:pPrDefault></w:docDefaults>` +
  `<w:style w:type="paragraph" w:styleId="Heading1"><w:name w:val="heading 1"/><w:pPr><w:spacing w:before="300"/><w:outlineLvl w:val="0"/></w:pPr><w:rPr><w:b/>${RED}<w:sz w:val="48"/></w:rPr></w:style>`;

export const letter = withPictures(
  document(
    [
      wordParagraph('Our summer timetable', '<w:pStyle w:val="Heading1"/>'),
      'Dear passenger,',
      wordParagraph(
        wordRun('From the first of May, Harbour Ferries adds a sailing at 7:40 on every weekday. ') +
          wordRun('Bicycles travel free', `<w:b/>${RED}`) +
          wordRun(' all summer.'),
      ),
      'Thank you for sailing with Harbour Ferries.',
      '<w:sectPr><w:headerReference w:type="default" r:id="rId3"/><w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="2000" w:right="1200" w:bottom="1400" w:left="1200" w:header="600" w:footer="600" w:gutter="0"/></w:sectPr>',
    ],
    {
      theme: OLD_THEME,
      styles: STYLES,
      header: wordParagraph(
        wordPicture('logo', [192, 48]),
        '<w:pBdr><w:bottom w:val="single" w:sz="18" w:space="8" w:color="B8860B"/></w:pBdr>',
      ),
    },
  ),
  { 'word/header.xml': { logo: oldLogo } },
);

const FARES = [
  ['Route', 'Single', 'Return', 'Month'],
  ['North pier', 3.2, 5.8, 64],
  ['Old town', 2.6, 4.7, 52],
  ['Islands', 7.5, 13.5, 150],
  ['Night boat', 4.4, 8, 88],
];
const cellOf = (value, address, style) =>
  `<c r="${address}" s="${style}"${typeof value === 'number' ? `><v>${value}</v>` : ` t="inlineStr"><is><t>${value}</t></is>`}</c>`;
const rowOf = (values, number, style) =>
  `<row r="${number}" ht="28" customHeight="1">${values.map((value, column) => cellOf(value, `${'ABCD'[column]}${number}`, style)).join('')}</row>`;
const font = (size, color, more = '') =>
  `<font>${more}<sz val="${size}"/><color ${color}/><name val="Times New Roman"/></font>`;
const solid = (theme) =>
  `<fill><patternFill patternType="solid"><fgColor theme="${theme}"/></patternFill></fill>`;
const format = (fontId, fillId, side = 'center') =>
  `<xf numFmtId="2" fontId="${fontId}" fillId="${fillId}" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="${side}" vertical="center"/></xf>`;
const part = (name, type, root, xml, links) => ({
  name,
  type: `spreadsheetml.${type}`,
  xml: spreadsheetPart(root, xml),
  links,
});

export const fares = withPictures(
  filesOf([
    { name: '', links: [['officeDocument', 'xl/workbook.xml']] },
    part(
      'xl/workbook.xml',
      'sheet.main',
      'workbook',
      '<sheets><sheet name="Fares" sheetId="1" r:id="rId1"/></sheets>',
      [
        ['worksheet', 'xl/worksheets/sheet1.xml'],
        ['styles', 'xl/styles.xml'],
        ['theme', 'xl/theme/theme1.xml'],
      ],
    ),
    part(
      'xl/worksheets/sheet1.xml',
      'worksheet',
      'worksheet',
      '<cols><col min="1" max="4" width="19" customWidth="1"/></cols><sheetData><row r="1" ht="48" customHeight="1"/><row r="2" ht="14" customHeight="1"/>' +
        `${rowOf(['Harbour Ferries summer fares'], 3, 1)}${FARES.map((values, index) => rowOf(values, index + 4, index === 0 ? 2 : 3 + (index % 2))).join('')}</sheetData>` +
        '<pageMargins left="0.8" right="0.4" top="0.45" bottom="0.5" header="0" footer="0"/><pageSetup paperSize="9"/><drawing r:id="rId1"/>',
      [['drawing', 'xl/drawings/drawing1.xml']],
    ),
    {
      name: 'xl/drawings/drawing1.xml',
      type: 'drawing',
      xml: sheetDrawing('logo', [0, 0], [2, 1], [192, 48]),
    },
    part(
      'xl/styles.xml',
      'styles',
      'styleSheet',
      `<fonts>${font(12, 'theme="1"')}${font(20, 'rgb="FF8B1A1A"', '<b/>')}${font(15, 'theme="0"', '<b/>')}${font(15, 'theme="1"')}</fonts>` +
        `<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>${solid(4)}${solid(2)}</fills><borders><border/></borders>` +
        `<cellXfs><xf fontId="0"/>${format(1, 0, 'left')}${format(2, 2)}${format(3, 3)}${format(3, 0)}</cellXfs>`,
    ),
    { name: 'xl/theme/theme1.xml', type: 'theme', xml: themeXml(OLD_THEME) },
  ]),
  { 'xl/drawings/drawing1.xml': { logo: oldLogo } },
);
