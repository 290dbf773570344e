// Cuts a Word paragraph into the stretches of text in which a match may lie.
import type { Element } from '../../../lib/index.js';
import { breakPiece } from '../pieces.js';
import type { Piece } from '../replacer.js';

const names = (list: string): Set<string> => new Set(list.split(/\s+/).map((name) => `w:${name}`));

export const DELETIONS = names('del moveFrom');
export const INSERTIONS = names('ins moveTo');
/** Text runs on through these. */
const WRAPPERS = names('r ins moveTo hyperlink smartTag customXml dir bdo');
/** These take no room in the line, so a match may span them. Anything else ends it. */
const UNSEEN = names(`pPr rPr smartTagPr customXmlPr proofErr lastRenderedPageBreak softHyphen
  permStart permEnd commentReference moveFromRangeStart moveFromRangeEnd moveToRangeStart moveToRangeEnd`);
const RANGE_MARK = /^w:(bookmark|commentRange)(Start|End)$/;
/** These have runs of their own, between two edges. */
const ENCLOSURES = new Set([
  ...names('fldSimple sdt sdtContent ruby rubyBase rt'),
  'mc:AlternateContent',
  'mc:Choice',
  'mc:Fallback',
]);

/** A break of the page or column ends a stretch. */
const isLineBreak = (element: Element): boolean =>
  element.name === 'w:cr' ||
  (element.name === 'w:br' && (element.get('w:type') ?? 'textWrapping') === 'textWrapping');

export interface Field {
  /** The `w:instrText` elements, or the `w:fldSimple`. */
  readonly code: Element[];
  /** What it showed before any replacement. */
  result: string;
  isInCode: boolean;
}

export interface Stretch {
  readonly pieces: Piece[];
  /** The field whose result it is. */
  readonly field: Field | undefined;
  /** The `w:sdtPr` of the content control that it lies in. */
  readonly control: Element | undefined;
}

interface Surroundings {
  readonly control?: Element | undefined;
  readonly link?: Element;
  readonly isInserted?: boolean;
}

/** A text box's paragraphs are left out, as they get their own turn. */
export class ParagraphText {
  readonly stretches: Stretch[] = [];
  readonly fields: Field[] = [];
  /** How many tracked deletions it has. */
  deletions = 0;
  private current: Stretch | undefined;
  private readonly openFields: Field[] = [];
  /** The bookmarks and comments that have begun. */
  private ranges: readonly string[] = [];

  constructor(
    paragraph: Element,
    control: Element | undefined,
    private readonly pieceOf: (text: Element) => Piece,
  ) {
    this.walk(paragraph, { control });
  }

  private walk(parent: Element, around: Surroundings): void {
    for (const child of parent.children()) {
      const { name } = child;
      if (name === 'w:t' || name === 'w:noBreakHyphen') this.addPiece(this.pieceOf(child), around);
      else if (isLineBreak(child)) this.addPiece(breakPiece(child), around);
      else if (name === 'w:hyperlink') this.walk(child, { ...around, link: child });
      else if (INSERTIONS.has(name)) this.walk(child, { ...around, isInserted: true });
      else if (WRAPPERS.has(name)) this.walk(child, around);
      else if (DELETIONS.has(name)) this.deletions++;
      else if (RANGE_MARK.test(name)) this.markRange(child);
      else if (!UNSEEN.has(name)) this.interrupt(child, around);
    }
  }

  private addPiece(piece: Piece, { control, link, isInserted }: Surroundings): void {
    if (this.openFields.some(({ isInCode }) => isInCode)) return;
    const field = this.openFields.at(-1);
    if (!this.current) this.stretches.push((this.current = { pieces: [], field, control }));
    const anchors = piece.text === '\n' ? [] : link ? [link, ...this.ranges] : this.ranges;
    this.current.pieces.push(
      Object.assign(piece, { anchors, revision: isInserted ? 'inserted' : this.deletions } as const),
    );
    if (field) field.result += piece.text;
  }

  private markRange(mark: Element): void {
    const range = `${mark.name.replace(/(Start|End)$/, '')} ${mark.get('w:id') ?? ''}`;
    this.ranges = mark.name.endsWith('Start')
      ? [...this.ranges, range]
      : this.ranges.filter((open) => open !== range);
  }

  private interrupt(element: Element, around: Surroundings): void {
    const { name } = element;
    const mark = name === 'w:fldChar' ? element.get('w:fldCharType') : undefined;
    const field = this.openFields.at(-1);
    this.current = undefined;
    if (mark === 'begin') this.openField({ code: [], result: '', isInCode: true });
    else if (name === 'w:fldSimple') this.openField({ code: [element], result: '', isInCode: false });
    else if (name === 'w:instrText' && field?.isInCode) field.code.push(element);
    else if (mark === 'separate' && field) field.isInCode = false;
    if (ENCLOSURES.has(name)) {
      this.walk(element, { ...around, control: element.child('w:sdtPr') ?? around.control });
    }
    if (mark === 'end' || name === 'w:fldSimple') this.openFields.pop();
    this.current = undefined;
  }

  private openField(field: Field): void {
    this.fields.push(field);
    this.openFields.push(field);
  }
}
