import { isUtf8 } from 'node:buffer';
import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { DeckpipeError, fileFailure } from '../../errors.js';
import { fileIdentity, statOf } from '../io/file-status.js';
import type { Pattern } from './pattern.js';

/** Something that a walk met. */
export interface WalkEntry {
  readonly type: 'file' | 'folder' | 'folder-link';
  readonly path: string;
  /** Why it cannot be read. A folder is only ever given for this. */
  readonly error?: DeckpipeError;
}

/** Lists what matches below a folder, in a stable order. It enters no link that is not named, and not `avoided`. */
export function* walk(folder: string, pattern: Pattern, avoided: string | undefined): Generator<WalkEntry> {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true, encoding: 'buffer' });
  } catch (error) {
    yield { type: 'folder', path: folder, error: fileFailure('READ_FAILED', 'the folder', error) };
    return;
  }
  const named = entries.map((entry) => ({ entry, name: printedName(entry.name) }));
  const siblings = new Set(named.map(({ name }) => name));
  for (const { entry, name } of named.sort((left, right) => (left.name < right.name ? -1 : 1))) {
    const { matches, inside, isNamed } = pattern.advance(name, siblings);
    const path = join(folder, name);
    const error = isUtf8(entry.name) ? undefined : illegibleName();
    const isLink = entry.isSymbolicLink();
    const isFolder = isLink
      ? statOf(Buffer.concat([Buffer.from(join(folder, '.') + sep), entry.name]))?.isDirectory()
      : entry.isDirectory();
    if (!isFolder) {
      if (matches && (isLink || entry.isFile())) yield { type: 'file', path, error };
    } else if (inside && (avoided === undefined || fileIdentity(path) !== avoided)) {
      if (isLink && !isNamed) yield { type: 'folder-link', path };
      else if (error) yield { type: 'folder', path, error };
      else yield* walk(path, inside, avoided);
    }
  }
}

/** A name that is not UTF-8 gets its bytes spelled out, so that two such names stay apart. */
export function printedName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(/\P{ASCII}/gu, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`);
}

export function illegibleName(): DeckpipeError {
  return new DeckpipeError(
    'READ_FAILED',
    'its name is not UTF-8. Rename it, or save the list that names it as UTF-8.',
  );
}
