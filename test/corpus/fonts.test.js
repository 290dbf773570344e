import t from 'tap';
import { inspect } from 'deckpipe';
import { rewriteFonts } from 'deckpipe/transforms';
import { eachFile, needsCorpus, READABLE } from '../support/corpus.js';
import { fontsIn, textOf } from '../support/oracles.js';
import { unzip } from '../support/package.js';
import { apply } from '../support/run.js';

const SYMBOL = /wingdings|webdings|symbol|marlett|math/i;
const CODE = /courier|consolas|\bmono\b|lucida console/i;
const key = (name) => name.normalize('NFKC').toLowerCase();

function mostCommon(fonts) {
  const counts = new Map();
  // A symbol that has no Unicode twin keeps its font.
  for (const { name } of fonts.filter(({ name }) => !SYMBOL.test(name))) {
    counts.set(key(name), (counts.get(key(name)) ?? 0) + 1);
  }
  return [...counts]
    .sort(([, left], [, right]) => right - left)
    .slice(0, 3)
    .map(([name]) => name);
}

/** The names that "*" must leave, in the order in which the text has them. */
function spared(fonts) {
  const isSpared = ({ position, name }) =>
    SYMBOL.test(name) ||
    CODE.test(name) ||
    (['ea', 'eastAsia'].includes(position) && /\p{sc=Han}/u.test(name));
  return fonts
    .filter((font) => font.position !== 'altName' && isSpared(font))
    .map(({ part, position, name }) => `${part} ${position} ${name}`)
    .sort();
}

t.test('fonts', needsCorpus, (t) =>
  eachFile(t, READABLE, async (t, input, validate) => {
    const before = await unzip(input);
    const fonts = fontsIn(before);
    const common = mostCommon(fonts);
    const { bytes, files } = await apply(
      input,
      rewriteFonts(Object.fromEntries(common.map((name, index) => [name, `Brand ${index}`]))),
    );
    t.same(
      fontsIn(files).filter(({ name }) => common.includes(key(name))),
      [],
      'no trace of the three most common fonts',
    );
    t.same(textOf(files), textOf(before), 'the text is the same');
    await validate(bytes);

    const starred = await apply(input, rewriteFonts({ '*': 'Georgia' }));
    t.equal(
      spared(fontsIn(starred.files)).join('\n'),
      spared(fonts).join('\n'),
      '"*" spares symbols, code, and East Asian fonts',
    );
    const { records, warnings } = starred.report;
    const excused = (records.rewriteFonts?.sparedAs ?? []).map(({ font }) => key(font));
    const unsaid = (await inspect(starred.bytes)).fonts.filter(
      ({ name, used }) =>
        used > 0 &&
        name !== 'Georgia' &&
        !excused.includes(key(name)) &&
        !warnings.some(({ message }) => message.includes(name)),
    );
    t.same(unsaid, [], 'each font that still shows is spared with a reason, or in a warning');
  }),
);
