// The theme's colours, each in all its tints, and which of those suit a typed colour.
import type { Colors } from '../../../lib/index.js';
import { memoized } from '../../../lib/memoize.js';
import { tintedName } from '../../../lib/office/color/color-use.js';
import { distance, slotColor, tinted, toneOf } from '../../../lib/office/color/values.js';

export interface Candidate {
  /** As `tintedName` writes it. */
  readonly target: string;
  readonly hex: string;
}

const SLOTS = ['accent1', 'accent2', 'accent3', 'accent4', 'accent5', 'accent6', 'dk2', 'lt2'];
/** A theme's own text and link colours are taken only as they are, and only for a colour that is all but the same. */
const EXACT_SLOTS = ['dk1', 'lt1', 'hlink', 'folHlink'];
const ALL_BUT_SAME = 2;
const TINTS = Array.from({ length: 39 }, (_, step) => (step - 19) / 20);
/** Lightness decides what can be read on what, so it moves only this far, and only to keep colours apart. */
const MOST_LIGHTNESS_CHANGE = 12;
const LIGHTNESS_WEIGHT = 1.5;
/** A theme colour as it is counts as this much nearer than a tint. */
const PLAIN_BONUS = 4;
/** A colour with at least this chroma would lose its point as a grey. */
const COLOURFUL = 12;

const tintsOf = memoized((base) => TINTS.map((tint) => ({ tint, hex: tinted(base, tint) })));
const lightnessOf = memoized((hex) => toneOf(hex).lightness);

/** The best first. */
export function candidatesFor(typed: string, colors: Colors): Candidate[] {
  const { lightness, chroma } = toneOf(typed);
  const changeOf = (hex: string): number => Math.abs(lightnessOf(hex) - lightness);
  const costOf = (hex: string, tint = 0): number =>
    distance(typed, hex) + changeOf(hex) * LIGHTNESS_WEIGHT - (tint === 0 ? PLAIN_BONUS : 0);
  const exact = EXACT_SLOTS.flatMap((slot) => {
    const hex = slotColor(slot, colors);
    return hex && distance(typed, hex) <= ALL_BUT_SAME ? { target: slot, hex, cost: costOf(hex) } : [];
  });
  const near = SLOTS.flatMap((slot) => {
    const base = slotColor(slot, colors);
    if (!base || toneOf(base).chroma < Math.min(chroma / 2, COLOURFUL)) return [];
    return tintsOf(base)
      .filter(({ hex }) => changeOf(hex) <= MOST_LIGHTNESS_CHANGE)
      .map(({ tint, hex }) => ({ target: tintedName(slot, tint), hex, cost: costOf(hex, tint) }));
  });
  // Where a link's colour is an accent too, the accent comes first.
  return [...near, ...exact].sort((one, other) => one.cost - other.cost);
}
