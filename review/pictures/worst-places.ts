import type { FileResult, Warning } from '../../lib/index.js';
import { byPlace, newWarningsOf, weightOf, type Finding } from '../triage.js';

/** Where a file can be read again. */
export interface Versions {
  /** Undefined if it was replaced, and could not be kept. */
  readonly before: string | undefined;
  /** A path, or a way to write it to one. An inspection has none. */
  readonly after?: string | ((path: string) => Promise<unknown>);
}

/** A slide, a sheet or a stretch of a document. */
export interface FlaggedPlace {
  readonly file: number;
  readonly name: string;
  readonly toDraw: Warning;
  readonly findings: readonly Finding[];
  readonly weight: number;
  readonly versions: Versions;
}

/** The worst places so far. Of equals, the earlier stays. */
export class WorstPlaces {
  private places: FlaggedPlace[] = [];

  /** `onUnneeded` is called for each file once none of its places is among them. */
  constructor(
    private readonly most: number,
    private readonly onUnneeded: (versions: Versions) => void,
  ) {}

  offer(file: number, result: FileResult, versions: Versions): void {
    const least = this.places[this.most - 1]?.weight ?? 0;
    const offered = byPlace(newWarningsOf(result))
      .flatMap(({ name, toDraw, findings }) =>
        toDraw ? { file, name, toDraw, findings, weight: weightOf(findings), versions } : [],
      )
      .filter(({ weight }) => weight > least);
    if (offered.length === 0) return this.onUnneeded(versions);
    const all = [...this.places, ...offered].sort((one, other) => other.weight - one.weight);
    this.places = all.slice(0, this.most);
    const needed = new Set(this.places.map((place) => place.versions));
    for (const dropped of all.slice(this.most)) {
      if (!needed.has(dropped.versions)) this.onUnneeded(dropped.versions);
    }
  }

  list(): readonly FlaggedPlace[] {
    return this.places;
  }
}
