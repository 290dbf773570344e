import t from 'tap';
import { applyAutofit, replaceText, rewriteFonts } from 'deckpipe/transforms';
import { document, wordField, wordFonts, wordParagraph, wordRun } from '../../support/documents.js';
import { keeper, x } from '../../support/keeping.js';
import { all, parse } from '../../support/package.js';
import { withPictures, wordPicture } from '../../support/pictures.js';
import { apply, applyStable } from '../../support/run.js';

const [BODY, STYLES] = ['word/document.xml', 'word/styles.xml'];
const keep = keeper(t, '.docx');

const size = (points) => `<w:sz w:val="${points * 2}"/>`;
const style = (id, xml, type = 'paragraph') =>
  `<w:style w:type="${type}" w:styleId="${id}"><w:name w:val="${id}"/>${xml}</w:style>`;
const stylesOf = (points = 10, more = '') =>
  `<w:docDefaults><w:rPrDefault><w:rPr>${wordFonts('Old')}${size(points)}</w:rPr></w:rPrDefault></w:docDefaults>` +
  style('Heading', `<w:pPr><w:outlineLvl w:val="0"/></w:pPr><w:rPr>${size(20)}</w:rPr>`) +
  more;
/** Its text is 468 pt wide. */
const letter = (body, more) => document(body, { styles: stylesOf(), ...more });
const heading = (text) => wordParagraph(text, '<w:pStyle w:val="Heading"/>');
const bold = (text) => wordParagraph(wordRun(text, '<w:b/>'));
const cell = (content, points, row = '') =>
  `<w:tbl><w:tblPr/><w:tblGrid><w:gridCol w:w="${(points + 10.8) * 20}"/></w:tblGrid><w:tr>${row}<w:tc>${content}</w:tc></w:tr></w:tbl>`;
/** Enough for a few bold words not to move the size of the family. */
const PLAIN_TEXT = 'Some text. '.repeat(100);
const EXACT_ROW = '<w:trPr><w:trHeight w:val="260" w:hRule="exact"/></w:trPr>';

const valuesOf = (xml, name, attribute = 'w:val') =>
  all(parse(xml), name).flatMap((element) => element.getAttribute(attribute) || []);
const sizesIn = (xml) => valuesOf(xml, 'sz').map((value) => value / 2);
const pitchesIn = (xml) =>
  all(parse(xml), 'spacing').flatMap((spacing) =>
    spacing.hasAttribute('w:line')
      ? `${spacing.getAttribute('w:lineRule')} ${spacing.getAttribute('w:line')}`
      : [],
  );
/** Of the last run, in bold New, which is 0.7 of its size wide and starts at 8 pt. */
function boldWidthIn(xml, characters) {
  const run = all(parse(xml), 'r').findLast((each) => all(each, 'b').length > 0);
  const own = (name) => all(run, name)[0]?.getAttribute('w:val');
  return characters * (((own('sz') ?? 16) / 2) * 0.7 + (own('spacing') ?? 0) / 20);
}

t.test('sizes and line pitch go into the defaults and the styles, and the text is left alone', async (t) => {
  const files = letter([heading('Report'), PLAIN_TEXT, bold('and some in bold')]);
  const { xml, messages } = await keep(t, files);
  t.same(sizesIn(xml(STYLES)), [8, 16]);
  t.same(pitchesIn(xml(STYLES)), ['atLeast 240', 'atLeast 480'], '12 pt and 24 pt, as they were');
  t.equal(xml(BODY), files[BODY]);
  t.same(messages, []);
});

t.test('letter spacing makes up for what half points miss', async (t) => {
  const { xml } = await keep(t, letter('Text', { styles: stylesOf(12) }));
  t.equal(sizesIn(xml(STYLES))[0], 9.5);
  t.equal(valuesOf(xml(STYLES), 'spacing')[0], '1', '9.5 times 0.625 is a twentieth of a point short of 6');
});

t.test('a run or a paragraph that states its own gets its own', async (t) => {
  const spaced = (rule, line) => wordParagraph('Text', `<w:spacing w:line="${line}" w:lineRule="${rule}"/>`);
  const { xml } = await keep(
    t,
    letter([
      wordParagraph(wordRun('Large', size(15))),
      spaced('auto', 480),
      spaced('exact', 300),
      spaced('auto', 276),
    ]),
  );
  t.same(sizesIn(xml(BODY)), [12]);
  t.same(pitchesIn(xml(BODY)), ['atLeast 360', 'auto 600', 'exact 300', 'atLeast 276']);
});

t.test('text in a font that stays keeps its size', async (t) => {
  const code = style('Code', `<w:rPr>${wordFonts('Courier New')}</w:rPr>`, 'character');
  const runs =
    wordRun('Type ') + wordRun('ls', wordFonts('Courier New')) + wordRun('cd', '<w:rStyle w:val="Code"/>');
  const { xml } = await keep(t, letter(wordParagraph(runs), { styles: stylesOf(10, code) }));
  t.same(sizesIn(xml(BODY)), [10]);
  t.same(sizesIn(xml(STYLES)), [8, 16, 10]);
});

t.test('a narrower font does not grow, and none goes below --min-font-size', async (t) => {
  const slim = await keep(t, letter('Text'), {}, rewriteFonts({ Old: 'Slim' }));
  t.same(sizesIn(slim.xml(STYLES)), [10, 20]);
  const least = await keep(t, letter(['Text', wordParagraph(wordRun('Tiny', size(7)))]), { minFontSize: 9 });
  t.same(sizesIn(least.xml(STYLES)), [9, 16]);
  t.same(sizesIn(least.xml(BODY)), [7]);
});

t.test('what is still tight is mended by itself', async (t) => {
  const words = `${x(9)} ${x(10)}`;
  const box = (content) =>
    `<w:p><w:r><w:pict><v:shape style="position:absolute;width:116.4pt;height:20pt"><v:textbox><w:txbxContent>${content}</w:txbxContent></v:textbox></v:shape></w:pict></w:r></w:p>`;
  const boldWith = (text, properties) => wordParagraph(wordRun(text, '<w:b/>'), properties);
  for (const [what, body] of Object.entries({
    'a word in a cell': cell(bold(x(20)), 102),
    'a row of exact height': cell(bold(words), 102, EXACT_ROW),
    'a text box': box(bold(words)),
    'a frame': boldWith(words, '<w:framePr w:w="2040"/>'),
    'text before a tab stop': boldWith(`${words}\t`, '<w:tabs><w:tab w:val="left" w:pos="2040"/></w:tabs>'),
    'a line that had room for itself': boldWith(words, '<w:ind w:right="7320"/>'),
  })) {
    const { xml, messages } = await keep(t, letter([PLAIN_TEXT, body]));
    const width = boldWidthIn(xml(BODY), 20);
    t.ok(width <= 102 && width > 92, `${what}: 112 pt became ${width}`);
    t.same(messages, []);
  }
});

t.test('headers and list numbers count', async (t) => {
  const numbering =
    `<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/><w:rPr>${size(15)}</w:rPr></w:lvl></w:abstractNum>` +
    '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>';
  const header = wordParagraph(wordRun('Head', size(5)));
  const { xml } = await keep(t, letter('Text', { numbering, header }));
  t.same(sizesIn(xml('word/numbering.xml')), [12]);
  t.same(sizesIn(xml('word/header.xml')), [4]);
});

t.test('what cannot be kept is a warning with its heading and first words', async (t) => {
  const body = [heading('Fares'), cell(bold(x(20)), 102), cell(bold(`${x(9)} ${x(10)}`), 102, EXACT_ROW)];
  const { report } = await keep(t, letter(body), { minFontSize: 10 });
  t.match(report.warnings, [
    {
      code: 'cut-word',
      heading: 'Fares',
      paragraph: 2,
      text: x(20),
      message: /^page 1, under "Fares": "x+" is wider/,
    },
    { code: 'overflow', paragraph: 3, message: 'page 1, under "Fares": the text does not fit its row' },
  ]);
});

t.test('where lines are gained, pages may move', async (t) => {
  const full = Array(9).fill(x(9)).join(' ');
  const contents = wordParagraph(wordField(' TOC \\o ', 'Fares 1'));
  const lines = (count) => [contents, heading('Fares'), ...Array(count).fill(`${full} ${full}`)];
  const { report, files } = await keep(t, letter(lines(30)), { minFontSize: 10 });
  t.match(report.warnings, [
    {
      code: 'pages-may-move',
      message: 'page 1, under "Fares": pages may move; update the table of contents',
    },
  ]);
  t.notMatch(Object.values(files).join(), 'updateFields');
  t.same(
    (await keep(t, letter(lines(3)), { minFontSize: 10 })).messages,
    [],
    'but not in a page with room to spare',
  );
  t.same((await keep(t, letter(lines(30)))).messages, [], 'nor where the lines are kept');
  t.match((await keep(t, letter(lines(150)))).messages, [/by a line in so long a document/]);
});

t.test('longer words are held to the old lines too', async (t) => {
  const { xml } = await keep(
    t,
    letter(cell(bold(`${x(9)} ${x(9)}y`), 102, EXACT_ROW)),
    {},
    replaceText({ y: 'zz' }),
  );
  t.same(valuesOf(xml(BODY), 'spacing'), ['-4'], '21 letters of 5 pt in 102 pt');
});

t.test('with the styles out of scope, runs state what they need', async (t) => {
  const files = letter(wordParagraph(wordRun('Text', wordFonts('Calibri'))));
  const job = [rewriteFonts({ Calibri: 'Montserrat' }), applyAutofit({ mode: 'keep' })];
  const { xml } = await applyStable(t, files, job, { parts: ['document'] });
  t.equal(xml(STYLES), files[STYLES]);
  t.ok(sizesIn(xml(BODY))[0] < 9);
});

t.test('Arabic gets no letter spacing, which would break its joins', async (t) => {
  const files = letter(['Text', wordParagraph(wordRun('مرحبا بكم', '<w:rtl/>'))], { styles: stylesOf(12) });
  const { xml } = await keep(t, files);
  t.same(valuesOf(xml(STYLES), 'spacing'), []);
});

t.test('with nothing changed, nothing is written', async (t) => {
  const { report } = await apply(letter([heading('Report'), cell(bold(x(40)), 102)]), [
    rewriteFonts({ None: 'New' }),
    applyAutofit({ mode: 'keep' }),
  ]);
  t.equal(report.status, 'unchanged');
  t.same(
    report.warnings.filter(({ transform }) => transform === 'applyAutofit'),
    [],
  );
});

t.test('with no other change, keep changes nothing', async (t) => {
  const normal = `<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:rPr>${size(9)}</w:rPr></w:style>`;
  const withoutId = `<w:style w:type="paragraph"><w:rPr>${size(1)}</w:rPr></w:style>`;
  const styles = stylesOf(10, normal + withoutId + style('Grid', `<w:rPr>${size(12)}</w:rPr>`, 'table'));
  // Each of these lines is full to within the margin that keep leaves for doubt.
  const body = Array.from({ length: 8 }, (_, more) =>
    cell(wordParagraph(`${x(10)} ${x(10)}`), 94.2 + more / 10),
  );
  t.equal(
    (await keep(t, document(body, { styles }), {}, replaceText({ none: 'x' }))).report.status,
    'unchanged',
  );
});

t.test("table text keeps the size of its table's style, where that won over Normal", async (t) => {
  const table = cell(wordParagraph('Small'), 200).replace(
    '<w:tblPr/>',
    '<w:tblPr><w:tblStyle w:val="Small"/></w:tblPr>',
  );
  const normal = style('Normal', `<w:rPr>${size(12)}</w:rPr>`).replace('w:styleId', 'w:default="1" $&');
  const styles = stylesOf(10, normal + style('Small', `<w:rPr>${size(7.5)}</w:rPr>`, 'table'));
  const sizesWith = async (settings) =>
    sizesIn((await keep(t, letter([table, 'End'], { styles, settings }))).xml(BODY));
  t.same(await sizesWith(''), [6, 6], 'on its mark and its run, as a Normal of 9.5 pt gives way no longer');
  const modern =
    '<w:compat><w:compatSetting w:name="overrideTableStyleFontSizeAndJustification" w:uri="http://schemas.microsoft.com/office/word" w:val="1"/></w:compat>';
  t.same(await sizesWith(modern), []);
});

t.test('a line with a picture or an equation gets no multiple that would cut off its top', async (t) => {
  const tall = [
    '<w:r><w:pict><v:rect xmlns:v="urn:schemas-microsoft-com:vml" style="width:60pt;height:60pt"/></w:pict></w:r>',
    wordPicture('rId9', [60, 60]),
    '<m:oMath xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"><m:r><m:t>x</m:t></m:r></m:oMath>',
  ];
  const header =
    tall.map((each) => `<w:p>${wordRun('Office')}${each}</w:p>`).join('') + wordParagraph('Text');
  const files = withPictures(letter('Text', { header }), {
    'word/header.xml': { rId9: Buffer.from('logo') },
  });
  const { xml } = await keep(t, files, { minFontSize: 10 }, rewriteFonts({ Old: 'Open Sans' }));
  t.equal(pitchesIn(xml(STYLES))[0], 'auto 211', 'text alone is set closer: 1.2 in 1.362');
  t.same(pitchesIn(xml('word/header.xml')), ['auto 240', 'auto 240', 'auto 240']);
});

t.test('Arabic that the run puts in gets no letter spacing, which would break its joins', async (t) => {
  const files = letter(['Harbour', PLAIN_TEXT], { styles: stylesOf(12) });
  const { xml } = await keep(t, files, {}, [replaceText({ Harbour: 'ميناء' }), rewriteFonts({ Old: 'New' })]);
  t.equal(valuesOf(xml(STYLES), 'spacing')[0], '1');
  t.same(valuesOf(xml(BODY), 'spacing'), ['0']);
});
