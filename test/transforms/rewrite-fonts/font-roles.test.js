import t from 'tap';
import { applyFormat, replaceText, rewriteFonts } from 'deckpipe/transforms';
import { content, deck, latin, paragraph, run, shape, table, title } from '../../support/deck.js';
import { document, wordFonts, wordParagraph, wordRun } from '../../support/documents.js';
import { all, parse, xmlns, zip } from '../../support/package.js';
import { apply, applyStable, deckpipe, folderWith } from '../../support/run.js';
import { workbookOf } from '../../support/sheets.js';

const FONTS = { headingFont: 'Head', bodyFont: 'Body' };
const ROLES = rewriteFonts({}, FONTS);
const typed = (text, font, size = 18) => paragraph(run(text, `sz="${size * 100}"`, font ? latin(font) : ''));
/** What each run states, by its text. */
const statedIn = (xml) =>
  Object.fromEntries(
    all(parse(xml), 'r').map((each) => [each.textContent, all(each, 'latin')[0]?.getAttribute('typeface')]),
  );

t.test('a title gets the heading font and all else the body font, whatever they named', async (t) => {
  const shapes =
    title(typed('Title', 'Arial') + typed('Second line', '+mn-lt')) +
    content([typed('Named', 'Verdana'), typed('Linked', '+mj-lt'), typed('Code', 'Consolas')]) +
    table([[typed('Cell', '+mj-lt')]]);
  const { xml } = await applyStable(t, deck(shapes), ROLES);
  t.same(statedIn(xml()), {
    Title: '+mj-lt',
    'Second line': '+mj-lt',
    Named: '+mn-lt',
    Linked: '+mn-lt',
    Code: 'Consolas',
    Cell: '+mn-lt',
  });
  t.match(
    xml('ppt/theme/theme1.xml'),
    /majorFont><a:latin typeface="Head".*minorFont><a:latin typeface="Body"/,
  );
});

t.test('a rule wins, and one role can be set alone', async (t) => {
  const files = deck(title(typed('Title', 'Arial')) + content([typed('A', 'Verdana'), typed('B', 'Arial')]));
  const stated = async (...args) => statedIn((await applyStable(t, files, rewriteFonts(...args))).xml());
  t.same(await stated({ Arial: 'Inter' }, FONTS), { Title: 'Inter', A: '+mn-lt', B: 'Inter' });
  t.same(await stated({}, { headingFont: 'Head' }), { Title: '+mj-lt', A: 'Verdana', B: 'Arial' });
});

t.test('a text box counts as the title only if it plainly is one', async (t) => {
  const box = (text, size, x, y) => shape(typed(text, 'Arial', size), { frame: [x, y, 300, 60] });
  const headingsOf = async (shapes) =>
    Object.entries(statedIn((await applyStable(t, deck(shapes), ROLES)).xml()))
      .filter(([, font]) => font === '+mj-lt')
      .map(([text]) => text);
  t.same(await headingsOf(box('Text', 18, 50, 200) + box('On top', 28, 50, 20)), ['On top']);
  t.same(await headingsOf(box('Cover', 44, 50, 250) + box('By whom', 18, 50, 330)), ['Cover']);
  t.same(await headingsOf(box('Left', 24, 50, 20) + box('Right', 24, 500, 20)), [], 'column heads');
  t.same(await headingsOf(box('Large', 60, 50, 20) + title(typed('Real', 'Arial'))), ['Real']);
  t.same(await headingsOf(box('Label', 18, 50, 20) + box('Shrunk', 16, 50, 200)), [], 'labels');
  t.same(await headingsOf(box('42 %', 60, 50, 20)), [], 'a figure');
});

t.test("a chart's title is a heading, and its axis titles are not", async (t) => {
  const titleOf = (text) =>
    `<c:title><c:tx><c:rich><a:bodyPr/>${typed(text, 'Arial')}</c:rich></c:tx></c:title>`;
  const chart = `<c:chartSpace ${xmlns('c', 'a')}><c:chart>${titleOf('Fares')}<c:plotArea><c:valAx>${titleOf('Euro')}</c:valAx></c:plotArea></c:chart></c:chartSpace>`;
  const { xml } = await applyStable(t, deck({ shapes: '', chart }), ROLES);
  t.same(statedIn(xml('ppt/charts/chart1.xml')), { Fares: '+mj-lt', Euro: '+mn-lt' });
});

t.test('in Word, the style of a paragraph decides', async (t) => {
  const style = (id, name, more) =>
    `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${name}"/>${more}</w:style>`;
  const styles =
    `<w:docDefaults><w:rPrDefault><w:rPr>${wordFonts('Arial')}</w:rPr></w:rPrDefault></w:docDefaults>` +
    style('Kop1', 'heading 1', '') +
    style('Own', 'Chapter', '<w:basedOn w:val="Kop1"/>') +
    style('Sub', 'Subtitle', '<w:basedOn w:val="Kop1"/>') +
    style('Cover', 'Cover Title', '<w:rPr><w:sz w:val="56"/></w:rPr>') +
    style('Table', 'Table Title', '<w:rPr><w:sz w:val="22"/></w:rPr>');
  const body = ['Own', 'Sub', 'None'].map((id) =>
    wordParagraph(wordRun(id, wordFonts('Verdana')), `<w:pStyle w:val="${id}"/>`),
  );
  const { xml } = await applyStable(t, document(body, { styles }), ROLES);
  const linksIn = (part, name) =>
    all(parse(xml(part)), name).map((each) => all(each, 'rFonts')[0]?.getAttribute('w:asciiTheme'));
  t.same(linksIn('word/document.xml', 'r'), ['majorHAnsi', 'minorHAnsi', 'minorHAnsi']);
  t.same(linksIn('word/styles.xml', 'style'), [
    'majorHAnsi',
    undefined,
    'minorHAnsi',
    'majorHAnsi',
    undefined,
  ]);
  t.same(linksIn('word/styles.xml', 'rPrDefault'), ['minorHAnsi']);
});

t.test('in Excel, a heading gets a font of its own, which is named where there is no theme', async (t) => {
  const styles =
    '<fonts count="1"><font><sz val="11"/><name val="Arial"/></font></fonts>' +
    '<cellStyleXfs><xf fontId="0"/><xf fontId="0"/></cellStyleXfs>' +
    '<cellXfs><xf fontId="0" xfId="0"/><xf fontId="0" xfId="1"/></cellXfs>' +
    '<cellStyles><cellStyle name="Titel" xfId="1" builtinId="15"/></cellStyles>';
  const { xml } = await applyStable(t, workbookOf([['a']], { styles }), ROLES);
  const root = parse(xml('xl/styles.xml'));
  const names = all(root, 'name').map((name) => name.getAttribute('val'));
  t.same(
    all(root, 'xf').map((format) => names[format.getAttribute('fontId')]),
    ['Body', 'Head', 'Body', 'Head'],
  );
});

t.test('the flags and the config keys do the same, and a clash is refused', async (t) => {
  const files = deck(title(typed('Title', 'Arial')));
  const cwd = folderWith(t, { 'a.pptx': await zip(files), 'brand.json': JSON.stringify(FONTS) });
  const { bytes } = await apply(files, ROLES);
  const flags = ['--heading-font', 'Head', '--body-font', 'Body'];
  t.same((await deckpipe(['a.pptx', ...flags], { cwd })).bytes, bytes);
  t.same((await deckpipe(['a.pptx', '--config', 'brand.json'], { cwd })).bytes, bytes);
  t.match(await deckpipe(['a.pptx', ...flags, '--check'], { cwd }), { status: 1 });
  t.throws(() => rewriteFonts({}, { ...FONTS, themeFonts: { heading: 'Other' } }), { code: 'USAGE' });
  t.throws(() => rewriteFonts({}, { bodyFont: '+body' }), /give the name of a font/);
});

t.test('an East Asian font reaches the East Asian text of its role', async (t) => {
  const eastAsian = (name) => `<w:rFonts w:eastAsia="${name}"/>`;
  const files = document([
    wordParagraph(wordRun('年度报告', eastAsian('黑体')), '<w:pStyle w:val="Heading1"/>'),
    wordParagraph(wordRun('收成', eastAsian('宋体'))),
  ]);
  const fontsOf = (xml) =>
    all(parse(xml), 'rFonts').map(
      (fonts) => fonts.getAttribute('w:eastAsiaTheme') || fonts.getAttribute('w:eastAsia'),
    );
  const heading = await applyStable(t, files, rewriteFonts({}, { headingFont: '楷体', bodyFont: 'Inter' }));
  t.same(fontsOf(heading.xml('word/document.xml')), ['majorEastAsia', '宋体']);
  t.equal(fontsOf(heading.xml('word/styles.xml')).at(-1), 'majorEastAsia');
  t.match(heading.xml('word/theme/theme1.xml'), /majorFont><a:latin typeface="楷体"\/><a:ea typeface="楷体"/);
  t.match(heading.report.warnings, { length: 1, 0: { message: /keeps "宋体", as/ } });

  const both = rewriteFonts({}, { headingFont: '楷体', bodyFont: 'DengXian' });
  const result = await applyStable(t, files, both);
  t.same(
    [fontsOf(result.xml('word/document.xml')), result.report.warnings],
    [['majorEastAsia', 'minorEastAsia'], []],
  );
  const line = paragraph(run('报告', '', '<a:ea typeface="黑体"/>'));
  const { xml } = await applyStable(t, deck(title(line) + content(line)), both);
  t.same(
    all(parse(xml()), 'ea').map((font) => font.getAttribute('typeface')),
    ['+mj-ea', '+mn-ea'],
  );
});

t.test('Word stops reloading the styles of its template once any transform changes them', async (t) => {
  const files = document('Text', { settings: '<w:linkStyles/>' });
  const isLinked = async (transform) =>
    (await apply(files, transform)).xml('word/settings.xml').includes('linkStyles');
  t.notOk(await isLinked(rewriteFonts({ Cambria: 'Lora' })));
  t.notOk(await isLinked(applyFormat({ set: { 'run.size': '90%' } })));
  t.ok(await isLinked(rewriteFonts({ Verdana: 'Lora' })));
  t.ok(await isLinked(replaceText({ Text: 'Words' })));
});
