// What is worth knowing of the layouts that a deck leaves.
import type { DescribeBox, OfficeFile, PartInfo } from '../../../lib/index.js';
import type { Placeholder } from '../../../lib/office/drawing/styles/templates.js';
import { rectangleOn, touches, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { relatedOfKind } from '../package/related.js';
import type { Layout } from '../template/layout.js';

export interface OldLayout {
  readonly name: string;
  readonly type: string;
  /** What it and its master say on each slide. */
  readonly words: readonly string[];
  /** The template's layout of the same name and placeholders. A slide that was made on it is right as it is. */
  readonly twin: Layout | undefined;
}

const NO_LAYOUT: OldLayout = { name: 'No layout', type: '', words: [], twin: undefined };
/** In points. */
const SAME_PLACE = 1;

const typedWords: DescribeBox<string> = (element) =>
  element
    .descendants('a:p')
    .map((paragraph) =>
      paragraph
        .children('a:r')
        .map(({ text }) => text)
        .join(''),
    )
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();

type Place = Placeholder & { readonly bounds: Bounds };

export class OldLayouts {
  private readonly known = new Map<PartInfo, OldLayout>();

  constructor(
    private readonly file: OfficeFile,
    private readonly slide: Bounds,
    private readonly layouts: readonly Layout[],
  ) {}

  async of(slide: PartInfo): Promise<OldLayout> {
    const layout = relatedOfKind(this.file, slide, 'layouts');
    if (!layout) return NO_LAYOUT;
    if (!this.known.has(layout)) this.known.set(layout, await this.read(layout));
    return this.known.get(layout) ?? NO_LAYOUT;
  }

  private async read(layout: PartInfo): Promise<OldLayout> {
    let found = NO_LAYOUT;
    await this.file.read(layout, (part) => {
      const shown = part
        .readBoxes(typedWords)
        .filter(({ frame, hidden }) => !hidden && touches(rectangleOn(frame), this.slide));
      return {
        'p:sldLayout': (root) => {
          const name = root.child('p:cSld')?.get('name')?.trim() || 'Layout';
          const places = [...root.descendants('p:sp'), ...root.descendants('p:pic')].flatMap((shape) => {
            const { placeholder, box } = part.inherited.shape(shape);
            return placeholder && box.frame ? { ...placeholder, bounds: rectangleOn(box.frame) } : [];
          });
          const fonts = part.inherited.theme;
          const twin = this.layouts.find(
            (each) =>
              each.name.replace(/ \(\d+\)$/, '') === name &&
              each.inherited.theme?.body.latin === fonts?.body.latin &&
              each.inherited.theme?.heading.latin === fonts?.heading.latin &&
              isSamePlace(each.slide, this.slide) &&
              areSamePlaces(each.slots, places),
          );
          found = {
            name,
            type: root.get('type') ?? '',
            twin,
            words: shown.map(({ data }) => data).filter((words) => /\p{L}{3}/u.test(words)),
          };
        },
      };
    });
    return found;
  }
}

const isSamePlace = (one: Bounds, other: Bounds): boolean =>
  (['left', 'top', 'right', 'bottom'] as const).every(
    (side) => Math.abs(one[side] - other[side]) < SAME_PLACE,
  );

const areSamePlaces = (ones: readonly Place[], others: readonly Place[]): boolean =>
  ones.length === others.length &&
  ones.every((one) =>
    others.some(
      (other) =>
        other.type === one.type && other.index === one.index && isSamePlace(one.bounds, other.bounds),
    ),
  );
