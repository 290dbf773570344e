import { partKey } from '../package/part-names.js';
import type { PartInfo } from '../package/part.js';
import type { TransformDefinition, Visit } from './definition.js';
import type { Lookahead } from './lookahead.js';
import type { PackageView } from './package-view.js';

/** One transform, as prepared for one file. */
export class Step {
  /** What it gave to `edit`, and to `readInPassing`, by `partKey`. */
  readonly edits = new Map<string, Visit[]>();
  readonly readers = new Map<string, Visit[]>();
  /** What it does once its readers have seen their parts. */
  readonly finishers: (() => unknown)[] = [];
  lookahead: Lookahead | undefined;
  /** What its readers inherit from. */
  readersView: PackageView | undefined;
  state: unknown;

  /** `knownNewParts` are those that there were when it began. It does not visit those that come later. */
  constructor(
    readonly transform: TransformDefinition,
    private readonly knownNewParts: ReadonlySet<string> = new Set(),
  ) {}

  /** Its own `visit`, if it wants the part, and then its edits. */
  visitsOf(part: PartInfo, { isSelected, isNew }: { isSelected: boolean; isNew: boolean }): readonly Visit[] {
    const { transform, state } = this;
    const key = partKey(part.name);
    const edits = this.edits.get(key) ?? [];
    const wantsKind = part.kind === undefined || (transform.parts?.includes(part.kind) ?? true);
    const isKnown = !isNew || this.knownNewParts.has(key) || transform.visitsLaterParts === true;
    return isSelected && wantsKind && isKnown
      ? [(visited) => transform.visit(visited, state), ...edits]
      : edits;
  }
}

export function addVisit(visits: Map<string, Visit[]>, { name }: PartInfo, visit: Visit): void {
  visits.set(partKey(name), [...(visits.get(partKey(name)) ?? []), visit]);
}
