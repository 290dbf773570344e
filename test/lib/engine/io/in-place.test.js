// Replacing a file: on other systems, and with the same access as before.
import { chmodSync, chownSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { stripProofing } from 'deckpipe/transforms';
import { deck, paragraph, run, shape } from '../../../support/deck.js';
import { zip } from '../../../support/package.js';
import {
  deckpipe,
  deckpipeAsUser,
  deckpipeOn,
  folderWith,
  linuxOnly,
  posixOnly,
  rewriteBytes,
  shell,
  slow,
} from '../../../support/run.js';

const OLD = await zip(deck(shape(paragraph(run('x', 'dirty="0"')))));
const NEW = (await rewriteBytes(OLD, [stripProofing()])).bytes;
const IN_PLACE = ['.', '--strip-proofing', '--in-place', '--jobs', '1', '--json'];
const contentsOf = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
const modeOf = (...path) => statSync(join(...path)).mode & 0o777;

for (const system of ['windows', 'scanner', 'fat']) {
  t.test(`a file is replaced and backed up: ${system}`, async (t) => {
    const cwd = folderWith(t, { 'a.pptx': OLD });
    t.equal((await deckpipeOn(system, [...IN_PLACE, '--backup'], { cwd })).status, 0);
    t.same(contentsOf(cwd), { 'a.pptx': NEW, 'a.pptx.bak': OLD });
  });
}

t.test('a file that stays locked fails, and nothing is left beside it', slow, async (t) => {
  const cwd = folderWith(t, { 'a.pptx': OLD });
  t.match(await deckpipeOn('locked', [...IN_PLACE, '--backup'], { cwd }), {
    status: 3,
    stderr: /WRITE_FAILED/,
  });
  t.same(contentsOf(cwd), { 'a.pptx': OLD });
});

t.test('status 1 is for --check alone', async (t) => {
  const cwd = folderWith(t, {
    'a.pptx': OLD,
    'stray.mjs':
      "export default { name: 'stray', prepare() { Promise.reject(new Error('lost')); }, visit() {} };",
  });
  t.equal(
    (await deckpipeOn('windows-console', ['.', '--strip-proofing', '--check'], { cwd })).status,
    130,
    'Ctrl-C',
  );
  t.match(await deckpipe(['a.pptx', '--plugin', 'stray.mjs', '--check'], { cwd }), {
    status: 3,
    stderr: /lost/,
  });
});

t.test("macOS's chmod gets names with spaces between colons", async (t) => {
  const { stderr } = await deckpipeOn('macos', IN_PLACE, { cwd: folderWith(t, { 'a.pptx': OLD }) });
  t.equal(stderr, 'group:CORP\\Domain Users:allow:read,write\nuser:guest:deny:delete\n');
});

const hasAclTools = process.platform === 'linux' && (await shell('which setfacl setfattr')).status === 0;

t.test(
  'access lists and extended attributes stay as they were',
  { skip: !hasAclTools && 'needs setfacl and setfattr' },
  async (t) => {
    const cwd = folderWith(t, { 'listed.pptx': OLD, 'plain.pptx': OLD });
    await shell(
      'chmod 600 listed.pptx; setfacl -m u:4242:rw listed.pptx; setfattr -n user.owner -v brand listed.pptx; chmod 640 plain.pptx; setfacl -d -m u:4343:r .',
      { cwd },
    );
    const access = async () => (await shell('getfacl -n *.pptx; getfattr -d *.pptx', { cwd })).stdout;
    const before = await access();
    t.match(before, /user:4242:rw-\ngroup::---[^]*user.owner="brand"/);
    await deckpipe(IN_PLACE, { cwd });
    t.same(contentsOf(cwd), { 'listed.pptx': NEW, 'plain.pptx': NEW });
    t.equal(await access(), before);
  },
);

t.test(
  "a group's rights never pass to another group",
  { skip: linuxOnly.skip || (process.getuid() !== 0 && 'needs root') },
  async (t) => {
    const cwd = folderWith(t, { 'a.pptx': OLD });
    chownSync(join(cwd, 'a.pptx'), 0, 4242);
    chmodSync(join(cwd, 'a.pptx'), 0o664);
    const { stdout } = await deckpipeAsUser(IN_PLACE, { cwd });
    t.match(JSON.parse(stdout).warnings, [{ code: 'access-changed', message: /664 to 644/ }]);
    t.equal(modeOf(cwd, 'a.pptx'), 0o644);
  },
);

t.test('a mode that the file system refuses is said', posixOnly, async (t) => {
  const cwd = folderWith(t, { 'a.pptx': OLD });
  chmodSync(join(cwd, 'a.pptx'), 0o640);
  t.match(JSON.parse((await deckpipeOn('fat', IN_PLACE, { cwd })).stdout).warnings, [
    { code: 'access-changed' },
  ]);
  t.equal(modeOf(cwd, 'a.pptx'), 0o600);
});
