import { basename, resolve } from 'node:path';

/** For esbuild. It leaves out what the libraries import and deckpipe never uses, which every run would have to load. */
export const slimDependencies = {
  name: 'slim-dependencies',
  setup({ onResolve, onLoad }) {
    // Commander needs it only for subcommands that are programs of their own.
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /commander.lib.command\.js$/.test(importer) ? { path, namespace: 'unused' } : undefined,
    );
    // That package is a copy of Node's streams, for browsers.
    onResolve({ filter: /^readable-stream$/ }, () => ({ path: 'node:stream', external: true }));
    // Of archiver, only the zip engine is used.
    onResolve({ filter: /^(lazystream|readdir-glob|tar-stream)$/ }, ({ path }) => ({
      path,
      namespace: 'unused',
    }));
    onResolve({ filter: /^async$/ }, ({ path }) => ({ path, namespace: 'queue' }));
    onLoad({ filter: /./, namespace: 'queue' }, () => ({
      contents: "export { default as queue } from 'async/queue.js';",
      resolveDir: 'node_modules/archiver',
    }));
    // lib/engine/zip/field-bytes.ts says why.
    onResolve({ filter: /^\.\/util\.js$/ }, ({ importer }) =>
      basename(importer) === 'zip-archive-output-stream.js'
        ? { path: resolve('lib/engine/zip/field-bytes.ts') }
        : undefined,
    );
    onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'module.exports = {};' }));
  },
};
