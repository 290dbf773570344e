// Someone else saves, deletes or rewrites a file while a run is at work on it.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { crc32 } from 'node:zlib';
import t from 'tap';
import { rewrite, rewriteAll } from 'deckpipe';
import { stripProofing } from 'deckpipe/transforms';
import { deck, latin, paragraph, run, shape } from '../../../support/deck.js';
import { decode, unzip, zip } from '../../../support/package.js';
import { deckpipe, folderWith, jsonLines, linuxOnly, posixOnly, SLIDE, slow } from '../../../support/run.js';

const deckSaying = (text) =>
  zip(deck(shape(paragraph(run(text, 'dirty="0"', latin('Tahoma'))))), { compression: 'STORE' });
const [OLD, SAVED] = await Promise.all(['draft', 'final'].map(deckSaying));
const contentsOf = (folder) =>
  Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name))]));
/** Does `act` once the slide has been read. */
const meanwhile = (act) => ({ name: 'meanwhile', parts: ['slides'], visit: () => ({ 'a:t': () => act() }) });

const ACTS = {
  'saved by a rename': (path) => {
    fs.writeFileSync(`${path}.new`, SAVED);
    fs.renameSync(`${path}.new`, path);
  },
  'saved over itself': (path) => fs.writeFileSync(path, SAVED),
  'cut short': (path) => fs.truncateSync(path, 100),
  deleted: (path) => fs.rmSync(path),
};

for (const [name, act] of Object.entries(ACTS)) {
  t.test(`a file that is ${name} fails, and stays so`, posixOnly, async (t) => {
    for (const options of [{ inPlace: true }, { inPlace: true, backup: true }, { dryRun: true }, {}]) {
      const [folder, outDir] = [folderWith(t, { 'a.pptx': OLD }), folderWith(t)];
      const path = join(folder, 'a.pptx');
      fs.utimesSync(path, 1000, 1000);
      let left;
      const interfere = meanwhile(() => (act(path), (left = contentsOf(folder)['a.pptx'])));
      const destination = Object.keys(options).length > 0 ? options : { outDir };
      const { failures } = await rewriteAll([folder], [stripProofing(), interfere], destination);
      t.match(failures, [{ error: { code: 'INPUT_CHANGED' } }]);
      t.same([contentsOf(folder), contentsOf(outDir)], [left ? { 'a.pptx': left } : {}, {}]);
    }
  });
}

t.test('a save that keeps size and modification time is noticed too', linuxOnly, async (t) => {
  const path = join(folderWith(t, { 'a.pptx': OLD }), 'a.pptx');
  fs.utimesSync(path, 1000, 1000);
  await new Promise((resolve) => setTimeout(resolve, 20));
  const forge = meanwhile(() => (fs.writeFileSync(path, SAVED), fs.utimesSync(path, 1000, 1000)));
  await t.rejects(rewrite(path, new PassThrough().resume(), [forge]), { code: 'INPUT_CHANGED' });
});

t.test('two names of one file are each replaced', posixOnly, async (t) => {
  const folder = folderWith(t, { 'a.pptx': OLD });
  fs.linkSync(join(folder, 'a.pptx'), join(folder, 'b.pptx'));
  const { files } = await rewriteAll([folder], [stripProofing()], { inPlace: true, backup: true });
  t.match(files, { changed: 2, failed: 0 });
});

t.test('of two runs on one folder, each claims only the files that have its change', async (t) => {
  const names = Array.from({ length: 60 }, (_, index) => `${index}.pptx`);
  const cwd = folderWith(t, Object.fromEntries(names.map((name) => [name, OLD])));
  const jobs = [
    { flags: ['--strip-proofing'], old: 'dirty=' },
    { flags: ['--font', 'Tahoma=Lato'], old: 'Tahoma' },
  ];
  const runs = await Promise.all(
    jobs.map(({ flags }) => deckpipe(['.', ...flags, '--in-place', '--json'], { cwd })),
  );
  for (const [index, { stdout }] of runs.entries()) {
    for (const { input, status, error } of jsonLines(stdout)) {
      const slide = decode((await unzip(fs.readFileSync(join(cwd, input))))[SLIDE]);
      t.equal(error?.code ?? status, slide.includes(jobs[index].old) ? 'INPUT_CHANGED' : 'changed', input);
    }
  }
  t.same(fs.readdirSync(cwd).sort(), names.sort());
});

t.test("a run waits for another's lock, and takes over one that a killed run left", slow, async (t) => {
  const lock = `.deckpipe-lock-${crc32('a.pptx').toString(36)}.tmp`;
  const locked = () =>
    folderWith(t, { 'a.pptx': OLD, [lock]: '.deckpipe-1-x.tmp', '.deckpipe-1-x.tmp': SAVED });
  const strip = (folder) => rewriteAll([folder], [stripProofing()], { inPlace: true });

  const busy = locked();
  setTimeout(() => {
    fs.renameSync(join(busy, '.deckpipe-1-x.tmp'), join(busy, 'a.pptx'));
    fs.rmSync(join(busy, lock));
  }, 300);
  t.match((await strip(busy)).failures, [{ error: { code: 'INPUT_CHANGED' } }]);
  t.same(contentsOf(busy), { 'a.pptx': SAVED });

  const abandoned = locked();
  t.match((await strip(abandoned)).files, { changed: 1 });
  t.same(fs.readdirSync(abandoned), ['a.pptx']);
});
