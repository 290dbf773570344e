// Values that Word and Excel spell in ways of their own.
import t from 'tap';
import { inspect } from 'deckpipe';
import { applyFormat, normalizeBullets, rewriteFonts, setLanguage } from 'deckpipe/transforms';
import { deck, shape } from '../support/deck.js';
import { document, wordParagraph, workbook } from '../support/documents.js';
import { applyStable } from '../support/run.js';

const BODY = 'word/document.xml';
const SHEET = 'xl/worksheet.xml';

t.test("Excel's _x0020_ codes are read in font names, and never written by chance", async (t) => {
  const written = 'Times_x0020_New_x0020_Roman';
  const files = workbook({
    fonts: [`<name val="${written}"/>`],
    strings: [`<r><rPr><rFont val="${written}"/></rPr><t>x</t></r>`],
    header: `&"${written},Bold"x`,
  });
  const { input, xml } = await applyStable(t, files, rewriteFonts({ 'Times New Roman': 'A_x0042_' }));
  for (const part of ['xl/styles.xml', 'xl/sharedStrings.xml', SHEET]) {
    t.match(xml(part), '"A_x005F_x0042_', part);
  }
  t.match((await inspect(input)).fonts[0], { name: 'Times New Roman', used: 3, named: 3 });
});

t.test('a page header is not taken past 255 characters', async (t) => {
  const header = (length) => '&"Arial,Bold"'.padEnd(length, 'x');
  const job = rewriteFonts({ Arial: 'Arial Nova' });
  t.match((await applyStable(t, workbook({ header: header(250) }), job)).xml(SHEET), 'Arial Nova');
  const { xml, report } = await applyStable(t, workbook({ header: header(251) }), job);
  t.notMatch(xml(SHEET), 'Arial Nova');
  t.match(report.warnings, [{ code: 'font-left', message: /"Arial".*255/ }]);
});

t.test('in Word, a theme colour has its hex value beside it', async (t) => {
  const set = { 'run.color': 'accent1', 'run.highlight': 'bg2', 'paragraph.border-top': '1pt tx1' };
  const { xml } = await applyStable(t, document('a'), applyFormat({ set }));
  t.match(xml(BODY), 'w:val="1F77B4" w:themeColor="accent1"');
  t.match(xml(BODY), 'w:fill="EEF3F8" w:themeFill="background2"');
  t.match(xml(BODY), 'w:color="1B2430" w:themeColor="text1"');

  const inverted = document('a', { settings: '<w:clrSchemeMapping w:t1="light1"/>' });
  t.match(
    (await applyStable(t, inverted, applyFormat({ set }))).xml(BODY),
    'w:color="FFFFFF" w:themeColor="text1"',
  );
  const list = await applyStable(t, document(['- a', '- b']), normalizeBullets({ color: 'accent2' }));
  t.match(list.xml('word/numbering.xml'), 'w:val="E4572E" w:themeColor="accent2"');
});

t.test('left is the left of the page in a right-to-left paragraph too', async (t) => {
  const styles = '<w:style w:type="paragraph" w:styleId="Arabic"><w:pPr><w:bidi/></w:pPr></w:style>';
  const styled = '<w:pStyle w:val="Arabic"/>';
  const paragraphs = ['', '<w:bidi/>', styled, `${styled}<w:bidi w:val="0"/>`].map((own) =>
    wordParagraph('a', own),
  );
  const sides = async (options) =>
    (await applyStable(t, document(paragraphs, { styles }), applyFormat(options)))
      .xml(BODY)
      .match(/(?<=<w:jc w:val=")\w+/g);
  t.same(await sides({ set: { 'paragraph.align': 'left' } }), ['left', 'right', 'right', 'left']);
  t.same(await sides({ set: { 'paragraph.align': 'right', 'paragraph.rtl': 'on' } }), Array(4).fill('left'));
});

t.test('language tags are spelled as Office spells them', async (t) => {
  const spellings = {
    'quz-PE': 'quz-PE',
    'PRS-af': 'prs-AF',
    'es-ES_tradnl': 'es-ES_tradnl',
    'sr-Latn-CS': 'sr-Latn-CS',
    en_gb: 'en-GB',
    'iw-IL': 'he-IL',
  };
  for (const [typed, written] of Object.entries(spellings)) {
    t.match((await applyStable(t, deck(shape('1')), setLanguage(typed))).xml(), `lang="${written}"`, typed);
  }
  const styles =
    '<w:docDefaults><w:rPrDefault><w:rPr><w:lang w:val="es-ES_tradnl"/></w:rPr></w:rPrDefault></w:docDefaults>';
  t.match(
    (await applyStable(t, document('Hola', { styles }), setLanguage('ru-RU'))).xml(BODY),
    '"es-ES_tradnl"',
  );
});
