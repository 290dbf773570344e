import { statSync } from 'node:fs';
import { usageError } from '../../lib/errors.js';
import { FontLibrary } from '../../lib/typography/metrics/font-library.js';
import { AUTOFIT_MODES } from './modes.js';

export interface AutofitOptions {
  /** Use `keep` after a change of font. By default, `refit`. docs/autofit.md describes each. */
  mode?: (typeof AUTOFIT_MODES)[number];
  /** In points. Shrinking stops before any text gets smaller. */
  minFontSize?: number;
  /** Folders of font files to measure with, before any other source. */
  fontDirs?: readonly string[];
  /** Set to false for the same result on every machine. */
  installedFonts?: boolean;
}

export function fontLibraryFor({ fontDirs = [], installedFonts = true }: AutofitOptions): FontLibrary {
  const missing = fontDirs.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (missing !== undefined) throw usageError(`the font folder ${missing} does not exist.`);
  return new FontLibrary(fontDirs, installedFonts);
}
