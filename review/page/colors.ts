import { isHex } from '../../lib/office/color/hex.js';
import { keptColors, replacedColors } from '../changes.js';
import { numeral } from '../words.js';
import { chips, replacement } from './chips.js';
import { markup, type Markup } from './markup.js';
import type { Run } from './run.js';

/** A thousand decks hold thousands of colours that are used once. */
const MOST_LISTED = 200;

export function colorsOf(run: Run): Markup | false {
  const found = (run.colors ?? []).filter(({ count }) => count > 0).slice(0, MOST_LISTED);
  const counted = found.map(
    ({ hex, count, theme }) =>
      markup`${withSwatch(hex)}${theme.length > 0 && ` ${theme.join(' ')}`} <small>× ${numeral(count)}</small>`,
  );
  const rows = [
    ...replacedColors(run).map(({ outcome, names }) =>
      replacement(names.map(withSwatch), withSwatch(outcome)),
    ),
    ...keptColors(run).map(
      ({ outcome, names }) =>
        markup`<div class="listed"><h3>Kept ${outcome}</h3>${chips(names.map(withSwatch))}</div>`,
    ),
    ...(found.length > 0
      ? [markup`<div class="listed"><h3>In use, the most used first</h3>${chips(counted)}</div>`]
      : []),
  ];
  return (
    rows.length > 0 &&
    markup`<section aria-labelledby="colors-title"><h2 id="colors-title">Colours</h2><div class="fonts">${rows}</div></section>`
  );
}

/** A theme colour's name gets none, as each file has its own. */
function withSwatch(color: string): Markup {
  return markup`${isHex(color) && markup`<i class="swatch" style="background:#${color}"></i>`}${color}`;
}
