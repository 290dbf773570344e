// The text of a shape or a cell, as lines that have a place, a size and colours.
import type { BoxStyle, Element, Point } from '../../../lib/index.js';
import { runColorsIn, type RunColors } from '../../../lib/office/color/run-colors.js';
import { cornersOf, pieceOf, type Piece, type Region } from '../../../lib/office/drawing/geometry.js';
import { shownTextOf } from '../../../lib/office/drawing/layout/measure-text.js';
import { contentOf } from '../../../lib/office/drawing/layout/paragraph-content.js';
import { SIDE_CLEARANCE } from '../../../lib/office/drawing/layout/place-lines.js';
import { stepOf } from '../../../lib/office/drawing/layout/steps.js';
import { cutWordsOf, layOut } from '../../../lib/office/drawing/layout/text-block.js';
import { childNamesOf } from '../../../lib/office/drawing/styles/box-style.js';
import type { Reading, SetText } from '../../../lib/office/slide/measured-shape.js';

/** A line, or a part of one that a tab sets off. */
export interface TextLine {
  /** In points, as it shows. */
  readonly size: number;
  readonly letters: number;
  /** The band that its small letters fill. What touches less than that is not seen to touch. */
  readonly core: Piece;
  /** With its capitals and descenders. */
  readonly band: Piece;
  /** By shares of the core: along the line, and from its top down. */
  pointAt(along: number, down: number): Point;
  /** By the share of the line that comes before it. */
  runAt(along: number): ShownRun | undefined;
}

export interface ShownRun extends RunColors {
  readonly element: Element;
  readonly words: string;
  /** Where it ends in its paragraph's text. */
  readonly end: number;
}

/** As shares of a line's height from the top of its capitals to the foot of its descenders. */
const CORE = { top: 0.2, bottom: 0.8 };
/** Viewers differ by this share in how wide they set a word. */
const WIDTH_ERROR = 0.015;
/** Of one letter in the core, as a share of the square of its size. */
const LETTER_AREA = 0.27;

export class Writing {
  readonly whole: Region;
  readonly lines: readonly TextLine[];

  /** `runs` are by paragraph. */
  constructor(
    private readonly set: SetText,
    private readonly box: BoxStyle,
    runs: readonly ShownRun[][],
  ) {
    const { sizeOf } = stepOf(box);
    const lines: TextLine[] = [];
    let paragraph = -1;
    this.whole = set.lines.whole;
    set.block.rows.forEach(({ line }, row) => {
      if (set.block.rows[row - 1]?.line.paragraph !== line.paragraph) paragraph++;
      const index = paragraph;
      for (const { start, end, left, right } of line.spans) {
        const size = sizeOf(line.statedSize);
        const band = this.whole.pieces[lines.length] as Piece;
        const pointAt = pointsIn(band, right - left, size);
        lines.push({
          size,
          letters: end - start,
          core: coreOf(pointAt),
          band,
          pointAt,
          runAt: (along) => runs[index]?.find((run) => run.end > start + along * (end - start)),
        });
      }
    });
    this.lines = lines;
  }

  get cutWords(): string[] {
    return cutWordsOf(this.set.block);
  }

  /** Without those that are too wide only by a hair. */
  get plainlyCutWords(): string[] {
    const {
      box,
      set: { block },
    } = this;
    const paragraphs = [...new Set(block.rows.map(({ line }) => line.paragraph))];
    return cutWordsOf(
      layOut(paragraphs, { ...box, columns: 1 }, block.columnWidth * (1 + WIDTH_ERROR), stepOf(box)),
    );
  }
}

/** By paragraph. It takes no measuring. */
export function shownRunsIn(holder: Element, { inherited }: Reading): ShownRun[][] {
  const colorsOf = runColorsIn(holder, inherited.colors);
  return (holder.child(childNamesOf(holder).body)?.children('a:p') ?? []).map((paragraph) => {
    let end = 0;
    return contentOf(paragraph).map((element) => {
      const words = shownTextOf(element, inherited);
      return Object.assign({ element, words, end: (end += words.length) }, colorsOf(element));
    });
  });
}

/** A piece has a clearance at each end. One that is upright has lost its corners, and so its direction. */
function pointsIn(piece: Piece, width: number, size: number): TextLine['pointAt'] {
  const length = width + 2 * SIDE_CLEARANCE * size;
  const corners = piece.corners ?? cornersOf(piece);
  const isOnItsSide =
    !piece.corners &&
    Math.abs(piece.bottom - piece.top - length) < Math.abs(piece.right - piece.left - length);
  const [origin, end, , foot] = (isOnItsSide ? [0, 3, 2, 1].map((at) => corners[at]) : corners) as [
    Point,
    Point,
    Point,
    Point,
  ];
  return (along, down) => {
    const x = (SIDE_CLEARANCE * size + along * width) / length;
    const y = CORE.top + down * (CORE.bottom - CORE.top);
    return {
      x: origin.x + (end.x - origin.x) * x + (foot.x - origin.x) * y,
      y: origin.y + (end.y - origin.y) * x + (foot.y - origin.y) * y,
    };
  };
}

const coreOf = (pointAt: TextLine['pointAt']): Piece =>
  pieceOf([pointAt(0, 0), pointAt(1, 0), pointAt(1, 1), pointAt(0, 1)]);

/** How many letters of a line an area of its core stands for. */
export const lettersIn = (area: number, { size }: TextLine): number => area / (LETTER_AREA * size ** 2);
