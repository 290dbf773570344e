// Plugins that loop, exit, or fail in work that they do not wait for.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { deck, paragraph, run, shape } from '../../../support/deck.js';
import { zip } from '../../../support/package.js';
import { COMMAND, deckpipe, folderWith, jsonLines, posixOnly, start } from '../../../support/run.js';

const deckSaying = (text) => zip(deck(shape(paragraph(run(text, 'dirty="0"')))));
const [GOOD, BAD] = await Promise.all(['good', 'bad'].map(deckSaying));
const NAMES = ['a', 'b', 'c', 'd', 'e', 'f'].map((name) => `${name}.pptx`);
const BAD_NAMES = ['a.pptx', 'b.pptx', 'e.pptx'];

/** A folder of decks, and a plugin that runs `code` in those that say "bad". */
const folderWithPlugin = (t, code) =>
  folderWith(t, {
    ...Object.fromEntries(NAMES.map((name) => [`in/${name}`, BAD_NAMES.includes(name) ? BAD : GOOD])),
    'calm.mjs': "export default { name: 'calm', visit() {} };",
    'wild.mjs': `export default { name: 'wild', visit: () => ({ 'a:t'({ text }) { if (text === 'bad') { ${code} } } }) };`,
  });
const PLUGINS = ['--strip-proofing', '--plugin', 'calm.mjs', '--plugin', 'wild.mjs'];

for (const [signal, flags] of [
  ['SIGINT', ['in', '--in-place', '--jobs', '1']],
  ['SIGTERM', ['in', '--in-place', '--jobs', '2', '--report', 'page.html']],
  ['SIGTERM', ['in/a.pptx', '-o', 'in/out.pptx']],
]) {
  t.test(`${signal} ends a plugin's endless loop: ${flags.join(' ')}`, posixOnly, async (t) => {
    const cwd = folderWithPlugin(t, "console.log('looping'); for (;;);");
    const { child, finished } = start(process.execPath, [COMMAND, ...flags, ...PLUGINS], { cwd });
    await once(child.stdout, 'readable');
    t.ok(readdirSync(join(cwd, 'in')).length > NAMES.length, 'a result is half written');
    child.kill(signal);
    t.equal((await finished).signal, signal);
    t.same(readdirSync(join(cwd, 'in')), NAMES);
    t.same(readFileSync(join(cwd, 'in/a.pptx')), BAD);
  });
}

for (const [fault, code, reason] of [
  ['a rejection that nobody awaits', "Promise.reject(new Error('lost'));", /"wild" failed in work .*: lost/],
  [
    'a throw in a callback',
    "process.nextTick(() => { throw new Error('lost'); });",
    /"wild" failed .*: lost/,
  ],
  ['a rejection with no stack', "Promise.reject('lost');", /"calm" or "wild" failed .*: lost/],
  ['process.exit(0)', 'process.exit(0);', /"wild" failed: it called process.exit/],
]) {
  t.test(`${fault} fails its own files, and no others`, async (t) => {
    for (const jobs of ['1', '2']) {
      const cwd = folderWithPlugin(t, code);
      const { status, stdout } = await deckpipe(['in', ...PLUGINS, '--in-place', '--json', '-j', jobs], {
        cwd,
      });
      t.equal(status, 3);
      t.match(
        jsonLines(stdout),
        NAMES.map((name) =>
          BAD_NAMES.includes(name)
            ? { error: { code: 'TRANSFORM_FAILED', message: reason } }
            : { status: 'changed' },
        ),
      );
      t.same([readdirSync(join(cwd, 'in')), readFileSync(join(cwd, 'in/a.pptx'))], [NAMES, BAD]);
    }
  });
}

t.test('an error that comes after its file is done is told, and the run fails', async (t) => {
  const cwd = folderWithPlugin(t, "setTimeout(() => { throw new Error('late'); }, 300);");
  t.match(await deckpipe(['in/a.pptx', '--plugin', 'wild.mjs', '--check'], { cwd }), {
    status: 3,
    stderr: /in\/a.pptx: after the file was done, transform "wild" failed .*: late/,
  });
});

t.test('a plugin cannot make --check pass, or hang it', async (t) => {
  for (const [source, status] of [
    ['process.exit(0);', 2],
    ["export default { name: 'p', prepare: () => process.exit(0), visit() {} };", 3],
    [
      "export default { name: 'p', prepare: () => new Promise(() => setTimeout(process.exit)), visit() {} };",
      3,
    ],
    ["export default { name: 'p', visit() {}, review: () => process.exit(0) };", 3],
    [
      "setTimeout(process.exit); await new Promise((go) => setTimeout(go, 50)); export default { name: 'p', visit() {} };",
      3,
    ],
  ]) {
    const cwd = folderWith(t, { 'a.pptx': GOOD, 'p.mjs': source });
    t.match(await deckpipe(['a.pptx', '--strip-proofing', '--plugin', 'p.mjs', '--check'], { cwd }), {
      status,
      stderr: /called process.exit/,
    });
  }
});
