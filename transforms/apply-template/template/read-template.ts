// Reads the template into tables, once for all the files of a thread.
import { reader } from '../../../lib/authoring/reader.js';
import { digestOf, picturesOf, relatedOfKind } from '../../../lib/authoring/related.js';
import { DeckpipeError, usageError } from '../../../lib/errors.js';
import {
  rewrite,
  type Element,
  type ElementData,
  type Limits,
  type OfficeFile,
  type Part,
  type PartInfo,
} from '../../../lib/index.js';
import { shownColor } from '../../../lib/office/color/values.js';
import { textOf } from '../../../lib/office/drawing/about-shape.js';
import { rectangleOn, touches, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { isTitle } from '../../../lib/office/drawing/layout/text-box.js';
import { holdsSlideNumber } from '../../../lib/office/drawing/layout/measure-text.js';
import { FOOTER_TYPES } from '../../../lib/office/drawing/styles/placeholders.js';
import { paintLayout, type Ornament } from '../../../lib/office/slide/paint-artwork.js';
import { Rasters } from '../../../lib/office/slide/rasters.js';
import { Slide } from '../../../lib/office/slide/slide.js';
import { readBytes } from '../../../lib/user-input/rule-bytes.js';
import { unmarked } from '../markings/shapes.js';
import { embeddedFontsOf } from '../package/embedded-fonts.js';
import { chooseLayouts, mainMasterOf, type SlideKind } from './choose-layouts.js';
import { footerNoticeOf } from './footer-words.js';
import { withRooms, type Layout, type Slot } from './layout.js';
import { nameOf, placeholdersIn, signatureOf } from './signature.js';
import { checkMasters, slideSizeOf } from './soundness.js';

export interface Template {
  readonly bytes: Buffer;
  readonly slide: Bounds;
  /** The names of the masters' parts. The brand's own comes first. */
  readonly masters: readonly string[];
  readonly layouts: readonly Layout[];
  readonly byKind: Readonly<Record<SlideKind, Layout>>;
  /** Its `p:sldSz`. */
  readonly slideSize: ElementData;
  /** Each `p:embeddedFont` that its masters use, by the key of its name. */
  readonly embeddedFonts: ReadonlyMap<string, ElementData>;
  /** The digests of those on its masters and layouts. */
  readonly pictures: ReadonlySet<string>;
}

const TEXT_TYPES = ['body', 'obj', 'subTitle'];

export async function readTemplate(
  source: string | Uint8Array,
  limits: Limits,
  read = readBytes,
): Promise<Template> {
  const what = typeof source === 'string' ? `the template ${source}` : 'the template';
  const bytes = await read(source, what);
  let template: Template | undefined;
  const prepare = async (file: OfficeFile): Promise<unknown> => (template = await templateIn(file, bytes));
  try {
    await rewrite(bytes, null, [reader('readTemplate', prepare)], {
      limits,
      dropSignature: true,
      jobs: 1,
    });
  } catch (error) {
    throw error instanceof DeckpipeError ? usageError(`${what} cannot be read: ${error.message}`) : error;
  }
  if (!template) {
    throw usageError(`${what} has no slide layout. Give a .potx, or a presentation that was made from one.`);
  }
  return template;
}

async function templateIn(file: OfficeFile, bytes: Buffer): Promise<Template | undefined> {
  const { main } = file;
  if (main?.kind !== 'presentation') return undefined;
  const masters = await listed(file, main, 'p:sldMasterId');
  checkMasters(file, masters);
  const slideSize = await slideSizeOf(file, main);
  const layoutReader = new LayoutReader(file, await listed(file, main, 'p:sldId'));
  const layouts: Layout[] = [];
  for (const master of masters) {
    for (const part of await listed(file, master, 'p:sldLayoutId')) {
      layouts.push(await layoutReader.read(part, master));
    }
  }
  const [first] = layouts;
  if (!first) return undefined;
  const mainMaster = mainMasterOf(layouts);
  return {
    bytes,
    slide: first.slide,
    masters: masters
      .map(({ name }) => name)
      .sort((one, other) => Number(other === mainMaster) - Number(one === mainMaster)),
    layouts,
    byKind: chooseLayouts(layouts, first),
    slideSize,
    embeddedFonts: await embeddedFontsOf(file, main),
    pictures: new Set(
      file.parts
        .flatMap((part) => (part.kind === 'slides' ? [] : picturesOf(file, part)))
        .map((picture) => digestOf(file, picture)),
    ),
  };
}

/** The parts that a list names, in its order. */
async function listed(file: OfficeFile, owner: PartInfo, entryName: string): Promise<PartInfo[]> {
  const targets = new Map<string | undefined, PartInfo>(
    file.relationships(owner).map(({ id, target }) => [id, target]),
  );
  const parts: (PartInfo | undefined)[] = [];
  await file.read(owner, () => ({
    [entryName]: (entry: Element) => parts.push(targets.get(entry.get('r:id'))),
  }));
  return parts.filter((part) => part !== undefined);
}

class LayoutReader {
  private readonly rasters: Rasters;
  private readonly names: string[] = [];

  constructor(
    private readonly file: OfficeFile,
    private readonly slides: readonly PartInfo[],
  ) {
    this.rasters = new Rasters(file, file.limits);
  }

  async read(info: PartInfo, master: PartInfo): Promise<Layout> {
    const { file } = this;
    const [root, part] = await this.whole(info, 'p:sldLayout');
    const { width = 0, height = 0 } = part.inherited.slideSize ?? {};
    const slide = { left: 0, top: 0, right: width, bottom: height };
    const own = root.child('p:cSld', 'p:bg');
    const background = own ?? (await this.whole(master, 'p:sldMaster'))[0].child('p:cSld', 'p:bg');
    const ornaments = ornamentsOf(Slide.of(root, part), info, master);
    const slots = placeholdersIn(root).flatMap((shape) => slotOf(shape, part) ?? []);
    const spoken = ornaments.filter(
      ({ words, shape: { frame } }) => /\p{L}/u.test(words) && frame.x < width && frame.y < height,
    );
    return withRooms({
      part: info.name,
      master: master.name,
      name: this.uniqueName(nameOf(root)),
      signature: signatureOf(
        root,
        part,
        ornaments.map(({ shape }) => shape),
      ),
      type: root.get('type') ?? '',
      slide,
      slots,
      title: slots.find((placeholder) => isTitle({ placeholder })),
      texts: slots
        .filter(({ type, box }) => TEXT_TYPES.includes(type) && box.direction === 'horz')
        .sort(inReadingOrder),
      footers: slots.filter(({ type }) => FOOTER_TYPES.includes(type)),
      footerNotice: footerNoticeOf(root),
      drawsNumber: ornaments.some(
        ({ shape }) =>
          shape.isShown && touches(rectangleOn(shape.frame), slide) && holdsSlideNumber(shape.element),
      ),
      ownWords: spoken.flatMap(({ owner, words }) => (owner === info ? words : [])).join(' '),
      words: spoken.map(({ words }) => words),
      artwork: await paintLayout(
        this.rasters,
        part.inherited.colors,
        slide,
        [background, own ? info : master],
        ornaments,
      ),
      inherited: part.inherited,
      slides: this.slides.flatMap((each, index) =>
        relatedOfKind(file, each, 'layouts')?.name === info.name ? index + 1 : [],
      ),
    });
  }

  private async whole(info: PartInfo, rootName: string): Promise<[Element, Part]> {
    let found: [Element, Part] | undefined;
    await this.file.read(info, (part) => ({ [rootName]: (root: Element) => (found = [root.copy(), part]) }));
    if (!found) throw new DeckpipeError('MALFORMED_XML', `${info.name} is no layout or master.`);
    return found;
  }

  private uniqueName(name: string): string {
    const count = this.names.filter((earlier) => earlier === name).length;
    this.names.push(name);
    return count === 0 ? name : `${name} (${count + 1})`;
  }
}

/** A marking says nothing of the deck, and does not come along. */
function ornamentsOf({ backdrop, shapes }: Slide, layout: PartInfo, master: PartInfo): Ornament[] {
  const own = shapes.filter(({ style }) => !style.placeholder);
  return [...backdrop.shapes, ...own].flatMap((shape) => {
    const rest = unmarked(shape.element);
    return rest ? { shape, owner: own.includes(shape) ? layout : master, words: textOf(rest).trim() } : [];
  });
}

/** In points. Placeholders whose left edges are closer than this lie in one column. */
const SAME_COLUMN = 20;

const inReadingOrder = ({ bounds: one }: Slot, { bounds: other }: Slot): number =>
  Math.abs(one.left - other.left) > SAME_COLUMN ? one.left - other.left : one.top - other.top;

function slotOf(shape: Element, { inherited }: Part): Slot | undefined {
  const style = inherited.shape(shape);
  const { placeholder, box } = style;
  if (!placeholder || !box.frame) return undefined;
  const paragraph = style.textBody?.child('a:p');
  const color =
    paragraph && shownColor(inherited.colors.shape(shape).text(paragraph, undefined), inherited.colors);
  return { ...placeholder, bounds: rectangleOn(box.frame), box, style: style.level(0), color };
}
