// What must be known of all the slides before the first is planned: what recurs on them, and their backgrounds.
import { digestOf, picturesOf, relatedById } from '../../../lib/authoring/related.js';
import { Survey, type Reading } from '../../../lib/authoring/surveys.js';
import type { OfficeFile, Part, PartInfo, Visitor } from '../../../lib/index.js';
import { readingOf } from '../../../lib/office/slide/measured-shape.js';
import type { Faces } from '../../../lib/typography/metrics/font-library.js';
import { backgroundPictureId } from '../slide/background.js';
import { itemsOnSlide } from '../slide/items.js';
import { Backgrounds } from './backgrounds.js';
import { pastedKeysOf, Recurring } from './recurring.js';

/** These tell what is on most slides of a longer deck. */
const SAMPLED_SLIDES = 60;

interface SlideTraits {
  /** Of what was pasted onto a sampled slide. */
  pasted?: ReadonlySet<string>;
  /** The digest of its background picture. */
  background?: string;
}

const slidesOf = ({ parts }: OfficeFile): PartInfo[] => parts.filter(({ kind }) => kind === 'slides');

function sampleOf(file: OfficeFile): PartInfo[] {
  const slides = slidesOf(file);
  const step = Math.ceil(slides.length / SAMPLED_SLIDES);
  return slides.filter((_, index) => index % step === 0);
}

export type DeckSurvey = Survey<SlideTraits>;

export const deckSurveyWith = (fonts: Faces): DeckSurvey =>
  new Survey(
    (file) => [
      ...new Set([
        ...sampleOf(file),
        ...slidesOf(file).filter((slide) => picturesOf(file, slide).length > 0),
      ]),
    ],
    (file) => {
      const sampled = new Set(sampleOf(file).map(({ name }) => name));
      return (slide) => readTraits(file, slide, sampled.has(slide.name) ? fonts : undefined);
    },
  );

/** `fonts` is given for a sampled slide. */
function readTraits(file: OfficeFile, slide: Part, fonts: Faces | undefined): Reading<SlideTraits> {
  const result: SlideTraits = {};
  const visitor: Visitor = {
    'p:sld': fonts
      ? (root) => (result.pasted = pastedKeysOf(itemsOnSlide(root, readingOf(slide.inherited, fonts))))
      : undefined,
    'p:bg'(background) {
      const picture = relatedById(file, slide, backgroundPictureId(background));
      if (picture) result.background = digestOf(file, picture);
    },
  };
  return { result, visitor };
}

export async function surveyDeck(
  file: OfficeFile,
  deckSurvey: DeckSurvey,
): Promise<{ recurring: Recurring; backgrounds: Backgrounds }> {
  const [recurring, backgrounds] = [new Recurring(), new Backgrounds(slidesOf(file).length)];
  for (const { pasted, background } of (await deckSurvey.read(file)).values()) {
    if (pasted) recurring.add(pasted);
    if (background !== undefined) backgrounds.add(background);
  }
  return { recurring, backgrounds };
}
