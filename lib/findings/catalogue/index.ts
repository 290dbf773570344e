// Every warning that deckpipe can give. `npm run docs` makes the tables in docs/errors.md from this.
import { BRAND } from './brand.js';
import { COLORS } from './colors.js';
import { FONTS } from './fonts.js';
import { LAYOUT } from './layout.js';
import { PAGES } from './pages.js';
import { PICTURES } from './pictures.js';
import { RUN } from './run.js';
import { TEMPLATE } from './template.js';
import { TEXT } from './text.js';

export const CATALOGUE = {
  ...LAYOUT,
  ...PAGES,
  ...TEMPLATE,
  ...TEXT,
  ...FONTS,
  ...COLORS,
  ...PICTURES,
  ...RUN,
  ...BRAND,
};
