import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import t from 'tap';
import { licenseNotices } from '../../scripts/license-notices.js';
import { folderWith, ROOT, SAMPLE, start } from '../support/run.js';

const PROGRAM = `
import { inspect, rewriteAll } from 'deckpipe';
import { stripProofing } from 'deckpipe/transforms';

const batch = rewriteAll(['decks'], [stripProofing()], { inPlace: true, jobs: 2 });
batch.then(async ({ files }) => console.log(files.changed, files.failed, (await inspect(['decks'], { jobs: 2 })).files));
`;

for (const [format, name] of [
  ['esm', 'app.mjs'],
  ['cjs', 'app.cjs'],
]) {
  t.test(`a batch runs inside someone's ${format} bundle`, async (t) => {
    const decks = [1, 2, 3, 4].map((number) => [`decks/${number}.pptx`, readFileSync(SAMPLE)]);
    const cwd = folderWith(t, {
      ...Object.fromEntries(decks),
      'worker.js': 'throw new Error("not for deckpipe");',
    });
    const stdin = { contents: PROGRAM, resolveDir: ROOT };
    await build({
      stdin,
      outfile: join(cwd, name),
      bundle: true,
      platform: 'node',
      format,
      logLevel: 'error',
    });
    const { stdout, stderr } = await start(process.execPath, [name], { cwd }).finished;
    t.same([stdout, stderr, readdirSync(join(cwd, 'decks')).length], ['4 0 4\n', '', 4]);
  });
}

t.test('every bundled package has its licence text', async (t) => {
  const notices = readFileSync(join(ROOT, 'dist/BUNDLED-LICENSES.txt'), 'utf8').split('\n---\n\n');
  t.ok(['saxes', 'archiver'].every((name) => notices.some((notice) => notice.startsWith(`${name} `))));
  t.same(
    notices.filter((notice) => notice.length < 300),
    [],
  );
  const folder = folderWith(t, { 'package.json': '{ "name": "mute" }', 'README.md': '## License\n\nMIT' });
  t.throws(() => licenseNotices([folder]), /mute has no licence text/);
});
