import { compileScanner } from './compile-scanner.js';
import { slimArchiver } from './slim-archiver.js';

/** What esbuild needs for any bundle that holds the engine. `constants` are further names to fill in. */
export async function bundleOptions(constants = {}) {
  return {
    bundle: true,
    format: 'esm',
    platform: 'node',
    plugins: [slimArchiver],
    define: { SCANNER_WASM: await compileScanner(), ...constants },
    // __filename serves where someone bundles this again, as CommonJS.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url ?? __filename);",
    },
  };
}
