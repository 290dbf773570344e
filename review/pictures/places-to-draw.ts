// Chooses what to draw while the results come in: the worst places, and a few slides that came out well.
import { createHash } from 'node:crypto';
import { placeName } from '../../lib/engine/transform/report.js';
import type { FileResult, Warning } from '../../lib/index.js';
import { byPlace, newWarningsOf, shownPathOf, slidesIn, weightOf, type WarningGroup } from '../triage.js';

/** Where a file can be read again. */
export interface Versions {
  /** Undefined if it was replaced, and could not be kept. */
  readonly before: string | undefined;
  /** A path, or a way to write it to one. An inspection has none. */
  readonly after?: string | ((path: string) => Promise<unknown>);
}

interface InFile {
  readonly file: number;
  /** The result's, where there is one. */
  readonly path: string;
  readonly versions: Versions;
  readonly weight: number;
}

/** A slide, a sheet or a stretch of a document. */
export interface PlaceToDraw extends InFile {
  readonly name: string;
  readonly toDraw: Pick<Warning, 'slide' | 'sheet' | 'cell' | 'part' | 'partKind' | 'heading' | 'paragraph'>;
  /** A typical slide has none. */
  readonly findings: readonly WarningGroup[];
}

interface TypicalDeck extends InFile {
  readonly slides: readonly number[];
}

const MOST_TYPICAL = 3;
/** There is one typical slide for this many pictures that were asked for. */
const PICTURES_PER_TYPICAL = 4;
/** Where in a deck they are taken from. Its cover comes second, as it is the least typical. */
const POSITIONS = [0.5, 0, 0.85];

export class PlacesToDraw {
  private worst: PlaceToDraw[] = [];
  private typical: TypicalDeck[] = [];
  private readonly mostTypical: number;

  /** `onUnneeded` is called for each file once none of its places is chosen. */
  constructor(
    private readonly most: number,
    private readonly onUnneeded: (versions: Versions) => void,
  ) {
    this.mostTypical = Math.min(MOST_TYPICAL, Math.floor(most / PICTURES_PER_TYPICAL));
  }

  offer(file: number, result: FileResult, versions: Versions): void {
    const inFile = { file, path: shownPathOf(result), versions };
    const warnings = newWarningsOf(result);
    const flagged = byPlace(warnings).flatMap(({ name, toDraw, findings }) =>
      toDraw ? { ...inFile, name, toDraw, findings, weight: weightOf(findings) } : [],
    );
    const count = result.status === 'changed' ? (result.details.noteTheme?.count?.slides ?? 0) : 0;
    const taken = new Set(slidesIn(warnings));
    const slides = Array.from({ length: count }, (_, index) => index + 1).filter(
      (slide) => !taken.has(slide),
    );
    // By a hash, so that the choice is spread over the batch, and is the same each time.
    const weight =
      createHash('sha1').update(result.input).digest().readUInt16BE() * (slides.length > 2 ? 1 : 1e-6);
    const held = new Set([versions, ...this.heldVersions()]);
    this.worst = heaviest([...this.worst, ...flagged], this.most);
    if (slides.length > 0) {
      this.typical = heaviest([...this.typical, { ...inFile, slides, weight }], this.mostTypical);
    }
    for (const needed of this.heldVersions()) held.delete(needed);
    for (const unneeded of held) this.onUnneeded(unneeded);
  }

  /** The worst first, and the typical slides last. */
  list(): readonly PlaceToDraw[] {
    const typical = new Map<string, PlaceToDraw>();
    for (const [index, position] of POSITIONS.slice(0, this.mostTypical).entries()) {
      const deck = this.typical[index % this.typical.length];
      const slide = deck?.slides[Math.floor(position * deck.slides.length)];
      if (!deck) continue;
      const place = { ...deck, name: placeName({ slide }), toDraw: { slide }, findings: [] };
      typical.set(`${deck.file} ${slide}`, place);
    }
    return [...this.worst, ...typical.values()];
  }

  private heldVersions(): Versions[] {
    return [...this.worst, ...this.typical].map(({ versions }) => versions);
  }
}

/** Of equals, the earlier stays. */
const heaviest = <Item extends InFile>(items: Item[], most: number): Item[] =>
  items.sort((one, other) => other.weight - one.weight).slice(0, most);
