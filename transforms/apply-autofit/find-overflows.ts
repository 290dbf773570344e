import { defineTransform, type OfficeFile, type PartInfo, type XmlTransform } from '../../lib/index.js';
import { isTemplate } from '../../lib/office/drawing/shapes.js';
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
