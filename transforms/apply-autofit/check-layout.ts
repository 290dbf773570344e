import { defineTransform, type XmlTransform } from '../../lib/index.js';
import { reviewFonts } from '../../lib/office/drawing/font-notes.js';
import { fontLibraryFor } from '../../lib/user-input/font-folders.js';
import { internalOrigin } from '../origin.js';
import type { AutofitOptions } from './options.js';
import { noteMoved, noteUnmeasured } from './scope.js';
import { SlideFitter } from './whole-slide/index.js';

export interface LayoutCheckOptions extends Pick<AutofitOptions, 'fontDirs' | 'installedFonts'> {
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
