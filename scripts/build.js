// Bundles the source into dist/, compiles the scanner, and writes the type declarations.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import asc from 'assemblyscript/asc';
import { build, buildSync } from 'esbuild';
import { BUNDLE_OPTIONS } from './bundle-options.js';
import { licenseNotices } from './license-notices.js';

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
  ...BUNDLE_OPTIONS,
  entryPoints: {
    index: 'index.ts',
    transforms: 'transforms/index.ts',
    deckpipe: 'bin/deckpipe.ts',
    internal: 'transforms/internal.ts',
    'deckpipe-worker': 'lib/engine/threads/worker.ts',
  },
  outdir: 'dist',
  splitting: true,
  metafile: true,
  define: {
    PAGE_SCRIPT: inlined('review/page/browser/page.ts'),
    PAGE_STYLE: inlined('review/page/browser/page.css'),
  },
});

// By itself, as what it shares with the command would become further files for every run to load.
await build({ ...BUNDLE_OPTIONS, entryPoints: ['bin/janitor.ts'], outfile: 'dist/deckpipe-janitor.js' });

// The scanner manages its own memory, so it needs no runtime.
const flags = '--outFile dist/scanner.wasm -O3 --noAssert --runtime stub --enable simd --use abort=';
const { error } = await asc.main(['lib/engine/xml/scanner/assembly/scan.ts', ...flags.split(' ')], {
  stderr: process.stderr,
});
if (error) throw error;

const inputs = Object.keys(metafile.inputs);
const bundled = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
writeFileSync('dist/BUNDLED-LICENSES.txt', licenseNotices([...bundled].sort()));

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--emitDeclarationOnly', '--noCheck'], { stdio: 'inherit' });
