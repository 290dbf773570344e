import type { TallyKey } from '../transform/report.js';
import type { Element } from './element.js';

/** Gets the element whole, once it has ended. */
type WindowHandler = (element: Element) => unknown;

/** For an element that need not be held: its content streams past. */
export interface StreamingHandler<Part> {
  /** May edit the attributes, or remove the element. */
  start?(element: Element): unknown;
  /** May append to the element. */
  end?(element: Element): unknown;
  /**
   * Like `start`, for a decision that depends only on the tag and the names of its parent and grandparent. It is made
   * once, and its edits, counts and tallies are repeated for every like tag that this same object handles, in any part
   * or file. If it uses `part` for anything but `count` and `tally`, it is asked again the next time.
   */
  byTag?(element: Element, part: Part): unknown;
  /** @internal Holds the element after all, so that `start` gets it whole. */
  readonly needsWhole?: boolean;
}

/** By element name, such as `a:rPr`. */
export type Handlers<Part = never> = Record<string, WindowHandler | StreamingHandler<Part> | undefined>;

/** What a `byTag` handler may report and still be repeated. */
export interface Counter {
  count(changes?: number): void;
  tally(group: string, key: TallyKey, amount?: number): void;
}

export interface NamedVisitor {
  readonly name: string;
  readonly visitor: Handlers;
  /** What its `byTag` handlers get. */
  readonly part?: Counter;
}
