// The faults in one version of a story or a drawing, and which of them an earlier version had too.
import { finding, type Finding } from '../../lib/findings/finding.js';
import type { About } from '../../lib/index.js';

/**
 * When a fault is worth a warning. One that may be meant, such as pale text, is told only if the run made it. A near
 * miss is never told, but shows that a slightly worse result is nothing new.
 */
export type Telling = 'always' | 'if-new' | 'never';

export interface Fault {
  /** With the `position`, it tells which fault of another version is the same one. */
  readonly kind: string;
  /** The number of its paragraph or shape. */
  readonly position: number;
  /** How bad it is, and by how much that must grow for it to count as new. Each kind has its own unit. */
  readonly extent: number;
  readonly tolerance: number;
  readonly telling: Telling;
  /** Faults that share this need only one warning. */
  readonly group?: string;
  readonly found: Finding;
  readonly about: About;
}

export type Warn = (found: Finding, about: About) => void;

/** Of each kind. It bounds the memory that a huge part takes. */
const MOST_FAULTS = 10_000;

export class FaultList {
  /** How many paragraphs or shapes have been read. */
  positions = 0;
  private readonly faults: Fault[] = [];
  private readonly counts = new Map<string, number>();

  get isEmpty(): boolean {
    return this.faults.every(({ telling }) => telling === 'never');
  }

  add(fault: Fault): void {
    const count = (this.counts.get(fault.kind) ?? 0) + 1;
    this.counts.set(fault.kind, count);
    if (count <= MOST_FAULTS) this.faults.push(fault);
  }

  /** Without `old`, nothing has changed the file, and all its faults are old ones. */
  report(old: FaultList | undefined, warn: Warn): void {
    const isOld = old ? this.matcherFor(old) : () => true;
    const toldGroups = new Set<string>();
    for (const fault of this.faults) {
      const preexisting = isOld(fault);
      if (fault.telling === 'never' || (preexisting && fault.telling === 'if-new')) continue;
      if (fault.group !== undefined) {
        const key = `${preexisting} ${fault.kind} ${fault.group}`;
        if (toldGroups.has(key)) continue;
        toldGroups.add(key);
      }
      warn(fault.found, { ...fault.about, preexisting });
    }
    if ([...this.counts.values()].some((count) => count > MOST_FAULTS)) {
      warn(finding('unmeasured/many-faults'), {});
    }
  }

  /** Once paragraphs have been added or removed, their numbers no longer match, so their words are compared. */
  private matcherFor(old: FaultList): (fault: Fault) => boolean {
    const keyOf = ({ kind, position, about }: Fault): string =>
      `${kind} ${old.positions === this.positions ? position : (about.text ?? '')}`;
    const extents = new Map<string, number>();
    for (const fault of old.faults) {
      extents.set(keyOf(fault), Math.max(fault.extent, extents.get(keyOf(fault)) ?? -Infinity));
    }
    return (fault) => fault.extent <= (extents.get(keyOf(fault)) ?? -Infinity) + fault.tolerance;
  }
}
