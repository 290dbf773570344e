// What an audit says of a file, and of a folder.
import { entryOf, finding } from '../../../lib/findings/finding.js';
import type { Counted } from '../../../lib/findings/records.js';
import type { Report, Warning } from '../../../lib/index.js';
import { sum } from '../../../lib/sum.js';
import { placeOf } from '../tallies.js';

export const AUDIT = 'auditBrand';

export interface OffBrand extends Warning {
  file?: string;
  /** Such as `slide 3`, `layout "Title"`, `sheet "Fares"`, `headers` or `theme`. */
  place: string;
  /** In a deck, all that show it. */
  slides: number[];
}

export interface Score {
  /** From 0 to 100: the share of `pages` that is on brand, rounded down. It is 100 only if nothing is off brand. */
  score: number;
  /** How many slides, documents and sheets were audited, and how many of them are on brand. */
  pages: number;
  onBrand: number;
}

export interface FileAudit extends Score {
  offBrand: OffBrand[];
}

export const pageKey = ({ slide, sheet }: Pick<Warning, 'slide' | 'sheet'>): string =>
  String(slide ?? sheet ?? '');

/** The checker finds these, as only it knows which text is there to be read. */
const isInOtherCase = ({ code, variant }: Warning): boolean =>
  code === 'text-left' && variant === 'other-case';

export const isOffBrand = (warning: Warning): boolean =>
  warning.code.startsWith('off-brand-') || isInOtherCase(warning);

export function auditOf({ records, warnings }: Pick<Report, 'records' | 'warnings'>): FileAudit {
  const offBrand = warnings
    .filter(isOffBrand)
    .map((each) => (isInOtherCase(each) ? asOldName(each) : placed(each)));
  const pages = (records[AUDIT]?.pages ?? []) as Counted<{ page: string; isOffBrand: number }>;
  const withOldName = new Set(warnings.filter(isInOtherCase).map(pageKey));
  const onBrand = pages.filter(({ page, isOffBrand }) => !isOffBrand && !withOldName.has(page)).length;
  return { ...scoreOf(pages.length, onBrand, offBrand.length === 0), offBrand };
}

export function totalOf(scores: readonly Score[]): Score {
  const [pages, onBrand] = [sum(scores.map(({ pages }) => pages)), sum(scores.map(({ onBrand }) => onBrand))];
  return scoreOf(pages, onBrand, scores.length > 0 && scores.every(({ score }) => score === 100));
}

function scoreOf(pages: number, onBrand: number, isClean: boolean): Score {
  const score = isClean ? 100 : Math.min(99, Math.floor((100 * onBrand) / Math.max(pages, 1)));
  return { score, pages, onBrand };
}

function placed(warning: Warning): OffBrand {
  const { place, slides, ...data } = warning.data as Pick<OffBrand, 'place' | 'slides'>;
  return { ...warning, message: `${place}: ${warning.reason}`, data, place, slides };
}

function asOldName(warning: Warning): OffBrand {
  const { slide, sheet, partKind } = warning;
  const { message: reason, ...found } = finding('off-brand-name/words', { text: String(warning.data.text) });
  const kind = partKind === 'embedded-file' ? undefined : partKind;
  const place = sheet === undefined ? placeOf({ kind, slide }) : `sheet "${sheet}"`;
  const data = { ...found.data, place, slides: slide === undefined ? [] : [slide] };
  const severity = entryOf(found.code)?.severity ?? warning.severity;
  return placed({ ...warning, ...found, reason, data, severity, transform: AUDIT });
}
