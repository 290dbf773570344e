// What was asked for must be what shows, where Office lets something else win.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { applyAutofit, applyFormat, normalizeBullets, readFontMap, rewriteFonts } from 'deckpipe/transforms';
import { deck, latin, paragraph, run, shape } from '../../support/deck.js';
import { document, wordFonts, wordParagraph, wordRun, workbook } from '../../support/documents.js';
import { newErrors, paragraphsOf } from '../../support/oracles.js';
import { all, parse, zip } from '../../support/package.js';
import { apply, applyStable, deckpipe, folderWith } from '../../support/run.js';

const BODY = 'word/document.xml';
const style = (type, id, xml) =>
  `<w:style w:type="${type}" w:styleId="${id}"><w:name w:val="${id}"/>${xml}</w:style>`;
const inFont = (name) => shape(paragraph(run('x', '', latin(name).replace('\n', '&#10;'))));

t.test('bold from two styles does not cancel out', async (t) => {
  const heavy = `<w:rPr>${wordFonts('Segoe UI Semibold')}</w:rPr>`;
  const bold = '<w:rPr><w:b/></w:rPr>';
  const styles = [
    ['paragraph', 'Heavy', heavy],
    ['paragraph', 'Bold', bold],
    ['character', 'HeavyChar', heavy],
    ['character', 'Strong', bold],
    ['table', 'Grid', bold],
  ];
  const styled = (outer, inner) =>
    wordParagraph(wordRun('x', inner && `<w:rStyle w:val="${inner}"/>`), `<w:pStyle w:val="${outer}"/>`);
  const body = [
    styled('Heavy', 'Strong'),
    styled('Heavy', 'HeavyChar'),
    styled('Bold', 'HeavyChar'),
    `<w:tbl><w:tblPr><w:tblStyle w:val="Grid"/></w:tblPr><w:tr><w:tc>${styled('Heavy')}</w:tc></w:tr></w:tbl>`,
    styled('Heavy'),
    styled('Bold', 'Strong'),
  ];
  const files = document(body, { styles: styles.map((each) => style(...each)).join('') });
  const { xml } = await applyStable(t, files, rewriteFonts({ '*': 'Arial' }));
  t.same(
    all(parse(xml(BODY)), 'r').map((each) => all(each, 'b').length),
    [1, 1, 1, 1, 0, 0],
  );
});

t.test('an inherited indent in characters, or space in lines, is turned off', async (t) => {
  const spacing = '<w:spacing w:beforeLines="100" w:beforeAutospacing="1" w:afterLines="50"/>';
  const files = document(
    [
      wordParagraph('style', '<w:pStyle w:val="Child"/>'),
      wordParagraph('list', '<w:numPr><w:numId w:val="1"/></w:numPr>'),
      wordParagraph('own', '<w:ind w:firstLineChars="200"/>'),
    ],
    {
      styles:
        style(
          'paragraph',
          'Base',
          `<w:pPr>${spacing}<w:ind w:leftChars="400" w:firstLineChars="200"/></w:pPr>`,
        ) + style('paragraph', 'Child', '<w:basedOn w:val="Base"/>'),
      numbering:
        '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:pPr><w:ind w:hangingChars="100"/></w:pPr></w:lvl></w:abstractNum>',
    },
  );
  const set = { 'paragraph.indent': '0pt', 'paragraph.margin-left': '10pt', 'paragraph.space-before': '6pt' };
  const { xml } = await applyStable(t, files, applyFormat({ set }));
  t.same(
    xml(BODY)
      .match(/<w:spacing.*?<\/w:pPr>/g)
      .map((properties) => properties.match(/\w+(Chars|Lines|spacing)="\d+"/g)),
    [
      ['beforeLines="0"', 'beforeAutospacing="0"', 'firstLineChars="0"', 'leftChars="0"'],
      ['hangingChars="0"'],
      null,
    ],
  );
});

t.test('a link takes the colour that is set, until it is cleared', async (t) => {
  const link = '<a:hlinkClick r:id="" action="ppaction://hlinkshowjump?jump=nextslide"></a:hlinkClick>';
  const set = await applyStable(
    t,
    deck(shape(paragraph(run('next', '', link)))),
    applyFormat({ set: { 'run.color': 'B0122A' } }),
  );
  t.match(
    set.xml(),
    /B0122A.*<a:ext uri="\{A12FA001-AC4F-418D-AE19-62706E023703\}"><ahyp:hlinkClr [^>]*val="tx"\/>/,
  );
  t.same(await newErrors(folderWith(t), '.pptx', set.input, set.bytes), []);
  t.match(
    (await applyStable(t, set.bytes, applyFormat({ clear: ['run.color'] }))).xml(),
    run('next', '', link),
  );
});

t.test('typed items that line up are on one level, however each is indented', async (t) => {
  async function levelsOf(...lines) {
    const files = document(lines.map(([text, properties]) => wordParagraph(text, properties)));
    const { xml } = await applyStable(t, files, normalizeBullets());
    t.same(
      paragraphsOf(xml(BODY)),
      lines.map(([text]) => text.at(-1)),
      'no marker is left typed',
    );
    return xml(BODY)
      .match(/(?<=w:ilvl w:val=")\d/g)
      .join('');
  }
  const tabAt = (twips) => `<w:tabs><w:tab w:val="left" w:pos="${twips}"/></w:tabs>`;
  t.equal(
    await levelsOf(
      ['1) a', '<w:ind w:firstLine="720"/>'],
      ['\t2) b', '<w:ind w:left="360"/>'],
      ['\t3) c'],
      [`${' '.repeat(13)}4) d`],
    ),
    '0000',
  );
  t.equal(
    await levelsOf(['• a'], ['\t• b', tabAt(400)], ['• c', '<w:ind w:left="400"/>'], ['\t• d'], ['\t  • e']),
    '01123',
  );
});

t.test('cells in a complex script are a warning when * replaces their font', async (t) => {
  const warningsFor = async (text, rules, options) => {
    const files = workbook({ fonts: ['<name val="Tahoma"/>'], strings: ['<t>plain</t>', `<t>${text}</t>`] });
    return (await apply(files, rewriteFonts(rules, options))).report.warnings;
  };
  for (const text of ['ตาราง', 'לוח', 'جدول']) {
    t.match(await warningsFor(text, { '*': 'Montserrat' }), [
      { code: 'missing-glyphs', message: /--keep-font "Tahoma"/ },
    ]);
  }
  t.same(await warningsFor('לוח', { '*': 'Montserrat' }, { keep: ['Tahoma'] }), []);
  t.same(await warningsFor('Göteborg', { '*': 'Montserrat' }), []);
});

t.test('a text font is no code font for a word in its name', async (t) => {
  const names = [
    'American Typewriter',
    'ITC American Typewriter Std',
    'Terminal Dosis',
    'Lucida Sans Typewriter',
  ];
  const { report } = await apply(deck(names.map(inFont).join('')), rewriteFonts({ '*': 'Arial' }));
  t.same(
    names.filter((name) => report.records.rewriteFonts.sparedAs.some(({ font }) => font === name)),
    ['Lucida Sans Typewriter'],
  );
});

t.test('every row of a printed font map replaces its font, and no other', async (t) => {
  const names = [
    'Lato;Ubuntu',
    'ea:Foo',
    '+cmd',
    '+mx',
    '@Tall',
    '=1+1',
    "'=2",
    ' -3',
    '#4',
    'Star*',
    'Starlight',
    '*',
    'a\nb',
    '\u202ec',
    'D\\u0041',
    '"Q" 1',
  ];
  const input = await zip(deck(names.map(inFont).join('')));
  const path = join(folderWith(t), 'map.csv');
  const [header, ...rows] = (await deckpipe(['inspect', '--print-font-map'], { input })).stdout
    .trimEnd()
    .split('\n');
  const replaced = [];
  for (const row of rows) {
    writeFileSync(path, `${header}\n${row.replace(',,', ',Inter,')}\n`);
    const { report } = await apply(input, rewriteFonts(await readFontMap(path)));
    const fonts = (report.records.rewriteFonts?.replacedWith ?? []).map(({ from }) => from);
    t.equal(fonts.length, 1, row);
    replaced.push(...fonts);
  }
  t.same(
    names.flatMap((name) => name.split(';')).filter((name) => !replaced.includes(name)),
    [],
  );
});

t.test('a slide of a thousand texts on top of each other is left, with a warning', async (t) => {
  const job = [rewriteFonts({ '*': 'Verdana' }), applyAutofit({ mode: 'keep' })];
  const pile = (count) => shape('Timetables', { frame: [50, 50, 100, 30] }).repeat(count);
  const { report } = await apply(deck([pile(1001), pile(10)]), job);
  t.match(report.warnings[0], { code: 'unmeasured', slide: 1, message: /in over 1,000,000 places/ });
  t.equal(report.counts.applyAutofit, 10);
});
