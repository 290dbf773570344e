// Reads the slides one at a time, and decides each one's layout and where its content goes.
import { relatedById } from '../../../lib/authoring/related.js';
import type { Element, OfficeFile, PartInfo } from '../../../lib/index.js';
import { memoized } from '../../../lib/memoize.js';
import type { Bounds } from '../../../lib/office/drawing/geometry.js';
import { TextMeasurer } from '../../../lib/office/drawing/layout/measure-text.js';
import type { Faces } from '../../../lib/typography/metrics/font-library.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import { choiceKey } from '../../layout-choices.js';
import type { LayoutMap } from '../layout-map.js';
import { itemsOf, liftBackground, type Item } from '../slide/items.js';
import type { Layout } from '../template/layout.js';
import type { Template } from '../template/read-template.js';
import { OldLayouts, type OldLayout } from './old-layouts.js';
import { planSlide } from './plan-slide.js';
import { Recurring } from './recurring.js';
import type { SlidePlan } from './slide-plan.js';
import { sortItems } from './sort-items.js';
import { measureTitle, shareTitleSizes } from './title-sizes.js';

export interface Setup {
  readonly template: Template;
  readonly map: LayoutMap;
  readonly fonts: Faces;
  readonly minFontSize: number;
}

export interface DeckPlan {
  /** By the name of the slide's part, as are the plans. A slide that is right as it is has none of those. */
  readonly layouts: Map<string, Layout>;
  readonly plans: Map<string, SlidePlan>;
  /** The ids of the table styles in use, in capitals. */
  readonly tableStyles: Set<string>;
}

const SAMPLED_SLIDES = 60;

export async function planDeck(
  file: OfficeFile,
  slides: readonly PartInfo[],
  slide: Bounds,
  { template, map, fonts }: Setup,
): Promise<DeckPlan> {
  const read = (
    info: PartInfo,
    use: (root: Element, items: Item[], number: number | undefined) => unknown,
  ): Promise<void> =>
    file.readAhead(info, (part) => ({
      'p:sld'(root) {
        const inherited = part.inheritedAsRead;
        liftBackground(root, slide);
        use(
          root,
          itemsOf(root.child('p:cSld', 'p:spTree'), {
            inherited,
            measurer: new TextMeasurer(fonts, inherited),
          }),
          part.slide,
        );
      },
    }));

  const recurring = new Recurring(file, slide);
  const step = Math.ceil(slides.length / SAMPLED_SLIDES);
  for (const info of slides.filter((_, index) => index % step === 0)) {
    await read(info, (_, items) => recurring.add(info, items));
  }

  const deck: DeckPlan = { layouts: new Map(), plans: new Map(), tableStyles: new Set() };
  const oldLayouts = new OldLayouts(file, slide, template.layouts);
  const lostWords = new LostWords();
  for (const info of slides) {
    const old = await oldLayouts.of(info);
    await read(info, (root, items, number) => {
      for (const { text } of root.descendants('a:tableStyleId')) {
        deck.tableStyles.add(text.trim().toUpperCase());
      }
      if (old.twin && !map.overrides(old.name, old.twin)) {
        deck.layouts.set(info.name, old.twin);
        return file.tally('layouts', choiceKey(old.name, '', old.twin.name));
      }
      const content = sortItems(root, items, slide, number === 1, (item) => recurring.has(info, item));
      content.lostBackdrop ||= hasOwnBackgroundPicture(file, info, root);
      const plan = planSlide(root, items, {
        content,
        titleOn: memoized((layout: Layout) => measureTitle(content.title?.lines ?? '', layout, fonts)),
        slide,
        isFirst: number === 1,
        oldType: old.type,
        layoutFor: (kind) => map.layoutFor(old.name, kind) ?? template.byKind[kind],
      });
      deck.layouts.set(info.name, plan.layout);
      deck.plans.set(info.name, plan);
      if (number === undefined) return;
      file.tally('layouts', choiceKey(old.name, plan.kind, plan.layout.name));
      lostWords.note(old, plan, number);
    });
  }
  lostWords.warn();
  shareTitleSizes([...deck.plans.values()]);
  return deck;
}

/** One that no other slide has, such as a map under its labels, may be content. */
function hasOwnBackgroundPicture(file: OfficeFile, slide: PartInfo, root: Element): boolean {
  const id = root.child('p:cSld', 'p:bg', 'p:bgPr', 'a:blipFill', 'a:blip')?.get('r:embed');
  const picture = relatedById(file, slide, id);
  return picture ? file.referrers(picture).length === 1 : false;
}

/** Words of the old master, such as a legal line, are named once: on the first slide that showed them. */
class LostWords {
  private readonly found = new Map<string, { plan: SlidePlan; first: number; slides: number }>();

  note({ words }: OldLayout, plan: SlidePlan, number: number): void {
    for (const text of new Set(words)) {
      if (plan.layout.words.includes(text)) continue;
      const known = this.found.get(text) ?? { plan, first: number, slides: 0 };
      this.found.set(text, {
        ...(number < known.first ? { plan, first: number } : known),
        slides: known.slides + 1,
      });
    }
  }

  warn(): void {
    for (const [text, { plan, slides }] of this.found) {
      const where = slides > 1 ? `this slide and ${slides - 1} more` : 'this slide';
      plan.warnings.push([
        'words-dropped',
        `"${firstWords(text)}" came from the old template, and is gone from ${where}. If it must stay, add it to the new template`,
      ]);
    }
  }
}
