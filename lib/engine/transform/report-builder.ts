import { finding } from '../../findings/finding.js';
import type { Counted } from '../../findings/records.js';
import { warningOf, type Note, type Report, type Sums, type TallyKey, type Warning } from './report.js';

/** A damaged or hostile file must not be able to fill the memory with warnings or notes. */
const MOST_LISTED = 20_000;

/** Collects what transforms report. Keys come from documents, so they are kept in maps and not in objects. */
export class ReportBuilder {
  private phase: 'starting' | 'deferring' | 'streaming' = 'streaming';
  private readonly deferred = { warnings: new BoundedList<Warning>(), notes: new BoundedList<Note>() };
  private readonly counts = new Map<string, number>();
  private readonly unsettled = new Map<string, number>();
  private readonly details = new Map<string, Map<string, Map<string, number>>>();
  /** As `details`, with each record's JSON for its key. */
  private readonly records = new Map<string, Map<string, Map<string, number>>>();
  private readonly warnings = new BoundedList<Warning>();
  private readonly notes = new BoundedList<Note>();
  private readonly postponed: (() => Promise<unknown>)[] = [];

  count(transform: string, changes: number): void {
    add(this.unsettled, transform, changes);
  }

  tally(transform: string, group: string, key: TallyKey, amount: number): void {
    if (typeof key === 'object') {
      add(branch(branch(this.records, transform), group), JSON.stringify(key), amount);
    } else add(branch(branch(this.details, transform), group), key, amount);
  }

  warn(warning: Warning): void {
    (this.phase === 'deferring' ? this.deferred.warnings : this.warnings).add(warning);
  }

  note(note: Note): void {
    (this.phase === 'deferring' ? this.deferred.notes : this.notes).add(note);
  }

  postpone(work: () => Promise<unknown>): void {
    this.postponed.push(work);
  }

  /** Does the work that was postponed. A report that is dropped never does. */
  async catchUp(): Promise<this> {
    for (let work; (work = this.postponed.shift());) await work();
    return this;
  }

  /** Runs the step that makes a part's visitors. */
  startPart<Result>(makeVisitors: () => Result): Result {
    this.phase = 'starting';
    try {
      return makeVisitors();
    } finally {
      this.phase = 'streaming';
    }
  }

  /** Until the part's visitors are made, warnings and notes wait for its end. Those of handlers are in order as it is. */
  defer(): void {
    if (this.phase === 'starting') this.phase = 'deferring';
  }

  /** Called after each part. Edits that cancel out, and so leave the part as it was, are no changes. */
  endPart(changed: boolean): void {
    this.deferred.warnings.moveTo(this.warnings);
    this.deferred.notes.moveTo(this.notes);
    if (this.unsettled.size === 0) return;
    if (changed) for (const [transform, changes] of this.unsettled) add(this.counts, transform, changes);
    this.unsettled.clear();
  }

  addReport({ counts = {}, details = {}, records = {} }: Partial<Sums>): void {
    for (const [transform, changes] of Object.entries(counts)) add(this.counts, transform, changes);
    for (const [transform, groups] of Object.entries(details)) {
      for (const [group, keys] of Object.entries(groups)) {
        for (const [key, amount] of Object.entries(keys)) this.tally(transform, group, key, amount);
      }
    }
    for (const [transform, groups = {}] of Object.entries(records)) {
      for (const [group, list = []] of Object.entries(groups)) {
        for (const { count, ...record } of list) this.tally(transform, group, record, count);
      }
    }
  }

  /** Takes over all of a report on some of the file's parts. */
  addWhole(report: Report): void {
    this.addReport(report);
    for (const warning of report.warnings) this.warnings.add(warning);
    for (const note of report.notes ?? []) this.notes.add(note);
  }

  build(changed: boolean): Report {
    this.endPart(changed);
    const notes = this.notes.bySlide((count) => ({ message: `${count} more notes are not listed` }));
    return {
      status: changed ? 'changed' : 'unchanged',
      counts: Object.fromEntries(this.counts),
      details: toObject(this.details, (groups) => toObject(groups, (keys) => Object.fromEntries(keys))),
      records: toObject(this.records, (groups) => toObject(groups, listed)),
      warnings: this.warnings.bySlide((count) => warningOf(finding('more-warnings/unlisted', { count }))),
      ...(notes.length > 0 && { notes }),
    };
  }
}

class BoundedList<Item extends Note> {
  private readonly items: Item[] = [];
  private leftOut = 0;

  add(item: Item): void {
    if (this.items.length < MOST_LISTED) this.items.push(item);
    else this.leftOut++;
  }

  moveTo(other: BoundedList<Item>): void {
    if (this.items.length === 0) return;
    for (const item of this.items.splice(0)) other.add(item);
    other.leftOut += this.leftOut;
    this.leftOut = 0;
  }

  /** `rest` stands for those that were left out. */
  bySlide(rest: (count: number) => Item): Item[] {
    const sorted = this.items.toSorted((one, other) => (one.slide ?? 0) - (other.slide ?? 0));
    return this.leftOut > 0 ? [...sorted, rest(this.leftOut)] : sorted;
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

function listed(counts: Map<string, number>): Counted {
  return [...counts].map(([json, count]) => ({ ...(JSON.parse(json) as Record<string, string>), count }));
}

function toObject<From, To>(map: Map<string, From>, convert: (value: From) => To): Record<string, To> {
  return Object.fromEntries([...map].map(([key, value]) => [key, convert(value)]));
}
