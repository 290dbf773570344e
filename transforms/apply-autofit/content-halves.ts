// PowerPoint gives the two halves of a "Two Content" slide one step: that of the fuller half.
import type { Element, Part } from '../../lib/index.js';
import { compareSteps, FULL_SIZE, type Step } from '../../lib/office/drawing/layout/steps.js';

/** The shapes are held together, so on a larger slide each half is fitted alone. */
const LARGEST_SLIDE = 2 ** 20;

/** A half with body properties of its own has left the pair. */
function isHalf(shape: Element): boolean {
  const placeholder = shape.child('p:nvSpPr', 'p:nvPr', 'p:ph');
  if (placeholder?.get('sz') !== 'half' || (placeholder.get('type') ?? 'obj') !== 'obj') return false;
  return Object.keys(shape.child('p:txBody', 'a:bodyPr')?.toJSON().attributes ?? {}).length === 0;
}

export function hasHalves({ kind, size, inherited }: Part): boolean {
  if (kind !== 'slides' || size > LARGEST_SLIDE) return false;
  return inherited.placeholders.filter(({ type, size }) => type === 'obj' && size === 'half').length > 1;
}

/** The step that each half of a slide shares. `stepAlone` gives a shape's own, if it is one that shrinks. */
export function sharedSteps(
  tree: Element,
  stepAlone: (shape: Element) => Step | undefined,
): Map<Element, Step> {
  const halves = tree.children('p:sp').filter(isHalf);
  const steps = halves.flatMap((half) => stepAlone(half) ?? []);
  const smallest = steps.sort(compareSteps).at(-1) ?? FULL_SIZE;
  return new Map(halves.map((half) => [half, smallest]));
}
