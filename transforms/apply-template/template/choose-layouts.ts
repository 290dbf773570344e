// Picks the template's layout for each kind of slide. Placeholders and artwork decide; names and types are hints.
import { best } from '../../../lib/best.js';
import { contrast } from '../../../lib/office/color/values.js';
import { areaOf, sizeOf } from '../../../lib/office/drawing/geometry.js';
import { hasTitleOnTop, type Layout, type Slot } from './layout.js';

export type SlideKind = 'cover' | 'section' | 'one body' | 'two bodies' | 'free content' | 'no title';

const COVER_NAME =
  /^(\d+_)?(title|titel|titre)([ _]?(slide|page|folie))?\b(?! ?(and|only|&|,|und|et))|cover|opening|portada/i;
const CONTENT_NAME = /content|contenu|inhalt|objeto/i;
const SECTION_NAME = /section|divider|chapter|break|abschnitt|secci/i;
const SPECIAL_NAME = /closing|thank|end\b|question|quote|demo|code|agenda|contact|number|caption|vertical/i;

/** The size of body text, as a share of the slide's height. */
const LEGIBLE = 0.028;

const points = (condition: boolean | undefined, amount: number): number => (condition ? amount : 0);

const otherSlots = ({ slots, title, texts, footers }: Layout): number =>
  slots.length - texts.length - footers.length - Number(title !== undefined);

const roomShare = ({ room, slide }: Layout): number => areaOf(room) / areaOf(slide);

function areSideBySide([one, other, ...more]: readonly Slot[]): boolean {
  if (!one || !other || more.length > 0 || one.bounds.right > other.bounds.left + 1) return false;
  return Math.abs(Math.log(sizeOf(one.bounds).width / sizeOf(other.bounds).width)) < 0.25;
}

/** The template's own slides tell which of its masters is the brand's. Without any, the one with artwork is. */
export function mainMasterOf(layouts: readonly Layout[]): string | undefined {
  const weightOf = (master: string): number => {
    const own = layouts.filter((layout) => layout.master === master);
    const contents = own.filter((layout) => hasTitleOnTop(layout) && layout.texts.length === 1);
    const hasArtwork = own.some(({ artwork, slide }) => artwork.shareIn(slide) > 0 && own.length > 1);
    return (
      points(contents.length > 0, 1000) + own.flatMap(({ slides }) => slides).length + points(hasArtwork, 0.5)
    );
  };
  return best([...new Set(layouts.map(({ master }) => master))], weightOf);
}

export function chooseLayouts(layouts: readonly Layout[], fallback: Layout): Record<SlideKind, Layout> {
  const master = mainMasterOf(layouts);
  function pick(suits: (layout: Layout) => boolean, scoreOf: (layout: Layout) => number): Layout | undefined {
    const common = (layout: Layout): number =>
      points(layout.master === master, 10) +
      points(layout.slides.length > 0, 0.5) -
      points(layout.ownWords.length > 20, 6) -
      points(SPECIAL_NAME.test(layout.name), 2) -
      3 * otherSlots(layout);
    return best(layouts.filter(suits), (layout) => common(layout) + scoreOf(layout));
  }
  const titled = (count: number) => (layout: Layout) =>
    hasTitleOnTop(layout) && layout.texts.length === count;
  const body =
    pick(
      titled(1),
      ({ texts: [slot], type, name, slide, slides, ownWords }) =>
        (slot
          ? (6 * sizeOf(slot.bounds).width) / slide.right + (2 * sizeOf(slot.bounds).height) / slide.bottom
          : 0) +
        points(slot?.style.bullet.marker.name !== 'a:buNone', 1.5) +
        points(type === 'obj' || type === 'tx', 1.5) +
        points(slot && slot.style.run.size >= LEGIBLE * slide.bottom, 3) +
        points(CONTENT_NAME.test(name), 1) +
        Math.min(1, slides.length / 4) -
        points(slot?.type === 'subTitle', 4) -
        points(ownWords !== '', 3),
    ) ??
    pick(
      ({ title }) => title !== undefined,
      (layout) => roomShare(layout) + points(hasTitleOnTop(layout), 3),
    ) ??
    fallback;

  // The slides between the covers should all look alike.
  const looksLikeBody = (layout: Layout): boolean =>
    layout.master === body.master &&
    layout.ownWords === body.ownWords &&
    contrast(layout.artwork.colorAt(layout.room), body.artwork.colorAt(body.room)) < 1.15;
  const roomy = (layout: Layout): boolean =>
    looksLikeBody(layout) && roomShare(layout) > 0.9 * roomShare(body);
  const free =
    pick(
      (layout) => titled(0)(layout) && otherSlots(layout) === 0 && roomy(layout),
      (layout) => points(layout.type === 'titleOnly', 1) + roomShare(layout),
    ) ?? body;
  const isDisplay = (layout: Layout): boolean =>
    layout.title !== undefined &&
    (layout.title.type === 'ctrTitle' ||
      !hasTitleOnTop(layout) ||
      COVER_NAME.test(layout.name) ||
      SECTION_NAME.test(layout.name));
  const cover = pick(
    isDisplay,
    ({ title, texts, type, name, slides }) =>
      points(type === 'title' || title?.type === 'ctrTitle', 3) +
      points(COVER_NAME.test(name), 3) -
      points(SECTION_NAME.test(name), 2) +
      points(texts.length > 0, 2) +
      points(slides.includes(1), 1),
  );
  const section = pick(
    (layout) => isDisplay(layout) && layout.texts.length <= 1 && otherSlots(layout) === 0,
    (layout) =>
      points(layout.type === 'secHead' || SECTION_NAME.test(layout.name), 4) -
      points(layout === cover, 2) -
      points(layout.ownWords !== '', 1) +
      titleContrastOf(layout) / 21,
  );
  return {
    cover: cover ?? free,
    section: section ?? cover ?? free,
    'one body': body,
    'two bodies':
      pick(
        (layout) => titled(2)(layout) && areSideBySide(layout.texts) && layout.master === body.master,
        (layout) => points(looksLikeBody(layout), 3),
      ) ?? body,
    'free content': free,
    'no title':
      pick((layout) => layout.slots.length === layout.footers.length && roomy(layout), roomShare) ?? free,
  };
}

/** Of dividers in several colours, the one on which a title stands out most is the safest. */
function titleContrastOf({ title, artwork }: Layout): number {
  return title?.color === undefined ? 0 : contrast(title.color, artwork.colorAt(title.bounds));
}
