import { statSync } from 'node:fs';
import {
  defineTransform,
  type Details,
  type OfficeFile,
  type Part,
  type PartKind,
  type Visitor,
  type Warning,
  type XmlTransform,
} from '../../lib/index.js';
import { builtIn, usageError } from '../shared/built-in.js';
import { didYouMean } from '../shared/nearest.js';
import { Fitter } from './fitter.js';
import { reviewFonts } from './font-notes.js';
import { FontLibrary } from './metrics/font-library.js';
import { AUTOFIT_MODES } from './modes.js';
import { checkTableWidth } from './tables.js';
import { SlideFitter, WHOLE_SLIDE_PARTS } from './whole-slide/index.js';
import { writeMode } from './write-fit.js';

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

/** Measures the text of a presentation, and makes it fit: slide by slide, or box by box as PowerPoint would. */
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
  const identity = { name: 'applyAutofit', origin: builtIn('applyAutofit', options) };
  if (mode === 'keep' || mode === 'fit') {
    return defineTransform({
      ...identity,
      parts: WHOLE_SLIDE_PARTS,
      prepare(file) {
        noteUnmeasured(file);
        if (!file.main && file.format === 'powerpoint') {
          file.warn(
            'unmeasured',
            `autofit ${mode} needs the whole presentation, and leaves a bare part as it is`,
          );
        }
        return new SlideFitter(mode, minFontSize, fonts);
      },
      visit: (part, fitter) => fitter.visit(part),
      review: mode === 'keep' ? reviewKeeping : reviewFonts,
    });
  }
  return defineTransform({
    ...identity,
    parts: SLIDE_PARTS,
    prepare(file) {
      noteUnmeasured(file);
      if (mode === 'none') file.tally('unmeasured', 'slides');
    },
    visit: (part) =>
      mode === 'none' ? turnOff(part) : new Fitter(part, { mode, minFontSize, fonts }).fittingHandlers(),
    review: reviewFonts,
  });
}

/** Tallies what lies outside slides, for the summary to say. */
export function noteUnmeasured(file: OfficeFile): void {
  if (file.isEmbedded) return;
  if (file.format !== 'powerpoint') file.tally('otherFormats', file.format);
  else if (file.parts.some((part) => part.kind === 'charts' && file.isSelected(part))) {
    file.tally('unmeasured', 'charts');
  }
}

function reviewKeeping(details: Details, earlier?: readonly string[]): Pick<Warning, 'code' | 'message'>[] {
  if (earlier?.length !== 0) return reviewFonts(details);
  const message =
    'autofit keep guards against what other transforms change, and none comes before it. To make all text fit, use fit';
  return [{ code: 'nothing-to-keep', message }];
}

function turnOff(part: Part): Visitor {
  return {
    'p:graphicFrame': (frame) => checkTableWidth(frame, part),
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
