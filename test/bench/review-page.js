// What a review page costs a large batch, and how soon it can be used. Needs Debian's chromium and time.
// Usage: npm run bench:review
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../support/browser.js';
import { deckOf, fine, overfull, tight, WIDER } from '../support/flagged.js';
import { COMMAND } from '../support/run.js';

const scratch = mkdtempSync(join(tmpdir(), 'deckpipe-bench-'));
const page = join(scratch, 'review.html');
/** Half of the files need a look, at three slides each, and have an old fault too. */
const DECKS = [await deckOf(fine()), await deckOf(tight(), tight() + overfull(), tight())];

function measure(folder, flags) {
  const peak = join(scratch, 'peak');
  const started = performance.now();
  const { status } = spawnSync('time', [
    '-f',
    '%M',
    '-o',
    peak,
    process.execPath,
    COMMAND,
    folder,
    ...WIDER,
    '--dry-run',
    '-q',
    ...flags,
  ]);
  if (status !== 0) throw new Error(`the batch failed with status ${status}`);
  return `${((performance.now() - started) / 1000).toFixed(1)} s, ${Math.round(readFileSync(peak, 'utf8') / 1024)} MB`;
}

async function milliseconds(step) {
  const started = performance.now();
  await step();
  return `${Math.round(performance.now() - started)} ms`;
}

try {
  for (const count of [5000, 20_000]) {
    const folder = join(scratch, String(count));
    mkdirSync(folder);
    for (let index = 0; index < count; index++) {
      writeFileSync(join(folder, `deck ${index}.pptx`), DECKS[index % 2]);
    }
    const [alone, withPage] = [[], ['--report', page, '--report-pictures', '0']].map((flags) =>
      measure(folder, flags),
    );
    console.log(
      `${count} files: ${alone} alone; ${withPage} with a page of ${(statSync(page).size / 2 ** 20).toFixed(1)} MB`,
    );
  }
  const browser = await launchChromium();
  const tab = await browser.newPage();
  const filtered = async (name) => {
    await tab.fill('#name', name);
    await tab.getByRole('heading', { name }).waitFor();
  };
  console.log(
    `loaded, and filtered once: ${await milliseconds(() => tab.goto(pathToFileURL(page).href).then(() => filtered('deck 19998.')))}`,
  );
  console.log(`filtered again: ${await milliseconds(() => filtered('deck 12345.'))}`);
  await browser.close();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
