import { isUtf8 } from 'node:buffer';
import { basename, isAbsolute, relative, sep } from 'node:path';
import { DeckpipeError } from '../../errors.js';
import { finding } from '../../findings/finding.js';
import { fileIdentity, isMissing, statOf } from '../io/file-status.js';
import { warningOf, type Warning } from '../transform/report.js';
import { parsePattern, Pattern, type Search } from './pattern.js';
import { illegibleName, printedName, walk, type WalkEntry } from './walk.js';

/** A file, a folder or a pattern. Given as `{ path }`, it is never taken for a pattern. */
export type BatchInput = string | { readonly path: string | Buffer };

export interface FoundInput {
  readonly path: string;
  /** Where it goes below an output folder. */
  readonly relativePath: string;
  /** Set if it cannot be read. It is still listed, so that it gets its line in the results. */
  readonly error?: DeckpipeError;
}

const OFFICE_FILE = /\.(p(pt|ot|ps)[xm]|thmx|do[ct][xm]|xl[st][xm])$/i;
const LOOKALIKE = /\.(ppt|pot|pps|doc|dot|xls|xlt|xlsb|od[pts])$/i;

/** Office's lock files and macOS's resource forks bear the names of documents. */
export function isLitter(path: string): boolean {
  return /^(~\$|\._)/.test(basename(path));
}

export function pathOf(input: BatchInput): string {
  return typeof input === 'string' ? input : printedName(Buffer.from(input.path));
}

/** Expands folders and patterns, in a stable order, without entering `outDir`. */
export function findInputs(
  given: readonly BatchInput[],
  outDir?: string,
): { found: FoundInput[]; warnings: Warning[]; lookalikes: string[] } {
  const warnings: Warning[] = [];
  const lookalikes: string[] = [];
  const avoided = outDir === undefined ? undefined : fileIdentity(outDir);

  function search(root: string, searches: readonly Search[]): FoundInput[] {
    const sightings = searches.flatMap((each) => sightingsOf(each, avoided));
    return [...new Map(sightings.map((sighting) => [sighting.path, sighting])).values()].flatMap(
      ({ type, path, error }) => {
        if (type === 'folder') return { path, relativePath: '', error };
        if (type === 'folder-link') {
          warnings.push(warningOf(finding('link-skipped/folder', { path })));
        } else if (!isLitter(path)) {
          if (OFFICE_FILE.test(path)) return { path, relativePath: pathBelow(root, path), error };
          if (LOOKALIKE.test(path)) lookalikes.push(path);
        }
        return [];
      },
    );
  }

  const found = given.flatMap((input): FoundInput[] => {
    const path = pathOf(input);
    const failure = (error: DeckpipeError): FoundInput[] => [{ path, relativePath: '', error }];
    if (typeof input !== 'string' && !isUtf8(Buffer.from(input.path))) return failure(illegibleName());
    const stats = statOf(path);
    if (stats?.isDirectory()) {
      const files = search(path, [{ path, pattern: Pattern.everything }]);
      if (files.length === 0) warnings.push(warningOf(finding('no-files/folder', { path })));
      return files;
    }
    const parsed = stats || typeof input !== 'string' ? undefined : parsePattern(path);
    if (parsed) {
      const files = search(parsed.root, parsed.searches);
      return files.length > 0
        ? files
        : failure(new DeckpipeError('READ_FAILED', 'no Office file matches. Check the path.'));
    }
    // Node decodes its arguments, and puts this character for each byte that it cannot.
    if (!stats && path.includes('\ufffd')) return failure(illegibleName());
    return [{ path, relativePath: basename(path) }];
  });
  if (lookalikes.length > 0) {
    warnings.push(
      warningOf(finding('other-formats/left-out', { count: lookalikes.length, first: lookalikes[0] ?? '' })),
    );
  }
  return { found, warnings, lookalikes };
}

function sightingsOf({ path, pattern }: Search, avoided: string | undefined): WalkEntry[] {
  // A choice of braces that does not exist is just no match.
  if (isMissing(path)) return [];
  if (pattern) return [...walk(path, pattern, avoided)];
  return statOf(path)?.isDirectory() ? [] : [{ type: 'file', path }];
}

/** A choice such as `{a,../b}` can lead out of the root; its results must not lead out of the output folder. */
function pathBelow(root: string, path: string): string {
  const way = relative(root, path);
  return way.split(sep)[0] === '..' || isAbsolute(way) ? basename(path) : way;
}
