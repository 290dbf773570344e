// Runs each test file in a plain Node process. tap's own runner adds loaders that cost seconds for each file.
// Usage: npm test [-- FILE...]
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { run } from 'node:test';
import { tap } from 'node:test/reporters';

// tap's default of 30 seconds is too short for the corpus.
process.env.TAP_TIMEOUT ??= '480';

const named = process.argv.slice(2);
const all = readdirSync('test', { recursive: true })
  .filter((file) => file.endsWith('.test.js'))
  .map((file) => join('test', file))
  .sort();

/** The names of the skipped tests, by the reason. */
const skipped = new Map();
process.on('exit', () => {
  for (const [reason, names] of skipped) {
    console.log(`# skipped ${names.length} (${reason}):`);
    for (const name of names) console.log(`#   ${name}`);
  }
});

run({ files: named.length > 0 ? named : all, concurrency: 2 })
  .on('test:pass', ({ name, skip }) => skip && skipped.set(skip, [...(skipped.get(skip) ?? []), name]))
  .on('test:fail', () => (process.exitCode = 1))
  .compose(tap)
  .pipe(process.stdout);
