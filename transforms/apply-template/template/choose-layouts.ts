// Picks the template's layout for each kind of slide. Placeholders and artwork decide; names and types are hints.
import { best } from '../../../lib/best.js';
import { contrast } from '../../../lib/office/color/values.js';
import { areaOf, sizeOf } from '../../../lib/office/drawing/geometry.js';
import { ANY, COVER, FREE_CONTENT, MASTER, ONE_BODY, SECTION, TWO_BODIES } from './layout-weights.js';
import { hasTitleOnTop, SAME_GROUND, type Layout, type Slot } from './layout.js';

export type SlideKind = 'cover' | 'section' | 'one body' | 'two bodies' | 'free content' | 'no title';

const COVER_NAME =
  /^(\d+_)?(title|titel|titre)([ _]?(slide|page|folie))?\b(?! ?(and|only|&|,|und|et))|cover|opening|portada/i;
const CONTENT_NAME = /content|contenu|inhalt|objeto/i;
const SECTION_NAME = /section|divider|chapter|break|abschnitt|secci/i;
const SPECIAL_NAME = /closing|thank|end\b|question|quote|demo|code|agenda|contact|number|caption|vertical/i;

/** The size of body text, as a share of the slide's height. */
const LEGIBLE = 0.028;
/** More letters than this are a sentence, and no label. */
const LONGEST_LABEL = 20;
/** Of the logarithm of their ratio: how far two columns may differ in width. */
const LIKE_WIDTH = 0.25;
/** A layout without a body must have this share of the room that the one with a body has. */
const LEAST_ROOM = 0.9;

const points = (condition: boolean | undefined, amount: number): number => (condition ? amount : 0);

const otherSlots = ({ slots, title, texts, footers }: Layout): number =>
  slots.length - texts.length - footers.length - Number(title !== undefined);

const roomShare = ({ room, slide }: Layout): number => areaOf(room) / areaOf(slide);

function areSideBySide([one, other, ...more]: readonly Slot[]): boolean {
  if (!one || !other || more.length > 0 || one.bounds.right > other.bounds.left + 1) return false;
  return Math.abs(Math.log(sizeOf(one.bounds).width / sizeOf(other.bounds).width)) < LIKE_WIDTH;
}

/** The template's own slides tell which of its masters is the brand's. Without any, the one with artwork is. */
export function mainMasterOf(layouts: readonly Layout[]): string | undefined {
  const weightOf = (master: string): number => {
    const own = layouts.filter((layout) => layout.master === master);
    const contents = own.filter((layout) => hasTitleOnTop(layout) && layout.texts.length === 1);
    const hasArtwork = own.some(({ artwork, slide }) => artwork.shareIn(slide) > 0 && own.length > 1);
    return (
      points(contents.length > 0, MASTER.contentLayout) +
      own.flatMap(({ slides }) => slides).length +
      points(hasArtwork, MASTER.artwork)
    );
  };
  return best([...new Set(layouts.map(({ master }) => master))], weightOf);
}

export function chooseLayouts(layouts: readonly Layout[], fallback: Layout): Record<SlideKind, Layout> {
  const master = mainMasterOf(layouts);
  function pick(suits: (layout: Layout) => boolean, scoreOf: (layout: Layout) => number): Layout | undefined {
    const common = (layout: Layout): number =>
      points(layout.master === master, ANY.mainMaster) +
      points(layout.slides.length > 0, ANY.usedBySamples) +
      points(layout.ownWords.length > LONGEST_LABEL, ANY.ownSentence) +
      points(SPECIAL_NAME.test(layout.name), ANY.specialName) +
      ANY.unusedPlaceholder * otherSlots(layout);
    return best(layouts.filter(suits), (layout) => common(layout) + scoreOf(layout));
  }
  const titled = (count: number) => (layout: Layout) =>
    hasTitleOnTop(layout) && layout.texts.length === count;
  const body =
    pick(
      titled(1),
      ({ texts: [slot], type, name, slide, slides, ownWords }) =>
        (slot
          ? (ONE_BODY.width * sizeOf(slot.bounds).width) / slide.right +
            (ONE_BODY.height * sizeOf(slot.bounds).height) / slide.bottom
          : 0) +
        points(slot?.style.bullet.marker.name !== 'a:buNone', ONE_BODY.bullets) +
        points(type === 'obj' || type === 'tx', ONE_BODY.type) +
        points(slot && slot.style.run.size >= LEGIBLE * slide.bottom, ONE_BODY.legibleSize) +
        points(CONTENT_NAME.test(name), ONE_BODY.name) +
        Math.min(ONE_BODY.mostForSamples, ONE_BODY.sample * slides.length) +
        points(slot?.type === 'subTitle', ONE_BODY.subtitle) +
        points(ownWords !== '', ONE_BODY.ownWords),
    ) ??
    pick(
      ({ title }) => title !== undefined,
      (layout) => roomShare(layout) + points(hasTitleOnTop(layout), ONE_BODY.titleOnTop),
    ) ??
    fallback;

  // The slides between the covers should all look alike.
  const looksLikeBody = (layout: Layout): boolean =>
    layout.master === body.master &&
    layout.ownWords === body.ownWords &&
    contrast(layout.artwork.colorAt(layout.room), body.artwork.colorAt(body.room)) < SAME_GROUND;
  const roomy = (layout: Layout): boolean =>
    looksLikeBody(layout) && roomShare(layout) > LEAST_ROOM * roomShare(body);
  const free =
    pick(
      (layout) => titled(0)(layout) && otherSlots(layout) === 0 && roomy(layout),
      (layout) => points(layout.type === 'titleOnly', FREE_CONTENT.type) + roomShare(layout),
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
      points(type === 'title' || title?.type === 'ctrTitle', COVER.type) +
      points(COVER_NAME.test(name), COVER.name) +
      points(SECTION_NAME.test(name), COVER.sectionName) +
      points(texts.length > 0, COVER.subtitle) +
      points(slides.includes(1), COVER.firstSample),
  );
  const section = pick(
    (layout) => isDisplay(layout) && layout.texts.length <= 1 && otherSlots(layout) === 0,
    (layout) =>
      points(layout.type === 'secHead' || SECTION_NAME.test(layout.name), SECTION.typeOrName) +
      points(layout === cover, SECTION.isCover) +
      points(layout.ownWords !== '', SECTION.ownWords) +
      SECTION.contrast * titleContrastOf(layout),
  );
  return {
    cover: cover ?? free,
    section: section ?? cover ?? free,
    'one body': body,
    'two bodies':
      pick(
        (layout) => titled(2)(layout) && areSideBySide(layout.texts) && layout.master === body.master,
        (layout) => points(looksLikeBody(layout), TWO_BODIES.likeOneBody),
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
