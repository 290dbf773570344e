import type { Limits } from '../limits.js';
import type { Dialect } from '../package/dialect.js';
import type { PartInfo, Relationship } from '../package/office-package.js';
import type { NewPart } from '../package/package-changes.js';
import type { PartKind } from '../package/part-kinds.js';
import type { DescribedBox, SlideBox } from '../slide/slide-box.js';
import type { Inheritance } from '../text/inheritance.js';
import type { ShapeStyle } from '../text/shape-style.js';
import type { Element } from '../xml/element.js';
import type { Handlers } from '../xml/visitor.js';
import type { About, Details, Warning } from './report.js';

/** Handlers by element name, such as `a:rPr`. */
export type Visitor = Handlers<Part>;

/** A transform as plain data. It keeps no state of its own, so one serves any number of files. */
export interface TransformDefinition<State = unknown> {
  /** Names it in reports and errors. */
  readonly name: string;
  /** The kinds of part that it visits. By default, all. */
  readonly parts?: readonly PartKind[];
  /** Runs once for each file, before any part. What it returns is passed to `visit`. */
  prepare?(file: OfficeFile): State | Promise<State>;
  /** Gives the handlers for one part. It is called again for a part that a slide asks about, or that is read ahead. */
  visit(part: Part, state: State): Visitor | undefined;
  /** Runs once, after the last file, with its details summed over the run and the names of the transforms before it. */
  review?(details: Details, earlier?: readonly string[]): Pick<Warning, 'code' | 'message'>[];
  /** How a worker thread can make it again. A batch runs on one thread unless every transform has this. */
  readonly origin?: TransformOrigin;
}

/** The call `(await import(module))[factory](...args)`. */
export interface TransformOrigin {
  readonly module: string;
  readonly factory: string;
  readonly args: readonly unknown[];
  /** Promises that no visit depends on another, so that threads may share the parts of one big file. */
  readonly partsAreIndependent?: boolean;
  /** @internal Its edits take less time than deflating their result. */
  readonly isCheap?: boolean;
  /** @internal For what `loadPlugin` loaded: the transform's name. */
  readonly pluginName?: string;
}

/** The part that a transform is visiting. */
export interface Part extends PartInfo, Dialect {
  /** The number of the slide that it is or belongs to. */
  readonly slide: number | undefined;
  /** Its length in bytes, as read. 0 for bare XML and for a part that was added. */
  readonly size: number;
  /** Its layout, master and theme, as this run leaves them. */
  readonly inherited: Inheritance;
  /** The same, as the input has them. */
  readonly inheritedAsRead: Inheritance;
  /** Counts changes for the report. */
  count(changes?: number): void;
  /** Adds to `details[group][key]` in the report. */
  tally(group: string, key: string, amount?: number): void;
  warn(code: string, message: string, about?: About): void;
  /** Adds to the report's `notes`, which a dry run prints. */
  note(message: string): void;
  /**
   * Streams this part, as the transforms before this one leave it, past handlers that only read. Call it in `visit`.
   * Only these handlers are sure to get the input from `asRead()`: those that come later may get what these saw.
   */
  readAhead(visitor: Visitor): void;
  /**
   * Reads ahead all that a slide, layout or master shows, from back to front; for SmartArt's parts, what their slide
   * shows. `describe` gets each element as `readAhead` would, and should keep only a little of it. With the same
   * function each time, a layout or master is read once.
   */
  readBoxes<Data>(describe: DescribeBox<Data>): readonly DescribedBox<Data>[];
}

/** `part` is the one that holds the element, and `style` what `part.inherited.shape` gives for it. */
export type DescribeBox<Data> = (element: Element, box: SlideBox, part: Part, style: ShapeStyle) => Data;

/** The file that a transform is preparing for. Bare XML is a file with no parts. */
export interface OfficeFile extends Dialect {
  readonly parts: readonly PartInfo[];
  /** The presentation, document or workbook. */
  readonly main: PartInfo | undefined;
  /** True for a file that lies in another. */
  readonly isEmbedded: boolean;
  /** Whether the Office files that lie in this one get the same transforms. */
  readonly rewritesEmbedded: boolean;
  /** The run's limits, for a transform that opens a file inside this one. */
  readonly limits: Limits;
  /** The bytes of any part. Undefined if they are damaged, or past the `lookupBytes` limit. */
  bytesOf(part: PartInfo): Buffer | undefined;
  relationships(part: PartInfo): readonly Relationship[];
  /** False for a part that `--slides` or `--parts` leaves out. */
  isSelected(part: PartInfo): boolean;
  /** Streams a part of the input past handlers. Their edits are not kept. */
  read(part: PartInfo, visit: (part: Part) => Visitor | undefined): Promise<void>;
  /** Adds handlers to the rewrite of one part, selected or not: for lists that must stay true. */
  edit(part: PartInfo, visit: (part: Part) => Visitor | undefined): void;
  /** Also removes its content type, its relationships and those that point to it. */
  removePart(part: PartInfo): void;
  /** Gives new bytes to a part that no transform visits, such as an embedded file. */
  replacePart(part: PartInfo, bytes: Buffer): void;
  /** It goes at the end of the zip. Only handlers given to `edit` see it. */
  addPart(part: NewPart): PartInfo;
  /** As a part's, for what concerns the whole file. */
  tally(group: string, key: string, amount?: number): void;
  warn(code: string, message: string): void;
}
