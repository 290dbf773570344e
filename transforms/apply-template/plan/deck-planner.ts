// Decides, slide by slide, each one's layout and where its content goes, and counts what is removed.
import { digestOf, relatedById } from '../../../lib/authoring/related.js';
import type { Element, OfficeFile, Part, PartInfo } from '../../../lib/index.js';
import { memoized } from '../../../lib/memoize.js';
import type { Bounds } from '../../../lib/office/drawing/geometry.js';
import type { Reading } from '../../../lib/office/slide/measured-shape.js';
import type { Faces } from '../../../lib/typography/metrics/font-library.js';
import type { LayoutMap } from '../layout-map.js';
import { addMarkings, markingsShownOn, type Marking } from '../markings/carry.js';
import { backgroundPictureId } from '../slide/background.js';
import { addNumber, needsOwnNumber } from '../slide/drawn-number.js';
import { itemsOnSlide, pictureIdsIn, type Item } from '../slide/items.js';
import { preparedItems } from '../slide/prepare.js';
import type { References } from '../slide/references.js';
import type { Layout } from '../template/layout.js';
import type { Template } from '../template/read-template.js';
import { isAnnotated, type Backgrounds } from './backgrounds.js';
import { isCover, type OldSlide } from './content.js';
import { titleOf } from './find-title.js';
import { FurniturePlacer } from './furniture.js';
import { isEmptyPlaceholder } from './old-artwork.js';
import type { OldLayout } from './old-layouts.js';
import { planSlide } from './plan-slide.js';
import type { Recurring } from './recurring.js';
import { Removals } from './removals.js';
import type { BackgroundChoice, SlidePlan } from './slide-plan.js';
import { sortItems } from './sort-items.js';
import type { DeckSurvey } from './survey-deck.js';
import { measureTitle, shareTitleSizes } from './title-sizes.js';

export interface Setup {
  readonly template: Template;
  readonly map: LayoutMap;
  readonly fonts: Faces;
  readonly minFontSize: number;
  readonly survey: DeckSurvey;
}

export interface DeckPlan {
  /** By the name of the slide's part, as are the next two. A slide that is right as it is has no plan. */
  readonly layouts: Map<string, Layout>;
  readonly plans: Map<string, SlidePlan>;
  /** Those that a slide showed through its old layout or master. */
  readonly markings: Map<string, readonly Marking[]>;
  /** The ids of the table styles in use, in capitals. */
  readonly tableStyles: Set<string>;
  readonly removals: Removals;
}

interface DeckTraits {
  readonly recurring: Recurring;
  readonly backgrounds: Backgrounds;
  readonly doomed: ReadonlySet<string | undefined>;
}

export class DeckPlanner {
  private readonly deck: DeckPlan;
  private readonly placer: FurniturePlacer;

  constructor(
    private readonly file: OfficeFile,
    private readonly slide: Bounds,
    private readonly setup: Setup,
    private readonly survey: DeckTraits,
  ) {
    const removals = new Removals(file, setup.template);
    this.deck = {
      layouts: new Map(),
      plans: new Map(),
      markings: new Map(),
      tableStyles: new Set(),
      removals,
    };
    this.placer = new FurniturePlacer(slide);
  }

  /** Returns the items that go, or undefined for a slide that is right as it is. */
  add(
    root: Element,
    part: Part,
    reading: Reading,
    layout: OldLayout,
    references: References,
  ): Item[] | undefined {
    const { file, deck, slide } = this;
    const { template, map, fonts } = this.setup;
    for (const { text } of root.descendants('a:tableStyleId')) {
      deck.tableStyles.add(text.trim().toUpperCase());
    }
    const markings = markingsShownOn(root, layout.markings, reading);
    if (markings.length > 0) deck.markings.set(part.name, markings);
    if (layout.twin && !map.overrides(layout.name, layout.twin)) {
      deck.layouts.set(part.name, layout.twin);
      deck.removals.noteSlide(part, layout, []);
      file.tally('layouts', { from: layout.name, kind: '', to: layout.twin.name });
      return undefined;
    }

    const markingBoxes = addMarkings(root, markings);
    const drawnNumber = layout.drawnNumber && needsOwnNumber(root) ? layout.drawnNumber : undefined;
    if (drawnNumber) addNumber(root, drawnNumber, part.inherited.slideNumber);
    const old: OldSlide = {
      bounds: slide,
      isFirst: part.slide === 1,
      layoutType: layout.type,
      drawnNumber,
      masterFooters: layout.footers,
      references,
      recurring: this.survey.recurring,
      hasControls: root.child('p:cSld', 'p:controls')?.firstElement !== undefined,
      isMarking: ({ element }) => markingBoxes.includes(element),
      isDoomed: ({ element }) =>
        element.name === 'p:pic' && this.survey.doomed.has(this.digestIn(part, pictureIdsIn(element)[0])),
      isMasterPicture: ({ element }) =>
        element.name === 'p:pic' && this.isOn(layout, this.digestIn(part, pictureIdsIn(element)[0])),
    };
    const background = this.backgroundChoiceOf(root, part, reading, layout, old);
    const items = preparedItems(root, part, reading, slide, background === 'lifted');
    const content = sortItems(items, old);
    const plan = planSlide(root, items, background, {
      content,
      old,
      slide,
      placer: this.placer,
      titleOn: memoized((each: Layout) => measureTitle(content.title?.lines ?? '', each, fonts)),
      layoutFor: (kind) => map.layoutFor(layout.name, kind) ?? template.byKind[kind],
    });
    deck.layouts.set(part.name, plan.layout);
    deck.plans.set(part.name, plan);
    const dropped = [...content.dropped.keys()];
    if (part.slide === undefined) return dropped;
    file.tally('layouts', { from: layout.name, kind: plan.kind, to: plan.layout.name });
    for (const reason of content.dropped.values()) deck.removals.count(reason);
    if (root.child('p:cSld', 'p:bg')) deck.removals.count('background');
    deck.removals.noteSlide(part, layout, plan.lostIds);
    deck.removals.noteWords(layout, plan);
    return dropped;
  }

  finish(): DeckPlan {
    shareTitleSizes([...this.deck.plans.values()]);
    return this.deck;
  }

  private backgroundChoiceOf(
    root: Element,
    part: Part,
    reading: Reading,
    layout: OldLayout,
    old: OldSlide,
  ): BackgroundChoice {
    const id = backgroundPictureId(root.child('p:cSld', 'p:bg'));
    if (id === undefined) return 'dropped';
    const [digest, items] = [this.digestIn(part, id), itemsOnSlide(root, reading)];
    const saysNothing = items.every(
      (item) => old.isMarking(item) || isEmptyPlaceholder(item, items) || item.type === 'sldNum',
    );
    const { backgrounds, doomed } = this.survey;
    if (digest === undefined || saysNothing || isAnnotated(items) || doomed.has(digest)) return 'lifted';
    if (backgrounds.isBehindMost(digest) || this.isOn(layout, digest)) return 'dropped';
    return backgrounds.isOnlyOne(digest) && isCover(old, titleOf(items, old))
      ? 'dropped from cover'
      : 'lifted';
  }

  private digestIn(slide: PartInfo, id: string | undefined): string | undefined {
    const picture = relatedById(this.file, slide, id);
    return picture && digestOf(this.file, picture);
  }

  private isOn({ pictures }: OldLayout, digest: string | undefined): boolean {
    return pictures.some((picture) => digestOf(this.file, picture) === digest);
  }
}
