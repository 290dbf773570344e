// Builds small Word documents and Excel workbooks that the Open XML validator accepts.
import { themeXml } from './deck.js';
import { escape, filesOf, NS, xmlns } from './package.js';

const WORD = `${xmlns('w', 'r')} xmlns:v="urn:schemas-microsoft-com:vml"`;

export const wordRun = (text, properties = '') =>
  `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}${text
    .split('\t')
    .map((piece) => piece && `<w:t xml:space="preserve">${escape(piece)}</w:t>`)
    .join('<w:tab/>')}</w:r>`;
export const wordParagraph = (content, properties = '') =>
  `<w:p>${properties && `<w:pPr>${properties}</w:pPr>`}${content.startsWith('<') ? content : wordRun(content)}</w:p>`;
/** `code` may be cut into several runs. */
export function wordField(code, result) {
  const mark = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
  const runs = [code]
    .flat()
    .map((text) => `<w:r><w:instrText xml:space="preserve">${text}</w:instrText></w:r>`);
  return mark('begin') + runs.join('') + (result ? mark('separate') + wordRun(result) : '') + mark('end');
}
export const wordFonts = (name) => `<w:rFonts w:ascii="${name}" w:hAnsi="${name}"/>`;

const STYLES =
  '<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:asciiTheme="minorHAnsi" w:hAnsiTheme="minorHAnsi"/><w:sz w:val="22"/><w:lang w:val="ru-RU"/></w:rPr></w:rPrDefault></w:docDefaults>' +
  '<w:style w:type="paragraph" w:styleId="Heading1"><w:name w:val="heading 1"/><w:pPr><w:outlineLvl w:val="0"/></w:pPr>' +
  '<w:rPr><w:rFonts w:ascii="Cambria" w:hAnsi="Cambria" w:asciiTheme="majorHAnsi" w:hAnsiTheme="majorHAnsi"/><w:sz w:val="32"/></w:rPr></w:style>';

/**
 * `more` holds the content of further parts: `numbering`, `fontTable`, `header`, `settings`. Any other `parts` are as
 * for `filesOf`, with `from` naming the relationship from the document.
 */
export function document(body, { parts: others = [], theme, ...more } = {}) {
  const roots = {
    styles: 'styles',
    numbering: 'numbering',
    fontTable: 'fonts',
    header: 'hdr',
    settings: 'settings',
  };
  const parts = Object.entries({ styles: STYLES, ...more }).map(([kind, xml]) => ({
    kind,
    name: `word/${kind}.xml`,
    type: `wordprocessingml.${kind}`,
    xml: `<w:${roots[kind]} ${WORD}>${xml}</w:${roots[kind]}>`,
    links: xml.includes('w:embedRegular') ? [['font', 'word/fonts/font1.fntdata']] : [],
  }));
  return filesOf([
    { name: '', links: [['officeDocument', 'word/document.xml']] },
    ...parts,
    ...others,
    {
      name: 'word/document.xml',
      type: 'wordprocessingml.document.main',
      xml: `<w:document ${WORD}><w:body>${[body]
        .flat()
        .map((line) => (line.startsWith('<w:') ? line : wordParagraph(line)))
        .join('')}</w:body></w:document>`,
      links: [
        ['theme', 'word/theme/theme1.xml'],
        ...parts.map(({ kind, name }) => [kind, name]),
        ...others.flatMap(({ from, name }) => (from ? [[from, name]] : [])),
      ],
    },
    { name: 'word/theme/theme1.xml', type: 'theme', xml: themeXml(theme) },
    ...(parts.some(({ links }) => links.length > 0)
      ? [{ name: 'word/fonts/font1.fntdata', bytes: Buffer.from('glyphs') }]
      : []),
  ]);
}

/** One cell in each of `fonts`, then the shared `strings`. */
export function workbook({
  fonts = ['<name val="Calibri"/><scheme val="minor"/>'],
  strings = ['<t>text</t>'],
  header = '',
} = {}) {
  const root = (name, xml) => `<${name} xmlns="${NS.x}" ${xmlns('r')}>${xml}</${name}>`;
  const cells = [
    ...fonts.map((_, style) => `<c s="${style}"><v>1</v></c>`),
    ...strings.map((_, index) => `<c t="s"><v>${index}</v></c>`),
  ];
  const parts = {
    worksheet: root(
      'worksheet',
      `<sheetData><row>${cells.join('')}</row></sheetData>${header && `<headerFooter><oddHeader>${escape(header)}</oddHeader></headerFooter>`}`,
    ),
    sharedStrings: root('sst', strings.map((xml) => `<si>${xml}</si>`).join('')),
    styles: root(
      'styleSheet',
      `<fonts>${fonts.map((xml) => `<font><sz val="11"/>${xml}</font>`).join('')}</fonts><fills><fill/></fills><borders><border/></borders>` +
        `<cellXfs>${fonts.map((_, font) => `<xf fontId="${font}"/>`).join('')}</cellXfs>`,
    ),
  };
  return filesOf([
    { name: '', links: [['officeDocument', 'xl/workbook.xml']] },
    {
      name: 'xl/workbook.xml',
      type: 'spreadsheetml.sheet.main',
      xml: root('workbook', '<sheets><sheet name="One" sheetId="1" r:id="rId1"/></sheets>'),
      links: [
        ...Object.keys(parts).map((kind) => [kind, `xl/${kind}.xml`]),
        ['theme', 'xl/theme/theme1.xml'],
      ],
    },
    ...Object.entries(parts).map(([kind, xml]) => ({
      name: `xl/${kind}.xml`,
      type: `spreadsheetml.${kind}`,
      xml,
    })),
    { name: 'xl/theme/theme1.xml', type: 'theme', xml: themeXml() },
  ]);
}
