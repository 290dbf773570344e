// Moves one deck: plans its slides, edits its package, and gives the handlers for its parts.
import { relatedOfKind } from '../../lib/authoring/related.js';
import { DeckpipeError } from '../../lib/errors.js';
import type { OfficeFile, Part, PartInfo, Visitor } from '../../lib/index.js';
import type { Bounds } from '../../lib/office/drawing/geometry.js';
import { slideImageHandlers } from './package/presentation.js';
import { stampOf } from './package/stamp.js';
import { swapMasters } from './package/swap-masters.js';
import { planDeck, type Setup } from './plan/plan-deck.js';
import { missingFontsOf } from './template/stand-ins.js';
import { graphicHandlers } from './write/graphics.js';
import type { SlideSetting } from './write/setting.js';
import { SlideWriter } from './write/write-slide.js';

/** What PowerPoint takes where a file states no size. */
const USUAL_SLIDE = { width: 720, height: 540 };
const GRAPHIC_PARTS = /\.(chart|chartex|chartshapes|diagramData|diagramDrawing)\+xml|\.vmlDrawing$/i;

export async function moveDeck(
  file: OfficeFile,
  main: PartInfo,
  setup: Setup,
): Promise<((part: Part) => Visitor | undefined) | undefined> {
  const { template, fonts, minFontSize } = setup;
  const all = file.parts.filter(({ kind }) => kind === 'slides');
  const slides = all.filter((part) => file.isSelected(part));
  const isWhole = slides.length === all.length;
  if (
    (!isWhole && slides.length === 0) ||
    (await isOnTemplate(file, isWhole ? undefined : slides, template.id))
  ) {
    return undefined;
  }

  const slide = await slideOf(file, main);
  const isSameSize =
    Math.abs(slide.right - template.slide.right) + Math.abs(slide.bottom - template.slide.bottom) < 1;
  if (!isWhole && !isSameSize) {
    throw new DeckpipeError(
      'UNSUPPORTED',
      "the template's slides have another size, so all slides must move. Leave out --slides.",
    );
  }
  const deck = await planDeck(file, slides, slide, setup);
  const settings = new Map(
    [...deck.plans].map(([name, plan]): [string, SlideSetting] => [
      name,
      { plan, slide, fonts, minFontSize },
    ]),
  );
  const graphics = new Map(
    slides.flatMap((part) =>
      graphicsOf(file, part).map((graphic) => [graphic, settings.get(part.name)] as const),
    ),
  );
  const overrides = [...slides, ...graphics.keys()].flatMap(
    (part) => relatedOfKind(file, part, 'themes') ?? [],
  );
  await swapMasters(file, main, template, deck);
  // These are copies of the old theme.
  for (const override of overrides) file.removePart(override);
  for (const [graphic, setting] of graphics) {
    if (setting) file.edit(graphic, (part) => graphicHandlers(part, setting));
  }
  file.tally('moved', 'slides', slides.length);
  for (const font of missingFontsOf(template.byKind['one body'], fonts)) file.tally('estimatedFonts', font);

  const isSameShape =
    Math.abs(slide.right / slide.bottom - template.slide.right / template.slide.bottom) < 0.01;
  return (part) => {
    if (part.kind === 'notes' || part.kind === 'notes-masters') {
      return isSameShape ? undefined : slideImageHandlers(template.slide);
    }
    const setting = settings.get(part.name);
    return setting && { 'p:sld': (root) => new SlideWriter(root, part, setting).write() };
  };
}

/** Whether those slides' masters, or else all masters, came from this very template. */
async function isOnTemplate(
  file: OfficeFile,
  slides: readonly PartInfo[] | undefined,
  id: string,
): Promise<boolean> {
  const layouts = slides?.flatMap((slide) => relatedOfKind(file, slide, 'layouts') ?? []);
  const masters = new Set(
    layouts?.flatMap((layout) => relatedOfKind(file, layout, 'masters') ?? []) ??
      file.parts.filter(({ kind }) => kind === 'masters'),
  );
  for (const master of masters) if ((await stampOf(file, master)) !== id) return false;
  return masters.size > 0;
}

async function slideOf(file: OfficeFile, main: PartInfo): Promise<Bounds> {
  let size = USUAL_SLIDE;
  await file.read(main, ({ inherited: { slideSize } }) => {
    if (slideSize && slideSize.width > 0 && slideSize.height > 0) size = slideSize;
    return undefined;
  });
  return { left: 0, top: 0, right: size.width, bottom: size.height };
}

function graphicsOf(file: OfficeFile, part: PartInfo, depth = 0): PartInfo[] {
  const own = file
    .relationships(part)
    .flatMap(({ target }) => (GRAPHIC_PARTS.test(target.contentType) ? target : []));
  return depth > 0 ? own : own.flatMap((graphic) => [graphic, ...graphicsOf(file, graphic, depth + 1)]);
}
