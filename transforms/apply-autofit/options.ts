import type { FontSources } from '../../lib/user-input/font-folders.js';
import { AUTOFIT_MODES } from './modes.js';

export interface AutofitOptions extends FontSources {
  /** Use `keep` after a change of font. By default, `refit`. docs/autofit.md describes each. */
  mode?: (typeof AUTOFIT_MODES)[number];
  /** In points. Shrinking stops before any text gets smaller. */
  minFontSize?: number;
}
