// Bundles the source into dist/ and writes its type declarations.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build, buildSync } from 'esbuild';
import { bundleHeavyLibraries } from './bundle-heavy-libraries.js';
import { bundleOptions } from './bundle-options.js';
import { licenseNotices } from './license-notices.js';

// Bundled in, the inlinedDependencies start several times faster and work inside a user's bundle too. Users also get
// the very version of archiver's zip engine that lib/engine/zip/writer.ts was tested with.
const { dependencies, inlinedDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The review page's script and style, as string literals. */
function inlined(path) {
  const { outputFiles } = buildSync({
    entryPoints: [path],
    bundle: true,
    minify: true,
    target: 'es2020',
    write: false,
  });
  return JSON.stringify(outputFiles[0].text.trim());
}

rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: {
    index: 'index.ts',
    transforms: 'transforms/index.ts',
    deckpipe: 'bin/deckpipe.ts',
    internal: 'transforms/internal.ts',
    'deckpipe-worker': 'lib/engine/threads/worker.ts',
  },
  outdir: 'dist',
  splitting: true,
  target: 'node20',
  external: [...Object.keys(dependencies), '#heavy-libraries'],
  metafile: true,
  ...(await bundleOptions({
    PAGE_SCRIPT: inlined('review/page/browser/page.ts'),
    PAGE_STYLE: inlined('review/page/browser/page.css'),
  })),
});

// By itself, as what it shares with the command would become further files for every run to load.
await build({
  entryPoints: ['bin/janitor.ts'],
  outfile: 'dist/deckpipe-janitor.js',
  bundle: true,
  format: 'esm',
  platform: 'node',
});

// V8 loads a script faster if it is all ASCII. esbuild sees to that in strings, but not in regular expressions.
const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
for (const path of Object.keys(metafile.outputs)) {
  writeFileSync(path, readFileSync(path, 'utf8').replace(/[^\0-\x7f]/g, escape));
}

const inputs = [...Object.keys(metafile.inputs), ...(await bundleHeavyLibraries())];
const bundled = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
const absent = Object.keys(inlinedDependencies).find((name) => !bundled.has(`node_modules/${name}`));
if (absent) throw new Error(`package.json lists ${absent} as inlined, but the bundle does not hold it`);
writeFileSync('dist/BUNDLED-LICENSES.txt', licenseNotices([...bundled].sort()));

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--emitDeclarationOnly', '--noCheck'], { stdio: 'inherit' });
