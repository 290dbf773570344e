import { readdirSync } from 'node:fs';
import { basename, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { DeckpipeError, fileFailure } from '../errors.js';
import { fileIdentity, statOf } from '../io/safe-write.js';
import type { Warning } from '../pipeline/report.js';

export interface FoundInput {
  readonly path: string;
  /** Where it goes below an output folder. */
  readonly relativePath: string;
  /** Set if it cannot be read. It is still listed, so that it gets its line in the results. */
  readonly error?: DeckpipeError;
}

const OFFICE_FILE = /\.(p(pt|ot|ps)[xm]|thmx|do[ct][xm]|xl[st][xm])$/i;
const LOOKALIKE = /\.(ppt|pot|pps|doc|dot|xls|xlt|xlsb|od[pts])$/i;
const GLOB_CHARACTER = /[*?[{]/;

/** Office's lock files and macOS's resource forks bear the names of documents. */
export function isLitter(path: string): boolean {
  return /^(~\$|\._)/.test(basename(path));
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '' && way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** Expands folders and globs, in a stable order, without entering `outDir`. */
export async function findInputs(
  given: readonly string[],
  outDir?: string,
): Promise<{ found: FoundInput[]; warnings: Warning[] }> {
  const found: FoundInput[] = [];
  const warnings: Warning[] = [];
  const lookalikes: string[] = [];
  const outputFolder = outDir === undefined ? undefined : fileIdentity(outDir);

  function consider(path: string, root: string): void {
    if (isLitter(path)) return;
    if (OFFICE_FILE.test(path)) found.push({ path, relativePath: relative(root, path) });
    else if (LOOKALIKE.test(path)) lookalikes.push(path);
  }

  function walk(folder: string, root: string): void {
    let entries;
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      found.push({ path: folder, relativePath: '', error: fileFailure('READ_FAILED', 'the folder', error) });
      return;
    }
    for (const entry of entries.sort((left, right) => (left.name < right.name ? -1 : 1))) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) {
        if (outputFolder === undefined || fileIdentity(path) !== outputFolder) walk(path, root);
      } else if (entry.isSymbolicLink() && statOf(path)?.isDirectory()) {
        warnings.push({
          code: 'link-skipped',
          message: `${path} is a link to a folder; name it to have it included`,
        });
      } else if (entry.isFile() || entry.isSymbolicLink()) {
        consider(path, root);
      }
    }
  }

  async function expand(pattern: string): Promise<void> {
    const { glob } = await import('tinyglobby');
    const segments = pattern.replaceAll(sep, '/').split('/');
    const fixed = segments.findIndex((segment) => GLOB_CHARACTER.test(segment));
    const root = fixed === 0 ? '.' : segments.slice(0, fixed).join('/') || '/';
    const matches = await glob(segments.slice(fixed).join('/'), {
      cwd: root,
      caseSensitiveMatch: false,
      expandDirectories: false,
    });
    const avoided =
      outDir !== undefined && isInside(resolve(root), resolve(outDir)) ? resolve(outDir) : undefined;
    for (const path of matches.sort().map((match) => join(root, match))) {
      if (avoided === undefined || !isInside(avoided, resolve(path))) consider(path, root);
    }
  }

  for (const path of given) {
    const before = found.length;
    const stats = statOf(path);
    if (stats?.isDirectory()) {
      walk(path, path);
      if (found.length === before) {
        warnings.push({ code: 'no-files', message: `${path} holds no Office files` });
      }
    } else if (!stats && GLOB_CHARACTER.test(path)) {
      await expand(path);
      if (found.length > before) continue;
      found.push({
        path,
        relativePath: '',
        error: new DeckpipeError('READ_FAILED', 'no Office file matches. Check the path.'),
      });
    } else {
      found.push({ path, relativePath: basename(path) });
    }
  }
  if (lookalikes.length > 0) {
    const message = `left out ${lookalikes.length} in an old binary or OpenDocument format, such as ${lookalikes[0] ?? ''}`;
    warnings.push({ code: 'other-formats', message });
  }
  return { found, warnings };
}
