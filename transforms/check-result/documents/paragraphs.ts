// Sets the paragraphs of one story as a page shows them.
import type { Element, Inheritance } from '../../../lib/index.js';
import type { CellStyle } from '../../../lib/office/word/cascade.js';
import { isOn } from '../../../lib/office/word/elements.js';
import type { ParagraphFormat, RunFormat, Stated } from '../../../lib/office/word/formats.js';
import { heightsOf, totalHeight } from '../../../lib/office/word/layout/line-heights.js';
import { listed, ListCounter } from '../../../lib/office/word/layout/list-counter.js';
import { contentOf, type ParagraphContent } from '../../../lib/office/word/layout/paragraph-content.js';
import {
  isComplexScript,
  linesOf,
  lookOf,
  typeset,
  type Piece,
  type SetParagraph,
} from '../../../lib/office/word/layout/typeset.js';
import type { Line } from '../../../lib/typography/lines/break-lines.js';
import { RunMeasurer } from '../../../lib/typography/lines/run-measurer.js';
import type { Look } from '../../../lib/typography/lines/width-ratios.js';
import { lineHeightOf } from '../../../lib/typography/metrics/face.js';
import type { FontLibrary } from '../../../lib/typography/metrics/font-library.js';
import type { Document } from './document.js';

interface ShownRun {
  readonly look: Look;
  readonly isHidden: boolean;
  /** Of a single-spaced line of it. */
  readonly lineHeight: number;
  readonly isEstimated: boolean;
}

export interface ShownPiece extends Piece {
  readonly run: ShownRun;
  /** A list's label has none. */
  readonly holder: Element | undefined;
}

export interface ShownParagraph {
  readonly content: ParagraphContent;
  readonly format: ParagraphFormat;
  /** Without what is hidden. */
  readonly pieces: readonly ShownPiece[];
  /** Without the label of its list. */
  readonly text: string;
  readonly set: SetParagraph;
  readonly width: number;
  readonly lines: readonly Line[];
  /** With the space before and after it. */
  readonly height: number;
  /** From its top to the foot of its last letters, and how tall a line of those is. Undefined if it has none. */
  readonly ink: { readonly bottom: number; readonly lineHeight: number } | undefined;
}

export interface Room {
  readonly width: number;
  readonly cellStyle: CellStyle;
  readonly gridPitch: number | undefined;
}

/** A paragraph that was not edited is the same element in the old version and the new. */
const contents = new WeakMap<Element, ParagraphContent>();

export class Paragraphs {
  readonly measurer: RunMeasurer;
  private readonly counter = new ListCounter();
  /** Most runs state nothing, and look as their paragraph's style says. */
  private readonly plainRuns = new WeakMap<RunFormat, ShownRun>();
  private previous: { parent: Element | undefined; format: ParagraphFormat } | undefined;

  constructor(
    private readonly document: Document,
    private readonly inherited: Inheritance,
    private readonly fonts: FontLibrary,
  ) {
    this.measurer = new RunMeasurer(fonts);
  }

  /** Call it for each paragraph in turn, as it counts the items of lists. */
  layOut(element: Element, room: Room): ShownParagraph {
    const { cascade, numbering } = this.document;
    const content = contents.get(element) ?? contentOf(element);
    contents.set(element, content);
    const base = cascade.ofParagraph(content.stated.style, room.cellStyle);
    const { format, level, label } = listed(content.stated, base.paragraph, numbering, this.counter);
    const mark = this.runOf(base.run, content.mark.stated);
    const pieces: ShownPiece[] = [];
    if (level && label !== '') {
      const isBullet = level.format === 'bullet';
      const run = isBullet ? mark : this.runOf(base.run, { ...content.mark.stated, ...level.run });
      pieces.push({ text: label, object: undefined, holder: undefined, run, look: run.look, isBullet });
    }
    let text = '';
    for (const { text: own, object, holder, stated } of content.runs) {
      const run = (own !== '' || object) && this.runOf(base.run, stated, isComplexScript(own));
      if (!run || run.isHidden) continue;
      pieces.push({ text: own, object, holder, run, look: run.look, isBullet: false });
      text += own;
    }

    const set = typeset(pieces, format, cascade.settings.tabSize, this.measurer);
    // A frame that follows its text gets no wider than what holds it.
    const width = format.frameWidth === Infinity ? room.width : (format.frameWidth ?? room.width);
    const lines = linesOf(set, width);
    const heights = heightsOf(lines, pieces, ({ run }) => run.lineHeight, mark.lineHeight);
    const spaceBefore = this.spaceBefore(element, format, room);
    const heightOf = (count: number): number =>
      spaceBefore + totalHeight(heights.slice(0, count), format.lineSpacing, room.gridPitch);
    const height = mark.isHidden && text === '' ? 0 : heightOf(lines.length) + format.spaceAfter;
    const last = /\S/.test(text) ? lines.findLastIndex(({ spans }) => spans.length > 0) : -1;
    const lineHeight = heights[last]?.text;
    const ink =
      lineHeight === undefined
        ? undefined
        : { bottom: Math.min(heightOf(last + 1), heightOf(last) + lineHeight), lineHeight };
    return { content, format, pieces, text, set, width, lines, height, ink };
  }

  /** It is negative where it takes back the space after the previous paragraph, as between the items of a list. */
  private spaceBefore(element: Element, format: ParagraphFormat, { cellStyle }: Room): number {
    const previous = this.previous?.parent === element.parent ? this.previous?.format : undefined;
    this.previous = { parent: element.parent, format };
    if (!previous) return format.spaceBefore;
    const flag =
      previous.style === format.style &&
      this.document.cascade.paragraphProperty(element, 'w:contextualSpacing', cellStyle);
    // Of the spaces between two paragraphs, only the larger counts.
    return flag && isOn(flag) ? -previous.spaceAfter : Math.max(0, format.spaceBefore - previous.spaceAfter);
  }

  private runOf(base: RunFormat, stated: Stated<RunFormat>, isComplex = false): ShownRun {
    const isPlain = !isComplex && Object.keys(stated).length === 0;
    const known = isPlain && this.plainRuns.get(base);
    if (known) return known;
    const format = this.document.cascade.ofRun(base, stated);
    const look = lookOf(format, this.inherited, isComplex);
    const face = this.fonts.face(look.font, look);
    const lineHeight = lineHeightOf(face) * (isComplex ? format.complexSize : format.size);
    const run = { look, isHidden: format.isHidden, lineHeight, isEstimated: face.estimated };
    if (isPlain) this.plainRuns.set(base, run);
    return run;
  }
}
