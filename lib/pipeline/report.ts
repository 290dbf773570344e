/** What a warning on a slide is about. */
export interface About {
  /** The shape's name and id. */
  shape?: string;
  shapeId?: number;
  /** In a table. Both count from 1. */
  cell?: { row: number; column: number };
  /** The first words of the shape or the cell. */
  text?: string;
  /** For text that got smaller, in points. */
  sizes?: { before: number; after: number };
  /** True if the input is known to have had the fault already. */
  preexisting?: boolean;
}

export interface Warning extends About {
  /** Stable, for programs: `overflow`, `unmatched-rule` and so on. */
  code: string;
  message: string;
  transform?: string;
  part?: string;
  slide?: number;
}

/** Puts the place before the reason: `slide 3, "Title": the text does not fit its box`. */
export function messageAt(place: string, shape: string | undefined, reason: string): string {
  const where = [place, shape === undefined ? '' : `"${shape}"`].filter(Boolean).join(', ');
  return where ? `${where}: ${reason}` : reason;
}

export const slidePlace = (slide: number, inNotes: boolean): string =>
  `${inNotes ? 'notes of ' : ''}slide ${slide}`;

/** Undoes `messageAt`. The place is '' for a warning about a whole file. */
export function splitMessage({ message, slide, part = '', shape }: Warning): {
  place: string;
  reason: string;
} {
  const place = slide === undefined ? part : slidePlace(slide, !message.startsWith('slide'));
  const start = messageAt(place, shape, '');
  return message.startsWith(start)
    ? { place, reason: message.slice(start.length) }
    : { place: '', reason: message };
}

/** Numbers by group and key, such as `{ spared: { Wingdings: 12 } }`. */
export type Details = Record<string, Record<string, number>>;

export interface Report {
  status: 'changed' | 'unchanged';
  /** Changes made, by transform. */
  counts: Record<string, number>;
  /** What else each transform noted. */
  details: Record<string, Details>;
  /** Those about the whole file or its templates, and then slide by slide. */
  warnings: Warning[];
}

/** A damaged or hostile file must not be able to fill the memory with warnings. */
const MOST_WARNINGS = 20_000;

/** Collects what transforms report. Keys come from documents, so they are kept in maps and not in objects. */
export class Ledger {
  private readonly counts = new Map<string, number>();
  private readonly unsettled = new Map<string, number>();
  private readonly details = new Map<string, Map<string, Map<string, number>>>();
  private readonly warnings: Warning[] = [];
  private leftOut = 0;

  count(transform: string, changes: number): void {
    add(this.unsettled, transform, changes);
  }

  tally(transform: string, group: string, key: string, amount: number): void {
    add(branch(branch(this.details, transform), group), key, amount);
  }

  warn(warning: Warning): void {
    if (this.warnings.length < MOST_WARNINGS) this.warnings.push(warning);
    else this.leftOut++;
  }

  /** Called after each part. Edits that cancel out, and so leave the part as it was, are no changes. */
  settleCounts(changed: boolean): void {
    if (this.unsettled.size === 0) return;
    if (changed) for (const [transform, changes] of this.unsettled) add(this.counts, transform, changes);
    this.unsettled.clear();
  }

  addReport({ counts, details }: Pick<Report, 'counts' | 'details'>): void {
    for (const [transform, changes] of Object.entries(counts)) add(this.counts, transform, changes);
    for (const [transform, groups] of Object.entries(details)) {
      for (const [group, keys] of Object.entries(groups)) {
        for (const [key, amount] of Object.entries(keys)) this.tally(transform, group, key, amount);
      }
    }
  }

  report(changed: boolean): Report {
    this.settleCounts(changed);
    const more =
      this.leftOut > 0
        ? [{ code: 'more-warnings', message: `${this.leftOut} more warnings are not listed` }]
        : [];
    return {
      status: changed ? 'changed' : 'unchanged',
      counts: Object.fromEntries(this.counts),
      details: toObject(this.details, (groups) => toObject(groups, (keys) => Object.fromEntries(keys))),
      warnings: [...this.warnings.toSorted((one, other) => (one.slide ?? 0) - (other.slide ?? 0)), ...more],
    };
  }
}

function add(sums: Map<string, number>, key: string, amount: number): void {
  sums.set(key, (sums.get(key) ?? 0) + amount);
}

function branch<Value>(tree: Map<string, Map<string, Value>>, key: string): Map<string, Value> {
  let found = tree.get(key);
  if (!found) tree.set(key, (found = new Map<string, Value>()));
  return found;
}

function toObject<From, To>(map: Map<string, From>, convert: (value: From) => To): Record<string, To> {
  return Object.fromEntries([...map].map(([key, value]) => [key, convert(value)]));
}
