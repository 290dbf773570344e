import { asRead } from '../../../lib/authoring/handlers.js';
import type { Finding } from '../../../lib/findings/finding.js';
import type { DescribeBox, Element, Inheritance, Part, ShapeStyle, SlideBox } from '../../../lib/index.js';
import { identityOf, textOf } from '../../../lib/office/drawing/about-shape.js';
import type { Region } from '../../../lib/office/drawing/geometry.js';
import { boxedTextOf, TextMeasurer } from '../../../lib/office/drawing/layout/measure-text.js';
import { measureTable } from '../../../lib/office/drawing/layout/table-layout.js';
import { isStretched } from '../../../lib/office/drawing/layout/text-box.js';
import { hasText } from '../../../lib/office/drawing/shapes.js';
import { outlineOf } from '../../../lib/office/slide/outline.js';
import { tableIn } from '../../../lib/office/slide/shape.js';
import type { FontLibrary } from '../../../lib/typography/metrics/font-library.js';
import { roleOf, type EvenSizes, type Role } from './even-sizes.js';
import { shouldStartWrapping } from './start-wrapping.js';
import type { Choice, Goal, Layout, Subject } from './subject.js';
import { TableSubject } from './table-subject.js';
import { TextSubject } from './text-subject.js';
import type { Watermarks } from './watermarks.js';

/** What the solver knows of one box. */
export interface Item {
  readonly box: SlideBox;
  /** What it shows besides text. */
  readonly outline: Region | undefined;
  /** For a picture. */
  readonly isWatermark: (() => boolean) | undefined;
  readonly subject: Subject | undefined;
  readonly role: Role | undefined;
  /** The layout and master that it was measured with. Their titles may have been given a new size since. */
  readonly inherited: Inheritance;
  readonly shapeId: number | undefined;
  /** The text of a shape that has no size, of its own or from a layout. */
  readonly unplacedText: string | undefined;
  /** For a shape of SmartArt. */
  readonly modelId: string | undefined;
  /** How its subject lies: as it did at first, and then as the solver chose. */
  layouts: readonly Layout[];
  choice: Choice | undefined;
  /** What the solver could not avoid. */
  faults: readonly Fault[];
  solved: boolean;
  /** On the first text of a slide that was too crowded to solve: why. */
  crowding: Finding | undefined;
}

/** An item whose size is open. */
export type Member = Item & { readonly subject: Subject };

export interface Scene {
  readonly goal: Goal;
  readonly minFontSize: number;
  /** From back to front. */
  readonly items: readonly Item[];
  readonly slide: Region | undefined;
  readonly evenSizes: EvenSizes | undefined;
}

/** Its size is roughly in points. A slip is a text that no longer lines up with a mark on it. */
export type Fault = { readonly size: number } & (
  | { readonly code: 'overflow' | 'off-slide' | 'cut-word' }
  | { readonly code: 'overlap'; readonly neighbour: Item; readonly isSlip: boolean }
);

export function itemReader(goal: Goal, fonts: FontLibrary, watermarks: Watermarks): DescribeBox<Item> {
  function subjectOf(
    element: Element,
    box: SlideBox,
    { inherited, inheritedAsRead }: Part,
    style: ShapeStyle,
  ): Subject | undefined {
    const table = tableIn(element);
    if (table) {
      const tallest = (inherited.slideSize?.height ?? Infinity) - box.frame.y;
      const old = measureTable(asRead(table), inheritedAsRead, new TextMeasurer(fonts, inheritedAsRead));
      const now = measureTable(table, inherited, new TextMeasurer(fonts, inherited));
      return new TableSubject(box.frame, now, old, goal, tallest);
    }
    if (!style.box.frame || !hasText(style) || isStretched(style.box)) return undefined;
    const now = boxedTextOf(style, inherited, fonts);
    const old = boxedTextOf(inheritedAsRead.shape(asRead(element)), inheritedAsRead, fonts);
    const wraps = goal === 'fit' && shouldStartWrapping(now, box.frame, inherited.slideSize);
    const wanted = wraps ? { ...now, box: { ...now.box, wrap: true } } : now;
    return new TextSubject(element, box, style, wanted, old, goal);
  }

  return (element, box, part, style) => {
    const subject = subjectOf(element, box, part, style);
    return {
      box,
      outline: box.kind === 'table' ? undefined : outlineOf(box),
      isWatermark: box.kind === 'picture' ? watermarks.testFor(element, box.part) : undefined,
      subject,
      role: roleOf(style),
      inherited: part.inherited,
      shapeId: identityOf(element).shapeId,
      unplacedText: !style.box.frame && hasText(style) ? textOf(element) : undefined,
      modelId: element.get('modelId'),
      layouts: subject ? [subject.reference] : [],
      choice: undefined,
      faults: [],
      solved: false,
      crowding: undefined,
    };
  };
}
