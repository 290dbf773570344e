import { statSync } from 'node:fs';
import {
  defineTransform,
  type Part,
  type PartKind,
  type Visitor,
  type XmlTransform,
} from '../../lib/index.js';
import { builtIn, usageError } from '../shared/built-in.js';
import { didYouMean } from '../shared/nearest.js';
import { Fitter, type FitSettings } from './fitter.js';
import { reviewFonts } from './font-notes.js';
import { FontLibrary } from './metrics/font-library.js';
import { writeMode } from './write-fit.js';

export const AUTOFIT_MODES = ['refit', 'shrink', 'resize', 'bake', 'none'] as const;

export interface AutofitOptions {
  /** By default, `refit`. docs/autofit.md describes each. */
  mode?: (typeof AUTOFIT_MODES)[number];
  /** In points. Shrinking stops before any text gets smaller. */
  minFontSize?: number;
  /** Folders of font files to measure with, before any other source. */
  fontDirs?: readonly string[];
  /** Set to false for the same result on every machine. */
  installedFonts?: boolean;
}

export const SLIDE_PARTS: readonly PartKind[] = [
  'slides',
  'layouts',
  'masters',
  'notes',
  'notes-masters',
  'handouts',
];

export function fontLibraryFor({ fontDirs = [], installedFonts = true }: AutofitOptions): FontLibrary {
  const missing = fontDirs.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (missing !== undefined) throw usageError(`the font folder ${missing} does not exist.`);
  return new FontLibrary(fontDirs, installedFonts);
}

/** Measures the text of each box in a presentation, and stores the numbers that PowerPoint would. */
export function applyAutofit(options: AutofitOptions = {}): XmlTransform {
  const { mode = 'refit', minFontSize = 0 } = options;
  if (!AUTOFIT_MODES.includes(mode)) {
    throw usageError(
      `unknown autofit mode "${mode}". The modes are: ${AUTOFIT_MODES.join(', ')}.${didYouMean(mode, AUTOFIT_MODES)}`,
    );
  }
  if (!(minFontSize >= 0 && minFontSize <= 4000)) {
    throw usageError('the least font size must be a number of points, up to 4000.');
  }
  const fonts = fontLibraryFor(options);
  return defineTransform({
    name: 'applyAutofit',
    origin: builtIn('applyAutofit', options),
    parts: SLIDE_PARTS,
    visit: (part) => (mode === 'none' ? turnOff(part) : fit(part, { mode, minFontSize, fonts })),
    review: reviewFonts,
  });
}

function fit(part: Part, settings: FitSettings): Visitor {
  const fitter = new Fitter(part, settings);
  return fitter.handlers((shape) => fitter.fit(shape));
}

function turnOff(part: Part): Visitor {
  return {
    'p:sp'(shape) {
      const style = part.inherited.shape(shape);
      // Said on the shape too, so that it holds when the slide is pasted into another deck.
      const fits = [style, part.inheritedAsRead.shape(shape)].some(({ box }) => box.autofit !== 'none');
      if (!fits || !style.textBody) return;
      writeMode(style, 'a:noAutofit');
      part.count();
    },
  };
}
