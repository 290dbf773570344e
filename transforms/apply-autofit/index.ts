import { usageError } from '../../lib/errors.js';
import { finding, type Finding } from '../../lib/findings/finding.js';
import {
  defineTransform,
  type Details,
  type Part,
  type Records,
  type TransformDefinition,
  type Visitor,
  type XmlTransform,
} from '../../lib/index.js';
import { reviewFonts } from '../../lib/office/drawing/font-notes.js';
import { writeMode } from '../../lib/office/drawing/layout/write-fit.js';
import { gridSurvey } from '../../lib/office/excel/layout/grid.js';
import { pageSetupSurvey } from '../../lib/office/word/layout/page-setup.js';
import { fontLibraryFor } from '../../lib/user-input/font-folders.js';
import { checkedMinFontSize } from '../../lib/user-input/min-font-size.js';
import { didYouMean } from '../../lib/wording/nearest.js';
import { checkWith } from '../check-result/index.js';
import { builtIn } from '../origin.js';
import { storySurvey } from './documents/survey.js';
import { Fitter } from './fitter.js';
import { prepareKeeping } from './keep.js';
import type { Keeper } from './keeper.js';
import { AUTOFIT_MODES, type AutofitOptions } from './options.js';
import { noteOtherFormats, SLIDE_PARTS } from './scope.js';
import { SlideFitter } from './whole-slide/index.js';

/** Measures text and makes it fit. `keep` serves every format; the other modes are for slides. */
export function applyAutofit(options: AutofitOptions = {}): XmlTransform {
  const { mode = 'refit' } = options;
  if (!AUTOFIT_MODES.includes(mode)) {
    throw usageError(
      `unknown autofit mode "${mode}". The modes are: ${AUTOFIT_MODES.join(', ')}.${didYouMean(mode, AUTOFIT_MODES)}`,
    );
  }
  const minFontSize = checkedMinFontSize(options.minFontSize);
  const fonts = fontLibraryFor(options);
  const identity: Omit<TransformDefinition, 'prepare' | 'visit'> = {
    name: 'applyAutofit',
    follows: ['replaceText', 'applyTemplate', 'rewriteFonts', 'applyFormat', 'normalizeBullets'],
    // Whoever asks for text to fit its box wants to hear where it does not.
    check: checkWith(fonts, { ...options, invisibleBoxes: mode !== 'keep' && mode !== 'none' }),
    origin: builtIn('applyAutofit', options),
    ruleFiles: () => fonts.givenPaths,
  };
  if (mode === 'keep' || mode === 'fit') {
    return defineTransform({
      ...identity,
      surveys: mode === 'keep' ? [storySurvey, pageSetupSurvey, gridSurvey] : [],
      prepare(file): Keeper | Promise<Keeper> {
        if (mode === 'keep' && file.main) return prepareKeeping(file, file.main, { fonts, minFontSize });
        noteOtherFormats(file);
        if (!file.main && (mode === 'keep' || file.format === 'powerpoint')) {
          file.warn(finding('unmeasured/bare-part', { mode, format: file.format }));
        }
        const fitter = new SlideFitter(mode, { fonts, minFontSize }, file);
        return (part) => (file.format === 'powerpoint' ? fitter.visit(part) : undefined);
      },
      visit: (part, keeper) => keeper(part),
      review: mode === 'keep' ? reviewKeeping : reviewFonts,
    });
  }
  return defineTransform({
    ...identity,
    parts: SLIDE_PARTS,
    prepare: noteOtherFormats,
    visit: (part) =>
      mode === 'none' ? turnOff(part) : new Fitter(part, { mode, minFontSize, fonts }).handlers(),
    review: reviewFonts,
  });
}

function reviewKeeping(details: Details, earlier?: readonly string[], records?: Records): Finding[] {
  return earlier?.length === 0 ? [finding('nothing-to-keep/alone')] : reviewFonts(details, earlier, records);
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

export type { AutofitOptions };
