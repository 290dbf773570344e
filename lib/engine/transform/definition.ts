import type { Finding } from '../../findings/finding.js';
import type { Records } from '../../findings/records.js';
import type { Limits } from '../../limits.js';
import type { Inheritance } from '../../office/drawing/styles/inheritance.js';
import type { ShapeStyle } from '../../office/drawing/styles/shape-style.js';
import type { DescribedBox, SlideBox } from '../../office/slide/slide-box.js';
import type { Dialect } from '../package/dialect.js';
import type { Link } from '../package/links.js';
import type { PartKind } from '../package/part-kinds.js';
import type { PartInfo, Referrer, Relationship } from '../package/part.js';
import type { Element } from '../xml/element.js';
import type { Handlers } from '../xml/visitor.js';
import type { About, Details, Report, TallyKey } from './report.js';

/** Handlers by element name, such as `a:rPr`. */
export type Visitor = Handlers<Part>;

export type Visit = (part: Part) => Visitor | undefined;

/** A transform as plain data. It keeps no state of its own, so one serves any number of files. */
export interface TransformDefinition<State = unknown> {
  /** Names it in reports and errors. */
  readonly name: string;
  /** The kinds of part that it visits. By default, all. */
  readonly parts?: readonly PartKind[];
  /** Set it if `visit` can also take the parts that later transforms add, which `prepare` has not seen. */
  readonly visitsLaterParts?: boolean;
  /** Promises that no page looks different for its edits, so that a file keeps its thumbnail. */
  readonly keepsLook?: boolean;
  /** The names of the transforms that would undo or outdate its work. A run that has one of them later is refused. */
  readonly follows?: readonly string[];
  /** Whether its edits can change the room that text takes, or where it stands. By default they can, unless it `keepsLook`. */
  readonly movesText?: boolean;
  /** @internal Set if it changes no words, and gives text no fonts but these. */
  readonly givesOnlyFonts?: readonly string[] | undefined;
  /** @internal For a transform that fits text: the check of the result that any run with it ends with. */
  readonly check?: TransformDefinition;
  /** @internal Set if it only looks at the file, and so has no count in the report. */
  readonly isObserver?: boolean;
  /** @internal For one that replaces words: gives a search, for one file, of the old words that a text still holds. */
  oldWordSearch?(): (text: string) => OldWords[];
  /** The paths of the files that it reads its rules from. A run takes none of them as an input or an output. */
  ruleFiles?(): readonly string[];
  /** Runs before the first file, for options that take time to check. If it rejects, nothing is written. */
  checkOptions?(limits: Limits): Promise<unknown>;
  /** @internal What `prepare` is going to read of the parts, so that one pass can serve several transforms. */
  readonly surveys?: readonly { join(file: OfficeFile): void }[];
  /** Runs once for each file, before any part. What it returns is passed to `visit`. */
  prepare?(file: OfficeFile): State | Promise<State>;
  /** @internal Whether it is going to remove this picture, so that a transform before it need leave no room for it. */
  removesPicture?(file: OfficeFile, picture: PartInfo): Promise<boolean>;
  /** Gives the handlers for one part. It is called again for a part that a slide asks about, or that is read ahead. */
  visit(part: Part, state: State): Visitor | undefined;
  /** Runs once for each file, after its last part, with what it tallied in that file. */
  reviewFile?(details: Details): Finding[];
  /** Runs once, after the last file, with its tallies summed over the run and the names of the transforms before it. */
  review?(details: Details, earlier?: readonly string[], records?: Records): Finding[];
  /** How a worker thread can make it again. A batch runs on one thread unless every transform has this. */
  readonly origin?: TransformOrigin;
}

export interface OldWords {
  readonly text: string;
  /** Whether a rule passed them over because their capitals differ. */
  readonly isInOtherCase: boolean;
}

/** The call `(await import(module))[factory](...args)`. */
export interface TransformOrigin {
  readonly module: string;
  readonly factory: string;
  readonly args: readonly unknown[];
  /** Promises that no visit depends on another, so that threads may share the parts of one big file. */
  readonly partsAreIndependent?: boolean;
  /** Says that its edits take less time than deflating their result. On two cores, one thread then only deflates. */
  readonly isCheap?: boolean;
  /** @internal For what `loadPlugin` loaded: the transform's name. */
  readonly pluginName?: string;
}

/** The part that a transform is visiting. */
export interface Part extends PartInfo, Dialect {
  /** The number of the slide that it is or belongs to. */
  readonly slide: number | undefined;
  /** Its length in bytes, before the transforms. 0 for bare XML. */
  readonly size: number;
  /** Its layout, master and theme, as this run leaves them. */
  readonly inherited: Inheritance;
  /** The same, as the input has them. */
  readonly inheritedAsRead: Inheritance;
  /** Counts changes for the report. */
  count(changes?: number): void;
  /** Adds to `details[group][key]` in the report, or for a record to its count in `records[group]`. */
  tally(group: string, key: TallyKey, amount?: number): void;
  warn(finding: Finding, about?: About): void;
  warn(code: string, message: string, about?: About): void;
  /** Adds to the report's `notes`, which a dry run prints. */
  note(message: string): void;
  /**
   * @internal For work that must await, such as decoding a picture. It runs soon after the part is rewritten, and may
   * warn, and read the elements that were held. Where the part is only read ahead or looked up, it never runs.
   */
  afterwards(work: () => Promise<unknown>): void;
  /**
   * Streams this part, as the transforms before this one leave it, past handlers that only read. Call it in `visit`.
   * It is a pass of its own, of which nothing is kept.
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

/** A package to read: the file that is being rewritten, or another to import from. */
export interface PackageReader extends Dialect {
  readonly parts: readonly PartInfo[];
  /** The presentation, document or workbook. */
  readonly main: PartInfo | undefined;
  /** Stands for the package itself, which has relationships too. */
  readonly root: PartInfo;
  /** The bytes of any part. Undefined if they are damaged, or past the `lookupBytes` limit. */
  bytesOf(part: PartInfo): Buffer | undefined;
  /** @internal What the zip's index says of a part's bytes, which takes no reading. */
  entryOf(part: PartInfo): { readonly size: number; readonly crc: number } | undefined;
  relationships(part: PartInfo): readonly Relationship[];
  /** @internal With those that lead to an address, or nowhere. */
  links(part: PartInfo): readonly Link[];
  /** Streams a part, before any transform, past handlers. Their edits are not kept. */
  read(part: PartInfo, visit: Visit): Promise<void>;
}

export interface NewPart {
  /** It must be free. Characters that a part's name cannot hold, such as spaces, are percent-encoded. */
  readonly name: string;
  readonly contentType: string;
  /** Give one of these two. */
  readonly xml?: string;
  readonly bytes?: Uint8Array;
  /** Promises that these same `bytes` go into many files, and never change. They are then deflated once for all. */
  readonly isShared?: boolean;
  /** With both of these, it is also related, as by `relate`. */
  readonly from?: PartInfo;
  readonly relationshipType?: string;
}

/**
 * The file that a transform is preparing for, as the transforms before it have edited its package. Bare XML is a file
 * with no parts. Content types follow every edit, and a part that nothing leads to any more is dropped.
 */
export interface OfficeFile extends PackageReader {
  /** True for a file that lies in another. */
  readonly isEmbedded: boolean;
  /** Whether the Office files that lie in this one get the same transforms. */
  readonly rewritesEmbedded: boolean;
  /** The run's limits, for a transform that opens a file inside this one. */
  readonly limits: Limits;
  /** The package as the input has it. */
  readonly asRead: PackageReader;
  /** Like `read`, but the part first passes through the transforms before this one. */
  readAhead(part: PartInfo, visit: Visit): Promise<void>;
  /**
   * @internal Shows parts as `readAhead` would, but later, in their one rewrite. That is made ahead of their turn, and
   * `finish` runs after it and may still edit the package. It suits a list that depends on the result.
   */
  readInPassing(parts: readonly PartInfo[], visit: Visit, finish: () => unknown): void;
  /** @internal The names of the presentation and the slides that a move to a template rewrites. */
  readonly movedParts: Set<string>;
  /** @internal All those of the run, in their order. */
  readonly transforms: readonly TransformDefinition[];
  /** For a result that an earlier run wrote: the path of its input, and the transforms that were to make it. */
  readonly madeFrom:
    { readonly input: string | undefined; readonly transforms: readonly TransformDefinition[] } | undefined;
  /** @internal The names of the brand's masters, layouts and themes. Only a rule that names what to change edits them. */
  readonly templateParts: Set<string>;
  /**
   * A dry run of other transforms on the whole input. All that they tally of a part comes in `records`, with
   * the name of that `part`. A tally that is no record has its key as `name`.
   */
  tryOut(transforms: readonly TransformDefinition[]): Promise<Report>;
  /** False for a part that `--slides` or `--parts` leaves out. */
  isSelected(part: PartInfo): boolean;
  /** The relationships that point to a part. */
  referrers(part: PartInfo): readonly Referrer[];
  /** Adds handlers to the rewrite of one part, selected or not: for lists that must stay true. */
  edit(part: PartInfo, visit: Visit): void;
  /** That name, or if it is taken, the same with another number: image1.png, image2.png and so on. */
  freeName(name: string): string;
  /** It goes at the end of the zip. The transforms after this one visit it, and so do handlers given to `edit`. */
  addPart(part: NewPart): PartInfo;
  /** Gives new bytes to a part that no transform visits, such as a picture or an embedded file. */
  replacePart(part: PartInfo, bytes: Uint8Array): void;
  /** Also removes the relationships that point to it, and the XML that names them. */
  removePart(part: PartInfo): void;
  /** Returns the part as it is now. */
  setContentType(part: PartInfo, contentType: string): PartInfo;
  /** Returns the id of the relationship, new or not. `type` is a URI, or the end of a standard one, such as `image`. */
  relate(source: PartInfo, target: PartInfo, type: string): string;
  retarget(source: PartInfo, id: string, target: PartInfo): void;
  /** Also removes the XML that names the id. */
  unrelate(source: PartInfo, id: string): void;
  /** Opens another Office file, by its path or its bytes, until this one is written. */
  openPackage(input: string | Uint8Array): Promise<PackageReader>;
  /** Copies a part of a package from `openPackage`, with all that it reaches, under free names. Relate the result. */
  importPart(from: PackageReader, part: PartInfo): PartInfo;
  /** As a part's, for what concerns the whole file. */
  tally(group: string, key: TallyKey, amount?: number): void;
  warn(finding: Finding): void;
  warn(code: string, message: string): void;
}
