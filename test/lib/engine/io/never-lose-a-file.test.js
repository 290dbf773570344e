import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import t from 'tap';
import { stripProofing } from 'deckpipe/transforms';
import { deck, paragraph, run, shape } from '../../../support/deck.js';
import { zip } from '../../../support/package.js';
import { COMMAND, folderWith, rewriteBytes, shell, start } from '../../../support/run.js';

const OLD = await zip(
  { ...deck(Array(30).fill(shape(paragraph(run('x', 'dirty="0"'))))), 'film.bin': randomBytes(1.5e6) },
  { compression: 'STORE' },
);
const NEW = (await rewriteBytes(OLD, [stripProofing()])).bytes;
const COUNT = 60;
const folderOfDecks = (t, count) =>
  folderWith(t, Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}.pptx`, OLD])));

function statesIn(folder) {
  const stateOf = (bytes) => (bytes.equals(OLD) ? 'old' : bytes.equals(NEW) ? 'new' : 'damaged');
  return readdirSync(folder).map((name) =>
    name.endsWith('.pptx') ? stateOf(readFileSync(join(folder, name))) : 'temporary',
  );
}

for (const signal of ['SIGKILL', 'SIGINT', 'SIGTERM']) {
  t.test(`after ${signal} at a random moment, each file is the old one or the whole new one`, async (t) => {
    let interrupted = 0;
    for (const delay of fc.sample(fc.nat(120), { seed: 20261220, numRuns: 4 })) {
      const cwd = folderOfDecks(t, COUNT);
      const { child, finished } = start(
        process.execPath,
        [COMMAND, '.', '--strip-proofing', '--in-place', '--jobs', '2'],
        { cwd },
      );
      while (readdirSync(cwd).length === COUNT && child.exitCode === null) await setTimeout(1);
      await setTimeout(delay);
      child.kill(signal);
      if ((await finished).signal === signal) interrupted++;
      const states = statesIn(cwd);
      t.equal(states.filter((state) => state === 'old' || state === 'new').length, COUNT);
      if (signal !== 'SIGKILL') t.equal(states.length, COUNT, 'no temporary file is left');
    }
    t.ok(interrupted > 0, 'the signal came in the middle of the work');
  });
}

t.test('when a write fails midway, the original is whole and nothing is left', async (t) => {
  const cwd = folderOfDecks(t, 3);
  const { status, stderr } = await shell(
    "trap '' XFSZ; ulimit -f 1000; deckpipe . --strip-proofing --in-place --backup",
    { cwd },
  );
  t.same([status, stderr.match(/WRITE_FAILED/g).length, statesIn(cwd)], [3, 3, ['old', 'old', 'old']]);
});
