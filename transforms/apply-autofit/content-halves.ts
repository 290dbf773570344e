// PowerPoint gives the two halves of a "Two Content" slide one step: that of the fuller half.
import type { Element, Part, Visitor } from '../../lib/index.js';
import { compareSteps, FULL_SIZE, type Step } from '../../lib/office/drawing/layout/steps.js';

/** The shapes are held together, so on a larger slide each half is fitted alone. */
const LARGEST_SLIDE = 2 ** 20;

/** A half with body properties of its own has left the pair. */
function isHalf(shape: Element): boolean {
  const placeholder = shape.child('p:nvSpPr', 'p:nvPr', 'p:ph');
  if (placeholder?.get('sz') !== 'half' || (placeholder.get('type') ?? 'obj') !== 'obj') return false;
  return Object.keys(shape.child('p:txBody', 'a:bodyPr')?.toJSON().attributes ?? {}).length === 0;
}

function hasHalves({ kind, size, inherited }: Part): boolean {
  if (kind !== 'slides' || size > LARGEST_SLIDE) return false;
  return inherited.placeholders.filter(({ type, size }) => type === 'obj' && size === 'half').length > 1;
}

export class ContentHalves {
  private halves: Element[] = [];
  private smallest = FULL_SIZE;

  /** `stepAlone` gives the step that a shape would get by itself, if it is one that shrinks. */
  handlers(part: Part, stepAlone: (shape: Element) => Step | undefined): Visitor {
    if (!hasHalves(part)) return {};
    return {
      'p:spTree': (tree) => {
        this.halves = tree.children('p:sp').filter(isHalf);
        const steps = this.halves.flatMap((half) => stepAlone(half) ?? []);
        this.smallest = steps.sort(compareSteps).at(-1) ?? FULL_SIZE;
      },
    };
  }

  /** Undefined for any other shape. */
  sharedStep(shape: Element): Step | undefined {
    return this.halves.includes(shape) ? this.smallest : undefined;
  }
}
