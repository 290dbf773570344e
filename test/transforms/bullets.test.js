import t from 'tap';
import { normalizeBullets } from 'deckpipe/transforms';
import { bullet, content, deck, fill, latin, paragraph, run, shape, table, title } from '../support/deck.js';
import { document, wordFonts, wordParagraph, wordRun } from '../support/documents.js';
import { newErrors, numbersOf, paragraphsOf } from '../support/oracles.js';
import { all, parse } from '../support/package.js';
import { apply, applyStable, folderWith } from '../support/run.js';

const RED = '<a:buClr><a:srgbClr val="FF0000"/></a:buClr>';
const ODD = `${RED}<a:buSzPct val="150000"/>${bullet('v', 'Wingdings')}`;
const MASTER = 'ppt/slideMasters/slideMaster1.xml';
const numbered = (text, more = '', type = 'arabicPeriod') =>
  paragraph(text, '', `<a:buAutoNum type="${type}"${more}/>`);
const normalize = (t, shapes, house, options) =>
  applyStable(t, deck(shapes, options), normalizeBullets(house));
const properties = (xml) =>
  xml
    .split('<a:p>')
    .slice(1)
    .map((each) => /^<a:pPr.*?(?=<a:r>)/.exec(each)?.[0].replace(/a:|<\/a:pPr>/g, '') ?? '');

t.test('in a placeholder, overrides go', async (t) => {
  const { xml } = await normalize(
    t,
    content(
      [
        paragraph('a', 'marL="9" lvl="1" indent="-9" algn="r"', ODD),
        paragraph(run('b', '', fill('FFFFFF')), '', ODD),
        'c',
      ],
      { list: `<a:lvl1pPr marL="5">${bullet('»')}</a:lvl1pPr>` },
    ),
  );
  t.same(
    properties(xml()),
    ['<pPr lvl="1" algn="r">', `<pPr>${RED.replaceAll('a:', '')}`, ''],
    'but for the colour, where the text has its own',
  );
  t.notMatch(xml(), /»|marL/, "also those of the shape's list style");
});

t.test("in a text box or a cell, bullets take the master's, with an indent to suit the text", async (t) => {
  const item = (size, level) =>
    paragraph(run('x', `sz="${size}00"`), `lvl="${level}"`, bullet('v', 'Wingdings'));
  const { xml } = await normalize(t, shape([item(12, 0), item(24, 1)]) + table([[item(18, 0)]]));
  t.match(properties(xml()), [
    /marL="190500" indent="-190500".*accent1.*"Arial".*"•"/,
    /marL="762000" indent="-381000".*"–"/,
    /marL="285750".*"•"/,
  ]);
  t.match(
    (await normalize(t, shape(item(18, 0)), {}, { bullets: ['<a:buNone/>'] })).xml(),
    'indent="-285750"><a:buChar char="•"/>',
    'or a plain dot',
  );
});

t.test('ticks, pictures, numbers and a deliberate lack of bullet stay', async (t) => {
  const kept = [
    bullet('ü', 'Wingdings'),
    bullet('\uf0fb', 'Wingdings'),
    bullet('✗'),
    bullet('👍'),
    '<a:buBlip><a:blip/></a:buBlip>',
    '<a:buAutoNum type="romanUcPeriod" startAt="4"/>',
    '<a:buNone/>',
  ];
  const { report } = await normalize(t, content(kept.map((xml) => paragraph('x', 'marL="9"', RED + xml))));
  t.equal(report.status, 'unchanged');
});

t.test('typed lists become real ones', async (t) => {
  const lists = [
    [['• one'], [0]],
    [
      ['・一', '・二'],
      [0, 0],
    ],
    [
      ['- one', '\t- two', '', '\t- three', '- four'],
      [0, 1, 1, 0],
    ],
    [
      ['* one', '    – two', '    – three', '* four'],
      [0, 1, 1, 0],
    ],
    [
      [paragraph(run('-') + run(' ') + run('one')), paragraph(run('- t') + run('wo'))],
      [0, 0],
    ],
  ];
  for (const [lines, levels] of lists) {
    const { xml } = await normalize(t, shape(lines));
    t.notMatch(paragraphsOf(xml()).join(), /[-–•*・\t]/);
    t.same(
      all(parse(xml()), 'buChar').map((each) => Number(each.parentNode.getAttribute('lvl'))),
      levels,
    );
  }
  const { xml } = await normalize(
    t,
    content(['- doubled', paragraph('\t• deeper', 'marL="0" indent="0"', '<a:buNone/>')]),
  );
  t.same(
    [paragraphsOf(xml()), properties(xml())],
    [
      ['doubled', 'deeper'],
      ['', '<pPr lvl="1">'],
    ],
  );
});

t.test('the numbers that a reader sees stay the same', async (t) => {
  const lists = [
    [['1. a', '2. b', '', '3. c'], [1, 2, 3], 'arabicPeriod'],
    [['4) a', '5) b'], [4, 5], 'arabicParenR'],
    [['(iv) a', '(v) b'], [4, 5], 'romanLcParenBoth'],
    [['h) a', 'i) b', 'j) c'], [8, 9, 10], 'alphaLcParenR'],
    [['1. a', '\ta) b', '\tb) c', '2. d'], [1, 1, 2, 2], 'arabicPeriod'],
    [['1. a', '- b', '- c', '2. d'], [1, undefined, undefined, 2], 'arabicPeriod'],
    [['①一', '②二'], [1, 2], 'circleNumDbPlain'],
    [[numbered('1. a'), numbered('2. b')], [1, 2], 'arabicPeriod'],
  ];
  for (const [lines, numbers, scheme] of lists) {
    const { xml } = await normalize(t, content(lines));
    t.same(numbersOf(xml()), numbers, lines.join());
    t.match(paragraphsOf(xml()).join(''), /^[a-d一二]+$/);
    t.match(xml(), `type="${scheme}"`);
  }
  for (const lines of [
    ['1. a', '2. b', '1. c', '2. d'],
    ['1. a', '2. b', numbered('c')],
  ]) {
    t.equal(
      (await normalize(t, shape(lines))).report.status,
      'unchanged',
      'lists that would run together are left',
    );
  }
});

t.test('prose is left alone', async (t) => {
  const code = (text) => paragraph(run(text, '', latin('Consolas')));
  const prose = [
    ['-5 degrees', '-7 degrees'],
    ['- 5 °C', '- 12 °C'],
    ['- Mark Twain'],
    ['– 3.5 million', '– 4.2 million in Q2'],
    ['+ fast', '+ cheap', '- slow', '- loud'],
    ['■ Yes', '■ Done', '□ No', '□ Open'],
    ['– Bonjour, dit-il.', '– Salut !'],
    ['A. Smith said no.', 'B. Jones agreed.'],
    ['3.5 million', '4.5 million'],
    ['2019. A good year', '2020. A bad one'],
    ['A. Turing', 'B. Russell'],
    ['J. Smith wrote it', 'K. Jones read it'],
    ['* Source: survey', '** Estimate'],
    ['1. Mai ist frei', '2. Mai nicht'],
    ['1. Only one'],
    ['1. One', '3. Three'],
    ['— Who is it?', '— Me.'],
    ['-v verbose', '-q quiet'],
    ['• Paris • Rome • Oslo'],
    ['○○株式会社'],
    ['/*', ' * Licensed as is', ' * with no warranty', ' */'],
    [code('- name: a'), code('- name: b')],
    [paragraph(`${run('• a')}<a:br/>${run('• b')}`)],
    [
      paragraph(run('● ', '', fill('FF0000')) + run('Cost')),
      paragraph(run('● ', '', fill('00FF00')) + run('Gain')),
    ],
    ['　　2.　要到几时呢。这是引言。', '　　3.　压迫的严酷。这是正文。'],
  ];
  for (const lines of prose) {
    t.equal(
      (await apply(deck(shape(lines)), normalizeBullets())).report.status,
      'unchanged',
      lines.join(' / '),
    );
  }
  t.equal(
    (await apply(deck(title(['1. a', '2. b'])), normalizeBullets())).report.status,
    'unchanged',
    'a title',
  );
});

t.test('invalid markup is mended', async (t) => {
  const result = await normalize(
    t,
    shape(
      paragraph(
        'x',
        '',
        '<a:buNone/><a:buAutoNum type="arabicPeriod" startAt="0"/><a:buSzPct val="900000"/><a:spcBef><a:spcPts val="1"/></a:spcBef>',
      ),
    ),
  );
  t.same(properties(result.xml()), [
    '<pPr><spcBef><spcPts val="1"/></spcBef><buSzPct val="400000"/><buAutoNum type="arabicPeriod" startAt="1"/>',
  ]);
});

const HOUSE = {
  chars: ['▪', '–'],
  size: '90%',
  color: '#C00000',
  indent: '0.25in',
  numbering: ['a)', 'romanUcPeriod'],
};

t.test('a house style goes into the templates, and slides follow them', async (t) => {
  const shapes =
    content([paragraph('a', '', ODD), paragraph('tick', '', bullet('ü')), numbered('n', ' startAt="3"')]) +
    shape('• b');
  const result = await normalize(t, shapes, HOUSE, {
    bullets: [bullet('§', 'Wingdings')],
    layoutList: `<a:lvl2pPr marL="1">${bullet('v')}</a:lvl2pPr>`,
  });
  const levels = all(parse(result.xml(MASTER)), 'buChar').map(
    (each) => each.getAttribute('char') + each.parentNode.getAttribute('marL') / 228600,
  );
  t.same(levels, ['▪1', '–2', '▪3', '–4', '▪5', '–6', '▪7', '–8', '▪9']);
  t.notMatch(result.xml(MASTER) + result.xml('ppt/slideLayouts/slideLayout1.xml'), /Wingdings|char="v"/);
  t.match(properties(result.xml()), [
    /^<pPr>$/,
    /"Wingdings".*"ü"/,
    /alphaLcParenR/,
    /marL="228600".*C00000.*90000.*"▪"/,
  ]);
  t.same(numbersOf(result.xml()), [undefined, undefined, 3, undefined]);
  t.same(await newErrors(folderWith(t), '.pptx', result.input, result.bytes), []);
});

t.test('with --slides, the house style is written on the slides alone', async (t) => {
  const files = deck(content('a'));
  const { xml } = await applyStable(t, files, normalizeBullets({ chars: ['▪'] }), { slides: '1' });
  t.same([xml(MASTER), properties(xml())], [files[MASTER], ['<pPr><buFontTx/><buChar char="▪"/>']]);
});

t.test('a new bullet font never turns a symbol into a letter', async (t) => {
  const { xml } = await normalize(
    t,
    content('a'),
    { font: 'Inter' },
    { bullets: [bullet('§', 'Wingdings')] },
  );
  t.match(xml(MASTER), '<a:buFont typeface="Inter"/><a:buChar char="▪"/>');
  for (const house of [
    { font: 'Wingdings' },
    { chars: ['ab'] },
    { size: '500%' },
    { color: 'pink' },
    { indent: '3' },
    { numbering: ['z.'] },
  ]) {
    t.throws(() => normalizeBullets(house), { code: 'USAGE' }, `refuses ${JSON.stringify(house)}`);
  }
});

t.test('in Word, typed lists become real ones', async (t) => {
  const heading = (text) => wordParagraph(text, '<w:pStyle w:val="Heading1"/>');
  const lines = [
    heading('1. One'),
    heading('2. Two'),
    '- a',
    wordParagraph(wordRun('-') + wordRun('\tb'), '<w:ind w:left="9"/>'),
    'prose',
    '4. c',
    '\ta) d',
    '\tb) e',
    '5. f',
    '- alone',
  ];
  const result = await applyStable(t, document(lines), normalizeBullets());
  const body = result.xml('word/document.xml');
  t.same(paragraphsOf(body), ['1. One', '2. Two', 'a', 'b', 'prose', 'c', 'd', 'e', 'f', '- alone']);

  const numbering = parse(result.xml('word/numbering.xml'));
  const value = (node, name) => all(node, name)[0]?.getAttribute('w:val');
  const shown = all(parse(body), 'numPr').map((member) => {
    const list = all(numbering, 'num').find(
      (each) => each.getAttribute('w:numId') === value(member, 'numId'),
    );
    const definition = all(numbering, 'abstractNum').find(
      (each) => each.getAttribute('w:abstractNumId') === value(list, 'abstractNumId'),
    );
    const level = all(definition, 'lvl')[value(member, 'ilvl')];
    return [value(level, 'numFmt'), value(level, 'lvlText'), value(list, 'startOverride')].join(' ').trim();
  });
  t.same(shown, [
    'bullet •',
    'bullet •',
    'decimal %1. 4',
    'lowerLetter %2) 1',
    'lowerLetter %2) 1',
    'decimal %1. 4',
  ]);
  t.same(await newErrors(folderWith(t), '.docx', result.input, result.bytes), []);
});

t.test('in Word, a house style restyles the list definitions', async (t) => {
  const level = (index, format, text, font) =>
    `<w:lvl w:ilvl="${index}"><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/>${font ? `<w:rPr>${wordFonts(font)}</w:rPr>` : ''}</w:lvl>`;
  const definitions = [
    level(0, 'bullet', '\uf0b7', 'Symbol') + level(1, 'bullet', '\uf0fc', 'Wingdings'),
    level(0, 'decimal', '%1.'),
    level(0, 'decimal', '%1.') + level(1, 'decimal', '%1.%2'),
  ];
  const numbering = definitions
    .map((levels, id) => `<w:abstractNum w:abstractNumId="${id}">${levels}</w:abstractNum>`)
    .join('');
  const result = await applyStable(
    t,
    document('• typed', { numbering: `${numbering}<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>` }),
    normalizeBullets(HOUSE),
  );
  const xml = result.xml('word/numbering.xml');
  t.same(xml.match(/(?<=lvlText w:val=")[^"]*/g).slice(0, 7), [
    '▪',
    '\uf0fc',
    '%1)',
    '%1.',
    '%1.%2',
    '▪',
    '–',
  ]);
  t.match(
    xml,
    '<w:ind w:left="360" w:hanging="360"/></w:pPr><w:rPr><w:color w:val="C00000"/><w:sz w:val="20"/></w:rPr>',
  );
  t.same(await newErrors(folderWith(t), '.docx', result.input, result.bytes), []);
});

t.test('a new scheme does not join a list to one whose numbering is inherited', async (t) => {
  const layoutList = '<a:lvl1pPr><a:buAutoNum type="arabicPeriod"/></a:lvl1pPr>';
  const lettered = numbered('x', '', 'alphaLcParenR');
  const { xml, report } = await normalize(
    t,
    content(['a', 'b', lettered, lettered]),
    { numbering: ['a)'] },
    { layoutList },
  );
  t.same(numbersOf(xml()), [1, 2, 1, 2]);
  t.match(report.warnings, [{ code: 'list-left', shape: 'Content' }]);
});

t.test('a tick outside the scope keeps the font that it inherited', async (t) => {
  const files = deck(content(paragraph('done', '', bullet('ü'))), { bullets: [bullet('§', 'Wingdings')] });
  const { xml } = await applyStable(t, files, normalizeBullets({ chars: ['•'] }), { parts: ['masters'] });
  t.match(xml(), bullet('ü', 'Wingdings'));
});

t.test('in Word, indents give the level, markers keep their look, and no stray id is captured', async (t) => {
  const lines = [
    wordParagraph('prose', '<w:numPr><w:numId w:val="1"/></w:numPr>'),
    wordParagraph(wordRun('1. a', '<w:b/><w:sz w:val="48"/>'), '<w:ind w:left="360" w:right="99"/>'),
    wordParagraph('• b', `<w:ind w:left="1440"/><w:rPr>${wordFonts('Wingdings')}</w:rPr>`),
    wordParagraph('2. c', '<w:ind w:left="720" w:hanging="360"/>'),
  ];
  const body = (await applyStable(t, document(lines), normalizeBullets())).xml('word/document.xml');
  t.same(body.match(/(?<=(ilvl|numId) w:val=")\d/g).join(' '), '1 0 2 1 3 0 2');
  t.match(body, '<w:ind w:right="99"/><w:rPr><w:b/><w:sz w:val="48"/></w:rPr></w:pPr>');
  t.notMatch(body, 'Wingdings');
});

t.test('a house style adds no bullet to a master that has none', async (t) => {
  const files = deck(content('prose'));
  files[MASTER] = files[MASTER].replace(/<p:bodyStyle>.*<\/p:bodyStyle>/, '<p:bodyStyle/>');
  t.equal((await apply(files, normalizeBullets(HOUSE))).report.status, 'unchanged');
});
