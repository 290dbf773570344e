// Surveys a deck's slides, and then reads them one at a time for the planner.
import { digestOf, picturesOf } from '../../../lib/authoring/related.js';
import { readAndSketch } from '../../../lib/authoring/surveys.js';
import type { Element, OfficeFile, PartInfo } from '../../../lib/index.js';
import type { Bounds } from '../../../lib/office/drawing/geometry.js';
import { readingOf } from '../../../lib/office/slide/measured-shape.js';
import type { Item } from '../slide/items.js';
import { readCommentAnchors, References } from '../slide/references.js';
import { linkFonts } from '../write/runs.js';
import { DeckPlanner, type DeckPlan, type Setup } from './deck-planner.js';
import { OldLayouts } from './old-layouts.js';
import { surveyDeck } from './survey-deck.js';

export async function planDeck(
  file: OfficeFile,
  slides: readonly PartInfo[],
  slide: Bounds,
  setup: Setup,
): Promise<DeckPlan> {
  const survey = { ...(await surveyDeck(file, setup.survey)), doomed: await doomedPictures(file, slides) };
  const planner = new DeckPlanner(file, slide, setup, survey);
  const oldLayouts = new OldLayouts(file, slide, setup.template.layouts);
  for (const info of slides) {
    const [layout, commented] = [await oldLayouts.of(info), await readCommentAnchors(file, info)];
    await readAndSketch(file, info, (root, part) => {
      part.inherited.follow(root);
      const reading = readingOf(part.inheritedAsRead, setup.fonts);
      const dropped = planner.add(root, part, reading, layout, new References(root, commented));
      return { sketch: () => dropped && sketchMove(root, dropped) };
    });
  }
  return planner.finish();
}

/** What the surveys of fonts and pictures must see of the move. The planner has cropped and lifted already. */
function sketchMove(root: Element, dropped: readonly Item[]): void {
  for (const { element } of dropped) element.remove();
  root.child('p:cSld', 'p:bg')?.remove();
  linkFonts(root);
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
