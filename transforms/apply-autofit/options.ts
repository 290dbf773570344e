import type { FontSources } from '../../lib/user-input/font-folders.js';

export interface AutofitOptions extends FontSources {
  /** Use `keep` after a change of font. By default, `refit`. docs/autofit.md describes each. */
  mode?: (typeof AUTOFIT_MODES)[number];
  /** In points. Shrinking stops before any text gets smaller. */
  minFontSize?: number;
}

export const AUTOFIT_MODES = ['keep', 'fit', 'refit', 'shrink', 'resize', 'bake', 'none'] as const;
