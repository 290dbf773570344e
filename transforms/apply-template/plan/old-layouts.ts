// What is worth knowing of the layouts that a deck leaves.
import { asRead } from '../../../lib/authoring/handlers.js';
import { picturesOf, relatedOfKind } from '../../../lib/authoring/related.js';
import type { Element, Frame, OfficeFile, PartInfo } from '../../../lib/index.js';
import { rectangleOn, touches, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { holdsSlideNumber } from '../../../lib/office/drawing/layout/measure-text.js';
import { type Marking } from '../markings/carry.js';
import { markingIn, typedWordsOf, unmarked, type MarkingWords } from '../markings/shapes.js';
import { footerWordsOf } from '../template/footer-words.js';
import type { Layout } from '../template/layout.js';
import { nameOf, signatureOf } from '../template/signature.js';

export interface OldLayout {
  readonly name: string;
  readonly type: string;
  /** What it and its master say on each slide, besides the markings. */
  readonly words: readonly string[];
  readonly markings: readonly Marking[];
  /** Where it or its master draws the slide number in a plain box. */
  readonly drawnNumber: Frame | undefined;
  /** What its footer placeholder and its master's say. */
  readonly footers: readonly string[];
  /** Its own and its master's. A shape is a key that tells it from all others of the deck. */
  readonly pictures: readonly PartInfo[];
  readonly shapes: readonly string[];
  /** The template's layout that looks the same. A slide that was made on it is right as it is. */
  readonly twin: Layout | undefined;
}

const NO_LAYOUT: OldLayout = {
  name: 'No layout',
  type: '',
  words: [],
  markings: [],
  drawnNumber: undefined,
  footers: [],
  pictures: [],
  shapes: [],
  twin: undefined,
};
/** Some layouts have the prompt of a placeholder in a plain box. */
const PROMPT = /^click (here )?to (edit|add)\b/i;

/** The marking is as the transforms before leave it, since they will not see its copy on the slide. */
function describeWords(shape: Element): {
  words: string;
  marking: MarkingWords | undefined;
  isArtwork: boolean;
  isNumber: boolean;
} {
  const marking = markingIn(shape);
  const rest = marking?.text === typedWordsOf(shape) ? undefined : unmarked(asRead(shape));
  return {
    words: rest ? typedWordsOf(rest) : '',
    marking,
    isArtwork: unmarked(shape) !== undefined,
    isNumber: holdsSlideNumber(shape),
  };
}

export class OldLayouts {
  private readonly known = new Map<PartInfo, OldLayout>();
  private readonly masterFooters = new Map<PartInfo, string>();

  constructor(
    private readonly file: OfficeFile,
    private readonly slide: Bounds,
    private readonly layouts: readonly Layout[],
  ) {}

  async of(slide: PartInfo): Promise<OldLayout> {
    const layout = relatedOfKind(this.file, slide, 'layouts');
    if (!layout) return NO_LAYOUT;
    if (!this.known.has(layout)) this.known.set(layout, await this.read(layout));
    return this.known.get(layout) ?? NO_LAYOUT;
  }

  private async footerOf(master: PartInfo): Promise<string> {
    const { file, masterFooters } = this;
    if (!masterFooters.has(master)) {
      await file.read(master, () => ({
        'p:sldMaster': (root) => masterFooters.set(master, footerWordsOf(root)),
      }));
    }
    return masterFooters.get(master) ?? '';
  }

  private async read(layout: PartInfo): Promise<OldLayout> {
    const { file } = this;
    const master = relatedOfKind(file, layout, 'masters');
    const masterFooter = master ? await this.footerOf(master) : '';
    let found = NO_LAYOUT;
    await file.read(layout, (part) => {
      const boxes = part.readBoxes(describeWords);
      const artwork = boxes.filter(({ data }) => data.isArtwork);
      const shown = boxes.filter(({ frame, hidden }) => !hidden && touches(rectangleOn(frame), this.slide));
      return {
        'p:sldLayout': (root) => {
          const signature = signatureOf(root, part, artwork);
          found = {
            name: nameOf(root),
            type: root.get('type') ?? '',
            twin: this.layouts.find((each) => each.signature === signature),
            words: shown
              .map(({ data }) => data.words)
              .filter((words) => /(\p{L} ?){3}/u.test(words) && !PROMPT.test(words)),
            markings: shown.flatMap(({ data: { marking }, frame }) => (marking ? { ...marking, frame } : [])),
            drawnNumber: shown.find(({ data }) => data.isNumber)?.frame,
            footers: [footerWordsOf(root), masterFooter].filter((words) => words !== ''),
            pictures: [layout, ...(master ? [master] : [])].flatMap((owner) => picturesOf(file, owner)),
            shapes: artwork.flatMap((box) =>
              box.kind === 'picture' ? [] : `${box.part.name} ${box.element} ${box.index}`,
            ),
          };
        },
      };
    });
    return found;
  }
}
