import { inflateWhole } from '../zip/inflate.js';
import type { Package } from './package.js';
import type { Format } from './part-kinds.js';

/** How a file writes things, so that what is added to it can be written alike. */
export interface Dialect {
  readonly format: Format;
  /** True for the Strict flavour, in which some names and relationship types differ. */
  readonly strict: boolean;
  /** A DrawingML percentage as this file spells it: 0.925 is `92500`, or `92.5%`. */
  readonly percent: (fraction: number) => string;
}

const LARGEST_SAMPLE = 2 ** 20;

export function dialect(format: Format, strict: boolean, usesSigns: () => boolean = () => true): Dialect {
  let signs: boolean | undefined;
  function percent(fraction: number): string {
    const thousandths = Math.round(fraction * 100_000);
    signs ??= strict && usesSigns();
    return signs ? `${thousandths / 1000}%` : `${thousandths}`;
  }
  return { format, strict, percent };
}

/** Strict prescribes the sign, but many Strict files have bare numbers, and the Open XML validator takes only those. */
export function dialectOf(contents: Package): Dialect {
  return dialect(contents.format, contents.strict, () => {
    const samples = contents.parts.filter(
      ({ kind, entry }) => (kind === 'themes' || kind === 'masters') && entry.size < LARGEST_SAMPLE,
    );
    const texts = samples
      .slice(0, 4)
      .map(({ source, entry }) => inflateWhole(source, entry).toString('latin1'));
    return !texts.some((text) => /(spcPct|lumMod|satMod|tint|shade) val=["']\d+["']/.test(text));
  });
}
