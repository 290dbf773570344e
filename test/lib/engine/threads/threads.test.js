import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import t from 'tap';
import { rewrite } from 'deckpipe';
import { applyAutofit, normalizeBullets, rewriteFonts, stripProofing } from 'deckpipe/transforms';
import { content, deck, latin, paragraph, run } from '../../../support/deck.js';
import { unzip, zip } from '../../../support/package.js';
import { withWrongCrc } from '../../../support/raw-zip.js';
import { folderWith, rewriteBytes, slow } from '../../../support/run.js';

const SLIDES = 1200;
const slideName = (number) => `ppt/slides/slide${number}.xml`;
const slide = (_, index) =>
  content(
    Array(index % 40 === 0 ? 70 : 1 + (index % 4)).fill(
      paragraph(run(`• ${index}`, 'dirty="0"', latin('Calibri'))),
    ),
  );
const FILES = deck(Array.from({ length: SLIDES }, slide));
// One part is too large for a group, and one so large that its group overflows the buffer for new XML.
const padded = (number, bytes) =>
  `${FILES[slideName(number)]}<!--${randomBytes(bytes / 2).toString('hex')}-->`;
FILES[slideName(600)] = padded(600, 1_200_000);
FILES[slideName(900)] = padded(900, 1_000_000);
const BIG = await zip(FILES);

const cheap = () => [rewriteFonts({ Calibri: 'Inter' }), stripProofing()];
const costly = () => [...cheap(), normalizeBullets(), applyAutofit({ mode: 'shrink' })];

/** It has no origin, and each visit depends on the one before. */
function numbering() {
  let visits = 0;
  const visit = () => ({ 'p:cSld': { start: (element) => element.set('name', `visit ${++visits}`) } });
  return [{ name: 'numbering', parts: ['slides'], visit }];
}

for (const transforms of [cheap, costly, numbering]) {
  t.test(
    `${transforms.name}: a big deck gives the same bytes, report and error on any number of threads`,
    slow,
    async (t) => {
      const folder = folderWith(t, {
        'big.pptx': BIG,
        'bad.pptx': withWrongCrc(withWrongCrc(BIG, slideName(1100)), slideName(1190)),
      });
      const alone = await rewriteBytes(join(folder, 'big.pptx'), transforms(), { jobs: 1 });
      t.equal(alone.report.warnings.length > 0, transforms === costly);
      for (const jobs of [2, 3]) {
        const { bytes, report } = await rewriteBytes(join(folder, 'big.pptx'), transforms(), { jobs });
        t.ok(bytes.equals(alone.bytes), `${jobs} threads`);
        t.equal(JSON.stringify(report), JSON.stringify(alone.report));
        for (const output of [null, new PassThrough().resume()]) {
          await t.rejects(rewrite(join(folder, 'bad.pptx'), output, transforms(), { jobs }), {
            code: 'BAD_CRC',
            part: slideName(1100),
          });
        }
      }
    },
  );
}

t.test('a transform that no worker can run sees each part once, in order', async (t) => {
  const result = await unzip((await rewriteBytes(BIG, numbering(), { jobs: 2 })).bytes);
  const numbers = Array.from({ length: SLIDES }, (_, index) => index + 1);
  t.same(
    numbers.map((number) => Number(/name="visit (\d+)"/.exec(result[slideName(number)])[1])),
    numbers,
  );
});

t.test('a big deck is rewritten where threads are forbidden', async (t) => {
  const input = join(folderWith(t, { 'big.pptx': BIG }), 'big.pptx');
  const program = `
    import { rewrite } from 'deckpipe';
    import { stripProofing } from 'deckpipe/transforms';
    await rewrite(process.argv[1], process.stdout, [stripProofing()], { jobs: Number(process.argv[2]) });`;
  const permission = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  const flags = [permission, '--allow-fs-read=*', '--allow-fs-write=*', '--input-type=module', '-e', program];
  const { bytes } = await rewriteBytes(input, [stripProofing()], { jobs: 1 });
  for (const jobs of [2, 3]) {
    const { stdout, stderr } = spawnSync(process.execPath, [...flags, input, jobs], { maxBuffer: Infinity });
    t.ok(stdout.equals(bytes), `${jobs} threads`, { stderr: String(stderr) });
  }
});
