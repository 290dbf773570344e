// Two fonts with one width each, so that every right size can be worked out by hand. A character of Old is 0.5 of its
// size wide, and one of New 0.625: New takes the room of Old at 0.8 of its size. A line of either is 1.2 high.
import { rewrite } from 'deckpipe';
import { applyAutofit, checkResult, rewriteFonts } from 'deckpipe/transforms';
import { trueType } from './font.js';
import { newErrors } from './oracles.js';
import { zip } from './package.js';
import { applyStable, folderWith } from './run.js';

const fontsIn = (root) =>
  folderWith(root, {
    'old.ttf': trueType('Old', 500),
    'old-bold.ttf': trueType('Old', 500, 700),
    'new.ttf': trueType('New', 625),
    'new-bold.ttf': trueType('New', 700, 700),
    'slim.ttf': trueType('Slim', 400),
  });

/** Returns `check(files, ...transforms)`, which gives the warnings of those transforms and a check of their result. */
export function checker(root) {
  const check = checkResult({ fontDirs: [fontsIn(root)], installedFonts: false });
  return async (files, ...transforms) => {
    const { warnings } = await rewrite(await zip(files), null, [...transforms, check]);
    return warnings.filter(({ part }) => part !== undefined);
  };
}

/** Each warning in one line, with "old" before it if the input had the fault. */
export const told = (warnings) =>
  warnings.map(({ message, preexisting }) => `${preexisting ? 'old: ' : ''}${message}`);

/** Returns `keep(t, files, options, earlier)`, which also asserts that the result is valid and stable. */
export function keeper(root, extension) {
  const fonts = fontsIn(root);
  return async (t, files, options, earlier = rewriteFonts({ Old: 'New' })) => {
    const autofit = applyAutofit({ mode: 'keep', fontDirs: [fonts], installedFonts: false, ...options });
    const result = await applyStable(t, files, [earlier, autofit].flat());
    t.same(await newErrors(folderWith(t), extension, result.input, result.bytes), [], 'the result is valid');
    return { ...result, messages: result.report.warnings.map(({ message }) => message) };
  };
}

export const x = (count) => 'x'.repeat(count);
