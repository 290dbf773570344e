import t from 'tap';
import { inspect } from 'deckpipe';
import { applyAutofit, applyFormat, rewriteColors } from 'deckpipe/transforms';
import { content, deck, fill, paragraph, picture, run, shape, table, title } from '../../support/deck.js';
import { document, wordParagraph, wordRun, workbook } from '../../support/documents.js';
import { xmlns, zip } from '../../support/package.js';
import { apply, applyStable, deckpipe, folderWith, SLIDE } from '../../support/run.js';

const THEME = 'ppt/theme/theme1.xml';
const MASTER = 'ppt/slideMasters/slideMaster1.xml';
const BODY = 'word/document.xml';
/** The test theme's accent1. */
const BLUE = '1F77B4';

const colored = (hex, text = 'text') => paragraph(run(text, '', fill(hex)));
const edited = (files, name, from, to) => ({ ...files, [name]: files[name].replace(from, to) });
const slotsOf = (xml) =>
  Object.fromEntries([...xml.matchAll(/<a:(\w+)><a:srgbClr val="(\w+)"/g)].map((match) => match.slice(1)));
const colorsOf = (xml) => xml.match(/<a:\w+Clr [^>]*>/g);
const warningsOf = ({ report }, wanted = 'low-contrast') =>
  report.warnings.flatMap(({ code, message, preexisting }) =>
    code === wanted && !preexisting ? message : [],
  );

t.test("a run and the theme's accent change, and another colour stays", async (t) => {
  const files = deck(
    shape(paragraph(run('Brand', '', fill(BLUE.toLowerCase())) + run(' warning', '', fill('C00000')))),
  );
  const { xml, report } = await applyStable(t, files, rewriteColors({ [`#${BLUE}`]: '006644' }));
  t.equal(xml(), files[SLIDE].replace(BLUE.toLowerCase(), '006644'));
  t.match(slotsOf(xml(THEME)), { accent1: '006644', hlink: '006644', accent2: 'E4572E' });
  t.same([report.counts, report.warnings], [{ rewriteColors: 3 }, []]);
});

t.test('every spelling of a colour changes, and keeps its transparency and tints', async (t) => {
  const tints = '<a:lumMod val="50000"/><a:alpha val="40000"/>';
  const spellings = [
    'srgbClr val="FF0000"',
    'prstClr val="red"',
    'scrgbClr r="100000" g="0" b="0"',
    'hslClr hue="0" sat="100000" lum="50000"',
    'sysClr val="highlight" lastClr="FF0000"',
  ];
  const stops = (colors) =>
    colors.map((color) => `<a:gs pos="0"><a:${color}>${tints}</a:${color.split(' ')[0]}></a:gs>`).join('');
  const pixels = '<a:clrChange><a:clrFrom><a:srgbClr val="FF0000"/></a:clrFrom></a:clrChange>';
  const files = deck(
    shape('', { look: `<a:gradFill><a:gsLst>${stops(spellings)}</a:gsLst></a:gradFill>${pixels}` }),
  );
  for (const [to, written] of [
    ['00AA00', 'srgbClr val="00AA00"'],
    ['accent3', 'schemeClr val="accent3"'],
  ]) {
    const { xml } = await applyStable(t, files, rewriteColors({ FF0000: to }));
    t.equal(xml(), files[SLIDE].replace(stops(spellings), stops(spellings.map(() => written))));
  }
});

t.test('rules apply at once, and a tolerance takes the nearest', async (t) => {
  const files = deck(
    shape(['111111', '222222', '3366AA', '3467AB', '3A6EB5', '3366FF'].map((hex) => colored(hex))),
  );
  const after = async (...args) =>
    (await apply(files, rewriteColors(...args)))
      .xml()
      .match(/(?<=Clr val=")\w+/g)
      .join(' ');
  t.equal(await after({ 111111: '222222', 222222: '111111' }), '222222 111111 3366AA 3467AB 3A6EB5 3366FF');
  t.equal(await after({ '3366AA': '000000' }, { tolerance: 1 }), '111111 222222 000000 000000 3A6EB5 3366FF');
  t.equal(
    await after({ '3366AA': '3467AB', '3A6EB6': '000000' }, { tolerance: 4 }),
    '111111 222222 3467AB 3467AB 000000 3366FF',
  );
});

t.test('a link minds the colour map of the master, and of the slide', async (t) => {
  const swapped = 'bg1="dk1" tx1="lt1" bg2="lt2" tx2="dk2" accent1="accent2" accent2="accent1"';
  const usual = 'bg1="lt1" tx1="dk1" bg2="lt2" tx2="dk2" accent1="accent1" accent2="accent2"';
  const shapes = shape(['000001', '000002', '000003'].map((hex) => colored(hex)));
  const dark = edited(deck([shapes, shapes]), MASTER, usual, swapped);
  const files = edited(
    dark,
    'ppt/slides/slide2.xml',
    '</p:sld>',
    `<p:clrMapOvr><a:overrideClrMapping ${usual}/></p:clrMapOvr></p:sld>`,
  );
  const transform = rewriteColors(
    { '000001': 'dk1', '000002': 'accent1', '000003': 'tx1' },
    { themeColors: { tx1: 'FFFFEE' } },
  );
  const { xml } = await applyStable(t, files, transform);
  const links = (name) => colorsOf(xml(name)).map((tag) => /schemeClr val="(\w+)"/.exec(tag)[1]);
  t.same(links(SLIDE), ['bg1', 'accent2', 'tx1']);
  t.same(links('ppt/slides/slide2.xml'), ['tx1', 'accent1', 'tx1']);
  t.match(slotsOf(xml(THEME)), { lt1: 'FFFFEE', dk1: '1B2430' });
});

t.test(
  'a slot of the theme takes the colour that it cannot link to; out of scope, that is said',
  async (t) => {
    const transform = rewriteColors({ [BLUE]: 'accent1' }, { themeColors: { accent1: '0055AA' } });
    const files = deck(shape(colored(BLUE)));
    const { xml } = await applyStable(t, files, transform);
    t.match(slotsOf(xml(THEME)), { accent1: '0055AA', hlink: '0055AA' });
    t.same(colorsOf(xml()), ['<a:schemeClr val="accent1"/>']);
    t.match(warningsOf(await apply(files, transform, { slides: '1' }), 'color-left'), [
      /its accent1, hlink keeps/,
    ]);
    delete files[THEME];
    const bare = await apply(files, transform);
    t.same([bare.report.status, warningsOf(bare, 'no-theme').length], ['unchanged', 1]);
  },
);

t.test("Word's runs, shading and borders; the hex beside a link follows the theme", async (t) => {
  const before = [
    '<w:color w:val="C00000"/><w:u w:val="single" w:color="c00000"/><w:bdr w:val="single" w:color="C00000"/><w:shd w:val="clear" w:color="auto" w:fill="00FF00"/>',
    `<w:color w:val="${BLUE}" w:themeColor="accent1"/>`,
    '<w:color w:val="175886" w:themeColor="accent1" w:themeShade="BF"/><w:shd w:val="clear" w:fill="CCE4F6" w:themeFill="accent1" w:themeFillTint="33"/>',
    '<w:color w:val="C00000" w:themeColor="accent3"/>',
  ];
  const vml = '<w:r><w:pict><v:rect fillcolor="#c00000 [3205]" strokecolor="lime"/></w:pict></w:r>';
  const files = document(wordParagraph(before.map((properties) => wordRun('x', properties)).join('') + vml));
  const transform = rewriteColors(
    { C00000: '111111', '00FF00': 'bg2' },
    { themeColors: { accent1: '4F81BD' } },
  );
  const { xml } = await applyStable(t, files, transform);
  // Word itself writes 365F91 and DBE5F1.
  t.same(xml(BODY).match(/(?<=<w:rPr>).*?(?=<\/w:rPr>)/g), [
    '<w:color w:val="111111"/><w:u w:val="single" w:color="111111"/><w:bdr w:val="single" w:color="111111"/><w:shd w:val="clear" w:color="auto" w:fill="EEF3F8" w:themeFill="background2"/>',
    '<w:color w:val="4F81BD" w:themeColor="accent1"/>',
    '<w:color w:val="366091" w:themeColor="accent1" w:themeShade="BF"/><w:shd w:val="clear" w:fill="DBE5F1" w:themeFill="accent1" w:themeFillTint="33"/>',
    '<w:color w:val="2E933C" w:themeColor="accent3"/>',
  ]);
  t.match(xml(BODY), 'fillcolor="#111111" strokecolor="#eef3f8"');
  const set = await apply(document('x'), [transform, applyFormat({ set: { 'run.color': 'accent1' } })]);
  t.match(set.xml(BODY), 'w:val="4F81BD" w:themeColor="accent1"', 'a later transform sees the new theme');
});

t.test("a tinted link is no near miss, and VML's copy follows the theme", async (t) => {
  const vml = `<w:r><w:pict><v:rect fillcolor="#${BLUE} [3204]" strokecolor="#0f3b5a [1604]"/></w:pict></w:r>`;
  const files = document(
    wordParagraph(
      wordRun('x', '<w:shd w:val="clear" w:fill="F2F2F2" w:themeFill="background1" w:themeFillShade="F2"/>') +
        vml,
    ),
  );
  const { xml } = await applyStable(
    t,
    files,
    rewriteColors({ F3F3F3: 'FF0000' }, { tolerance: 0.5, themeColors: { accent1: '4F81BD' } }),
  );
  t.match(
    xml(BODY),
    /w:fill="F2F2F2" w:themeFill.*fillcolor="#4f81bd \[3204]" strokecolor="#24(3f|40)6[01] \[1604]"/,
  );
});

t.test('contrast is checked out of scope, on a coloured page and under a solid pattern', async (t) => {
  const scoped = await apply(deck(title('x')), rewriteColors({}, { themeColors: { dk2: 'FFFFEE' } }), {
    parts: ['themes'],
  });
  t.match(warningsOf(scoped), [/FFFFEE on FFFFFF/]);
  const grey = wordParagraph(wordRun('x', '<w:color w:val="777777"/>'));
  const dark = edited(
    document('x', { header: grey, settings: '<w:displayBackgroundShape/>' }),
    BODY,
    '<w:body>',
    '<w:background w:color="000000"/>$&',
  );
  t.same(warningsOf(await apply(dark, rewriteColors({ 777777: 'FFFFFF' }))), []);
  t.match(warningsOf(await apply(dark, rewriteColors({ 777777: '222222' }))), [/222222 on 000000/]);
  const solid = document(
    wordParagraph(wordRun('x', '<w:color w:val="000000"/><w:shd w:val="solid" w:color="FFFFCC"/>')),
  );
  t.match(warningsOf(await apply(solid, rewriteColors({ FFFFCC: '333344' }))), [/000000 on 333344/]);
});

t.test("Excel's styles, rich text and page headers", async (t) => {
  const colors = ['rgb="80FF0000" tint="0.5"', 'indexed="10"', 'theme="4" rgb="FFFF0000"', 'indexed="64"'];
  const files = workbook({
    fonts: colors.map((color) => `<color ${color}/>`),
    strings: ['<r><rPr><color rgb="00ff0000"/></rPr><t>x</t></r>'],
    header: '&KFF0000a&&KFF0000',
  });
  const stated = (xml) => xml.match(/(?<=<color ).*?(?=\/>)/g);
  const hex = await applyStable(t, files, rewriteColors({ FF0000: '112233' }));
  t.same(stated(hex.xml('xl/styles.xml')), [
    'rgb="80112233" tint="0.5"',
    'rgb="FF112233"',
    ...colors.slice(2),
  ]);
  t.same(stated(hex.xml('xl/sharedStrings.xml')), ['rgb="00112233"']);
  t.match(hex.xml('xl/worksheet.xml'), '&amp;K112233a&amp;&amp;KFF0000');
  const linked = await applyStable(t, files, rewriteColors({ FF0000: 'tx1' }));
  t.same(stated(linked.xml('xl/styles.xml')), ['tint="0.5" theme="1"', 'theme="1"', ...colors.slice(2)]);
});

t.test('text that could be read, and no longer can, is a warning', async (t) => {
  const PALE = rewriteColors({ 222222: 'EEEEEE' });
  const onDark = { look: fill('222222') };
  const styled = table(
    [['head'], ['body']],
    undefined,
    '<a:tblPr firstRow="1"><a:tableStyleId>{1}</a:tableStyleId></a:tblPr>',
  );
  const styles = {
    name: 'ppt/tableStyles.xml',
    type: 'presentationml.tableStyles',
    xml: `<a:tblStyleLst ${xmlns('a')}><a:tblStyle styleId="{1}"><a:firstRow><a:tcTxStyle><a:schemeClr val="lt1"/></a:tcTxStyle><a:tcStyle><a:fill>${fill('222222')}</a:fill></a:tcStyle></a:firstRow></a:tblStyle></a:tblStyleLst>`,
  };
  const cases = [
    [
      'its fill',
      deck(shape(colored('FFFFFF'), onDark)),
      PALE,
      ['slide 1, "Box": the text is hard to read: FFFFFF on EEEEEE has a contrast of 1.1:1'],
    ],
    ['the background', deck(shape(colored('222222'))), PALE, [/EEEEEE on FFFFFF/]],
    [
      "the master's text colour",
      deck(title('x') + content('y')),
      rewriteColors({}, { themeColors: { dk2: 'DDDDDD' } }),
      [/"Title".*DDDDDD on FFFFFF/],
    ],
    [
      "the master's background",
      edited(
        deck(shape(colored('FFFFFF'))),
        MASTER,
        '<p:spTree>',
        `<p:bg><p:bgPr>${fill('222222')}</p:bgPr></p:bg>$&`,
      ),
      PALE,
      [/FFFFFF on EEEEEE/],
    ],
    ["a table's style", deck(styled, { parts: [styles] }), PALE, [/"Table".*FFFFFF on EEEEEE/]],
    ['hard to read before', deck(shape(colored('333333'), onDark)), rewriteColors({ 222222: '303030' }), []],
    ['still legible', deck(shape(colored('FFFFFF'), onDark)), rewriteColors({ 222222: '004400' }), []],
    ['over a picture', deck(picture([0, 0, 900, 500]) + shape(colored('222222'))), PALE, []],
    ['no text', deck(shape(colored('FFFFFF', ' '))), PALE, []],
    [
      "Word's page",
      document(wordParagraph(wordRun('x', '<w:color w:val="222222"/>'))),
      PALE,
      [/EEEEEE on FFFFFF/],
    ],
    [
      "Word's cell",
      document(
        `<w:tbl><w:tr><w:tc><w:tcPr><w:shd w:fill="222222"/></w:tcPr>${wordParagraph(wordRun('x', '<w:color w:val="FFFFFF"/>') + wordRun('automatic'))}</w:tc></w:tr></w:tbl>`,
      ),
      PALE,
      [/FFFFFF on EEEEEE/],
    ],
    ["Excel's cell", workbook({ fonts: ['', '<color rgb="FF222222"/>'] }), PALE, [/EEEEEE on FFFFFF/]],
  ];
  for (const [name, files, transform, expected] of cases) {
    for (const more of [[], [applyAutofit({ mode: 'keep' })]]) {
      const messages = warningsOf(await apply(files, [transform, ...more]));
      t.match([messages.length, messages], [expected.length, expected], name);
    }
  }
});

t.test('a wrong rule is refused', async (t) => {
  const cases = [
    [[{ accent1: '000000' }], /use --theme-color/],
    [[{ 3366: '000000' }], /a spreadsheet took for a number/],
    [[{ '000000': 'teal' }], /the new colour must be a hex colour/],
    [[{ abcdef: '000000', '#ABCDEF': '111111' }], /conflict/],
    [[{}, { themeColors: { accent7: '000000' } }], /sets no theme colour/],
    [[{}, { tolerance: -1 }], /from 0 to 100/],
  ];
  for (const [args, message] of cases) t.throws(() => rewriteColors(...args), { code: 'USAGE', message });
});

t.test('inspect lists the colours, and prints a map that is read back', async (t) => {
  const link = paragraph(run('x', '', '<a:solidFill><a:schemeClr val="accent2"/></a:solidFill>'));
  const bytes = await zip(
    deck([
      shape([colored('003366'), colored('003366')]),
      shape([colored('003366'), colored('E4572E'), link]),
    ]),
  );
  const { colors } = await inspect(bytes);
  t.same(
    colors.filter(({ typed }) => typed > 0),
    [
      { hex: '003366', count: 3, typed: 3, theme: [], where: ['slide 1', 'slide 2'] },
      { hex: 'E4572E', count: 2, typed: 1, theme: ['accent2'], where: ['slide 2'] },
    ],
  );
  const printed = await deckpipe(['inspect', '--print-color-map'], { input: bytes });
  t.match(printed.stdout, /^old,new,uses,in the theme\n[^]*^#003366,,3,$/m);
  const cwd = folderWith(t, { 'map.csv': printed.stdout.replace('#003366,', '$&#040') });
  const { stdout } = await deckpipe(
    ['--color-map', 'map.csv', '--color', '123456=000000', '--dry-run', '--json'],
    { cwd, input: bytes },
  );
  t.match(JSON.parse(stdout), {
    records: { rewriteColors: { replacedWith: [{ from: '003366', to: '004400', count: 3 }] } },
    warnings: [{ code: 'unmatched-rule', message: /"123456=000000" matched nothing/ }],
  });
  t.match(
    (await deckpipe(['inspect'], { input: bytes })).stdout,
    /^Colours\n.*\n[^]*^ +003366 +3 +3 +slides 1-2$/m,
  );
});
