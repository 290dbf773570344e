import t from 'tap';
import { rewriteFonts } from 'deckpipe/transforms';
import { bullet, chartXml, content, deck, latin, paragraph, run, shape } from '../../support/deck.js';
import { document, wordFonts, wordParagraph, wordRun, workbook } from '../../support/documents.js';
import { fontsIn, newErrors } from '../../support/oracles.js';
import { apply, applyStable, folderWith, SLIDE } from '../../support/run.js';

const inFonts = (...fonts) =>
  shape(paragraph(fonts.map((font) => run('x', '', font.startsWith('<') ? font : latin(font))).join('')));
const names = (files, part = SLIDE) => fontsIn({ [part]: files[part] }).map(({ name }) => name);
const rename = async (fonts, ...rules) =>
  names((await apply(deck(inFonts(...fonts)), rewriteFonts(...rules))).files);
const slots = (name) =>
  ['latin', 'ea', 'cs', 'sym'].map((slot) => `<a:${slot} typeface="${name}"/>`).join('');
const THEME = 'ppt/theme/theme1.xml';

t.test('a font cannot hide in a fourth level, a chart, notes or the East Asian slot', async (t) => {
  const files = deck(
    {
      shapes: inFonts(slots('Tahoma')) + shape(paragraph('x', '', bullet('•', 'Tahoma'))),
      notes: inFonts('Tahoma'),
      chart: chartXml('Tahoma'),
    },
    { layoutList: `<a:lvl4pPr><a:defRPr>${latin('Tahoma')}</a:defRPr></a:lvl4pPr>` },
  );
  const result = await applyStable(t, files, rewriteFonts({ tahoma: 'Inter' }));
  t.same(
    Object.keys(files).filter((name) => result.xml(name).includes('Tahoma')),
    [],
  );
  t.match(
    result.report.records.rewriteFonts.replacedWith,
    [{ from: 'Tahoma', count: 10 }],
    "with the theme's per-script list",
  );
});

t.test('rules', async (t) => {
  t.same(await rename(['A B'], { 'A\u00a0B': ' C\u00a0D' }), ['C D'], 'take a no-break space as a space');
  t.same(
    await rename(['A', 'B', 'AB'], { A: 'B', B: 'A' }),
    ['B', 'A', 'AB'],
    'apply at once, to whole names',
  );
  t.same(
    await rename(['CAFE\u0301', 'ＭＳ 明朝'], { café: 'X', 'ms 明朝': 'Y' }),
    ['X', 'Y'],
    'ignore case and normal form',
  );
  t.same(
    await rename(['Helvetica Neue', 'Helvetica', 'Hel.'], { '*': 'C', 'Helvetica*': 'A', Helvetica: 'B' }),
    ['A', 'B', 'C'],
    'the most specific wins',
  );
  t.same(
    await rename([slots('A')], { 'ea:A': 'E', 'sym:*': 'S' }),
    ['A', 'E', 'A', 'S'],
    'can be limited to a slot',
  );
  t.same(await rename(['A'], { A: 'A&B "Sans" <1>' }), ['A&B "Sans" <1>'], 'write a name as text');
  for (const rules of [
    { A: '' },
    { '': 'B' },
    { A: 'x'.repeat(32) },
    { A: 'B\n2' },
    { A: '+bdy' },
    { a: 'B', A: 'C' },
  ]) {
    t.throws(() => rewriteFonts(rules), { code: 'USAGE' }, `refuse ${JSON.stringify(rules)}`);
  }
});

t.test("the old font's description goes", async (t) => {
  t.match(
    (
      await apply(
        deck(inFonts(latin('A', 'panose="020F0502020204030204" pitchFamily="34" charset="0"'))),
        rewriteFonts({ A: 'B' }),
      )
    ).xml(),
    '<a:latin typeface="B"/>',
  );
});

t.test('replacing everything leaves Wingdings bullets, code and other scripts, and says so', async (t) => {
  const spared = ['Consolas', 'JetBrains Mono', 'Cambria Math', 'Font Awesome 6 Free', 'Logo'];
  const shapes =
    inFonts(
      ...spared,
      latin('House Pi', 'charset="2"'),
      'Monotype Corsiva',
      latin('Arial', 'pitchFamily="49"'),
      '+mj-lt',
      '<a:ea typeface="Meiryo"/><a:cs typeface="Arial"/>',
    ) + shape(paragraph('x', '', bullet('§', 'Wingdings')));
  const { files, report, xml } = await applyStable(
    t,
    deck(shapes),
    rewriteFonts({ '*': 'Inter' }, { keep: ['logo'] }),
  );
  t.same(names(files), [...spared, 'House Pi', 'Inter', 'Inter', 'Meiryo', 'Inter', 'Wingdings']);
  t.match(xml(), '+mj-lt');
  t.same(names(files, THEME), Array(2).fill(['Inter', '游ゴシック', 'Tahoma']).flat());
  t.same(
    new Set(report.records.rewriteFonts.sparedAs.map(({ font }) => font)),
    new Set([...spared, 'House Pi', 'Meiryo', 'Wingdings']),
  );
});

t.test('fonts become theme links, and the theme can be set', async (t) => {
  const job = rewriteFonts(
    { A: '+body', Cambria: '+heading' },
    { themeFonts: { body: 'Inter', 'heading.ea': 'Meiryo' } },
  );
  const { xml } = await applyStable(t, deck(inFonts(slots('A'), 'Cambria')), job);
  t.same(xml().match(/\+m[nj]-\w+/g), ['+mn-lt', '+mn-ea', '+mn-cs', '+mn-lt', '+mj-lt']);
  t.match(
    xml(THEME),
    /majorFont><a:latin typeface="Cambria"[^>]*><a:ea typeface="Meiryo".*minorFont><a:latin typeface="Inter"\/>/,
  );
});

t.test('a rule that matches nothing offers the nearest name', async (t) => {
  const { report } = await apply(deck(''), rewriteFonts({ Calbri: 'Inter' }));
  t.match(report, {
    status: 'unchanged',
    warnings: [{ code: 'unmatched-rule', message: /"Calbri=Inter" matched nothing.*"Calibri"/ }],
  });
});

t.test('a replaced embedded font goes with all that refers to it', async (t) => {
  const files = deck(content(paragraph(run('x', '', slots('Lobster')) + run('y', '', latin('Pacifico')))), {
    embedded: ['Lobster', 'Pacifico'],
    fontsUsed: ['Arial', 'Lobster', 'Pacifico'],
  });
  const one = await applyStable(t, files, rewriteFonts({ Lobster: 'Arial' }));
  t.same(
    Object.keys(one.files).filter((name) => /Lobster|font1\./.test(name + one.xml(name))),
    [],
  );
  t.match(one.xml('ppt/presentation.xml'), 'Pacifico');
  t.match(one.xml('docProps/app.xml'), /<vt:i4>2<.*size="3".*Arial.*Pacifico.*Plain/);
  t.same(await newErrors(folderWith(t), '.pptx', one.input, one.bytes), []);

  const both = await apply(files, rewriteFonts({ Lobster: 'Arial', Pacifico: 'Arial' }));
  t.same(
    Object.keys(both.files).filter((name) => /fntdata|embeddedFont/.test(name + both.xml(name))),
    [],
  );

  const partly = await apply(files, rewriteFonts({ 'latin:Lobster': 'Inter' }));
  t.ok(partly.files['ppt/fonts/font1.fntdata'], 'one that is still in use stays');
  t.same(names(partly.files, 'docProps/app.xml'), ['Arial', 'Inter', 'Lobster', 'Pacifico']);
  t.ok(
    (await apply(files, rewriteFonts({ Lobster: 'Pacifico', Pacifico: 'Lobster' }))).files[
      'ppt/fonts/font1.fntdata'
    ],
    'and so do two that swap',
  );
});

t.test('Word', async (t) => {
  const files = document(
    [
      wordParagraph(
        wordRun('x', '<w:rFonts w:ascii="Cambria" w:hAnsi="Cambria" w:eastAsia="Cambria" w:cs="Cambria"/>') +
          '<w:r><w:sym w:font="Cambria" w:char="0041"/></w:r>',
      ),
    ],
    {
      numbering: `<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:numFmt w:val="bullet"/><w:rPr>${wordFonts('Cambria')}</w:rPr></w:lvl></w:abstractNum>`,
      header:
        '<w:p><w:r><w:pict><v:shape><v:textpath style="font-family:&quot;Cambria&quot;;font-size:1pt" string="DRAFT"/></v:shape></w:pict></w:r></w:p>',
      fontTable:
        '<w:font w:name="Cambria"><w:embedRegular r:id="rId1"/></w:font><w:font w:name="Other"><w:altName w:val="Cambria"/></w:font>',
    },
  );
  const result = await applyStable(t, files, rewriteFonts({ Cambria: 'Inter' }));
  t.same(
    Object.keys(result.files).filter((name) => /Cambria|fntdata/.test(name + result.xml(name))),
    [],
    'no trace',
  );
  t.match(
    result.xml('word/theme/theme1.xml'),
    '<a:majorFont><a:latin typeface="Inter"/>',
    'a heading gets the font through its theme attribute',
  );
  t.same(names(result.files, 'word/fontTable.xml'), ['Inter', 'Other']);
  t.same(await newErrors(folderWith(t), '.docx', result.input, result.bytes), []);

  const unlinked = await apply(files, rewriteFonts({ Cambria: 'Inter' }), { parts: ['styles'] });
  t.match(
    unlinked.xml('word/styles.xml'),
    '<w:rFonts w:ascii="Inter" w:hAnsi="Inter"/>',
    'or loses the attribute, if the theme stays',
  );
  const linked = await applyStable(
    t,
    files,
    rewriteFonts({ 'latin:Cambria': '+body', 'bullet:Cambria': 'Dots' }),
  );
  t.match(
    linked.xml('word/document.xml'),
    'w:cs="Cambria" w:asciiTheme="minorHAnsi" w:hAnsiTheme="minorHAnsi"',
  );
  t.match(linked.xml('word/numbering.xml'), wordFonts('Dots'));
});

t.test('Excel', async (t) => {
  const files = workbook({
    fonts: [
      '<name val="Calibri"/><family val="2"/><scheme val="minor"/>',
      '<name val="Verdana"/><scheme val="minor"/>',
      '<name val="宋体"/>',
    ],
    strings: ['<r><rPr><rFont val="Verdana"/></rPr><t>x</t></r>'],
    header: '&L&"Verdana,Bold"R&&"Verdana,x"&C&"-,Italic"y',
  });
  const result = await applyStable(t, files, rewriteFonts({ Calibri: 'Inter', Verdana: 'Lato' }));
  t.match(
    result.xml('xl/styles.xml'),
    '<name val="Inter"/><scheme val="minor"/>',
    'a cell follows the theme to the new font',
  );
  t.match(
    result.xml('xl/styles.xml'),
    '<name val="Lato"/></font>',
    'a scheme that would hide the new font goes',
  );
  t.match(result.xml('xl/sharedStrings.xml'), '<rFont val="Lato"/>');
  t.match(
    result.xml('xl/worksheet.xml'),
    '&amp;L&amp;"Lato,Bold"R&amp;&amp;"Verdana,x"&amp;C&amp;"-,Italic"y',
  );
  t.same(await newErrors(folderWith(t), '.xlsx', result.input, result.bytes), []);

  const linked = await applyStable(
    t,
    files,
    rewriteFonts({ '*': '+body' }, { themeFonts: { body: 'Inter' } }),
  );
  t.same(names(linked.files, 'xl/styles.xml'), ['Inter', 'Inter', '宋体']);
  t.match(linked.xml('xl/sharedStrings.xml'), '<rFont val="Inter"/><scheme val="minor"/>');
});

t.test('a font among fallbacks, and the font of text that names none, are replaced too', async (t) => {
  t.same(await rename(['Calibri;Arial', 'Lato;Calibri', 'Lato;Arial'], { Calibri: 'Inter' }), [
    'Inter;Arial',
    'Lato;Inter',
    'Lato;Arial',
  ]);
  const { xml } = await applyStable(
    t,
    document('x', { styles: '<w:docDefaults/>' }),
    rewriteFonts({ '*': 'Inter' }),
  );
  t.match(xml('word/styles.xml'), `<w:rPrDefault><w:rPr>${wordFonts('Inter')}`);
});

t.test('the font that text has by default is renamed once, like any other', async (t) => {
  const styles =
    '<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:cs="A"/></w:rPr></w:rPrDefault></w:docDefaults>';
  const { xml } = await apply(document('x', { styles }), rewriteFonts({ 'Times New Roman': 'A', A: 'B' }));
  t.match(xml('word/styles.xml'), '<w:rFonts w:cs="B" w:ascii="A" w:hAnsi="A"/>');
});
