// The modes `keep` and `fit`: a slide is read ahead and solved as a whole, and then written shape by shape.
import { combined, each } from '../../../lib/authoring/handlers.js';
import type { DescribeBox, OfficeFile, Part, PartKind, Visitor } from '../../../lib/index.js';
import { regionOf } from '../../../lib/office/drawing/geometry.js';
import { isTemplate } from '../../../lib/office/drawing/shapes.js';
import type { KeepSettings } from '../keeper.js';
import { diagramDataHandlers } from './diagram-data.js';
import { EvenSizes, templateTitleHandlers } from './even-sizes.js';
import { itemReader, type Item, type Scene } from './item.js';
import { crowdingOf, makeEven, membersOf, solve } from './solve.js';
import type { Goal } from './subject.js';
import { warnOf } from './warnings.js';
import { Watermarks } from './watermarks.js';
import { needsWriting, writeItem } from './write-item.js';

const FITTED_PARTS: readonly (PartKind | undefined)[] = ['slides', 'layouts', 'masters', 'diagrams'];

const REMEMBERED_PARTS = 100;

/** Slides are held from the survey to their turn, up to this many, and this many bytes of their XML. */
const SURVEYED_SLIDES = 200;
const SURVEYED_BYTES = 6e6;

/** Serves one file. */
export class SlideFitter {
  /** Saves solving a slide again for each part of its SmartArt. */
  private readonly editsByDiagramPart = new Map<string, Item[]>();
  /** The slides that the survey has solved, by number, for when they are written. */
  private readonly surveyed = new Map<number | undefined, Scene>();
  private readonly readItem: DescribeBox<Item>;
  private evenSizes: EvenSizes | undefined;
  private resizesTemplates = false;

  constructor(
    private readonly goal: Goal,
    private readonly settings: KeepSettings,
    private readonly file: OfficeFile,
  ) {
    this.readItem = itemReader(goal, settings.fonts, new Watermarks(file));
  }

  /** Solves the slides one by one, to choose the sizes that they share. Of a long deck, it takes a sample. */
  async survey(): Promise<void> {
    const { file, surveyed } = this;
    const all = file.parts.filter(({ kind }) => kind === 'slides');
    const slides = all.filter((slide) => file.isSelected(slide));
    const step = Math.ceil(slides.length / SURVEYED_SLIDES);
    let bytes = 0;
    for (const slide of slides.filter((_, index) => index % step === 0)) {
      if (bytes > SURVEYED_BYTES) break;
      await file.read(slide, (part) => {
        bytes += part.size;
        if (part.slide !== undefined) surveyed.set(part.slide, this.solvedScene(part));
        return undefined;
      });
    }
    const evenSizes = (this.evenSizes = new EvenSizes([...surveyed.values()].flatMap(({ items }) => items)));
    for (const scene of surveyed.values()) {
      const solved = scene.items.filter((item) => layerOf(item) === 'slides' && item.choice);
      makeEven(membersOf(solved, scene), { ...scene, evenSizes });
    }
    this.resizesTemplates = slides.length === all.length;
  }

  visit(part: Part): Visitor | undefined {
    if (!FITTED_PARTS.includes(part.kind) || /\.diagram(layout|style)\b/i.test(part.contentType)) {
      return undefined;
    }
    const edited = this.editsByDiagramPart.get(part.name) ?? this.editsFor(part);
    const ofData = edited.filter(({ box }) => box.diagramData?.name === part.name);
    if (ofData.length > 0) return diagramDataHandlers(part, ofData);
    const shapes = shapeHandlers(part, edited);
    if (!this.evenSizes || !this.resizesTemplates || !isTemplate(part)) return shapes;
    return combined(part, [shapes ?? {}, templateTitleHandlers(part, this.evenSizes)]);
  }

  private editsFor(part: Part): Item[] {
    const scene = (isTemplate(part) ? undefined : this.surveyed.get(part.slide)) ?? this.solvedScene(part);
    warnOf(ownItemsOf(part, scene), part);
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
  private solvedScene(part: Part): Scene {
    const items = part.readBoxes(this.readItem).map(({ data }) => data);
    const size = part.inherited.slideSize;
    const slide =
      size && regionOf([{ left: 0, top: 0, right: size.width, bottom: size.height, corners: undefined }]);
    const { goal, settings, evenSizes } = this;
    const scene = { goal, minFontSize: settings.minFontSize, slide, items, evenSizes };
    for (const layer of LAYERS) {
      const open = items.filter((item) => layerOf(item) === layer && !item.solved);
      if (open.length === 0) continue;
      const shown = items.filter((item) => LAYERS.indexOf(layerOf(item)) <= LAYERS.indexOf(layer));
      const members = membersOf(open, scene);
      const crowding = crowdingOf(members, shown);
      if (crowding === undefined) solve(members, { ...scene, items: shown });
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
function shapeHandlers(part: Part, edited: readonly Item[]): Visitor | undefined {
  const items = edited.filter(({ box }) => box.part.name === part.name);
  if (items.length === 0) return undefined;
  const edits = new Map(items.map((item) => [`${item.box.element} ${item.box.index}`, item]));
  const counts = new Map<string, number>();
  return each([...new Set(items.map(({ box }) => box.element))], (element) => {
    const index = counts.get(element.name) ?? 0;
    counts.set(element.name, index + 1);
    const item = edits.get(`${element.name} ${index}`);
    if (item && writeItem(element, item, part)) part.count();
  });
}
