import t from 'tap';
import { applyAutofit, applyFormat, checkResult, normalizeBullets, rewriteFonts } from 'deckpipe/transforms';
import { deck, group, latin, paragraph, run, shape, table } from '../support/deck.js';
import { box, line, NO_INSETS, OUTLINED, outlined, overfull, tight } from '../support/flagged.js';
import { apply } from '../support/run.js';

const SHRINK = '<a:normAutofit/>';
const autofit = (mode, more) => applyAutofit({ mode, installedFonts: false, ...more });
const wider = applyFormat({ set: { 'run.spacing': '6pt' } });
const warningsOf = async (files, ...transforms) => (await apply(files, transforms)).report.warnings;
const brief = (warnings) => warnings.map(({ code, preexisting }) => `${preexisting ? 'old' : 'new'} ${code}`);
const briefOf = async (shapes, ...transforms) => brief(await warningsOf(deck(shapes), ...transforms));

t.test('a warning has the first words of its text, and they come in the order of the slides', async (t) => {
  const long = shape([line('Sailings  rose'), line('by a fifth on every route that we run')], {
    frame: [50, 50, 500, 10],
    look: OUTLINED,
  });
  const files = deck([long, tight(), outlined('x'.repeat(60), [10, 10, 900, 5])], { order: [3, 1, 2] });
  t.same(
    (await warningsOf(files, wider, autofit('refit'))).map(({ slide, text }) => [slide, text]),
    [
      [1, `${'x'.repeat(40)}…`],
      [2, 'Sailings rose by a fifth on every route…'],
      [3, 'Timetables'],
    ],
  );
});

t.test('a word that is cut in a table names its cell', async (t) => {
  const cells = [
    ['Timetables and', 'a'],
    ['b', 'c'],
  ].map((row) => row.map((text) => line(text, 10)));
  cells[1][1] = line('Timetables now');
  for (const mode of ['refit', 'keep']) {
    const warnings = await warningsOf(
      deck(table(cells, [50, 50, 280])),
      wider,
      autofit(mode, { minFontSize: 20 }),
    );
    t.match(
      warnings,
      [{ code: 'cut-word', shape: 'Table', cell: { row: 2, column: 2 }, text: 'Timetables now' }],
      mode,
    );
  }
});

t.test('a fault that the input had is marked, unless the run made it worse', async (t) => {
  const rows = (count, text) => table(Array(count).fill([line(text)]), [50, 400, 200]);
  const growing = (text, y) => box(text, [50, y, 130, 5], { fit: '<a:spAutoFit/>' });
  const CASES = [
    ['an overflow', overfull(), ['old overflow']],
    ['a new overflow', outlined('one four', [50, 50, 100, 25]), ['new overflow']],
    ['a worse overflow', outlined('one four one four', [50, 50, 100, 35]), ['new overflow']],
    ['a cut word', tight({}, [50, 50, 100, 100]), ['old cut-word']],
    ['one more cut word', box('Timetables Harbour', [50, 50, 100, 200]), ['new cut-word']],
    ['a long table', rows(9, 'a'), ['old overflow']],
    ['a table that got long', rows(4, 'one two one two'), ['new overflow']],
    ['text off the slide', growing('away', 524), ['old off-slide']],
    ['text that left the slide', growing('one second', 505), ['new off-slide']],
    ['WordArt', tight({ fit: '<a:prstTxWarp prst="textWave1"/>' }), ['old unmeasured']],
  ];
  for (const [name, shapes, expected] of CASES) {
    t.same(await briefOf(shapes, wider, autofit('refit')), expected, name);
  }

  const fit = autofit('fit', { minFontSize: 20 });
  t.same(await briefOf(overfull() + tight(), wider, fit), ['new cut-word', 'old overflow'], 'fit');
  t.same(
    await briefOf(rows(9, 'a') + tight({}, [400, 50, 100, 100]), wider, fit),
    ['old overflow', 'old cut-word'],
    'fit',
  );
});

t.test('letters that were missing before are an old fault', async (t) => {
  const greek = (font) => shape(paragraph(run('Πειραιάς', '', latin(font))));
  for (const mode of ['refit', 'keep']) {
    const change = [rewriteFonts({ Arial: 'Montserrat' }), autofit(mode)];
    t.same(await briefOf(greek('Montserrat'), ...change), ['old missing-glyphs'], mode);
    t.same(
      await briefOf(greek('Montserrat') + greek('Arial'), ...change),
      ['old missing-glyphs', 'new missing-glyphs'],
      mode,
    );
  }
});

t.test('a box that grows past the edge is no fault while its text stays on the slide', async (t) => {
  const trailing = (last) =>
    shape([line('a'), line(''), line(last)], {
      frame: [50, 500, 130, 5],
      body: NO_INSETS,
      fit: '<a:spAutoFit/>',
    });
  t.same(await briefOf(trailing(''), autofit('refit')), []);
  t.match(await briefOf(trailing('last'), autofit('refit')), [/off-slide/]);
});

t.test('text that got much smaller is a warning, with both sizes', async (t) => {
  const sizesOf = async (shapes, ...transforms) =>
    (await warningsOf(deck(shapes), ...transforms))
      .filter(({ code }) => code === 'small-text')
      .map(({ sizes }) => Object.values(sizes));
  const WORDS = 'Sailings rose by a fifth';
  const lines = (size, height, fit = SHRINK) =>
    shape([line(WORDS, size), line(WORDS, size)], { frame: [50, 50, 600, height], body: NO_INSETS, fit });

  t.same(await sizesOf(lines(20, 39), autofit('fit')), [], '16 pt is still easy to read');
  t.same(await sizesOf(lines(8, 17), autofit('fit')), [], 'it was under 9 pt before');
  for (const mode of ['refit', 'shrink', 'bake']) {
    t.match(await sizesOf(lines(20, 20), autofit(mode)), [[20, /^1[01]/]], mode);
  }
  const stored = '<a:normAutofit fontScale="55000" lnSpcReduction="20000"/>';
  t.same(
    await sizesOf(lines(20, 20, stored), autofit('refit')),
    [],
    'what counts is the size that was shown',
  );

  const large = group([0, 200, 800, 200], [0, 0, 800, 200], table([[line(WORDS, 40)]], [0, 0, 800]));
  const [{ message, sizes }] = await warningsOf(
    deck(large),
    applyFormat({ set: { 'run.size': '12pt' } }),
    checkResult(),
  );
  t.same(sizes, { before: 40, after: 12 });
  t.match(message, 'from 40 pt to 12 pt');
});

t.test('a typed bullet that became real is not taken for text that shrank', async (t) => {
  const item = (text) => paragraph(run('• ', 'sz="4000"') + run(text, 'sz="2000"', latin('Courier New')));
  const list = shape([item('one two'), item('one two')], { frame: [50, 50, 300, 44], body: NO_INSETS });
  t.same(await briefOf(list, normalizeBullets(), autofit('fit')), []);
});

t.test('a neighbour is named by its words, and by where it is', async (t) => {
  const wide = box('x'.repeat(20), [50, 50, 800, 50]);
  const neighbour = box('Next door', [320, 50, 300, 50], { name: 'Google Shape;145;p23' });
  const messageOf = async (files) =>
    (await warningsOf(files, wider, autofit('keep', { minFontSize: 20 })))[0].message;
  t.match(await messageOf(deck(neighbour + wide)), /runs into "Next door"$/);
  t.match(await messageOf(deck(wide, { layoutShapes: neighbour })), /runs into "Next door" on the layout$/);
});
