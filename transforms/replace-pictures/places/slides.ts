// Pictures on slides, layouts, masters and notes.
import type {
  BoxStyle,
  DescribeBox,
  DescribedBox,
  Element,
  Frame,
  Groups,
  Part,
  Visitor,
} from '../../../lib/index.js';
import { shownColor } from '../../../lib/office/color/values.js';
import { identityOf } from '../../../lib/office/drawing/about-shape.js';
import { contains, rectangleOn, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { CENTRED } from '../swap.js';
import { checkResult } from '../visibility.js';
import { alignmentOf } from './alignment.js';
import { partOf, PictureShape, shownSize, type Swaps } from './pictures.js';

interface Described {
  readonly fill: string | undefined;
  readonly insets: BoxStyle['insets'] | undefined;
}

const describe: DescribeBox<Described> = (element, box, { inherited: { colors } }, style) => ({
  fill: box.kind === 'shape' && box.filled ? shownColor(colors.shape(element).fill, colors) : undefined,
  insets: style.textBody?.text.trim() ? style.box.insets : undefined,
});

export function slidePictures(part: Part, swaps: Swaps, groups: Groups): Visitor {
  const boxes = part.readBoxes(describe).filter(({ hidden }) => !hidden);
  const guides = boxes.flatMap(({ frame, filled, data }) =>
    data.insets || filled ? guidesOf(frame, data.insets) : [],
  );
  let background = part.inherited.colors.background();
  // `readBoxes` leaves out a template's placeholders, but its logo is lined up with them.
  part.readAhead({
    'p:bg': (own) => (background = part.inherited.colors.background(own)),
    'p:sp'(shape) {
      const { placeholder, box } = part.inherited.shape(shape);
      if (placeholder && box.frame) guides.push(...guidesOf(box.frame, box.insets));
    },
  });
  let index = -1;

  function groundAt(area: Bounds): string | undefined {
    const own = boxes.findIndex(
      (box) => box.part.name === part.name && box.element === 'p:pic' && box.index === index,
    );
    const under = boxes.slice(0, Math.max(0, own)).findLast((box) => liesUnder(box, area));
    return under ? under.data.fill : shownColor(background, part.inherited.colors);
  }

  function replace(element: Element): void {
    index++;
    const picture = PictureShape.of(element, swaps, part);
    const frame = picture && part.inherited.shape(element).box.frame;
    if (!picture || !frame) return;
    const ink = rectangleOn(groups.onSlide(element, partOf(frame, picture.ink)));
    const onSlide = groups.onSlide(element, frame);
    const { slideSize } = part.inherited;
    const isPlain = onSlide.rotation === 0 && !onSlide.flipH && !onSlide.flipV && !picture.showsFrame;
    const alignment =
      isPlain && slideSize && part.kind !== 'notes' ? alignmentOf(ink, guides, slideSize) : CENTRED;
    const size = shownSize(frame, groups.scaleOf(element));
    const place = picture.placeIn(size, alignment);
    if (picture.showsFrame) picture.pad(place);
    else picture.resize(frame, place);
    checkResult(
      part,
      picture.swap,
      { size, place, ink: picture.ink, ground: groundAt(ink) },
      identityOf(element),
    );
  }

  return { 'p:pic': replace };
}

/** A shape's own edges, and those of its text. */
function guidesOf(frame: Frame, insets: Described['insets']): Bounds[] {
  const { left = 0, top = 0, right = 0, bottom = 0 } = insets ?? {};
  return [rectangleOn(frame), rectangleOn(frame, left, top, frame.width - right, frame.height - bottom)];
}

function liesUnder(
  { frame, filled, kind }: DescribedBox<Described>,
  { left, top, right, bottom }: Bounds,
): boolean {
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return (
    (filled || kind === 'picture') && contains(rectangleOn(frame), { left: x, top: y, right: x, bottom: y })
  );
}
