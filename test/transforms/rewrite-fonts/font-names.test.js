// One font under many names, and what a name says of weight and purpose.
import t from 'tap';
import { inspect } from 'deckpipe';
import { normalizeBullets, rewriteFonts } from 'deckpipe/transforms';
import { bullet, content, deck, latin, paragraph, run, shape, title } from '../../support/deck.js';
import { document, wordFonts, wordParagraph, wordRun, workbook } from '../../support/documents.js';
import { fontsIn, newErrors } from '../../support/oracles.js';
import { all, parse, zip } from '../../support/package.js';
import { applyStable, deckpipe, folderWith, SLIDE } from '../../support/run.js';

const THEME = 'ppt/theme/theme1.xml';
const MASTER = 'ppt/slideMasters/slideMaster1.xml';
const inFonts = (fonts, slot = 'latin') =>
  shape(fonts.map((font) => paragraph(run('x', '', latin(font).replace('latin', slot)))));
const namesIn = (files, name = SLIDE) =>
  fontsIn(files).flatMap(({ part, name: font }) => (part === name ? font : []));
const renamed = async (t, fonts, rules, slot) =>
  namesIn((await applyStable(t, deck(inFonts(fonts, slot)), rewriteFonts(rules))).files);
const flagsIn = (xml) =>
  all(parse(xml), 'r').map(
    (each) =>
      all(each, 'rPr')
        .map((own) => `${own.getAttribute('b') || '-'}${own.getAttribute('i') || '-'}`)
        .join() || '--',
  );

t.test('a rule reaches the native name of a font, and the other way round', async (t) => {
  const fonts = [
    '宋体',
    'SimSun',
    'ＭＳ Ｐゴシック',
    'MS PGothic',
    '맑은 고딕',
    'Malgun Gothic',
    '@宋体',
    '新宋体',
  ];
  t.same(await renamed(t, fonts, { SimSun: 'A', 'ＭＳ Ｐゴシック': 'B', 'Malgun Gothic': 'C' }, 'ea'), [
    ...'AABBCC',
    '@A',
    '新宋体',
  ]);
  t.same(
    await renamed(t, ['宋体', 'SimSun'], { SimSun: 'A', 宋体: 'B' }, 'ea'),
    ['B', 'A'],
    'the exact spelling wins',
  );
  t.same(
    await renamed(t, ['游ゴシック Light', '等线 Light'], { 'Yu Gothic*': 'A', 'DengXian Light': 'B' }, 'ea'),
    ['A', 'B'],
  );
  const { files } = await applyStable(t, deck(title('x')), rewriteFonts({ 'Yu Gothic': 'A' }));
  t.same(namesIn(files, THEME), ['Cambria', 'A', 'Tahoma', 'Calibri', 'A', 'Tahoma'], 'in the theme too');
});

t.test('a rule reaches the forms that pasting leaves', async (t) => {
  const arial = [
    'ArialMT',
    'ABCDEF+ArialMT',
    'Arial,Sans-Serif',
    "'Arial', sans-serif",
    'Arial (Body)',
    'Arial (Textkörper)',
    'Arial_MSFontService',
  ];
  t.same(await renamed(t, arial, { Arial: 'A' }), Array(arial.length).fill('A'));
  t.same(
    await renamed(t, ['TimesNewRomanPSMT', 'OpenSans-Regular', 'Gill Sans MT'], {
      'Times New Roman': 'A',
      'Open Sans': 'B',
      'Gill Sans': 'C',
    }),
    ['A', 'B', 'Gill Sans MT'],
  );
  t.same(
    await renamed(t, ['ArialMT', 'Arial'], { ArialMT: 'A' }),
    ['A', 'Arial'],
    'a rule for such a form is for that alone',
  );
  t.same(await renamed(t, ['CourierNewPSMT', 'SymbolMT'], { '*': 'A' }), ['CourierNewPSMT', 'SymbolMT']);
  const { stdout } = await deckpipe(['inspect'], {
    input: await zip(deck(inFonts(['Arial', 'Arial', 'ArialMT']))),
  });
  t.match(stdout, /Arial \(also ArialMT\) +latin( bullet)? +3 /);
});

t.test('a pasted form that outnumbers the plain name does not hide it', async (t) => {
  const files = deck(inFonts([...Array(50).fill('ArialMT'), 'Arial']));
  const { stdout } = await deckpipe(['inspect', '--print-font-map'], { input: await zip(files) });
  t.match(stdout, /^Arial,,51,/m, 'the row of the map reaches both');
  const { report } = await applyStable(t, files, rewriteFonts({ ArialMT: 'A' }));
  t.same(
    report.warnings.filter(({ code }) => code === 'font-left').map(({ message }) => message),
    ['text keeps "Arial", which the rule for ArialMT does not reach. Use Arial*=A, or --keep-font'],
  );
});

t.test('a pattern turns the weight in a name into bold', async (t) => {
  const fonts = [
    'Montserrat',
    'Montserrat ExtraBold',
    'Segoe UI Semibold',
    'Arial Black',
    'Montserrat-Bold',
    'Open Sans Bold Italics',
    'Arial-ItalicMT',
    'Calibri Light',
    'Black Ops One',
  ];
  const files = deck(inFonts(fonts));
  const { xml, report } = await applyStable(t, files, rewriteFonts({ '*': 'Inter' }));
  t.same(flagsIn(xml()), ['--', '1-', '1-', '1-', '1-', '11', '-1', '--', '--']);
  t.same(report.details.rewriteFonts.weightsLost, { 'Calibri Light': 1 });
  for (const rules of [{ 'Arial Black': 'Inter' }, { 'Arial B*': 'Inter Black' }]) {
    t.notMatch((await applyStable(t, files, rewriteFonts(rules))).xml(), ' b="1"', JSON.stringify(rules));
  }
});

t.test('weight from the theme is carried, to just the text that had it', async (t) => {
  const runs = run('inherits') + run('turned off', 'b="0"') + run('own font', '', latin('Verdana'));
  const files = deck(title(paragraph(runs)) + content('body'), { theme: { heading: 'Segoe UI Semibold' } });
  const result = await applyStable(t, files, rewriteFonts({ '*': 'Inter' }));
  t.same(result.xml(MASTER).match(/<a:defRPr sz="\d+" b="1"/g), ['<a:defRPr sz="3600" b="1"']);
  t.same(flagsIn(result.xml()), ['--', '1-', '0-', '--']);
  t.same(
    flagsIn((await applyStable(t, files, rewriteFonts({ '*': 'Inter' }), { slides: '1' })).xml()),
    ['--', '0-', '--', '--'],
    'not if the theme stays',
  );
});

t.test('bold words that no longer stand out are a warning', async (t) => {
  const font = 'Segoe UI Semibold';
  const slide = deck(shape(paragraph(run('a ', '', latin(font)) + run('word', 'b="1"', latin(font)))));
  const text = document(
    wordParagraph(wordRun('a ', wordFonts(font)) + wordRun('word', `${wordFonts(font)}<w:b/>`)),
  );
  const codesOf = async (files, rules) =>
    (await applyStable(t, files, rewriteFonts(rules))).report.warnings.map(({ code }) => code);
  for (const files of [slide, text]) {
    t.same(await codesOf(files, { '*': 'Inter' }), ['emphasis-lost']);
    t.same(await codesOf(files, { '*': 'Inter', [font]: 'Inter' }), []);
  }
  t.same(await codesOf(deck(inFonts([font, font])), { '*': 'Inter' }), []);
});

t.test('weight is carried in Word and Excel', async (t) => {
  const styles = `<w:docDefaults/><w:style w:type="paragraph" w:styleId="Lead"><w:name w:val="Lead"/><w:rPr>${wordFonts('Arial Black')}</w:rPr></w:style>`;
  const runs =
    wordRun('inherits') + wordRun('off', '<w:b w:val="0"/>') + wordRun('own', wordFonts('Verdana'));
  const body = [
    wordParagraph(runs, '<w:pStyle w:val="Lead"/>'),
    wordParagraph(wordRun('direct', wordFonts('Lato Bold Italic'))),
  ];
  const word = await applyStable(t, document(body, { styles }), rewriteFonts({ '*': 'Inter' }));
  const marksOf = (each) =>
    ['b', 'i']
      .flatMap((name) => all(each, name).map((mark) => name + (mark.getAttribute('w:val') || '')))
      .join();
  t.same(all(parse(word.xml('word/document.xml')), 'r').map(marksOf), ['', 'b', 'b0', 'b,i']);
  t.match(word.xml('word/styles.xml'), 'w:hAnsi="Inter"/><w:b/></w:rPr></w:style>');
  t.same(await newErrors(folderWith(t), '.docx', word.input, word.bytes), []);

  const excel = await applyStable(
    t,
    workbook({ fonts: ['<name val="Lato Bold Italic"/>'] }),
    rewriteFonts({ 'Lato*': 'Inter' }),
  );
  t.match(excel.xml('xl/styles.xml'), '<font><b/><i/><sz val="11"/><name val="Inter"/></font>');
});

t.test('patterns spare fonts that are codes, unless they name their kind', async (t) => {
  const encoded = [
    'Kruti Dev 010',
    'Preeti',
    'SutonnyMJ',
    'VNI-Times',
    '.VnTime',
    'SPIonic',
    'Bwhebb',
    'Libre Barcode 128',
    'Code 128',
    'Free 3 of 9',
    'IDAutomationHC39M',
    'MICR Encoding',
    'Font Awesome 5 Free',
  ];
  const word = await applyStable(
    t,
    document([...encoded, 'Verdana'].map((font) => wordParagraph(wordRun('x', wordFonts(font))))),
    rewriteFonts({ '*': 'Arial' }),
  );
  t.same([...new Set(namesIn(word.files, 'word/document.xml'))], [...encoded, 'Arial']);
  t.match(
    word.report.records.rewriteFonts.sparedAs.find(({ font }) => font === 'Code 128'),
    { reason: 'encoded', count: 2 },
  );

  const code = [
    'D2Coding',
    'Sarasa Term K',
    'Hack',
    'Inconsolata',
    'MesloLGS NF',
    'Input',
    'Monaspace Neon',
    '나눔고딕코딩',
  ];
  t.same(await renamed(t, [...code, 'Monotype Corsiva', 'Code Pro', 'Euclid Circular B'], { '*': 'A' }), [
    ...code,
    ...'AAA',
  ]);
  t.same(
    await renamed(t, ['Wingdings', 'Work Sans', 'Lucida Console', 'Lucida Sans'], {
      'W*': 'A',
      'Lucida*': 'B',
    }),
    ['Wingdings', 'A', 'Lucida Console', 'B'],
  );
  t.same(await renamed(t, ['Courier New', 'VNI-Times'], { 'Courier*': 'A', 'VNI*': 'B' }), ['A', 'B']);
});

t.test('a font keeps its class under a maker’s name, or with a weight', async (t) => {
  const special = [
    'ITC Letter Gothic',
    'Essential PragmataPro',
    'Liga Menlo',
    'MT Extra Bold',
    'Marlett Regular',
    'Monotype Courier',
    'Euclid Bold',
  ];
  const ordinary = ['Century Gothic', 'Monotype Corsiva', 'Euclid Circular A'];
  t.same(await renamed(t, [...special, ...ordinary], { '*': 'A' }), [...special, 'A', 'A', 'A']);

  const eastAsian = [
    'New Gulim',
    'Haansoft Batang',
    'KoPubDotum Medium',
    'MalgunGothicBold',
    'MicrosoftJhengHeiRegular',
    'MeiryoKe_Gothic',
    'DengXian-Light',
    '.PingFang SC',
  ];
  const fonts = [...eastAsian, 'Century Gothic'].map((name) => `<name val="${name}"/>`);
  const { files } = await applyStable(t, workbook({ fonts }), rewriteFonts({ '*': 'A' }));
  t.same(namesIn(files, 'xl/styles.xml'), [...eastAsian, 'A']);
});

t.test(
  'the bullets of a symbol font that is replaced become their twins, or stay with a warning',
  async (t) => {
    const items = [
      paragraph('inherits both'),
      paragraph('own tick', '', bullet('ü')),
      paragraph('own pair', '', bullet('\uf0d8', 'Wingdings')),
      paragraph('no twin', '', bullet('A')),
      paragraph('own font', '', '<a:buFont typeface="Symbol"/>'),
      paragraph(run('a \uf0e0 b', '', '<a:sym typeface="Wingdings"/>')),
    ];
    const result = await applyStable(
      t,
      deck(content(items), { bullets: [bullet('§', 'Wingdings')] }),
      rewriteFonts({ Wingdings: 'Arial' }),
    );
    t.same(
      (await inspect(result.bytes)).bullets.map(({ marker, font, count }) => `${count} ${marker} ${font}`),
      ['2 ▪ Arial', '1 ✓ Arial', '1 ➢ Arial', '1 A Wingdings', '1 § Symbol'],
    );
    t.match(result.xml(), '<a:sym typeface="Arial"/></a:rPr><a:t>a → b');
    t.match(result.report.warnings, {
      length: 1,
      0: { code: 'font-left', slide: 1, message: /keeps "Wingdings"/ },
    });

    const numbering = `<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:numFmt w:val="bullet"/><w:lvlText w:val="\uf0b7"/><w:rPr>${wordFonts('Symbol')}</w:rPr></w:lvl></w:abstractNum>`;
    const symbols =
      '<w:p><w:r><w:sym w:font="Symbol" w:char="F061"/><w:sym w:font="Symbol" w:char="F0E6"/></w:r></w:p>';
    const word = await applyStable(t, document(symbols, { numbering }), rewriteFonts({ Symbol: 'Arial' }));
    t.match(word.xml('word/numbering.xml'), `<w:lvlText w:val="•"/><w:rPr>${wordFonts('Arial')}`);
    t.match(
      word.xml('word/document.xml'),
      '<w:sym w:font="Arial" w:char="03B1"/><w:sym w:font="Symbol" w:char="F0E6"/>',
    );
    t.match(word.report.warnings, [{ code: 'font-left' }]);
  },
);

t.test('a house style in the same run does not give a twin its symbol font back', async (t) => {
  const files = deck(content(['plain', paragraph('tick', '', bullet('ü'))]), {
    bullets: [bullet('§', 'Wingdings')],
  });
  const { bytes, files: result } = await applyStable(t, files, [
    rewriteFonts({ Wingdings: 'Arial' }),
    normalizeBullets({ chars: ['–'] }),
  ]);
  t.same(
    (await inspect(bytes)).bullets.map(({ marker }) => marker),
    ['–', '✓'],
  );
  t.same(
    fontsIn(result).filter(({ name }) => name === 'Wingdings'),
    [],
  );
});

t.test('a bullet does not become a speck', async (t) => {
  const files = deck(
    content('a') +
      shape([
        paragraph('b', '', bullet('•')),
        paragraph('c', '', bullet('•', 'Lato')),
        paragraph('d', '', bullet('–', 'Lato')),
      ]),
  );
  const bulletsWith = async (rules) =>
    (await inspect((await applyStable(t, files, rewriteFonts(rules))).bytes)).bullets.map(
      ({ marker, font }) => `${marker} ${font}`,
    );
  t.same(await bulletsWith({ '*': 'Montserrat' }), ['• Arial', '– Montserrat']);
  t.same(await bulletsWith({ '*': 'Georgia' }), ['• Georgia', '• ', '– Georgia']);
  t.same(
    await bulletsWith({ '*': 'Montserrat', 'bullet:*': 'Montserrat' }),
    ['• Montserrat', '• ', '– Montserrat'],
    'unless that is asked for',
  );
});

t.test('text typed in a symbol font becomes its twins too, or keeps the font', async (t) => {
  const rules = rewriteFonts({ Wingdings: 'Arial' });
  const typed = ['ü', 'A'];
  const slide = deck(
    content(typed.map((text) => paragraph(run(text, '', '<a:latin typeface="Wingdings"/>')))),
  );
  const runs = typed.map((text) => `<w:r><w:rPr>${wordFonts('Wingdings')}</w:rPr><w:t>${text}</w:t></w:r>`);
  for (const [files, part] of [
    [slide, 'ppt/slides/slide1.xml'],
    [document(`<w:p>${runs.join('')}</w:p>`), 'word/document.xml'],
  ]) {
    const { xml, report } = await applyStable(t, files, rules);
    t.match(xml(part), /"Arial".*>✓<.*"Wingdings".*>A</);
    t.match(report.warnings, [{ code: 'font-left' }]);
  }
});
