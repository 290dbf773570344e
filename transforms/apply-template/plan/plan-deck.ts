// Surveys a deck's slides, and then reads them one at a time for the planner.
import { digestOf, picturesOf } from '../../../lib/authoring/related.js';
import type { Element, OfficeFile, Part, PartInfo } from '../../../lib/index.js';
import type { Bounds } from '../../../lib/office/drawing/geometry.js';
import { readingOf, type Reading } from '../../../lib/office/slide/measured-shape.js';
import { itemsOnSlide } from '../slide/items.js';
import { readCommentAnchors, References } from '../slide/references.js';
import { Backgrounds } from './backgrounds.js';
import { DeckPlanner, type DeckPlan, type Setup } from './deck-planner.js';
import { OldLayouts } from './old-layouts.js';
import { Recurring } from './recurring.js';

const SAMPLED_SLIDES = 60;

export async function planDeck(
  file: OfficeFile,
  slides: readonly PartInfo[],
  slide: Bounds,
  setup: Setup,
): Promise<DeckPlan> {
  const read = (
    info: PartInfo,
    use: (root: Element, part: Part, reading: Reading) => unknown,
  ): Promise<void> =>
    file.readAhead(info, (part) => ({
      'p:sld': (root) => use(root, part, readingOf(part.inheritedAsRead, setup.fonts)),
    }));

  const recurring = new Recurring();
  const all = file.parts.filter(({ kind }) => kind === 'slides');
  const step = Math.ceil(all.length / SAMPLED_SLIDES);
  for (const info of all.filter((_, index) => index % step === 0)) {
    await read(info, (root, _, reading) => recurring.add(itemsOnSlide(root, reading)));
  }

  const survey = {
    recurring,
    backgrounds: await Backgrounds.read(file),
    doomed: await doomedPictures(file, slides),
  };
  const planner = new DeckPlanner(file, slide, setup, survey);
  const oldLayouts = new OldLayouts(file, slide, setup.template.layouts);
  for (const info of slides) {
    const [layout, commented] = [await oldLayouts.of(info), await readCommentAnchors(file, info)];
    await read(info, (root, part, reading) =>
      planner.add(root, part, reading, layout, new References(root, commented)),
    );
  }
  return planner.finish();
}

/** The digests of those that a later rule removes. */
async function doomedPictures(
  file: OfficeFile,
  slides: readonly PartInfo[],
): Promise<Set<string | undefined>> {
  const doomed = new Set<string | undefined>();
  for (const picture of new Set(slides.flatMap((slide) => picturesOf(file, slide)))) {
    for (const transform of file.transforms) {
      if (await transform.removesPicture?.(file, picture)) doomed.add(digestOf(file, picture));
    }
  }
  return doomed;
}
