// Libraries that are loaded on first use, by code that cannot await an import. `require` also loads a CommonJS
// package three times as fast as `import` does, and culori as one file instead of hundreds.
import { createRequire } from 'node:module';

/** From the installed package, so that it also serves in a user's bundle. A CommonJS one has only `__filename`. */
const installed = createRequire(
  createRequire(URL.canParse(import.meta.url) ? import.meta.url : __filename).resolve(
    'deckpipe/package.json',
  ),
);

interface Libraries {
  commander: typeof import('commander');
  culori: typeof import('culori');
  'fastest-levenshtein': typeof import('fastest-levenshtein');
  fontkit: typeof import('fontkit');
  'iconv-lite': typeof import('iconv-lite');
  'jsonc-parser': typeof import('jsonc-parser');
  linebreak: typeof import('linebreak');
  minimatch: typeof import('minimatch');
  'mtx-decompressor': typeof import('mtx-decompressor');
  pngjs: typeof import('pngjs');
  saxes: typeof import('saxes');
  'string-width': typeof import('string-width');
  yauzl: typeof import('yauzl');
}

const loaded: Partial<Libraries> = {};

export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return (loaded[name] ??= installed(name) as Libraries[Name]);
}

/** The path of a file that the build has put in dist/. */
export const builtFile = (name: string): string => installed.resolve(`./dist/${name}`);
