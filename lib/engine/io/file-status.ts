import { fstatSync, lstatSync, realpathSync, statSync, type PathLike, type Stats } from 'node:fs';

export function statOf(path: PathLike): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function followLink(path: string): string {
  return statOf(path) && lstatSync(path).isSymbolicLink() ? realpathSync(path) : path;
}

export function errorCodeOf(error: unknown): string {
  return (Object(error) as NodeJS.ErrnoException).code ?? '';
}

/** False for a path that may well exist, behind a folder that cannot be read. */
export function isMissing(path: string): boolean {
  try {
    statSync(path);
    return false;
  } catch (error) {
    return ['ENOENT', 'ENOTDIR'].includes(errorCodeOf(error));
  }
}

/** The same for two names of one file, by link or by letter case, and for its descriptor. Undefined if there is none. */
export function fileIdentity(file: string | number): string | undefined {
  try {
    const { dev, ino } =
      typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
    if (ino !== 0n) return `${dev}:${ino}`;
    return typeof file === 'number' ? undefined : realpathSync.native(file);
  } catch {
    return undefined;
  }
}
