// Every transform gets the same answer from Word's styles.
import t from 'tap';
import { normalizeBullets, rewriteColors } from 'deckpipe/transforms';
import { document, wordFonts, wordParagraph, wordRun } from '../../../support/documents.js';
import { keeper } from '../../../support/keeping.js';
import { all, parse } from '../../../support/package.js';
import { apply } from '../../../support/run.js';

const BODY = 'word/document.xml';
const keep = keeper(t, '.docx');

const style = (type, id, xml, more = '') =>
  `<w:style w:type="${type}" w:styleId="${id}"${more}><w:name w:val="${id}"/>${xml}</w:style>`;
const BOLD = '<w:rPr><w:b/></w:rPr>';
const inTable = (id, content) =>
  `<w:tbl><w:tblPr><w:tblStyle w:val="${id}"/></w:tblPr><w:tblGrid><w:gridCol w:w="8000"/></w:tblGrid><w:tr><w:tc>${content}</w:tc></w:tr></w:tbl>`;

t.test('a character style turns round the bold of other styles, but not that of the defaults', async (t) => {
  // Bold New is wider than plain New, so keep tightens a run only if it takes that run for bold.
  async function isBold({ defaults = '', character, paragraph, table }) {
    const styles =
      `<w:docDefaults><w:rPrDefault><w:rPr>${wordFonts('Old')}${defaults}</w:rPr></w:rPrDefault></w:docDefaults>` +
      style('character', 'Strong', BOLD) +
      style('paragraph', 'Lead', BOLD) +
      style('table', 'Heavy', BOLD);
    const run = wordRun(
      'Word',
      `${character ? '<w:rStyle w:val="Strong"/>' : ''}<w:spacing w:val="0"/><w:sz w:val="40"/>`,
    );
    const text = wordParagraph(run, paragraph ? '<w:pStyle w:val="Lead"/>' : '');
    const plain = wordParagraph(wordRun('Some text. '.repeat(100), '<w:b w:val="0"/>'));
    const { xml } = await keep(t, document([table ? inTable('Heavy', text) : text, plain], { styles }));
    return Number(all(all(parse(xml(BODY)), 'r')[0], 'spacing')[0].getAttribute('w:val')) < 0;
  }
  t.equal(await isBold({ character: true }), true);
  t.equal(await isBold({ character: true, paragraph: true }), false);
  t.equal(await isBold({ character: true, defaults: '<w:b/>' }), true);
  t.equal(await isBold({ paragraph: true, table: true }), true, 'a paragraph style sets it');
});

async function contrastsIn(body, styles) {
  const { report } = await apply(document(body, { styles }), rewriteColors({ 111111: 'F5F5F5' }));
  return report.warnings.flatMap(({ colors }) => colors ?? []);
}
const DARK = '<w:rPr><w:color w:val="111111"/></w:rPr>';

t.test('a paragraph whose style is not defined is in Normal', async (t) => {
  const body = wordParagraph('Text', '<w:pStyle w:val="Missing"/>');
  const styles = style('paragraph', 'Normal', DARK, ' w:default="1"');
  t.same(await contrastsIn(body, styles), [{ text: 'F5F5F5', ground: 'FFFFFF' }]);
});

t.test("a table's style shades the paragraphs of its cells", async (t) => {
  const styles = style('table', 'Sand', `<w:pPr><w:shd w:val="clear" w:fill="FFEECC"/></w:pPr>${DARK}`);
  t.same(await contrastsIn(inTable('Sand', wordParagraph('Text')), styles), [
    { text: 'F5F5F5', ground: 'FFEECC' },
  ]);
});

t.test("a list's own level wins over that of its definition", async (t) => {
  const level = (format, text) =>
    `<w:lvl w:ilvl="0"><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/></w:lvl>`;
  const numbering =
    `<w:abstractNum w:abstractNumId="0">${level('decimal', '%1.')}</w:abstractNum>` +
    `<w:num w:numId="1"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0">${level('bullet', '•')}</w:lvlOverride></w:num>`;
  const items = ['• One', '• Two'].map((text) =>
    wordParagraph(text, '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>'),
  );
  const { xml } = await apply(document(items, { numbering }), normalizeBullets());
  t.same(
    all(parse(xml(BODY)), 't').map(({ textContent }) => textContent),
    ['One', 'Two'],
    'the typed bullet doubled a real one',
  );
});
