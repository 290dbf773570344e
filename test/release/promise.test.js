// Holds this build to each release. A release's folder is never edited.
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import t from 'tap';
import { slideIn } from '../support/moved.js';
import { fontsIn, paragraphsOf } from '../support/oracles.js';
import { unzip } from '../support/package.js';
import { deckpipe, folderWith, ROOT, SLIDE, start } from '../support/run.js';
import { surfaceOf } from './surface.js';

/** Each release, with the config files that were stored with it. */
const RELEASES = {
  1044294: ['rebrand.json'],
  '755b583': ['rebrand.json', 'with-maps.json'],
  '096bba9': ['rebrand.json'],
};
/** The changelog's upgrade steps: the facts that they end, and the edits that they ask of a program. */
const ENDED =
  /\.details\.(rewriteFonts\.(replaced|spared)|rewriteColors\.replacedWith)|[Ii]nspection\.overflows/;
const UPGRADES = [
  [
    "Object.keys(details.applyTemplate?.layouts ?? {}).includes('Text\\tone body\\tTwo Content')",
    "records.applyTemplate?.layouts?.some(({ from, kind, to }) => from === 'Text' && kind === 'one body' && to === 'Two Content')",
  ],
  ["{ status, details } = await rewrite('winter", "{ status, records } = await rewrite('winter"],
  [
    "Object.keys(kept.details.rewriteColors?.stayedAs ?? {}).includes('C00000=kept')",
    "kept.records.rewriteColors?.stayedAs?.some(({ color, reason }) => color === 'C00000' && reason === 'kept')",
  ],
  [
    'Object.keys(report.details.rewriteColors?.replacedWith ?? {})',
    'report.records.rewriteColors?.replacedWith?.map(({ from, to }) => `${from}=${to}`)',
  ],
];
const isValid = new Ajv().compile(JSON.parse(readFileSync(join(ROOT, 'config.schema.json'))));
const surface = new Set(surfaceOf(ROOT));

for (const [release, configs] of Object.entries(RELEASES)) {
  const cwd = folderWith(t, { 'package.json': '{ "type": "module" }' });
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  cpSync(join(ROOT, 'test/release', release), cwd, { recursive: true });

  t.test(
    `${release}: its exports, types, flags, properties, config keys and JSON keys are all there`,
    async (t) => {
      t.same(
        JSON.parse(read('surface.json')).filter((fact) => !surface.has(fact) && !ENDED.test(fact)),
        [],
      );
    },
  );

  for (const config of configs) {
    t.test(`${release}: ${config} works, with its maps and plugin`, async (t) => {
      t.ok(isValid(JSON.parse(read(config))));
      const { bytes, stderr } = await deckpipe(['messy.pptx', '--config', config], { cwd });
      const files = await unzip(bytes);
      const latin = fontsIn(files).filter(({ position }) => position === 'latin');
      t.notMatch(stderr, /warning|deckpipe:/);
      t.same(new Set(latin.map(({ name }) => name)), new Set(['Arial', 'Courier New']));
      t.ok(paragraphsOf(files[SLIDE].toString()).includes('Tickets moved to FerryGo'));
    });
  }

  t.test(`${release}: a program written against it compiles, and prints what it did`, async (t) => {
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(ROOT, join(cwd, 'node_modules/deckpipe'), 'junction');
    const compilerOptions = {
      strict: true,
      module: 'nodenext',
      target: 'es2022',
      skipLibCheck: true,
      types: ['node'],
      typeRoots: [join(ROOT, 'node_modules/@types')],
    };
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    const upgraded = UPGRADES.reduce((program, [old, now]) => program.replace(old, now), read('program.ts'));
    writeFileSync(join(cwd, 'program.ts'), upgraded);
    const node = async (script) => (await start(process.execPath, [script], { cwd }).finished).stdout;
    t.equal(await node(join(ROOT, 'node_modules/typescript/bin/tsc')), '');
    t.equal(await node('program.js'), read('program.txt').replaceAll('\r\n', '\n'));
  });
}

t.test('096bba9: brand.json works, with its template, its maps and its fonts by role', async (t) => {
  const cwd = join(ROOT, 'test/release/096bba9');
  const read = (name) => readFileSync(join(cwd, name));
  t.ok(isValid(JSON.parse(read('brand.json'))));
  const { bytes } = await deckpipe(['winter-review.pptx', '--config', 'brand.json'], { cwd });
  const files = await unzip(bytes);
  const everything = Object.values(files).join();
  t.equal(slideIn(files, 2).layout, 'Two Content');
  t.match(everything, /<a:majorFont><a:latin typeface="Georgia"/);
  t.notMatch(everything, /Harbour Ferries|8B1A1A/);
  t.notOk(Object.values(files).some((part) => part.equals(read('old-logo.png'))));
});
