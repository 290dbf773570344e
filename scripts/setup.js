// Installs the dependencies when they are missing or older than the lock file,
// so that any npm script works as the first command after a clone.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm also runs `prepare` in the middle of its own install, before it notes what it has installed.
const isDue = process.argv.includes('--if-missing')
  ? modified('node_modules/esbuild/package.json') === 0
  : modified('node_modules/.package-lock.json') < modified('package-lock.json');

if (isDue) {
  // The flags of `npm pack --dry-run` or `npm install --global` pass to their scripts, and stdout is theirs.
  const install =
    'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error --dry-run=false --global=false';
  process.exitCode = spawnSync(install, { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
}
