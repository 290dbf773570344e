// Checks slides, and the words of the layouts and masters that they show.
import { each } from '../../../lib/authoring/handlers.js';
import { finding } from '../../../lib/findings/finding.js';
import type { Element, OfficeFile, Part, PartInfo } from '../../../lib/index.js';
import { isTemplate } from '../../../lib/office/drawing/shapes.js';
import { Rasters } from '../../../lib/office/slide/rasters.js';
import { canHold, SLIDE_ROOTS } from '../../../lib/office/slide/slide.js';
import type { Check, PartCheck } from '../check.js';
import { colorChanges } from './colors.js';
import { doubledLogos } from './doubled-logo.js';
import { isSeen, warnOfFaults, type Described } from './fault.js';
import { lostFooters } from './footers.js';
import { faultsIn } from './layout-faults.js';
import { OldPictures } from './old-pictures.js';
import { leftPanels } from './panels.js';
import { Scene } from './scene.js';
import { sizeChanges } from './sizes.js';
import { vanishedThings } from './visibility.js';
import { checkWords } from './words.js';

/** Each text is held against each shape, which past this many pairs takes seconds. */
const MOST_PAIRS = 4e6;

export function prepareSlides(check: Check): PartCheck {
  const checker = new SlideChecker(check);
  const { file } = check;
  const hasSlides = file.parts.some(({ kind }) => kind === 'slides');
  return (part) => {
    const isShown = part.kind === 'slides' || (isTemplate(part) && (!hasSlides || isInUse(part, file)));
    if (!isShown) return undefined;
    if (canHold(part)) return each(SLIDE_ROOTS, (root) => part.afterwards(() => checker.check(root, part)));
    part.warn(finding('unmeasured/large-slide'));
    return undefined;
  };
}

const isInUse = (template: PartInfo, file: OfficeFile): boolean =>
  file
    .referrers(template)
    .some(
      ({ source }) =>
        source.kind === 'slides' ||
        (source.kind === 'layouts' && template.kind === 'masters' && isInUse(source, file)),
    );

class SlideChecker {
  private readonly rasters: Rasters;
  private readonly oldRasters: Rasters | undefined;
  private readonly oldParts: ReadonlyMap<string, PartInfo>;
  private oldPictures: OldPictures | undefined;

  constructor(private readonly context: Check) {
    const { file, before } = context;
    this.rasters = new Rasters(file, file.limits);
    this.oldParts = new Map(before?.parts.map((part) => [part.name, part]));
    this.oldRasters = before && new Rasters(before, file.limits);
  }

  async check(root: Element, part: Part): Promise<void> {
    const { before, invisibleBoxes } = this.context;
    const now = new Scene(root, part.inherited, this.context.fonts, this.rasters);
    const texts = now.own.filter(({ hasText }) => hasText).length;
    if (part.kind !== 'slides' && texts === 0) return;
    if (texts * now.all.length > MOST_PAIRS) {
      return part.warn(finding('unmeasured/many-shapes', { texts, shapes: now.all.length }));
    }
    const old = await this.oldSceneOf(root, part);
    checkWords(part, now, old, this.context);
    // A layout that the run has brought is as its designer left it.
    if (before && !old && part.kind !== 'slides') return;
    const scope = { invisibleBoxes, isCompared: old !== undefined };
    const faults = (await faultsIn(now, scope)).filter(isSeen);
    if (faults.length > 0) warnOfFaults(part, faults, old ? await faultsIn(old, scope) : before && []);
    if (!old || part.kind !== 'slides') return;
    for (const { finding: found, about } of await this.changesIn(now, old)) part.warn(found, about);
  }

  private async changesIn(now: Scene, old: Scene): Promise<Described[]> {
    const { file, before = file, minFontSize } = this.context;
    const pictures = now.own.some(({ picture }) => picture)
      ? (this.oldPictures ??= new OldPictures(before))
      : undefined;
    const left = pictures?.leftOn(now, old) ?? [];
    const isContent = ({ about }: Described): boolean =>
      !left.some((each) => each.about.shapeId === about.shapeId);
    return [
      ...(await vanishedThings(now, old)),
      ...sizeChanges(now, old, minFontSize).filter(isContent),
      ...leftPanels(now, old),
      ...colorChanges(now, old),
      ...left,
      ...(pictures ? await doubledLogos(now, old, pictures) : []),
      ...lostFooters(now, old),
    ];
  }

  private async oldSceneOf(root: Element, part: Part): Promise<Scene | undefined> {
    const { file, before, fonts } = this.context;
    const { oldRasters } = this;
    if (!before || !oldRasters) return undefined;
    const source = this.oldParts.get(part.name);
    // The elements know how they were read, so the input is not parsed again.
    if (before === file.asRead) {
      return source === part.inherited.part || !file.main
        ? new Scene(root.asRead(), part.inheritedAsRead, fonts, oldRasters)
        : undefined;
    }
    let scene: Scene | undefined;
    if (source) {
      await before.read(source, ({ inherited }) =>
        each(SLIDE_ROOTS, (old) => (scene = new Scene(old, inherited, fonts, oldRasters))),
      );
    }
    return scene;
  }
}
