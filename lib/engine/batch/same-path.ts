// Whether two paths name one file is up to the file system, not to the operating system: a USB stick or a share
// ignores letter case on Linux too.
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { fileIdentity } from '../io/file-status.js';

/** With its links followed, as far as it exists. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const absolute = resolve(path);
    return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
  }
}

/** Equal for any two paths that some file system takes for one. */
export function foldedPath(path: string): string {
  return realPath(path).normalize().toUpperCase().toLowerCase();
}

/** For two paths that fold alike. Where neither exists, it tries their names out in a folder of its own. */
export function isSamePath(left: string, right: string, mayWrite: boolean): boolean {
  const [one, other] = [realPath(left), realPath(right)];
  if (one === other) return true;
  const [identity, otherIdentity] = [fileIdentity(one), fileIdentity(other)];
  if (identity ?? otherIdentity) return identity === otherIdentity;
  if (!mayWrite) return false;

  let folder = dirname(one);
  while (dirname(folder) !== folder && !(existsSync(folder) && other.startsWith(join(folder, '/')))) {
    folder = dirname(folder);
  }
  let trial;
  try {
    trial = mkdtempSync(join(folder, '.deckpipe-'));
    mkdirSync(join(trial, relative(folder, one)), { recursive: true });
    return existsSync(join(trial, relative(folder, other)));
  } catch {
    return true;
  } finally {
    if (trial !== undefined) rmSync(trial, { recursive: true, force: true });
  }
}
