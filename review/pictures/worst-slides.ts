import type { FileResult } from '../../lib/index.js';
import { byPlace, newWarningsOf, weightOf, type Finding } from '../triage.js';

/** Where a file can be read again. */
export interface Versions {
  /** Undefined if it was replaced, and could not be kept. */
  readonly before: string | undefined;
  /** A path, or a way to write it to one. An inspection has none. */
  readonly after?: string | ((path: string) => Promise<unknown>);
}

export interface FlaggedSlide {
  readonly file: number;
  readonly slide: number;
  readonly findings: readonly Finding[];
  readonly weight: number;
  readonly versions: Versions;
}

/** The worst slides so far. Of equals, the earlier stays. */
export class WorstSlides {
  private slides: FlaggedSlide[] = [];

  /** `onUnneeded` is called for each file once none of its slides is among them. */
  constructor(
    private readonly most: number,
    private readonly onUnneeded: (versions: Versions) => void,
  ) {}

  offer(file: number, result: FileResult, versions: Versions): void {
    const least = this.slides[this.most - 1]?.weight ?? 0;
    const offered = byPlace(newWarningsOf(result))
      .flatMap(({ slide, findings }) =>
        slide === undefined ? [] : { file, slide, findings, weight: weightOf(findings), versions },
      )
      .filter(({ weight }) => weight > least);
    if (offered.length === 0) return this.onUnneeded(versions);
    const all = [...this.slides, ...offered].sort((one, other) => other.weight - one.weight);
    this.slides = all.slice(0, this.most);
    const needed = new Set(this.slides.map((slide) => slide.versions));
    for (const dropped of all.slice(this.most)) {
      if (!needed.has(dropped.versions)) this.onUnneeded(dropped.versions);
    }
  }

  list(): readonly FlaggedSlide[] {
    return this.slides;
  }
}
