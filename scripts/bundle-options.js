import { compileScanner } from './compile-scanner.js';
import { slimDependencies } from './slim-dependencies.js';

/** What esbuild needs for any bundle that holds the engine. `constants` are further names to fill in. */
export async function bundleOptions(constants = {}) {
  return {
    bundle: true,
    format: 'esm',
    platform: 'node',
    // Its main file hides its imports from bundlers.
    alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
    plugins: [slimDependencies],
    define: { SCANNER_WASM: await compileScanner(), ...constants },
    // __filename serves where someone bundles this again, as CommonJS.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url ?? __filename);",
    },
  };
}
