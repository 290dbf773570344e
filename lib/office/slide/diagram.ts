// SmartArt is a graphic frame on its slide, and has its shapes in a drawing of its own.
import type { Package } from '../../engine/package/package.js';
import type { PartInfo } from '../../engine/package/part.js';
import type { SlideIndex } from '../../engine/package/slide-index.js';
import type { Place } from './shape-tree.js';
import type { Shape } from './shape.js';

export interface Diagram {
  /** What PowerPoint redraws it from. */
  readonly data: PartInfo;
  readonly drawing: PartInfo;
}

/** The slide points to the data, and the data names the slide's relationship to the drawing. */
export function diagramOf(
  frame: Shape,
  slide: PartInfo,
  { contents, slides }: { readonly contents: Package; readonly slides: SlideIndex },
): Diagram | undefined {
  const targetOf = (id: string | undefined): PartInfo | undefined =>
    contents.relationships(slide.name).find((link) => link.id === id && link.target.kind === 'diagrams')
      ?.target;
  const ids = frame.element.child('a:graphic', 'a:graphicData', 'dgm:relIds');
  const data = ids && targetOf(ids.get('r:dm'));
  // A drawing can suit only one slide. Any other that shows it takes it as a whole.
  if (!data || slides.ownerOf(data) !== slide) return undefined;
  let drawing = undefined as PartInfo | undefined;
  contents.lookUp(data, { 'dsp:dataModelExt': (link) => (drawing = targetOf(link.get('relId'))) });
  return drawing && { data, drawing };
}

/** A drawing's coordinates start at the corner of its frame. */
export const placeIn = ({ place, ownFrame }: Shape, inDrawing: Place): Place => ({
  ...place,
  onSlide(frame) {
    const inner = inDrawing.onSlide(frame);
    return place.onSlide({ ...inner, x: inner.x + ownFrame.x, y: inner.y + ownFrame.y });
  },
});
