export { rewriteFonts, type FontOptions } from './rewrite-fonts/index.js';
export { readFontMap } from './rewrite-fonts/font-map.js';
export { replaceText, type TextOptions } from './replace-text/index.js';
export { readReplaceMap, type TextRule } from './replace-text/rules.js';
export { rewriteColors, type ColorOptions } from './rewrite-colors/index.js';
export { readColorMap } from './rewrite-colors/color-map.js';
export type { ColorRule } from './rewrite-colors/rules.js';
export { stripProofing } from './strip-proofing.js';
export { setLanguage } from './set-language.js';
export { setSpellcheck } from './set-spellcheck.js';
export { applyFormat } from './apply-format/index.js';
export { normalizeBullets } from './normalize-bullets/index.js';
export { mergeRuns } from './merge-runs.js';
export { applyAutofit } from './apply-autofit/index.js';
export { type AutofitOptions } from './apply-autofit/index.js';

export type { FormatOptions } from './apply-format/requests.js';
export type { BulletOptions } from './normalize-bullets/house-style.js';
export type { FontRule } from './rewrite-fonts/rules.js';
