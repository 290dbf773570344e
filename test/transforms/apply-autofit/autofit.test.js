import t from 'tap';
import { applyAutofit, rewriteFonts } from 'deckpipe/transforms';
import { content, deck, group, latin, paragraph, run, shape, table, title } from '../../support/deck.js';
import { collection, trueType } from '../../support/font.js';
import { newErrors } from '../../support/oracles.js';
import { apply, applyStable, folderWith } from '../../support/run.js';

const SHRINK = '<a:normAutofit/>';
const RESIZE = '<a:spAutoFit/>';
const NO_INSETS = 'lIns="0" tIns="0" rIns="0" bIns="0"';
const autofit = (mode, more) => applyAutofit({ mode, installedFonts: false, ...more });
const fit = (t, shapes, ...options) => applyStable(t, deck(shapes), autofit(...options));
const stepOf = (xml) =>
  [/fontScale="(\d+)/, /lnSpcReduction="(\d+)/]
    .map((pattern, index) => (pattern.exec(xml)?.[1] ?? [1e5, 0][index]) / 1000)
    .join('/');
const frameOf = (xml) =>
  /<p:spPr><a:xfrm[^>]*><a:off x="(-?\d+)" y="(-?\d+)"\/><a:ext cx="(\d+)" cy="(\d+)"/
    .exec(xml)
    .slice(1)
    .map((emu) => Math.round(emu / 12700));
const lines = (count, text = 'line') => Array(count).fill(text);

/** At 10 pt a character of Courier New is 6 pt wide, and a line 12 pt high. */
const mono = (text, attributes = '', font = latin('Courier New')) =>
  run(text, `sz="1000"${attributes}`, font);

/** How many lines the text takes in a box ten such characters wide. */
async function linesOf(text, { body = '', width = 60.5, options, ...more } = {}) {
  const paragraphs = [text]
    .flat()
    .map((each) => (each.startsWith('<a:p>') ? each : paragraph(each.startsWith('<') ? each : mono(each))));
  const { xml } = await apply(
    deck(shape(paragraphs, { frame: [0, 0, width, 0], body: `${NO_INSETS} ${body}`, fit: RESIZE, ...more })),
    autofit('refit', options),
  );
  return Math.round(frameOf(xml())[3] / 12.12);
}

t.test("the first of PowerPoint's steps that fits is stored", async (t) => {
  // The placeholder has 382.8 pt; n lines of 24 pt take n * 28.8 + (n - 1) * 6.
  const expected = { 11: '100/0', 12: '100/10', 13: '92.5/10', 14: '92.5/20', 15: '85/20', 30: '25/20' };
  for (const [count, step] of Object.entries(expected)) {
    t.equal(stepOf((await fit(t, content(lines(Number(count))), 'refit')).xml()), step, `${count} lines`);
  }
  t.equal(
    stepOf((await fit(t, content([...lines(11), '', '']), 'refit')).xml()),
    '100/0',
    'empty paragraphs at the end do not count',
  );
  t.equal(stepOf((await fit(t, content(['', ...lines(11)]), 'refit')).xml()), '100/10', 'others do');
});

t.test('the halves of a two-content slide share the step of the fuller one', async (t) => {
  const half = (count, more) =>
    content(lines(count), { placeholder: 'sz="half" idx="1"', fit: SHRINK, ...more });
  const stepsOf = async (shapes, mode = 'refit', options) =>
    (await applyStable(t, deck(shapes, { layoutShapes: half(1) + half(1) }), autofit(mode, options)))
      .xml()
      .match(/<a:bodyPr.*?<a:lstStyle/g)
      .map(stepOf);
  t.same(await stepsOf(half(1) + half(15)), ['85/20', '85/20']);
  t.same(await stepsOf(half(15) + half(12)), ['85/20', '85/20']);
  t.same(await stepsOf(half(1) + half(15, { fit: '<a:noAutofit/>' }), 'shrink'), ['85/20', '85/20']);
  t.same(
    await stepsOf(half(1, { body: 'vert="horz"' }) + half(15)),
    ['100/0', '85/20'],
    'but not one with body properties of its own',
  );
  t.same(await stepsOf(content('short') + half(15)), ['100/0', '85/20'], 'nor another placeholder');
  const small = content(paragraph(run('small', 'sz="1200"')), { placeholder: 'sz="half" idx="1"' });
  t.same(
    await stepsOf(small + half(15), 'refit', { minFontSize: 11 }),
    ['92.5/20', '85/20'],
    'and none goes below the least size',
  );
});

t.test('text grows back when there is room', async (t) => {
  t.match(
    (
      await fit(
        t,
        content('short', { fit: '<a:normAutofit fontScale="40000" lnSpcReduction="20000"/>' }),
        'refit',
      )
    ).xml(),
    SHRINK,
  );
});

t.test('a fixed box is switched only by shrink, and only if it overflows', async (t) => {
  t.equal((await fit(t, shape(lines(4)), 'shrink')).report.status, 'unchanged');
  t.match((await fit(t, shape(lines(6)), 'refit')).report, {
    status: 'unchanged',
    warnings: [{ code: 'overflow' }],
  });
  t.equal(stepOf((await fit(t, shape(lines(6)), 'shrink')).xml()), '85/20');
});

t.test('what still does not fit is a warning with slide and shape', async (t) => {
  const limited = await fit(t, ['', content(lines(30))], 'shrink', { minFontSize: 18 });
  t.equal(stepOf(limited.xml('ppt/slides/slide2.xml')), '77.5/20');
  t.match(limited.report.warnings, [
    { code: 'overflow', slide: 2, shape: 'Content', message: /^slide 2, "Content": .* does not fit/ },
  ]);
  const long = await fit(t, title(lines(3)), 'shrink');
  t.same([stepOf(long.xml()), long.report.warnings], ['90/0', []], 'but not a title that meets nothing');
  t.match((await fit(t, table([[lines(25)]]), 'refit')).report, {
    status: 'unchanged',
    warnings: [{ shape: 'Table', message: /67 pt past the bottom/ }],
  });
});

t.test('a box grows about its anchor', async (t) => {
  const grown = async (options, wrap = String) =>
    frameOf(
      (
        await fit(
          t,
          wrap(
            shape(lines(5, paragraph(mono('x'))), {
              frame: [100, 100, 200, 21],
              ...options,
              body: `${NO_INSETS} ${options.body ?? ''}`,
            }),
          ),
          'resize',
        )
      ).xml(),
    );
  t.same(await grown({}), [100, 100, 200, 61]);
  t.same(await grown({ body: 'anchor="ctr"' }), [100, 80, 200, 61]);
  t.same(await grown({ body: 'anchor="b"' }), [100, 60, 200, 61]);
  t.same(
    await grown({ turn: 'rot="5400000"' }),
    [80, 80, 200, 61],
    'turned a quarter, its top edge is on the right',
  );
  t.same(await grown({ turn: 'flipV="1"' }), [100, 60, 200, 61]);
  t.same(await grown({ body: 'vert="vert"', frame: [100, 100, 21, 200] }), [60, 100, 61, 200]);
  t.same(
    await grown({}, (member) => group([0, 0, 400, 800], [0, 0, 400, 400], member)),
    [100, 100, 200, 30],
    'in a group that doubles its height',
  );
  t.same(await grown({ geometry: 'ellipse' }), [100, 100, 200, 86]);

  const placeholder = await fit(t, content(lines(20)), 'resize');
  t.match(
    [frameOf(placeholder.xml()).slice(0, 3), placeholder.report.warnings],
    [[48, 110, 864], [{ code: 'off-slide' }]],
  );
  t.same(await newErrors(folderWith(t), '.pptx', placeholder.input, placeholder.bytes), []);
});

t.test('bake writes the fit into the text, and none turns it off', async (t) => {
  const baked = await fit(t, content([...lines(14), '', 'x'].slice(1)), 'bake');
  t.same(
    new Set(baked.xml().match(/sz="\d+"|spcPct val="\d+"|\w+Autofit/g)),
    new Set(['noAutofit', 'spcPct val="80000"', 'sz="2000"']),
  );
  t.equal(baked.xml().match(/sz="2000"/g).length, 15);
  t.same(await newErrors(folderWith(t), '.pptx', baked.input, baked.bytes), []);
  t.match(
    (await fit(t, title(lines(2)), 'bake')).xml(),
    'sz="3200"',
    'a title gives one step, however often it is baked',
  );
  t.match(
    (await fit(t, content(lines(30)) + shape('x', { fit: RESIZE }), 'none')).xml(),
    /noAutofit.*noAutofit/,
  );
});

t.test('lines break as in PowerPoint', async (t) => {
  const wide = '<a:ea typeface="Meiryo"/>';
  const cases = {
    'at spaces, which hang': ['1234567890    12345 1234 1', 3],
    'after a hyphen': ['12 abcde-fgh', 2],
    'not at a no-break space': ['12 abc\u00a0defgh abcde', 3],
    'inside a word wider than the box': ['a'.repeat(25), 3],
    'at a break': [`${mono('a')}<a:br><a:rPr sz="1000"/></a:br>${mono('b')}`, 2],
    'with a field': [
      `${mono('123456 ')}<a:fld id="{A}"><a:rPr sz="1000">${latin('Courier New')}</a:rPr><a:t>1234</a:t></a:fld>`,
      2,
    ],
    'between ideographs': [mono('一二三四五六七', '', wide), 2],
    'with a full stop hanging': [mono('一二三四五六。', '', wide), 1],
    'never before a closing bracket': [mono('一二三四五六」七八九十百', '', wide), 3],
    'in right-to-left text': [mono('שלום שלום שלום', '', '<a:cs typeface="Courier New"/>'), 2],
    'with letter spacing': [mono('12345 678', ' spc="100"'), 2],
    'in superscript': [mono('1234567 1234567', ' baseline="30000"'), 1],
    'in small capitals': [mono('abcdef ghijk', ' cap="small"'), 1],
    'in capitals': [mono('illicit illicit', ' cap="all"', latin('Arial')), 2],
    'within margins': [paragraph(mono('1234 1234'), 'marL="152400"'), 2],
    'after a wide number': [
      paragraph(mono('1234567'), '', '<a:buAutoNum type="romanUcPeriod" startAt="8"/>'),
      2,
    ],
    'after a tab': [paragraph(mono('a\tb c d'), 'defTabSz="609600"'), 2],
    'before a right tab stop': [
      paragraph(mono('a\tb c d'), '', '<a:tabLst><a:tab pos="762000" algn="r"/></a:tabLst>'),
      1,
    ],
  };
  for (const [name, [text, count]] of Object.entries(cases)) t.equal(await linesOf(text), count, name);
  t.equal(await linesOf('a '.repeat(30), { body: 'wrap="none"' }), 1, 'not at all without wrap');
  t.equal(await linesOf(lines(7, 'a'), { body: 'numCol="2"' }), 4, 'into columns');
});

t.test('the font that is measured is the one that the run leaves', async (t) => {
  const files = deck(content(lines(7, 'word '.repeat(14))));
  t.equal(stepOf((await apply(files, autofit('refit'))).xml()), '100/0');
  t.equal(
    stepOf((await applyStable(t, files, [rewriteFonts({ Calibri: 'Courier New' }), autofit('refit')])).xml()),
    '92.5/10',
  );
});

t.test("PowerPoint's stored answer is trusted over a near miss or an estimate", async (t) => {
  const stored = '<a:normAutofit lnSpcReduction="10000"/>';
  t.equal(
    (await fit(t, content(lines(11), { frame: [0, 0, 800, 385], fit: stored }), 'refit')).report.status,
    'unchanged',
  );
  const files = deck(content('short', { fit: stored }), { theme: { body: 'Unheard Of' } });
  t.match((await apply(files, autofit('refit'))).report, {
    status: 'unchanged',
    details: { applyAutofit: { estimatedFonts: { 'Unheard Of': 1 } } },
  });
  t.equal(
    stepOf((await apply(files, [rewriteFonts({ 'Unheard Of': 'Unknown Too' }), autofit('refit')])).xml()),
    '100/0',
    'until the font changes',
  );
});

t.test('WordArt and equations are left and reported', async (t) => {
  const equation = paragraph(
    `${run('x')}<m:m xmlns:m="http://schemas.microsoft.com/office/drawing/2010/main"/>`,
  );
  const { report } = await fit(
    t,
    shape(lines(9), { fit: '<a:prstTxWarp prst="textWave1"/>' }) + shape(lines(9, equation)),
    'shrink',
  );
  t.match(report, {
    status: 'unchanged',
    warnings: [{ code: 'unmeasured', message: /WordArt/ }, { message: /equation/ }],
  });
});

t.test('metrics come from a font folder first, and fixed widths are no estimate', async (t) => {
  const fontDirs = [
    folderWith(t, {
      'a/wide.ttf': trueType('Courier New', 2000),
      'pair.ttc': collection('House', 1000, 3000),
      'broken.otf': 'junk',
    }),
  ];
  t.equal(await linesOf('123456789', { options: { fontDirs } }), 3);
  t.equal(await linesOf(mono('12345678', '', latin('house')), { options: { fontDirs } }), 2);
  t.equal(await linesOf(mono('12345678', ' b="1"', latin('house')), { options: { fontDirs } }), 4);
  t.same(
    (await fit(t, shape(paragraph(mono('code', '', latin('Consolas')) + mono('日本語'))), 'refit')).report
      .details,
    {},
  );
  t.throws(() => applyAutofit({ fontDirs: ['nowhere'] }), { code: 'USAGE' });
});
