import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { inspect, rewriteAll } from 'deckpipe';
import { rebrand } from 'deckpipe/transforms';
import { deck, fill, latin, paragraph, run, shape, title } from '../../support/deck.js';
import { document, wordFonts, wordParagraph, wordRun } from '../../support/documents.js';
import { filesOf, zip } from '../../support/package.js';
import { deckpipe, folderWith, ROOT } from '../../support/run.js';
import { spreadsheetPart, workbookOf } from '../../support/sheets.js';

const BRAND_FILE = join(ROOT, 'samples/brand/brand.json');
const BRAND = {
  headingFont: 'Cambria',
  bodyFont: 'Calibri',
  color: { '8B1A1A': 'accent1' },
  replace: { 'Old Harbour': 'Quay' },
};
const text = (words, look = '') => shape(paragraph(run(words, '', look)));
const audit = async (files, brand = BRAND, options) =>
  inspect(await zip(files), { brand, pictures: false, ...options });
const listed = ({ offBrand }) => offBrand.map(({ message }) => message);

const MIXED = deck([
  title('Fine') + text('named, but the same', latin('Calibri')) + text('code()', latin('Consolas')),
  text('a', latin('Papyrus')),
  { shapes: text('b', fill('8B1A1A')), notes: text('Old Harbour') },
]);

t.test('it lists what a run would change, with its place, and scores the slides', async (t) => {
  const inspection = await audit(MIXED);
  t.same(listed(inspection), [
    'slide 2: the font Papyrus is off brand',
    'notes of slide 3: the words "Old Harbour" are off brand',
    'slide 3: the colour 8B1A1A is off brand',
  ]);
  t.match(inspection.offBrand[0], {
    code: 'off-brand-font',
    slide: 2,
    slides: [2],
    data: { font: 'Papyrus' },
  });
  t.same([inspection.score, inspection.scores], [33, [{ score: 33, pages: 3, onBrand: 1 }]]);
  t.match(await audit(MIXED, { ...BRAND, keepFont: 'Papyrus' }), { score: 66 }, 'rounded down');
  t.match(await audit(MIXED, BRAND, { slides: '1-2' }), { scores: [{ score: 50, pages: 2 }] });
  t.equal(listed(await audit(MIXED, BRAND, { parts: ['notes'] })).length, 1);
  t.notOk('score' in (await audit(MIXED, { stripProofing: true })), 'that is no brand');
});

t.test('a slide is off brand with its layout or theme, and the old name in any letter case', async (t) => {
  const onLayout = await audit(deck([text('a'), text('b')], { layoutShapes: text('Old Harbour') }));
  t.match(onLayout, { score: 0, offBrand: [{ place: 'layout "Title and Content"', slides: [1, 2] }] });
  t.same(listed(await audit(deck(text('a')), { bodyFont: 'Inter', themeColor: { accent1: '006644' } })), [
    "theme: the theme's body font, Calibri, is off brand",
    "theme: the theme's accent1, 1F77B4, is off brand",
  ]);
  t.match(await audit(deck([text('OLD HARBOUR'), text('b')])), {
    score: 50,
    faults: { length: 0 },
    offBrand: [{ code: 'off-brand-name', place: 'slide 1', data: { text: 'OLD HARBOUR' } }],
  });
});

t.test('a document or a sheet with the old name in capitals is off brand', async (t) => {
  for (const [files, place] of [
    [document('OLD HARBOUR'), 'document'],
    [workbookOf([['OLD HARBOUR']]), 'sheet "S"'],
  ]) {
    t.match(await audit(files, { replace: BRAND.replace }), { score: 0, offBrand: [{ place }] });
  }
});

t.test('a style counts only where text has it', async (t) => {
  const styles = `<w:docDefaults><w:rPrDefault><w:rPr>${wordFonts('Calibri')}</w:rPr></w:rPrDefault></w:docDefaults>
    <w:style w:type="paragraph" w:styleId="Old"><w:rPr>${wordFonts('Papyrus')}<w:color w:val="8B1A1A"/></w:rPr></w:style>`;
  t.match(await audit(document('plain', { styles })), { score: 100 });
  const styled = wordParagraph('a', '<w:pStyle w:val="Old"/>');
  const header = wordParagraph(wordRun('Old Harbour'));
  t.same(listed(await audit(document(styled, { styles, header }))).sort(), [
    'headers: the words "Old Harbour" are off brand',
    'styles: the colour 8B1A1A is off brand',
    'styles: the font Papyrus is off brand',
  ]);
});

t.test('shared styles and strings count against the sheets that use them', async (t) => {
  const cells = { Plain: '<c><v>1</v></c>', Styled: '<c s="1"><v>1</v></c>', Named: '<c t="s"><v>0</v></c>' };
  const part = (name, type, root, xml, links) => ({
    name: `xl/${name}.xml`,
    type: `spreadsheetml.${type}`,
    xml: spreadsheetPart(root, xml),
    links,
  });
  const names = Object.keys(cells);
  const list = names.map(
    (name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const inspection = await audit(
    filesOf([
      { name: '', links: [['officeDocument', 'xl/workbook.xml']] },
      part('workbook', 'sheet.main', 'workbook', `<sheets>${list.join('')}</sheets>`, [
        ...names.map((name) => ['worksheet', `xl/${name}.xml`]),
        ['sharedStrings', 'xl/strings.xml'],
        ['styles', 'xl/styles.xml'],
      ]),
      ...names.map((name) =>
        part(name, 'worksheet', 'worksheet', `<sheetData><row>${cells[name]}</row></sheetData>`),
      ),
      part('strings', 'sharedStrings', 'sst', '<si><t>Old Harbour</t></si>'),
      part(
        'styles',
        'styles',
        'styleSheet',
        `<fonts><font><name val="Calibri"/></font><font><color rgb="FF8B1A1A"/><name val="Papyrus"/></font>
        <font><name val="Lobster"/></font></fonts><cellXfs><xf fontId="0"/><xf fontId="1"/></cellXfs>`,
      ),
    ]),
    { ...BRAND, color: { '8B1A1A': '006644' } },
  );
  t.same(listed(inspection).sort(), [
    'sheet "Named": the words "Old Harbour" are off brand',
    'sheet "Styled": the colour 8B1A1A is off brand',
    'sheet "Styled": the font Papyrus is off brand',
  ]);
  t.equal(inspection.score, 33);
});

t.test('the samples are off brand in every way, and what a run makes of them is on brand', async (t) => {
  const [old, outDir] = [join(ROOT, 'samples/old'), folderWith(t)];
  const options = { brand: BRAND_FILE, pictures: false, jobs: 1 };
  const { score, offBrand } = await inspect([old], options);
  const ofDeck = offBrand.filter(({ file }) => file.endsWith('.pptx'));
  t.equal(score, 0);
  t.same([...new Set(ofDeck.map(({ code }) => code.replace('off-brand-', '')))].sort(), [
    'color',
    'font',
    'logo',
    'name',
    'template',
  ]);
  await rewriteAll([old], await rebrand(BRAND_FILE), { outDir, jobs: 1 });
  t.match(await inspect([outDir], options), { score: 100, offBrand: { length: 0 } });
  const template = readFileSync(join(ROOT, 'samples/brand/template.potx'));
  t.same(listed(await inspect(template, options)), [], "the template's own parts are on brand");
});

t.test('the command is a linter: on threads, with a page, and in a pipe', async (t) => {
  const cwd = folderWith(t, {
    'in/a.pptx': await zip(deck(text('fine'))),
    'in/b.pptx': await zip(deck([text('a', latin('<i>Odd')), text('b', latin('<i>Odd')), text('c')])),
    'brand.json': JSON.stringify(BRAND),
  });
  const flags = ['--config', 'brand.json', '--strict', '-j', '2', '--report', 'page.html'];
  const [batch, piped] = await Promise.all([
    deckpipe(['inspect', 'in', ...flags], { cwd }),
    deckpipe(['inspect', '--font', 'Papyrus=Arial', '--json'], { input: await zip(MIXED) }),
  ]);
  t.equal(batch.status, 4);
  t.match(
    batch.stdout,
    /b\.pptx\n {4}font <i>Odd: slides 1-2\n[^]* 33 +1 of 3 .*b\.pptx\n.*a\.pptx\n {2}50 of 100/,
  );
  const page = readFileSync(join(cwd, 'page.html'), 'utf8');
  t.match(
    page,
    /<h1>50% on brand<[^]*<p>33% on brand<[^]*&lt;i&gt;Odd<\/bdi> slides 1-2[^]*<p>100% on brand</,
  );
  t.same([piped.status, JSON.parse(piped.stdout).score], [0, 66]);
});
