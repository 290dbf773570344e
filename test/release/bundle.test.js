import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import t from 'tap';
import { licenseNotices } from '../../scripts/license-notices.js';
import { xmlns } from '../support/package.js';
import { folderWith, ROOT, SAMPLE, start } from '../support/run.js';

const FONTS = join(ROOT, 'node_modules/@expo-google-fonts/montserrat');
const PROGRAM = `
import { inspect, rewrite, rewriteAll } from 'deckpipe';
import { applyAutofit, readFontMap, rewriteFonts, stripProofing } from 'deckpipe/transforms';

async function main() {
  const { files } = await rewriteAll(['decks'], [stripProofing()], { inPlace: true, jobs: 2 });
  console.log(files.changed, files.failed, (await inspect(['decks'], { jobs: 2 })).files);

  // Each of these loads a library when it is first needed.
  const fonts = rewriteFonts([...(await readFontMap('map.json')), ...(await readFontMap('map.csv'))]);
  const { warnings } = await rewrite('decks/1.pptx', null, [fonts, applyAutofit({ fontDirs: [${JSON.stringify(FONTS)}] })]);
  console.log(warnings.filter(({ code }) => code.includes('font')), (await rewrite('old.xml', null, [stripProofing()])).status);
}
main();
`;
const OLD_XML = `<?xml version="1.0" encoding="windows-1251"?><a:r ${xmlns('a')}><a:rPr dirty="0"/><a:t>\xe4\xe0</a:t></a:r>`;

for (const [format, name] of [
  ['esm', 'app.mjs'],
  ['cjs', 'app.cjs'],
]) {
  t.test(`a batch runs inside someone's ${format} bundle, beside the installed package`, async (t) => {
    const decks = [1, 2, 3, 4].map((number) => [`decks/${number}.pptx`, readFileSync(SAMPLE)]);
    const cwd = folderWith(t, {
      ...Object.fromEntries(decks),
      'map.json': '{ "*": "Montserrat" }',
      'map.csv': Buffer.from('\ufeffCalibri,Montserrat', 'utf16le'),
      'old.xml': Buffer.from(OLD_XML, 'latin1'),
      'worker.js': 'throw new Error("not for deckpipe");',
    });
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(ROOT, join(cwd, 'node_modules/deckpipe'), 'junction');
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
    t.same([stdout, stderr, readdirSync(join(cwd, 'decks')).length], ['4 0 4\n[] changed\n', '', 4]);
  });
}

t.test('every bundled package has its licence text', async (t) => {
  const notices = readFileSync(join(ROOT, 'dist/BUNDLED-LICENSES.txt'), 'utf8').split('\n---\n\n');
  t.ok(notices.some((notice) => notice.startsWith('archiver ')));
  t.same(
    notices.filter((notice) => notice.length < 300),
    [],
  );
  const folder = folderWith(t, { 'package.json': '{ "name": "mute" }', 'README.md': '## License\n\nMIT' });
  t.throws(() => licenseNotices([folder]), /mute has no licence text/);
});

t.test('nothing is inlined but archiver and what it needs, so that an audit sees the rest', async (t) => {
  const read = (path) => JSON.parse(readFileSync(join(ROOT, path)));
  const withNeeds = (name) => [
    name,
    ...Object.keys(read(`node_modules/${name}/package.json`).dependencies ?? {}).flatMap(withNeeds),
  ];
  const allowed = new Set(withNeeds('archiver'));
  const inlined = readdirSync(join(ROOT, 'dist'))
    .filter((name) => name.endsWith('.js.map'))
    .flatMap((name) => read(`dist/${name}`).sources)
    .flatMap((path) => /.*node_modules\/([^/]+)/.exec(path)?.[1] ?? []);
  t.ok(inlined.includes('archiver'));
  t.same(
    inlined.filter((name) => !allowed.has(name)),
    [],
  );
});
