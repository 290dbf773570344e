// Transforms that measure as autofit does and change nothing, for the review page and for `inspect`.
import { defineTransform, type OfficeFile, type PartInfo, type XmlTransform } from '../../lib/index.js';
import { reviewFonts } from '../../lib/office/drawing/font-notes.js';
import { isTemplate } from '../../lib/office/drawing/shapes.js';
import { fontLibraryFor } from '../../lib/user-input/font-folders.js';
import { internalOrigin } from '../origin.js';
import { Fitter } from './fitter.js';
import type { AutofitOptions } from './options.js';
import { noteMoved, noteUnmeasured, SLIDE_PARTS } from './scope.js';
import { SlideFitter } from './whole-slide/index.js';

interface LayoutCheckOptions extends Pick<AutofitOptions, 'fontDirs' | 'installedFonts'> {
  /** For after a mode that fits box by box, and has warned of all else. */
  onlyOverlaps: boolean;
}

/** Changes nothing, and warns of each text that the transforms before it have made worse. */
export function checkLayout(options: LayoutCheckOptions): XmlTransform {
  const fonts = fontLibraryFor(options);
  const { onlyOverlaps } = options;
  return defineTransform({
    name: 'checkLayout',
    origin: internalOrigin('checkLayout', options),
    parts: ['slides', 'layouts', 'masters'],
    prepare(file) {
      if (noteMoved(file)) return undefined;
      noteUnmeasured(file);
      // Bare XML has no slide to read ahead.
      file.tally((file.main ?? onlyOverlaps) ? 'measured' : 'unmeasured', 'slides');
      return new SlideFitter('keep', { fonts, minFontSize: 0 }, file);
    },
    visit(part, fitter) {
      fitter?.check(part, onlyOverlaps);
      return undefined;
    },
    review: reviewFonts,
  });
}

/** Warns of each text that overflows, is cut or leaves the slide as it stands. */
export function findOverflows(options: AutofitOptions): XmlTransform {
  const fonts = fontLibraryFor(options);
  return defineTransform({
    name: 'findOverflows',
    origin: internalOrigin('findOverflows', options),
    parts: SLIDE_PARTS,
    prepare: unusedTemplatesOf,
    visit(part, unused) {
      if (unused.has(part.name)) return undefined;
      const fitter = new Fitter(part, { mode: 'refit', minFontSize: 0, fonts });
      return fitter.handlers((shape) => fitter.check(shape));
    },
    review: reviewFonts,
  });
}

/** The layouts and masters that no slide shows. In a file without slides, such as a template, all count. */
function unusedTemplatesOf(file: OfficeFile): Set<string> {
  const isShown = (part: PartInfo): boolean =>
    file
      .referrers(part)
      .some(
        ({ source }) =>
          source.kind === 'slides' ||
          (source.kind === 'layouts' && part.kind === 'masters' && isShown(source)),
      );
  const hasSlides = file.parts.some(({ kind }) => kind === 'slides');
  return new Set(
    file.parts.filter((part) => hasSlides && isTemplate(part) && !isShown(part)).map(({ name }) => name),
  );
}
