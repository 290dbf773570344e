import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { deckpipeOn, folderWith, jsonLines, ROOT, SAMPLE, shell, slow } from '../support/run.js';

const CONSUMER = `
import { createRewriteStream, defineTransform, inspect, rewrite, type Report } from 'deckpipe';
import { applyAutofit, rewriteFonts } from 'deckpipe/transforms';

const shout = defineTransform({
  name: 'shout',
  prepare: () => ({ mark: '!' }),
  visit: (_part, { mark }) => ({ 'a:t': (text) => (text.text += mark) }),
});
const report: Report = await rewrite('decks/a.pptx', 'out.pptx', [rewriteFonts({ '*': 'Inter' }), shout, applyAutofit({ mode: 'shrink' })]);
console.log(report.status, (await inspect(['decks'])).files, createRewriteStream([shout]).writable);
`;

t.test('the lock file has every optional package, as `npm ci` demands', async (t) => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json')));
  const locked = new Set(Object.keys(packages).map((path) => path.split('node_modules/').at(-1)));
  const optional = Object.values(packages).flatMap((entry) => Object.keys(entry.optionalDependencies ?? {}));
  t.same(
    optional.filter((name) => !locked.has(name)),
    [],
  );
});

t.test('a Node that is too old is told so', async (t) => {
  t.match(await deckpipeOn('node-22.11', ['--version']), { status: 2, stderr: /22.11.0 is too old/ });
});

t.test('the tarball installs elsewhere, and runs as a command and as a typed library', slow, async (t) => {
  const messy = readFileSync(SAMPLE);
  const cwd = folderWith(t, {
    'package.json': '{ "type": "module" }',
    'main.ts': CONSUMER,
    'map.json': '{ "*": "Inter" }',
    'decks/a.pptx': messy,
    'decks/b.pptx': messy,
  });
  async function must(script) {
    const { status, stdout, stderr } = await shell(script, { cwd });
    t.equal(status, 0, script.slice(0, 40), { stdout, stderr });
    return stdout;
  }
  // Packing in the checkout would rebuild dist/ under the tests that run beside this one.
  const { scripts, ...manifest } = JSON.parse(readFileSync(join(ROOT, 'package.json')));
  const staging = folderWith(t, { 'package.json': JSON.stringify(manifest) });
  for (const name of manifest.files) cpSync(join(ROOT, name), join(staging, name), { recursive: true });
  t.ok(scripts.prepare, 'a git install builds itself');

  await must(`npm install --prefer-offline --no-audit --no-fund "./$(npm pack --silent "${staging}")"`);
  t.same(
    Object.keys(manifest.devDependencies).filter((name) => existsSync(join(cwd, 'node_modules', name))),
    [],
    'neither archiver nor a tool is installed',
  );
  const results = jsonLines(
    await must(
      'npx deckpipe decks --font-map map.json --strip-proofing --normalize-bullets --autofit shrink --out-dir out --jobs 2 --json',
    ),
  );
  t.match(results, Array(2).fill({ status: 'changed', counts: { applyAutofit: 1 } }));

  await must(
    `"${ROOT}node_modules/.bin/tsc" main.ts --strict --module nodenext --target es2022 --types node --typeRoots "${ROOT}node_modules/@types"`,
  );
  t.equal(await must('node main.js'), 'changed 2 true\n');
});

t.test('`npm pack` works in a fresh clone', slow, async (t) => {
  const cwd = folderWith(t);
  const left = ['.git', 'dist', 'node_modules', 'out', 'test'].map((name) => join(ROOT, name));
  cpSync(ROOT, cwd, { recursive: true, filter: (path) => !left.includes(path) });
  const { stdout } = await shell('npm pack --dry-run --json --prefer-offline', { cwd });
  t.ok(JSON.parse(stdout)[0].files.some(({ path }) => path === 'dist/deckpipe.js'));
});
