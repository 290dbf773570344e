import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { rewriteAll } from 'deckpipe';
import { stripProofing } from 'deckpipe/transforms';
import { deck, paragraph, run, shape } from '../../../support/deck.js';
import { workbook } from '../../../support/documents.js';
import { zip } from '../../../support/package.js';
import { deckpipe, folderWith, jsonLines, rewriteBytes } from '../../../support/run.js';

const DIRTY = await zip(deck(shape(paragraph(run('x', 'dirty="0"')))));
const CLEAN = (await rewriteBytes(DIRTY, [stripProofing()])).bytes;
const filesBelow = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();

async function batch(cwd, args, input) {
  const { status, stdout, stderr } = await deckpipe([...args, '--strip-proofing', '--json'], { cwd, input });
  return {
    status,
    stderr,
    results: stdout ? jsonLines(stdout).map((result) => `${result.input} ${result.status}`) : [],
  };
}

t.test('a folder is mirrored, past a bad file, and never into itself', async (t) => {
  const cwd = folderWith(t, {
    'in/a.PPTX': DIRTY,
    'in/bad.docx': 'junk',
    'in/my decks/a.xlsx': await zip(workbook()),
    'in/my decks/really a deck.docx': DIRTY,
    'in/~$a.pptx': '',
    'in/._a.pptx': '',
    'in/notes.txt': '',
    'in/old.ppt': '',
  });
  const expected = [
    'in/a.PPTX changed',
    'in/bad.docx failed',
    'in/my decks/a.xlsx unchanged',
    'in/my decks/really a deck.docx changed',
  ];
  for (const round of ['first', 'second']) {
    const { status, results, stderr } = await batch(cwd, ['in', '--out-dir', 'in/out']);
    t.same([status, results], [3, expected], `${round} run`);
    t.match(stderr, /left out 1 .*old.ppt/);
  }
  t.same(filesBelow(join(cwd, 'in/out')), ['a.PPTX', 'my decks/a.xlsx', 'my decks/really a deck.docx']);
  t.ok(readFileSync(join(cwd, 'in/out/a.PPTX')).equals(CLEAN));
});

t.test('globs and lists of files', async (t) => {
  const cwd = folderWith(t, {
    'in/a.pptx': DIRTY,
    'in/x/b.PPTX': DIRTY,
    'in/c.docx': DIRTY,
    'in/[1].pptx': DIRTY,
    'list.txt': '\ufeffin/a.pptx\r\n\r\nin/c.docx\r\n',
  });
  await batch(cwd, ['in/**/*.pptx', '--out-dir', 'out']);
  t.same(filesBelow(join(cwd, 'out')), ['[1].pptx', 'a.pptx', 'x/b.PPTX']);
  const listed = async (args, input) => (await batch(cwd, [...args, '--dry-run'], input)).results;
  t.same(await listed(['--files-from', 'list.txt']), ['in/a.pptx changed', 'in/c.docx changed']);
  t.same(await listed(['--files-from', '-', '-0'], 'in/[1].pptx\0in/a.pptx\0./in/a.pptx\0'), [
    'in/[1].pptx changed',
    'in/a.pptx changed',
  ]);
  t.same(await listed(['none/*.pptx', 'none.pptx']), ['none/*.pptx failed', 'none.pptx failed']);
});

t.test('two inputs that would share an output are refused before any work', async (t) => {
  const cwd = folderWith(t, { 'x/0.pptx': DIRTY, 'x/a.pptx': DIRTY, 'y/a.pptx': DIRTY });
  t.match(await batch(cwd, ['x', 'y', '--out-dir', 'out']), { status: 2, stderr: /x\/a.pptx and y\/a.pptx/ });
  t.notOk(existsSync(join(cwd, 'out')));
});

t.test('a run is resumed, or only tried', async (t) => {
  const cwd = folderWith(t, { 'in/a.pptx': DIRTY, 'in/b.pptx': DIRTY, 'out/a.pptx': 'done' });
  await batch(cwd, ['in', '--out-dir', 'out', '--dry-run']);
  t.same(filesBelow(join(cwd, 'out')), ['a.pptx']);
  t.same((await batch(cwd, ['in', '--out-dir', 'out', '--skip-existing'])).results, [
    'in/a.pptx skipped',
    'in/b.pptx changed',
  ]);
  t.equal(readFileSync(join(cwd, 'out/a.pptx'), 'utf8'), 'done');
});

t.test('in place: the mode, links, untouched files and backups', async (t) => {
  const cwd = folderWith(t, {
    'in/clean.pptx': CLEAN,
    'elsewhere/a.pptx': DIRTY,
    'elsewhere/a.pptx.bak': 'earlier',
  });
  const path = (name) => join(cwd, name);
  symlinkSync('../elsewhere/a.pptx', path('in/link.pptx'));
  chmodSync(path('elsewhere/a.pptx'), 0o640);
  const before = statSync(path('in/clean.pptx'));
  t.equal(
    (await batch(cwd, ['in', 'elsewhere', '--in-place', '--backup'])).results.length,
    2,
    'a file with two names is done once',
  );
  t.match(statSync(path('in/clean.pptx')), { ino: before.ino, mtimeMs: before.mtimeMs });
  t.ok(lstatSync(path('in/link.pptx')).isSymbolicLink());
  t.equal(statSync(path('elsewhere/a.pptx')).mode & 0o777, 0o640);
  t.same(
    readdirSync(path('elsewhere')).map((name) => [name, readFileSync(path(`elsewhere/${name}`))]),
    [
      ['a.pptx', CLEAN],
      ['a.pptx.1.bak', DIRTY],
      ['a.pptx.bak', Buffer.from('earlier')],
    ],
  );
});

const many = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`in/${index + 100}.pptx`, DIRTY]));

t.test('plugins run on worker threads, and a failure names plugin, file and part', async (t) => {
  const cwd = folderWith(t, many(8));
  writeFileSync(
    join(cwd, 'thread.mjs'),
    `import { threadId } from 'node:worker_threads'; export default { name: 'thread', visit: (part) => part.tally('ids', threadId) };`,
  );
  writeFileSync(
    join(cwd, 'boom.mjs'),
    `export default () => ({ name: 'boom', visit: () => ({ 'a:t'() { throw new Error('ouch'); } }) });`,
  );
  const { stdout } = await deckpipe(['in', '--plugin', 'thread.mjs', '--dry-run', '--json', '--jobs', '2'], {
    cwd,
  });
  t.equal(new Set(jsonLines(stdout).flatMap(({ details }) => Object.keys(details.thread.ids))).size, 2);
  const { status, stderr } = await deckpipe(['in', '--plugin', 'boom.mjs', '--dry-run', '--jobs', '2'], {
    cwd,
  });
  t.equal(status, 3);
  t.equal(
    stderr.match(/^deckpipe: in\/\d+.pptx: ppt\/slides\/slide1.xml: transform "boom" failed: ouch/gm).length,
    8,
  );
});

t.test('a worker that dies fails the files that it had, and no others', async (t) => {
  const cwd = folderWith(t, {
    ...many(12),
    'die.mjs': `import { isMainThread } from 'node:worker_threads';
      const die = () => setImmediate(() => process.reallyExit(1));
      const wait = () => new Promise((resolve) => setTimeout(resolve, 300));
      export default { name: 'die', prepare: () => (isMainThread || die(), wait()), visit() {} };`,
  });
  const args = ['in', '--plugin', 'die.mjs', '--out-dir', 'out', '--jobs', '2', '--json'];
  const { status, stdout } = await deckpipe(args, { cwd });
  const results = jsonLines(stdout).filter(({ input }) => input);
  const failed = results.filter(({ error }) => error);
  t.same([status, results.length], [3, 12]);
  t.ok(failed.length > 0 && failed.every(({ error }) => /worker thread died/.test(error.message)));
  t.equal(filesBelow(join(cwd, 'out')).length, 12 - failed.length, 'nothing half written is left');
});

t.test('the library runs a batch, with the same results for any number of jobs', async (t) => {
  const folder = folderWith(t, { ...many(20), 'in/bad.pptx': '' });
  const inline = { name: 'inline', visit() {} };
  for (const [jobs, more] of [
    [1, []],
    [3, []],
    [2, [inline]],
  ]) {
    const [outDir, order, shares] = [join(folder, `out${jobs}`), [], []];
    const report = await rewriteAll([join(folder, 'in')], [stripProofing(), ...more], {
      outDir,
      jobs,
      onResult: ({ input }) => order.push(input),
      onProgress: (done) => shares.push(done),
    });
    t.match(report, {
      files: { changed: 20, failed: 1 },
      counts: { stripProofing: 20 },
      failures: [{ error: { code: 'EMPTY_INPUT' } }],
    });
    t.same([order, shares.at(-1)], [order.toSorted(), 1]);
    t.ok(filesBelow(outDir).every((name) => readFileSync(join(outDir, name)).equals(CLEAN)));
  }
  await t.rejects(rewriteAll([folder], [], {}), { code: 'USAGE' });
});

t.test('a rule is unmatched only if no file of the run has the font', async (t) => {
  const cwd = folderWith(t, { 'a.pptx': DIRTY, 'b.pptx': await zip(deck('', { theme: { body: 'Lato' } })) });
  const { stderr } = await deckpipe(['.', '--font', 'Lato=X', '--font', 'Camria=Y', '--dry-run'], { cwd });
  t.same(stderr.match(/warning.*/g), [
    'warning: the font rule "Camria=Y" matched nothing; the nearest name found is "Cambria"',
  ]);
});

t.test("--check on a config file's own output folder checks what is there", async (t) => {
  const cwd = folderWith(t, {
    'brand.json': '{ "inputs": ["in"], "outDir": "out", "skipExisting": true, "stripProofing": true }',
    'out/a.pptx': CLEAN,
    'other/a.pptx': CLEAN,
  });
  const check = async (...inputs) =>
    (await deckpipe(['--config', 'brand.json', ...inputs, '--check'], { cwd })).status;
  t.same([await check('out'), await check('out', 'other')], [0, 0]);
  writeFileSync(join(cwd, 'out/a.pptx'), DIRTY);
  t.equal(await check('out'), 1);
});
