// Line breaking, on runs of no format. In the font "Even", each character is half as wide as its size.
import { join } from 'node:path';
import fc from 'fast-check';
import t from 'tap';
import { trueType } from '../../support/font.js';
import { folderWith, ROOT, runs } from '../../support/run.js';
import { importSource } from '../../support/source.js';

const { breakLines, FontLibrary, RunMeasurer } = await importSource(
  'lib/typography/lines/break-lines.ts',
  'lib/typography/lines/run-measurer.ts',
  'lib/typography/metrics/font-library.ts',
);
const MONTSERRAT = join(ROOT, 'node_modules/@expo-google-fonts/montserrat');
const fonts = new FontLibrary([folderWith(t, { 'even.ttf': trueType('Even', 500) })], false);
const PLAIN = { bold: false, italic: false };

/** `content` is a text, or runs. At the usual size, a character is 1 pt wide. */
function linesOf(content, width, { bullet, sizeOf = (size) => size, stretch, ...style } = {}) {
  const given = [content]
    .flat()
    .map((run) => ({ font: 'Even', size: 2, ...PLAIN, ...(run.text ? run : { text: run }) }));
  const indents = { marginLeft: 0, marginRight: 0, indent: 0, tabSize: 8, tabs: [], ...style };
  const paragraph = { ...new RunMeasurer(fonts).measure(given), style: indents, endSize: 2, bullet };
  return breakLines(paragraph, width, { sizeOf, lineReduction: 0, stretch });
}
const widthsOf = (...args) => linesOf(...args).map(({ width }) => width);

t.test('a line ends after the last space or hyphen that fits, and spaces hang', async (t) => {
  t.same(widthsOf('aaa bbb cc', 7), [7, 2]);
  t.same(widthsOf('aaa bbb    cc', 7), [7, 2]);
  t.same(widthsOf('well-known', 7), [5, 5]);
  t.same(widthsOf('a either/or', 10), [1, 9], 'but not after a slash');
  t.same(widthsOf('a 10\u00a0km', 6), [1, 5], 'nor at a no-break space');
  t.same(widthsOf(['aa b', 'bb c'], 5), [2, 5], 'nor where a run ends');
});

t.test('a word wider than the line is cut, and named', async (t) => {
  t.match(linesOf('a Description', 8), [
    { width: 1, cutWord: undefined },
    { width: 8, cutWord: 'Description' },
    { width: 3, wraps: false },
  ]);
  t.equal(linesOf('abc', 0).length, 3, 'each line takes at least one character');
});

t.test('a line break starts a line, also an empty one', async (t) => {
  t.match(linesOf('a\n\nb\n', 9), {
    length: 4,
    0: { wraps: false },
    1: { width: 0 },
    3: { width: 0, statedSize: 2 },
  });
  t.equal(linesOf([], 9).length, 1);
});

t.test('East Asian text breaks between characters, and its full stop may hang', async (t) => {
  t.match(linesOf('日本語です', 6), [{ width: 6, cutWord: undefined }, { width: 4 }]);
  t.same(widthsOf('日本語。', 6), [8]);
  t.same(widthsOf('日本「語」', 6), [4, 6], 'an opening bracket stays with what follows');
});

t.test('margins, indents and bullets take their room', async (t) => {
  t.same(widthsOf('aa bb', 8, { marginLeft: 2, indent: 2 }), [6, 4]);
  t.same(widthsOf('aa bb', 6, { marginRight: 2 }), [4, 4]);
  t.same(widthsOf('aa bb', 6, { marginLeft: 3, indent: -3, bullet: { width: 2, size: 2 } }), [6, 5]);
});

t.test('a tab goes to the next stop, by its alignment', async (t) => {
  const end = (align) => widthsOf('a\t12.5', 99, { tabs: align ? [{ position: 20, align }] : [] })[0];
  t.same([undefined, 'l', 'ctr', 'r', 'dec'].map(end), [12, 24, 22, 20, 22]);
  t.same(linesOf('a\tb', 99)[0].spans, [
    { left: 0, right: 1, start: 0, end: 1 },
    { left: 8, right: 9, start: 2, end: 3 },
  ]);
});

t.test('size, spacing, capitals and raised text change the width', async (t) => {
  const width = (run, options) => widthsOf({ text: 'aB', size: 30, ...run }, 99, options)[0];
  t.same(
    [{}, { letterSpacing: 1 }, { caps: 'small' }, { isRaised: true }].map((run) => width(run)),
    [30, 32, 27, 20],
  );
  t.same([width({}, { sizeOf: (size) => size / 2 }), width({}, { stretch: 1.5 })], [15, 45]);
});

t.test('lines are those of a plain greedy fill', async (t) => {
  const greedy = (lengths, width) =>
    lengths.reduce(
      (lines, length) =>
        lines.at(-1) + 1 + length <= width ? lines.with(-1, lines.at(-1) + 1 + length) : [...lines, length],
      [],
    );
  const wordLengths = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(
      wordLengths,
      fc.integer({ min: 9, max: 50 }),
      fc.integer({ min: 1, max: 12 }),
      (lengths, width, runLength) => {
        const pieces = lengths
          .map((length) => 'x'.repeat(length))
          .join(' ')
          .match(new RegExp(`.{1,${runLength}}`, 'g'));
        return widthsOf(pieces, width).join() === greedy(lengths, width).join();
      },
    ),
    { seed: 26, numRuns: runs(2000) },
  );
  t.pass();
});

t.test("a font's file and vertical metrics are known", async (t) => {
  const lineOf = ({ vertical: { ascent, descent, lineGap } }) =>
    Math.round(1000 * (ascent + descent + lineGap));
  const given = new FontLibrary([MONTSERRAT], false);
  const bold = [...given.filesNamed('Montserrat')].find(({ path }) =>
    path.endsWith('Montserrat_700Bold.ttf'),
  );
  t.match(bold, { index: 0 });
  t.same([...fonts.filesNamed('Montserrat')], []);
  t.equal(lineOf(given.face('Montserrat', PLAIN)), 1219, 'by its typographic metrics, as it asks');
  t.same(
    ['Montserrat', 'Calibri', 'Arial', 'Segoe UI Semibold'].map((name) => lineOf(fonts.face(name, PLAIN))),
    [1219, 1221, 1150, 1330],
  );
});
