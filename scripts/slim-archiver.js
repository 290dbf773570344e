import { basename, resolve } from 'node:path';

/** For esbuild. Only archiver's zip engine is used. The rest of what it imports would double the time that it takes to load. */
export const slimArchiver = {
  name: 'slim-archiver',
  setup({ onResolve, onLoad }) {
    // That package is a copy of Node's streams, for browsers.
    onResolve({ filter: /^readable-stream$/ }, () => ({ path: 'node:stream', external: true }));
    onResolve({ filter: /^(lazystream|readdir-glob|tar-stream)$/ }, ({ path }) => ({
      path,
      namespace: 'unused',
    }));
    onResolve({ filter: /^async$/ }, ({ path }) => ({ path, namespace: 'queue' }));
    onLoad({ filter: /./, namespace: 'queue' }, () => ({
      contents: "export { default as queue } from 'async/queue.js';",
      resolveDir: 'node_modules/archiver',
    }));
    // lib/zip/field-bytes.ts says why.
    onResolve({ filter: /^\.\/util\.js$/ }, ({ importer }) =>
      basename(importer) === 'zip-archive-output-stream.js'
        ? { path: resolve('lib/zip/field-bytes.ts') }
        : undefined,
    );
    onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'module.exports = {};' }));
  },
};
