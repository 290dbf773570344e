// What differs on Windows, tried with the built command. run.js starts this.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import {
  closeSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, parse } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { stripProofing } from 'deckpipe/transforms';
import { COMMAND, jsonLines, rewriteBytes, SAMPLE } from '../support/run.js';

assert.equal(process.platform, 'win32');
const OLD = readFileSync(SAMPLE);
const NEW = (await rewriteBytes(OLD, [stripProofing()])).bytes;

function folderOf(t, names) {
  const folder = mkdtempSync(join(tmpdir(), 'deckpipe-test-'));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const name of names) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), OLD);
  }
  return folder;
}

function deckpipe(args, options) {
  const result = spawnSync(process.execPath, [COMMAND, '--strip-proofing', ...args], options);
  assert.equal(result.status, options.expected ?? 0, String(result.stderr));
  return result.stdout;
}

function statesIn(folder) {
  const stateOf = (bytes) => (bytes.equals(OLD) ? 'old' : bytes.equals(NEW) ? 'new' : 'other');
  return Object.fromEntries(
    readdirSync(folder).map((name) => [name, stateOf(readFileSync(join(folder, name)))]),
  );
}

test('in place', (t) => {
  const cwd = folderOf(t, ['a.pptx']);
  deckpipe(['A.PPTX', '.\\a.pptx', '--in-place'], { cwd });
  assert.deepEqual(statesIn(cwd), { 'a.pptx': 'new' });
});

test('with a backup', (t) => {
  const cwd = folderOf(t, ['a.pptx']);
  deckpipe(['a.pptx', '--in-place', '--backup'], { cwd });
  assert.deepEqual(statesIn(cwd), { 'a.pptx': 'new', 'a.pptx.bak': 'old' });
});

test('a file that another program holds for a moment', async (t) => {
  const cwd = folderOf(t, ['a.pptx']);
  const held = openSync(join(cwd, 'a.pptx'), 'r');
  const child = spawn(process.execPath, [COMMAND, 'a.pptx', '--strip-proofing', '--in-place'], { cwd });
  const exited = new Promise((resolve) => child.on('exit', resolve));
  while (readdirSync(cwd).length === 1 && child.exitCode === null) await setTimeout(5);
  await setTimeout(1000);
  closeSync(held);
  assert.equal(await exited, 0);
  assert.deepEqual(statesIn(cwd), { 'a.pptx': 'new' });
});

test('a batch on threads', (t) => {
  const names = Array.from({ length: 12 }, (_, index) => `Décks [1]\\${index}.pptx`);
  const cwd = folderOf(t, names);
  const plugin =
    "import { threadId } from 'node:worker_threads'; export default { name: 'on', visit: (part) => part.tally('thread', threadId) };";
  writeFileSync(join(cwd, 'thread.mjs'), plugin);
  const output = deckpipe(
    ['Décks [1]\\*.pptx', '--in-place', '--plugin', 'thread.mjs', '--jobs', '2', '--json'],
    { cwd },
  );
  assert.equal(
    new Set(jsonLines(String(output)).flatMap(({ details }) => Object.keys(details.on.thread))).size,
    2,
  );
  assert.deepEqual(Object.values(statesIn(join(cwd, 'Décks [1]'))), Array(12).fill('new'));
});

test('a pattern at the root of a drive', (t) => {
  const name = `deckpipe-${process.pid}`;
  const cwd = folderOf(t, [`${name}-here.pptx`]);
  const { root } = parse(cwd);
  writeFileSync(`${root}${name}-root.pptx`, OLD);
  t.after(() => rmSync(`${root}${name}-root.pptx`));
  const inputs = (pattern) =>
    jsonLines(String(deckpipe([pattern, '--dry-run', '--json'], { cwd }))).map(
      ({ input }) => parse(input).base,
    );
  assert.deepEqual(inputs(`${root}${name}*.pptx`), [`${name}-root.pptx`]);
  assert.deepEqual(inputs(`\\\\?\\${cwd}\\*.pptx`), [`${name}-here.pptx`]);
  assert.deepEqual(inputs(`${root.slice(0, 2)}${name}*.pptx`), [`${name}-here.pptx`]);
});

test('outputs that differ only in case', (t) => {
  const cwd = folderOf(t, ['x\\Plan.pptx', 'y\\plan.pptx']);
  deckpipe(['x', 'y', '--out-dir', 'out'], { cwd, expected: 2 });
  assert.deepEqual(readdirSync(cwd), ['x', 'y']);
});

test('a pipe', () => {
  assert.deepEqual(deckpipe([], { input: OLD }), NEW);
});

test('Ctrl-C', (t) => {
  const cwd = folderOf(t, ['a.pptx']);
  // A test has no console to type it in, so a preloaded script raises the event.
  const stop =
    "process.on('newListener', (name) => name === 'SIGINT' && queueMicrotask(() => process.emit(name)));";
  writeFileSync(join(cwd, 'stop.cjs'), stop);
  const env = { ...process.env, NODE_OPTIONS: '--require ./stop.cjs' };
  deckpipe(['a.pptx', '--in-place'], { cwd, env, expected: 130 });
  assert.deepEqual(statesIn(cwd), { 'a.pptx': 'old', 'stop.cjs': 'other' });
});

test('a review page, in place and through a pipe', (t) => {
  const cwd = folderOf(t, ['decks\\a.pptx']);
  const flags = ['--set', 'run.size=6pt', '--report', 'out\\review.html'];
  const page = () => readFileSync(join(cwd, 'out', 'review.html'), 'utf8');
  deckpipe(['decks', '--in-place', '--strict', ...flags], { cwd, expected: 4 });
  assert.match(page(), /<span>decks\\<\/span>a\.pptx/);
  assert.deepEqual(readdirSync(join(cwd, 'decks')), ['a.pptx']);
  assert.deepEqual(deckpipe(flags, { cwd, input: OLD }), readFileSync(join(cwd, 'decks', 'a.pptx')));
  assert.match(page(), /The input/);
});
