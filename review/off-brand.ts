// An audit's findings as the terminal and the page tell them: each thing once, with all its places.
import { groupBy } from '../lib/group-by.js';
import type { Warning } from '../lib/index.js';
import { numeral } from '../lib/wording/lists.js';
import { totalOf, type OffBrand, type Score } from '../transforms/inspect/index.js';
import { labelOf } from './explain.js';
import { describePlaces } from './words.js';

export interface OffBrandItem {
  readonly code: string;
  readonly label: string;
  /** A font, a colour, a picture or some words. A theme's colours come together, and a master has none. */
  readonly found: string[];
  readonly where: string;
}

export const isOfAudit = (warning: Warning): warning is OffBrand => 'place' in warning;

/** '' for a master. */
export function foundIn({ data }: OffBrand): string {
  const { font, color, rule, text } = data as Partial<Record<string, string>>;
  return font ?? color ?? rule ?? (text === undefined ? '' : `"${text}"`);
}

const isThemeColor = ({ code, variant }: OffBrand): boolean =>
  code === 'off-brand-color' && variant === 'theme';

/** For the findings of one file. The most severe come first, and of those what is in the most places. */
export function itemsOf(findings: readonly OffBrand[]): OffBrandItem[] {
  const groups = groupBy(findings, (each) => `${each.code} ${isThemeColor(each) ? '' : foundIn(each)}`);
  return [...groups.values()]
    .sort((one, other) => other[0].severity - one[0].severity || other.length - one.length)
    .map((alike) => ({
      code: alike[0].code,
      label: labelOf(alike[0].code),
      found: [...new Set(alike.map(foundIn))].filter(Boolean),
      where: whereOf(alike),
    }));
}

function whereOf(findings: readonly OffBrand[]): string {
  const isOnSlide = ({ partKind, slide }: OffBrand): boolean => partKind === 'slides' && slide !== undefined;
  const slides = findings.filter(isOnSlide).flatMap(({ slide }) => slide ?? []);
  const others = findings.filter((each) => !isOnSlide(each)).map(({ place }) => place);
  return describePlaces([...new Set(slides)], [...new Set(others)]);
}

/** "29 of 40 slides, documents and sheets are on brand". */
export function shareOnBrand(scores: readonly Score[]): string {
  const { score, pages, onBrand } = totalOf(scores);
  const share = `${numeral(onBrand)} of ${numeral(pages)} slides, documents and sheets ${onBrand === 1 ? 'is' : 'are'} on brand`;
  return onBrand === pages && score < 100 ? `${share}, but something that none of them shows is not` : share;
}
