// Moves one deck: plans its slides, edits its package, and gives its parts their handlers.
import { relatedOfKind } from '../../lib/authoring/related.js';
import { DeckpipeError } from '../../lib/errors.js';
import type { OfficeFile, PartInfo } from '../../lib/index.js';
import type { Bounds } from '../../lib/office/drawing/geometry.js';
import type { FinishedMasters } from './finished-masters.js';
import { addMarkings } from './markings/carry.js';
import { slideImageHandlers } from './package/presentation.js';
import { noteTemplateParts, swapMasters } from './package/swap-masters.js';
import type { Setup } from './plan/deck-planner.js';
import { planDeck } from './plan/plan-deck.js';
import { missingFontsOf } from './template/stand-ins.js';
import { graphicHandlers } from './write/graphics.js';
import type { SlideSetting } from './write/setting.js';
import { SlideWriter } from './write/write-slide.js';

/** What PowerPoint takes where a file states no size. */
const USUAL_SLIDE = { width: 720, height: 540 };
const GRAPHIC_PARTS = /\.(chart|chartex|chartshapes|diagramData|diagramDrawing)\+xml|\.vmlDrawing$/i;
/** Slides whose ratios of width to height differ by less have the same shape. */
const SAME_RATIO = 0.01;

/** `finished` tells of a deck that needs no move. */
export async function moveDeck(
  file: OfficeFile,
  main: PartInfo,
  setup: Setup,
  finished?: FinishedMasters,
): Promise<void> {
  const { template, fonts, minFontSize } = setup;
  const all = file.parts.filter(({ kind }) => kind === 'slides');
  const slides = all.filter((part) => file.isSelected(part));
  const isWhole = slides.length === all.length;
  if (!isWhole && slides.length === 0) return;

  const slide = await slideOf(file, main);
  const isSameSize = hasSizeOf(template, slide);
  const masters = isWhole ? file.parts.filter(({ kind }) => kind === 'masters') : mastersOf(file, slides);
  if (isSameSize && (await finished?.include(file, masters))) return noteTemplateParts(file, masters);
  if (!isWhole && !isSameSize) {
    throw new DeckpipeError(
      'UNSUPPORTED',
      "the template's slides have another size, so all slides must move. Leave out --slides.",
    );
  }
  const deck = await planDeck(file, slides, slide, setup);
  const areFontsChosen = file.transforms.some(({ name }) => ['rewriteFonts', 'embedFonts'].includes(name));
  // One that several slides share follows the last.
  const graphics = new Map<PartInfo, SlideSetting>();
  for (const part of slides) {
    const [plan, markings = []] = [deck.plans.get(part.name), deck.markings.get(part.name)];
    if (!plan) {
      if (markings.length > 0) file.edit(part, () => ({ 'p:sld': (root) => addMarkings(root, markings) }));
      continue;
    }
    file.movedParts.add(part.name);
    const setting = { plan, slide, fonts, areFontsChosen, minFontSize, markings };
    file.edit(part, (visited) => ({ 'p:sld': (root) => new SlideWriter(root, visited, setting).write() }));
    for (const graphic of graphicsOf(file, part)) graphics.set(graphic, setting);
  }
  for (const [graphic, setting] of graphics) file.edit(graphic, (part) => graphicHandlers(part, setting));
  const isSameShape =
    Math.abs(slide.right / slide.bottom - template.slide.right / template.slide.bottom) < SAME_RATIO;
  for (const part of isSameShape ? [] : file.parts) {
    if (part.kind === 'notes' || part.kind === 'notes-masters') {
      file.edit(part, () => slideImageHandlers(template.slide));
    }
  }
  // These are copies of the old theme.
  const overrides = slides
    .flatMap((part) => [part, ...graphicsOf(file, part)])
    .flatMap((part) => relatedOfKind(file, part, 'themes') ?? []);
  file.movedParts.add(main.name);
  await swapMasters(file, main, template, deck);
  for (const override of overrides) file.removePart(override);
  file.tally('moved', 'slides', slides.length);
  for (const font of missingFontsOf(template.byKind['one body'], fonts)) file.tally('estimatedFonts', font);
}

export const hasSizeOf = ({ slide: wanted }: Setup['template'], slide: Bounds): boolean =>
  Math.abs(slide.right - wanted.right) + Math.abs(slide.bottom - wanted.bottom) < 1;

function mastersOf(file: OfficeFile, slides: readonly PartInfo[]): PartInfo[] {
  const layouts = slides.flatMap((slide) => relatedOfKind(file, slide, 'layouts') ?? []);
  return [...new Set(layouts.flatMap((layout) => relatedOfKind(file, layout, 'masters') ?? []))];
}

export async function slideOf(file: OfficeFile, main: PartInfo): Promise<Bounds> {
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
