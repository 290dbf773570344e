// The modes `keep` and `fit`: a slide is read ahead and solved as a whole, and then written shape by shape.
import { each } from '../../../lib/authoring/handlers.js';
import type { DescribeBox, Part, PartKind, Visitor } from '../../../lib/index.js';
import { regionOf } from '../../../lib/office/drawing/geometry.js';
import type { FontLibrary } from '../../../lib/typography/metrics/font-library.js';
import { crowdingOf } from './crowding.js';
import { diagramDataHandlers } from './diagram-data.js';
import { itemReader, type Item, type Scene } from './item.js';
import { judge, membersOf, solve } from './solve.js';
import type { Goal } from './subject.js';
import { warnOf, warnOfOverlaps } from './warnings.js';
import { needsWriting, writeItem } from './write-item.js';

const FITTED_PARTS: readonly (PartKind | undefined)[] = ['slides', 'layouts', 'masters', 'diagrams'];

const REMEMBERED_PARTS = 100;

/** Serves one file. */
export class SlideFitter {
  /** Saves solving a slide again for each part of its SmartArt. */
  private readonly editsByDiagramPart = new Map<string, Item[]>();
  private readonly readItem: DescribeBox<Item>;

  constructor(
    private readonly goal: Goal,
    private readonly minFontSize: number,
    fonts: FontLibrary,
  ) {
    this.readItem = itemReader(goal, fonts);
  }

  visit(part: Part): Visitor | undefined {
    if (!FITTED_PARTS.includes(part.kind) || /\.diagram(layout|style)\b/i.test(part.contentType)) return undefined;
    const edited = this.editsByDiagramPart.get(part.name) ?? this.editsFor(part);
    const ofData = edited.filter(({ box }) => box.diagramData?.name === part.name);
    if (ofData.length > 0) return diagramDataHandlers(part, ofData);
    return shapeHandlers(
      part,
      edited.filter(({ box }) => box.part.name === part.name),
    );
  }

  /** Warns of what the run has made worse, and resizes nothing. */
  check(part: Part, onlyOverlaps: boolean): void {
    const scene = this.solvedScene(part, judge);
    (onlyOverlaps ? warnOfOverlaps : warnOf)(ownItemsOf(part, scene), part, scene);
  }

  private editsFor(part: Part): Item[] {
    const scene = this.solvedScene(part, solve);
    warnOf(ownItemsOf(part, scene), part, scene);
    const edited = scene.items.filter(needsWriting);
    if (this.editsByDiagramPart.size > REMEMBERED_PARTS) this.editsByDiagramPart.clear();
    for (const { box } of scene.items) {
      if (box.diagramData) {
        this.editsByDiagramPart.set(box.part.name, edited).set(box.diagramData.name, edited);
      }
    }
    return edited;
  }

  /** A master is solved alone, a layout on top of it, and a slide on top of both. Each is solved once. */
  private solvedScene(part: Part, settle: typeof solve): Scene {
    const items = part.readBoxes(this.readItem).map(({ data }) => data);
    const size = part.inherited.slideSize;
    const slide =
      size && regionOf([{ left: 0, top: 0, right: size.width, bottom: size.height, corners: undefined }]);
    const scene = { goal: this.goal, minFontSize: this.minFontSize, slide, items };
    for (const layer of LAYERS) {
      const open = items.filter((item) => layerOf(item) === layer && !item.solved);
      if (open.length === 0) continue;
      const shown = items.filter((item) => LAYERS.indexOf(layerOf(item)) <= LAYERS.indexOf(layer));
      const members = membersOf(open, scene);
      const crowding = crowdingOf(members, shown);
      if (crowding === undefined) settle(members, { ...scene, items: shown });
      else if (members[0]) members[0].crowding = crowding;
      for (const item of open) item.solved = true;
    }
    return scene;
  }
}

const LAYERS: readonly (PartKind | undefined)[] = ['masters', 'layouts', 'slides'];

const layerOf = ({ box }: Item): PartKind | undefined => (box.diagramData ? 'slides' : box.part.kind);

const ownItemsOf = ({ kind }: Part, { items }: Scene): Item[] =>
  items.filter((item) => layerOf(item) === kind);

/** Counts the elements as `readBoxes` did, to know each again. */
function shapeHandlers(part: Part, items: readonly Item[]): Visitor | undefined {
  if (items.length === 0) return undefined;
  const edits = new Map(items.map((item) => [`${item.box.element} ${item.box.index}`, item]));
  const counts = new Map<string, number>();
  return each([...new Set(items.map(({ box }) => box.element))], (element) => {
    const index = counts.get(element.name) ?? 0;
    counts.set(element.name, index + 1);
    const item = edits.get(`${element.name} ${index}`);
    if (!item) return;
    writeItem(element, item, part);
    part.count();
  });
}
