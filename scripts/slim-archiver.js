/**
 * For esbuild. Of archiver only the zip engine is used, so this leaves out what every run would load in vain: tar,
 * globs, most of `async`, and a copy of Node's streams for browsers.
 */
export const slimArchiver = {
  name: 'slim-archiver',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^readable-stream$/ }, () => ({ path: 'node:stream', external: true }));
    onResolve({ filter: /^(async|lazystream|readdir-glob|tar-stream)$/ }, ({ path }) => ({
      path,
      namespace: 'slim',
    }));
    onLoad({ filter: /./, namespace: 'slim' }, ({ path }) => ({
      contents:
        path === 'async' ? "export { default as queue } from 'async/queue.js';" : 'module.exports = {};',
      resolveDir: 'node_modules/archiver',
    }));
  },
};
