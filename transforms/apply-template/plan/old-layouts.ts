// What is worth knowing of the layouts that a deck leaves.
import { asRead } from '../../../lib/authoring/handlers.js';
import { relatedOfKind } from '../../../lib/authoring/related.js';
import type { DescribeBox, OfficeFile, PartInfo } from '../../../lib/index.js';
import { rectangleOn, touches, type Bounds } from '../../../lib/office/drawing/geometry.js';
import type { Layout } from '../template/layout.js';
import { nameOf, signatureOf } from '../template/signature.js';

export interface OldLayout {
  readonly name: string;
  readonly type: string;
  /** What it and its master say on each slide. */
  readonly words: readonly string[];
  /** The template's layout that looks the same. A slide that was made on it is right as it is. */
  readonly twin: Layout | undefined;
}

const NO_LAYOUT: OldLayout = { name: 'No layout', type: '', words: [], twin: undefined };
/** Some layouts have the prompt of a placeholder in a plain box. */
const PROMPT = /^click (here )?to (edit|add)\b/i;

const typedWords: DescribeBox<string> = (element) =>
  asRead(element)
    .descendants('a:p')
    .map((paragraph) =>
      paragraph
        .children('a:r')
        .map(({ text }) => text)
        .join(''),
    )
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();

export class OldLayouts {
  private readonly known = new Map<PartInfo, OldLayout>();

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

  private async read(layout: PartInfo): Promise<OldLayout> {
    let found = NO_LAYOUT;
    await this.file.read(layout, (part) => {
      const boxes = part.readBoxes(typedWords);
      const shown = boxes.filter(({ frame, hidden }) => !hidden && touches(rectangleOn(frame), this.slide));
      return {
        'p:sldLayout': (root) => {
          const signature = signatureOf(root, part, boxes);
          found = {
            name: nameOf(root),
            type: root.get('type') ?? '',
            twin: this.layouts.find((each) => each.signature === signature),
            words: shown
              .map(({ data }) => data)
              .filter((words) => /\p{L}{3}/u.test(words) && !PROMPT.test(words)),
          };
        },
      };
    });
    return found;
  }
}
