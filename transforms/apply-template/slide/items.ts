// A slide as a list of the things at its top level. It is read in the same way to plan and to write.
import { ancestorOf, walk } from '../../../lib/authoring/handlers.js';
import type { Element } from '../../../lib/index.js';
import { around, rectangleOn, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { contentOf } from '../../../lib/office/drawing/layout/paragraph-content.js';
import { hasLink, MeasuredShape, type Reading } from '../../../lib/office/slide/measured-shape.js';
import { identityIn, membersOf, ShapeTree, topLevelOf } from '../../../lib/office/slide/shape-tree.js';

const PICTURE_HOLDERS = /(:blip|svgBlip|imgLayer)$/;

export const placeholderMarkOf = (shape: Element): Element | undefined =>
  shape.firstElement?.child('p:nvPr', 'p:ph');

/** A break before such a run only suited the width of the old title. */
export const continuesSentence = (run: Element | undefined): boolean =>
  /^\s*\p{Ll}+(\s|$)/u.test(run?.text ?? '');

export class Item {
  /** One, or for alternate content those of all its branches. */
  readonly shapes: readonly Element[];
  /** All that it holds, from back to front. */
  readonly leaves: MeasuredShape[] = [];
  /** Of a placeholder. */
  readonly type: string | undefined;
  /** Of its shapes and groups, its own first. */
  readonly ids: string[] = [];
  private readonly groups = new Set<Element>();
  /** Whether it, or anything in it, has a link or an action. */
  isLinked = false;

  constructor(
    readonly element: Element,
    readonly index: number,
    reading: Reading,
  ) {
    const isAlternate = element.name === 'mc:AlternateContent';
    this.shapes = isAlternate ? element.children().flatMap((branch) => branch.children()) : [element];
    const mark = this.shapes[0] && placeholderMarkOf(this.shapes[0]);
    this.type = mark && (mark.get('type') ?? 'obj');
    new ShapeTree((shape, place) => this.add(new MeasuredShape(shape, place, reading))).walk(element);
  }

  get shown(): MeasuredShape[] {
    return this.leaves.filter(({ isShown }) => isShown);
  }

  /** The shape that it is, unless it is a group, a picture or the like. */
  get shape(): MeasuredShape | undefined {
    const [first] = this.shown;
    return first?.isShape && first.element === this.shapes[0] ? first : undefined;
  }

  get hasText(): boolean {
    return this.shown.some((leaf) => leaf.hasText) || this.element.descendants('a:tbl').length > 0;
  }

  /** The words of a title, with a line feed for each break that stays. */
  get lines(): string {
    const paragraphs = this.shape?.style.textBody?.children('a:p') ?? [];
    return paragraphs
      .map((paragraph) =>
        contentOf(paragraph, true)
          .map((run, index, runs) =>
            run.name !== 'a:br' ? run.text : continuesSentence(runs[index + 1]) ? ' ' : '\n',
          )
          .join(''),
      )
      .join('\n')
      .trim()
      .replace(/\s*\n\s*/g, '\n');
  }

  get ink(): Bounds | undefined {
    return around(this.shown.map(({ ink }) => ink));
  }

  /** Around its frames, which takes no measuring. */
  get bounds(): Bounds {
    return (
      around(this.leaves.map(({ frame }) => rectangleOn(frame))) ?? { left: 0, top: 0, right: 0, bottom: 0 }
    );
  }

  private add(leaf: MeasuredShape): void {
    this.leaves.push(leaf);
    this.note(leaf.element);
  }

  /** Notes a shape, after those of its groups that are not known yet. */
  private note(shape: Element): void {
    const group = ancestorOf(shape, 'p:grpSp', 'dsp:grpSp');
    if (group && !this.groups.has(group)) this.note(group);
    if (group) this.groups.add(group);
    this.isLinked ||= hasLink(shape);
    this.ids.push(identityIn(shape)?.get('id') ?? '');
  }
}

/** `tree` is a `p:spTree`, or SmartArt's. */
export const itemsOf = (tree: Element | undefined, reading: Reading): Item[] =>
  membersOf(tree).map((element, index) => new Item(element, index, reading));

export const itemsOnSlide = (slide: Element, reading: Reading): Item[] =>
  topLevelOf(slide).map((element, index) => new Item(element, index, reading));

/** The relationships of the pictures in an element. */
export function pictureIdsIn(element: Element): string[] {
  const ids: string[] = [];
  walk(
    element,
    (each) => PICTURE_HOLDERS.test(each.name) && ids.push(each.get('r:embed') ?? each.get('r:link') ?? ''),
  );
  return ids.filter(Boolean);
}

/** One that no shape of the slide has. */
export const freeShapeId = (slide: Element): number =>
  slide
    .descendants('p:cNvPr')
    .reduce((most, identity) => Math.max(most, Number(identity.get('id')) || 0), 1) + 1;
