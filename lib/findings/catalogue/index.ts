// Every warning that deckpipe can give. `npm run docs` makes the tables in docs/errors.md from this.
import { COLORS } from './colors.js';
import { FONTS } from './fonts.js';
import { LAYOUT } from './layout.js';
import { PICTURES } from './pictures.js';
import { RUN } from './run.js';
import { TEMPLATE } from './template.js';

export const CATALOGUE = { ...LAYOUT, ...TEMPLATE, ...FONTS, ...COLORS, ...PICTURES, ...RUN };
