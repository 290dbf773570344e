// Finds what to outline on a slide for a warning.
import type { About, DescribedBox, Element, Frame, Part } from '../../lib/index.js';
import { identityOf, textOf } from '../../lib/office/drawing/about-shape.js';

interface Described {
  readonly shapeId: number | undefined;
  readonly text: string;
}

const UPRIGHT = { rotation: 0, flipH: false, flipV: false };

const comparable = (text: string): string => text.replace(/[\s…]+/g, '').toUpperCase();

const describe = (element: Element): Described => ({
  shapeId: identityOf(element).shapeId,
  text: comparable(textOf(element)),
});

/**
 * What it returns gives the frames that a warning names: none, one, or for an overlap two. A warning's own outlines
 * hold only for the slide as it was checked. On the slide as it was before, and without them, its shapes are looked up.
 */
export function locatorFor(
  slide: Part,
  { isAsChecked }: { isAsChecked: boolean },
): (about: About) => Frame[] {
  const boxes = slide
    .readBoxes(describe)
    .filter(({ part }) => part.kind === 'slides' || part.kind === 'diagrams');
  const frameOf = (about: About): Frame | undefined =>
    isAsChecked && about.outline ? { ...about.outline, ...UPRIGHT } : bestMatch(boxes, about)?.frame;
  return (about) => [about, about.other].flatMap((each) => (each && frameOf(each)) ?? []);
}

/** Neither names nor ids are unique in real decks, and the shapes of SmartArt all go by the name of its frame. */
function bestMatch(
  boxes: readonly DescribedBox<Described>[],
  { shape, shapeId, text }: About,
): DescribedBox<Described> | undefined {
  const named = boxes.filter(
    ({ name, data }) => name === (shape ?? name) && data.shapeId === (shapeId ?? data.shapeId),
  );
  const words = comparable(text ?? '');
  const holding = words === '' ? [] : named.filter(({ data }) => data.text.includes(words));
  const onlyByText = shape === undefined && shapeId === undefined;
  return holding.find(({ data }) => data.text === words) ?? holding[0] ?? (onlyByText ? undefined : named[0]);
}
