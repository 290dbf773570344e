// The files that were meant, and no others.
import { chmodSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import t from 'tap';
import { rewriteAll } from 'deckpipe';
import { deck } from '../../../support/deck.js';
import { zip } from '../../../support/package.js';
import {
  deckpipe,
  deckpipeAsUser,
  deckpipeOn,
  folderWith,
  jsonLines,
  linuxOnly,
  posixOnly,
  shell,
} from '../../../support/run.js';

const DECK = await zip(deck(''));
const folderOf = (t, names, more) =>
  folderWith(t, { ...Object.fromEntries(names.map((name) => [name, DECK])), ...more });
const outcomes = ({ stdout }) => jsonLines(stdout).map(({ input, status }) => `${input} ${status}`);

async function matches(folder, pattern) {
  const found = [];
  const onResult = ({ input, status }) =>
    status !== 'failed' && found.push(relative(folder, input).replaceAll('\\', '/'));
  await rewriteAll([join(folder, pattern)], [], { dryRun: true, jobs: 1, onResult });
  return found.sort();
}

t.test('a pattern takes what bash takes', posixOnly, async (t) => {
  const stems = [
    'report (final) 1',
    'report final 2',
    'a',
    'b',
    'ab',
    '!a',
    '+(a)',
    '@(a|b)',
    '#a',
    'a$',
    '.hidden',
  ];
  const cwd = folderOf(
    t,
    [...stems, 'x/a', 'x/y/b', 'x/.old/a', 'z (1)/a', 'q1/a', 'q2/a', 'q3/a'].map((stem) => `${stem}.pptx`),
  );
  const patterns = [
    'report (final)*',
    '*',
    '?',
    '[ab]',
    '[!a]',
    '[a-b]?',
    '{a,b}',
    '{a,x/y/b}',
    'q{1..2}/*',
    '**/a',
    'x/**/*',
    '*/*',
    '!*',
    '+(a)*',
    '@(a|b)*',
    '#*',
    '*$',
    '.*',
    '* (1)/*',
    '{x/*,*/a}',
  ];
  for (const pattern of patterns.map((stem) => `${stem}.pptx`)) {
    const quoted = pattern.replace(/[ ()|#$]/g, '\\$&');
    const { stdout, status } = await shell(`shopt -s globstar nullglob; printf '%s\\n' ${quoted}`, { cwd });
    // The bash of macOS has no globstar.
    if (status === 0) {
      t.same(await matches(cwd, pattern), [...new Set(stdout.trim().split('\n'))].sort(), pattern);
    }
  }
});

t.test('a folder that exists is literal', async (t) => {
  const config = JSON.stringify({ inputs: ['*.pptx', 'gone.pptx'] });
  const names = ['Decks [2024]/a.pptx', 'Decks 2/a.pptx', 'Decks 2/gone.pptx', 'y/[ab]/a.pptx', 'y/a/a.pptx'];
  const cwd = folderOf(t, names, { 'Decks [2024]/config.json': config });
  const { stdout } = await deckpipe(['--config', 'Decks [2024]/config.json', '--out-dir', 'out', '--json'], {
    cwd,
  });
  t.same(
    jsonLines(stdout).map(({ input, status }) => [input.includes('[2024]'), basename(input), status]),
    [
      [true, 'a.pptx', 'unchanged'],
      [true, 'gone.pptx', 'failed'],
    ],
  );
  t.same(readdirSync(join(cwd, 'out')), ['a.pptx']);
  t.same(await matches(cwd, '*/[ab]/*.pptx'), ['y/[ab]/a.pptx'], 'after a wildcard too');
});

t.test('a listed name is never a pattern', async (t) => {
  const cwd = folderOf(t, ['deck1.pptx']);
  for (const destination of [['--in-place'], ['-o', 'out.pptx']]) {
    const result = await deckpipe(['--files-from', '-', '--json', ...destination], {
      cwd,
      input: 'deck[1].pptx\n',
    });
    t.same([result.status, outcomes(result)], [3, ['deck[1].pptx failed']]);
  }
});

t.test('no result leaves the output folder', async (t) => {
  const cwd = folderOf(t, ['in/a/a.pptx', 'b/b.pptx']);
  await deckpipe(['in/{a,../b}/*.pptx', '--out-dir', 'deep/out'], { cwd });
  t.same(readdirSync(join(cwd, 'deep')), ['out']);
  t.same(readdirSync(join(cwd, 'deep/out')), ['a', 'b.pptx']);
});

for (const input of ['decks', 'decks/**/*.pptx', 'decks/*/*.pptx']) {
  t.test(`${input} follows no link out of the tree, and hides no folder`, posixOnly, async (t) => {
    const cwd = folderOf(t, ['decks/open/a.pptx', 'decks/shut/b.pptx', 'private/c.pptx']);
    symlinkSync('../private', join(cwd, 'decks/link'));
    chmodSync(join(cwd, 'decks/shut'), 0);
    const result = await deckpipeAsUser([input, '--strip-proofing', '--check', '--json'], { cwd });
    chmodSync(join(cwd, 'decks/shut'), 0o700);
    t.same([result.status, outcomes(result)], [3, ['decks/open/a.pptx unchanged', 'decks/shut failed']]);
    t.match(result.stderr, 'decks/link is a link to a folder');
    t.same(await matches(cwd, '*/link/*.pptx'), ['decks/link/c.pptx'], 'a link that is named is followed');
  });
}

t.test('outputs that differ only in case', linuxOnly, async (t) => {
  const cwd = folderOf(t, ['in/Plan.pptx', 'in/plan.pptx']);
  mkdirSync(join(cwd, 'stick'));
  t.match(
    await deckpipeOn('fat', ['in', '--out-dir', 'stick/out'], { cwd }),
    { status: 2, stderr: /in\/Plan.pptx and in\/plan.pptx/ },
    'are refused where they are one',
  );
  t.same(readdirSync(join(cwd, 'stick')), []);
  await deckpipe(['in', '--out-dir', 'out'], { cwd });
  t.same(
    [readdirSync(cwd), readdirSync(join(cwd, 'out'))],
    [
      ['in', 'out', 'stick'],
      ['Plan.pptx', 'plan.pptx'],
    ],
    'and written where they are two',
  );
});

t.test('each name that is not UTF-8 is reported', linuxOnly, async (t) => {
  const cwd = folderOf(t, ['in/good.pptx']);
  const bytes = (name) => Buffer.from(name, 'latin1');
  mkdirSync(bytes(`${cwd}/in/ann\xe9e`));
  for (const name of ['caf\xe8', 'caf\xe9', 'ann\xe9e/a']) {
    writeFileSync(bytes(`${cwd}/in/${name}.pptx`), DECK);
  }
  const files = ['in/caf\\xe8.pptx failed', 'in/caf\\xe9.pptx failed', 'in/good.pptx unchanged'];
  for (const input of ['in', 'in/**/*.pptx']) {
    t.same(
      outcomes(await deckpipe([input, '--out-dir', 'out', '--json'], { cwd })),
      ['in/ann\\xe9e failed', ...files],
      input,
    );
  }
  t.same(
    outcomes(await shell('ls in/*.pptx | deckpipe --files-from - --dry-run --json', { cwd })),
    files,
    'in a list',
  );
  const named = await shell('deckpipe in/*.pptx --in-place', { cwd });
  t.equal(named.stderr.match(/not UTF-8/g).length, 2, 'as arguments');
});
