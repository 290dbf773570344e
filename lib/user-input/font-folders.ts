import { statSync } from 'node:fs';
import { usageError } from '../errors.js';
import { FontLibrary } from '../typography/metrics/font-library.js';

export interface FontSources {
  /** Folders of font files, which come before any other source. */
  fontDirs?: readonly string[];
  /** Set to false for the same result on every machine. */
  installedFonts?: boolean;
}

export function fontLibraryFor({ fontDirs = [], installedFonts = true }: FontSources): FontLibrary {
  const missing = fontDirs.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (missing !== undefined) throw usageError(`the font folder ${missing} does not exist.`);
  return new FontLibrary(fontDirs, installedFonts);
}
