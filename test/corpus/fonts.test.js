import t from 'tap';
import { rewriteFonts } from 'deckpipe/transforms';
import { eachFile, needsCorpus, READABLE } from '../support/corpus.js';
import { fontsIn, textOf } from '../support/oracles.js';
import { unzip } from '../support/package.js';
import { apply } from '../support/run.js';

const SYMBOL_OR_CODE = /wingdings|webdings|symbol|courier|consolas|\bmono\b|lucida console|math/i;
const key = (name) => name.normalize('NFKC').toLowerCase();

function mostCommon(fonts) {
  const counts = new Map();
  for (const { name } of fonts) counts.set(key(name), (counts.get(key(name)) ?? 0) + 1);
  return [...counts]
    .sort(([, left], [, right]) => right - left)
    .slice(0, 3)
    .map(([name]) => name);
}

/** The names that "*" must leave, in the order in which the text has them. */
function spared(fonts) {
  const isSpared = ({ position, name }) =>
    ['ea', 'cs', 'eastAsia'].includes(position) || SYMBOL_OR_CODE.test(name);
  return fonts
    .filter(isSpared)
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
      '"*" spares symbols, code, and the ea and cs slots',
    );
  }),
);
