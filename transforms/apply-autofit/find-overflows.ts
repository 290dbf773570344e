import { defineTransform, type XmlTransform } from '../../lib/index.js';
import { fontLibraryFor } from '../../lib/user-input/font-folders.js';
import { internalOrigin } from '../origin.js';
import { Fitter } from './fitter.js';
import { reviewFonts } from '../../lib/office/drawing/font-notes.js';
import type { AutofitOptions } from './options.js';
import { SLIDE_PARTS } from './scope.js';

/** Warns of each text that overflows, is cut or leaves the slide as it stands. */
export function findOverflows(options: AutofitOptions): XmlTransform {
  const fonts = fontLibraryFor(options);
  return defineTransform({
    name: 'findOverflows',
    origin: internalOrigin('findOverflows', options),
    parts: SLIDE_PARTS,
    visit(part) {
      const fitter = new Fitter(part, { mode: 'refit', minFontSize: 0, fonts });
      return fitter.handlers((shape) => fitter.check(shape));
    },
    review: reviewFonts,
  });
}
