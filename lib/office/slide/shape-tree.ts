// Walks the shapes of a slide, a layout, a master or a SmartArt drawing, from back to front.
import { each } from '../../authoring/handlers.js';
import type { Element } from '../../engine/xml/element.js';
import type { Handlers } from '../../engine/xml/visitor.js';
import { Groups } from '../drawing/groups.js';
import type { Frame } from '../drawing/styles/box-style.js';
import { booleanOf, isTrue } from '../values.js';
import type { SlideBox } from './slide-box.js';

/** What the elements around a shape say of it. */
export interface Place {
  /** It, or one of its groups, is switched off. */
  readonly hidden: boolean;
  readonly alternate: SlideBox['alternate'];
  /** It stands in for alternate content that older viewers cannot show. */
  readonly isFallback: boolean;
  /** Applies its groups to a frame. */
  onSlide(frame: Frame): Frame;
}

const SHAPES = ['p:sp', 'dsp:sp', 'p:pic', 'p:cxnSp', 'p:graphicFrame'];
const NOT_SHAPES = /:(nvGrpSpPr|grpSpPr|extLst)$/;

export const membersOf = (group: Element | undefined): Element[] =>
  group?.children().filter(({ name }) => !NOT_SHAPES.test(name)) ?? [];

/** The members at the top level. A form control lies outside the tree, and has a picture that says where. */
export const topLevelOf = (slide: Element): Element[] => [
  ...membersOf(slide.child('p:cSld', 'p:spTree')),
  ...(slide.child('p:cSld', 'p:controls')?.descendants('p:pic') ?? []),
];

/** The `p:cNvPr` of a shape or a group. */
export const identityIn = (shape: Element): Element | undefined => shape.firstElement?.firstElement;

const isSwitchedOff = (identity: Element | undefined): boolean => isTrue(identity?.get('hidden'));

/** Give it a part as that streams past `handlers`, or what is held to `walk`. */
export class ShapeTree {
  private readonly groups = new Groups();
  private readonly hiddenGroups = new Set<Element>();
  private readonly firstBranches = new Map<Element, Element>();
  private readonly numbers = new Map<Element, number>();

  constructor(private readonly onShape: (element: Element, place: Place) => unknown) {}

  /** They hold one shape at a time, and never a group. */
  get handlers(): Handlers {
    return {
      ...each(SHAPES, (shape) => this.onShape(shape, this.placeOf(shape))),
      'p:nvGrpSpPr': (properties) => this.noteHidden(properties),
      ...this.groups.handlers,
    };
  }

  walk(member: Element): void {
    if (member.name === 'mc:AlternateContent') {
      for (const branch of member.children()) for (const shape of branch.children()) this.walk(shape);
      return;
    }
    const properties = member.children().find(({ name }) => name.endsWith(':grpSpPr'));
    if (!properties) return void this.onShape(member, this.placeOf(member));
    this.groups.note(properties);
    this.noteHidden(member.firstElement ?? properties);
    for (const inner of membersOf(member)) this.walk(inner);
  }

  private noteHidden({ parent, firstElement }: Element): void {
    if (parent && isSwitchedOff(firstElement)) this.hiddenGroups.add(parent);
  }

  private placeOf(shape: Element): Place {
    let [hidden, isFallback] = [isSwitchedOff(identityIn(shape)), false];
    let alternate: Place['alternate'];
    for (let above = shape.parent; above; above = above.parent) {
      hidden ||= this.hiddenGroups.has(above);
      const content = above.parent;
      if (content?.name !== 'mc:AlternateContent') continue;
      if (!this.firstBranches.has(content)) this.firstBranches.set(content, above);
      isFallback ||= above.name === 'mc:Fallback' || this.firstBranches.get(content) !== above;
      alternate ??= { content: this.numberOf(content), branch: this.numberOf(above) };
    }
    return { hidden, alternate, isFallback, onSlide: (frame) => this.groups.onSlide(shape, frame) };
  }

  private numberOf(element: Element): number {
    const number = this.numbers.get(element) ?? this.numbers.size;
    this.numbers.set(element, number);
    return number;
  }
}

/** Whether the shapes of its layout and master show on a slide or a layout. */
export const showsTemplate = (root: Element): boolean => booleanOf(root.get('showMasterSp')) !== false;
