import type { Part } from '../../engine/transform/definition.js';
import type { Colors } from './inherited-colors.js';
import { distance, isHex, slotColor, tinted } from './values.js';

/**
 * Nothing shows one that is `unseen`, such as a palette's swatch. A `copy` stands beside a link to the theme. A `tint`
 * is worked out from another colour.
 */
export type ColorSort = 'shown' | 'unseen' | 'copy' | 'tint';

/** What is told of the colours in a part. Listing them and replacing them go through the same places. */
export interface ColorUses {
  /** Gives the new colour, if there is one: hex, a theme colour's name, or what `tintedName` gives. */
  typed(hex: string, part: Part, sort: ColorSort): string | undefined;
  /** Gives the new colour for what a typed colour shows with its tints, which then go. It is asked if `typed` gives none. */
  readonly typedWithTints?: ((shown: string, part: Part) => string | undefined) | undefined;
  /** For a link to the theme. */
  linked?(name: string, part: Part, tint?: number, isText?: boolean): void;
  /** Whether `typed` may give a theme colour. */
  readonly hasLinks: boolean;
}

/** Counts a change, and notes what was really written: where a link cannot stand, that is not what the rule names. */
export function noteReplaced(part: Part, from: string, to: string): void {
  part.count();
  part.tally('replacedWith', { from, to });
}

/** `tint` runs from -1 for black to 1 for white. The result reads as in Office's picker: "accent1, 40% lighter". */
export function tintedName(name: string, tint: number): string {
  return tint === 0
    ? name
    : `${name}, ${Math.round(Math.abs(tint) * 100)}% ${tint > 0 ? 'lighter' : 'darker'}`;
}

export function splitTint(target: string): { name: string; tint: number } {
  const [, name = target, percent = 0, way] = /^(\w+), (\d+)% (lighter|darker)$/.exec(target) ?? [];
  return { name, tint: (Number(percent) / 100) * (way === 'darker' ? -1 : 1) };
}

const ROLE = /^(tx|bg)\d$/;
const PLAIN_SLOT = /^(dk|lt)\d$/;

/** A user's `tx1` or `bg1` is whatever plays that role. Any other name is a slot of the theme itself. */
export function slotOf(name: string, { map }: Pick<Colors, 'map'>): string {
  return ROLE.test(name) ? (map.get(name) ?? name) : name;
}

/** The name under which a part shows that colour. Undefined if its colour map gives it no role. */
export function linkTo(name: string, { map }: Colors): string | undefined {
  if (ROLE.test(name) || map.get(name) === name) return name;
  return [...map].find(([, slot]) => slot === name)?.[0] ?? (PLAIN_SLOT.test(name) ? name : undefined);
}

/** For a place that can hold no link. */
export const plainColor = (target: string, part: Part): string | undefined =>
  isHex(target) ? target : hexOfTarget(target, part.inherited.colors);

/** Asks for the new colour in such a place, and notes the change. Undefined if the colour stays. */
export function plainReplacement(
  hex: string | undefined,
  part: Part,
  uses: ColorUses,
  sort: ColorSort = 'shown',
): string | undefined {
  const target = hex && uses.typed(hex, part, sort);
  const value = target && plainColor(target, part);
  if (!hex || !value || value === hex) return undefined;
  noteReplaced(part, hex, value);
  return value;
}

export function hexOfTarget(target: string, colors: Colors): string | undefined {
  if (isHex(target)) return target;
  const { name, tint } = splitTint(target);
  const base = slotColor(slotOf(name, colors), colors);
  return base && tinted(base, tint);
}

/** A tinted copy differs from the exact colour by a rounding at most. */
export const isCopyOf = (hex: string, exact: string): boolean => distance(hex, exact) <= 1;
