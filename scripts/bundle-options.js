import { readFileSync } from 'node:fs';
import { slimArchiver } from './slim-archiver.js';

const { dependencies } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

/**
 * For esbuild. The source is bundled, as hundreds of modules would start slowly. The dependencies stay outside, but for
 * archiver: it alone takes longer to load than a small deck to rewrite, and lib/engine/zip/writer.ts needs the very
 * version of its zip engine that it was tested with.
 */
export const BUNDLE_OPTIONS = {
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys(dependencies),
  plugins: [slimArchiver],
  sourcemap: true,
};
