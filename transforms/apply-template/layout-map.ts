// The user's choice of a new layout for an old one: for all its slides, or as "Blank [cover]" for those of one kind.
import { usageError } from '../../lib/errors.js';
import type { TemplateRecords } from '../../lib/findings/records.js';
import { readMapFile, type MapKind } from '../../lib/user-input/map-file.js';
import { unicodeEscape, withoutUnicodeEscapes } from '../../lib/wording/escapes.js';
import { didYouMean } from '../../lib/wording/nearest.js';
import type { Layout } from './template/layout.js';

export interface LayoutRule {
  /** The name of an old layout, and of one of the template's. */
  readonly from: string;
  readonly to: string;
  /** Where the rule was written, for errors. */
  readonly source?: string;
}

const LAYOUT_MAP: MapKind = {
  noun: 'layout',
  nouns: 'layouts?|names?',
  hasAnyNames: true,
  isComment: ([first = '']) => first.startsWith('#'),
};

/** What a map's reader would take off a name, refuse, or take for an escape. */
const FRAGILE = /^['"\s]|\s$|[\u200b\ufeff\ufffd]|\\(?=u[\da-f]{4})/gi;

/** Spells a name so that `readLayoutMap` gives it back. */
export const escapedLayoutName = (name: string): string => name.replace(FRAGILE, unicodeEscape);

/** An apostrophe keeps a name that starts with "#" from being a comment. */
const unescaped = (cell: string): string => withoutUnicodeEscapes(cell.replace(/^'(?=#)/, ''));

/** Reads the `layoutMap` of `applyTemplate` from a CSV or JSON file. */
export async function readLayoutMap(path: string): Promise<LayoutRule[]> {
  const rows = await readMapFile(path, LAYOUT_MAP);
  return rows.map(({ from, to, source }) => ({ from: unescaped(from), to: unescaped(to), source }));
}

export const layoutKey = (name: string): string =>
  name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();

export const layoutRuleId = ({ from }: LayoutRule): string => layoutKey(from);

export const withKind = (name: string, kind: string): string => `${name} [${kind}]`;

export class LayoutMap {
  private readonly chosen = new Map<string, Layout>();

  constructor(rules: readonly LayoutRule[], layouts: readonly Layout[]) {
    const names = layouts.map(({ name }) => name);
    for (const { from, to, source } of rules) {
      const where = source === undefined ? '' : `${source}: `;
      const layout =
        layouts.find(({ name }) => name === to) ??
        layouts.find(({ name }) => layoutKey(name) === layoutKey(to));
      if (!layout) {
        throw usageError(
          `${where}the template has no layout "${to}".${didYouMean(to, names)} Its layouts are: ${names.join(', ')}.`,
        );
      }
      if ((this.chosen.get(layoutKey(from)) ?? layout) !== layout) {
        throw usageError(`${where}the layout "${from}" has two new ones. Keep one row.`);
      }
      this.chosen.set(layoutKey(from), layout);
    }
  }

  layoutFor(name: string, kind: string): Layout | undefined {
    return this.chosen.get(layoutKey(withKind(name, kind))) ?? this.chosen.get(layoutKey(name));
  }

  /** Whether a row sends that layout's slides anywhere but to `twin`. */
  overrides(name: string, twin: Layout): boolean {
    return (this.chosen.get(layoutKey(name)) ?? twin) !== twin;
  }
}

export function unmatchedRules(
  rules: readonly LayoutRule[],
  { layouts = [] }: TemplateRecords,
): LayoutRule[] {
  const seen = new Set(
    layouts.flatMap(({ from, kind }) => [layoutKey(from), layoutKey(withKind(from, kind))]),
  );
  return seen.size === 0 ? [] : rules.filter(({ from }) => !seen.has(layoutKey(from)));
}
