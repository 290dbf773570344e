// Each case is a warning without `fixContrast`, and is mended with it.
import t from 'tap';
import { rewriteColors } from 'deckpipe/transforms';
import { deck, fill, paragraph, run, shape, table } from '../../support/deck.js';
import { document, wordParagraph, wordRun } from '../../support/documents.js';
import { newErrors } from '../../support/oracles.js';
import { all, parse, xmlns } from '../../support/package.js';
import { apply, applyStable, folderWith, SLIDE } from '../../support/run.js';
import { workbookOf } from '../../support/sheets.js';

const PALE = { themeColors: { accent1: 'FFE9A8', hlink: 'FFE9A8' } };
const linked = (slot) => `<a:solidFill><a:schemeClr val="${slot}"/></a:solidFill>`;
const text = (color) => paragraph(run('Text', 'lang="en-US"', color));
const lossesOf = ({ report }) => report.warnings.filter(({ code }) => code === 'low-contrast').length;

async function mended(t, files, { part = SLIDE, rules = {}, options = PALE } = {}) {
  t.ok(lossesOf(await apply(files, rewriteColors(rules, options))), 'a warning without the option');
  const result = await applyStable(t, files, rewriteColors(rules, { ...options, fixContrast: true }));
  t.equal(lossesOf(result), 0);
  const extension = { ppt: '.pptx', word: '.docx', xl: '.xlsx' }[part.split('/')[0]];
  t.same(await newErrors(folderWith(t), extension, result.input, result.bytes), []);
  return result.xml(part);
}

t.test('white text on a fill that became pale gets the dark colour', async (t) => {
  const xml = await mended(t, deck(shape(text(linked('bg1')), { look: linked('accent1') })));
  t.match(xml, `<a:rPr lang="en-US">${linked('tx1')}`);
});

t.test('so does text in a box that lies on such a shape', async (t) => {
  const xml = await mended(t, deck(shape('', { look: linked('accent1') }) + shape(text(fill('FFFFFF')))));
  t.match(xml, `<a:rPr lang="en-US">${linked('tx1')}`);
});

t.test('text that became pale gets the same hue, darker', async (t) => {
  t.match(await mended(t, deck(shape(text(linked('accent1'))))), /"accent1"><a:lumMod val="[23]5000"\/>/);
});

t.test('a link gets a colour of its own', async (t) => {
  const link = paragraph(run('Link', 'lang="en-US"', '<a:hlinkClick r:id="" action="ppaction://noaction"/>'));
  t.match(await mended(t, deck(shape(link))), /"hlink"><a:lumMod[^]*hlinkClr [^>]*val="tx"/);
});

t.test("a table's header that has its colours from a table style", async (t) => {
  const id = '{5C22544A-7EE6-4342-B048-85BDC9FD1C3A}';
  const style = `<a:firstRow><a:tcTxStyle><a:schemeClr val="lt1"/></a:tcTxStyle><a:tcStyle><a:fill>${linked('accent1')}</a:fill></a:tcStyle></a:firstRow>`;
  const styles = {
    name: 'ppt/tableStyles.xml',
    type: 'presentationml.tableStyles',
    xml: `<a:tblStyleLst ${xmlns('a')} def="${id}"><a:tblStyle styleId="${id}" styleName="S">${style}</a:tblStyle></a:tblStyleLst>`,
  };
  const properties = `<a:tblPr firstRow="1"><a:tableStyleId>${id}</a:tableStyleId></a:tblPr>`;
  const files = deck(table([['Head'], ['Body']], undefined, properties), { parts: [styles] });
  const list = 'ppt/_rels/presentation.xml.rels';
  files[list] = files[list].replace(
    /<Relationship [^>]*theme1[^>]*>/,
    (link) =>
      link +
      link
        .replace(/Id="\w+"/, 'Id="styles"')
        .replace('/theme"', '/tableStyles"')
        .replace('theme/theme1', 'tableStyles'),
  );
  const cells = all(parse(await mended(t, files)), 'tc');
  t.same(
    cells.map((cell) => all(cell, 'schemeClr')[0]?.getAttribute('val')),
    ['tx1', undefined],
  );
});

t.test('labels inside the bars of a chart', async (t) => {
  const labels = `<c:dLbls><c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr>${linked('bg1')}</a:defRPr></a:pPr></a:p></c:txPr><c:dLblPos val="ctr"/><c:showVal val="1"/></c:dLbls>`;
  const plot = `<c:barChart><c:barDir val="col"/><c:ser><c:idx val="0"/><c:order val="0"/>${labels}</c:ser></c:barChart>`;
  const chart = `<c:chartSpace ${xmlns('c', 'a')}><c:chart><c:plotArea>${plot}</c:plotArea></c:chart></c:chartSpace>`;
  t.match(await mended(t, deck({ shapes: '', chart }), { part: 'ppt/charts/chart1.xml' }), linked('tx1'));
});

t.test('white text on shading in Word', async (t) => {
  const shading = '<w:shd w:val="clear" w:color="auto" w:fill="1F77B4" w:themeFill="accent1"/>';
  const files = document(wordParagraph(wordRun('Text', '<w:color w:val="FFFFFF"/>'), shading));
  t.match(
    await mended(t, files, { part: 'word/document.xml' }),
    /<w:color w:val="1B2430" w:themeColor="(text|dark)1"/,
  );
});

t.test('a cell gets a dark font, and other cells with its old font keep that', async (t) => {
  const solid = (hex) =>
    `<fill><patternFill patternType="solid"><fgColor rgb="FF${hex}"/></patternFill></fill>`;
  const styles =
    `<fonts><font/><font><color rgb="FFFFFFFF"/></font></fonts><fills><fill/><fill/>${solid('C00000')}${solid('003366')}</fills>` +
    '<borders><border/></borders><cellXfs><xf fontId="0"/><xf fontId="1" fillId="2"/><xf fontId="1" fillId="3"/></cellXfs>';
  const files = workbookOf([['<c s="1"><v>1</v></c>', '<c s="2"><v>2</v></c>']], { styles });
  const root = parse(
    await mended(t, files, { part: 'xl/styles.xml', rules: { C00000: 'FFE9A8' }, options: {} }),
  );
  const colors = all(root, 'font').map((font) => all(font, 'color')[0]?.getAttribute('rgb'));
  t.same(
    all(root, 'xf').map((format) => colors[format.getAttribute('fontId')]),
    [undefined, 'FF000000', 'FFFFFFFF'],
  );
});

t.test("text that was hard to read before is the author's choice", async (t) => {
  const files = deck(shape(text(fill('EEEEEE'))));
  t.equal((await apply(files, rewriteColors({}, { ...PALE, fixContrast: true }))).xml(), files[SLIDE]);
});
