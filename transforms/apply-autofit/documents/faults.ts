// How the lines of a paragraph differ from those that it had.
import { linesOf, type SetParagraph } from '../../../lib/office/word/layout/typeset.js';
import { tabStopsReached, type Line } from '../../../lib/typography/lines/break-lines.js';
import { AS_STATED } from '../../../lib/typography/lines/sizing.js';

export interface Faults {
  readonly lines: readonly Line[];
  readonly cutWords: readonly string[];
  readonly gainedLines: number;
  readonly lostLines: number;
  /** How many tabs lead to a later stop, and how many to an earlier. */
  readonly lateTabs: number;
  readonly earlyTabs: number;
}

/** Programs differ this much in where a line ends. */
const DOUBT = 0.003;

export const isTooWide = ({ cutWords, gainedLines, lateTabs }: Faults): boolean =>
  cutWords.length + gainedLines + lateTabs > 0;

/** Taking more room is far worse than taking less, and a cut word is worst. */
export const severityOf = ({ cutWords, gainedLines, lateTabs, lostLines, earlyTabs }: Faults): number =>
  1000 * cutWords.length + 30 * (gainedLines + lateTabs) + lostLines + earlyTabs;

/** A paragraph as it was read, to hold other settings of it against. */
export class Reference {
  readonly lines: readonly Line[];
  private readonly stops: readonly number[];
  /** A little less than the width, unless the old lines used all of it. */
  private readonly safeWidth: number;

  /** `slack` is how far the width itself is in doubt. */
  constructor(
    old: SetParagraph,
    private readonly width: number,
    slack: number,
  ) {
    this.lines = linesOf(old, width);
    this.stops = stopsOf(old, 1).filter((stop) => stop - old.shift <= width);
    const widest = this.lines.reduce((most, line) => Math.max(most, line.width - old.shift), 0);
    this.safeWidth = Math.min(width, Math.max(width * (1 - DOUBT) - slack, widest));
  }

  /** Whether each line is exactly as wide as it was. Then nothing is in doubt, however tight it is. */
  isSameAs(paragraph: SetParagraph): boolean {
    const lines = linesOf(paragraph, this.width);
    return (
      lines.length === this.lines.length && lines.every(({ width }, at) => width === this.lines[at]?.width)
    );
  }

  get noFaults(): Faults {
    return { lines: this.lines, cutWords: [], gainedLines: 0, lostLines: 0, lateTabs: 0, earlyTabs: 0 };
  }

  faultsOf(paragraph: SetParagraph): Faults {
    const count = this.lines.length;
    const lines = linesOf(paragraph, this.safeWidth);
    const fewest = lines.some(({ wraps }) => wraps) ? linesOf(paragraph, this.width * (1 + DOUBT)) : lines;
    const moved = (stretch: number, sign: number): number => {
      const stops = this.stops.length > 0 ? stopsOf(paragraph, stretch) : [];
      return this.stops.filter((stop, index) => ((stops[index] ?? stop) - stop) * sign > 0).length;
    };
    return {
      lines,
      cutWords: lines.flatMap(({ cutWord }) =>
        cutWord === undefined || this.lines.some((line) => line.cutWord === cutWord) ? [] : cutWord,
      ),
      gainedLines: Math.max(0, lines.length - count),
      lostLines: Math.max(0, count - fewest.length),
      lateTabs: moved(1 + DOUBT, 1),
      earlyTabs: moved(1 - DOUBT, -1),
    };
  }
}

function stopsOf(paragraph: SetParagraph, stretch: number): number[] {
  if (!paragraph.text.includes('\t')) return [];
  return tabStopsReached(paragraph, { ...AS_STATED, sizeOf: (size) => size * stretch });
}
