// Finds where a file shows each of its pictures.
import { ancestorOf, each } from '../../authoring/handlers.js';
import { Survey, visitedPart, type Reading } from '../../authoring/surveys.js';
import type { PartInfo, Relationship } from '../../engine/package/part.js';
import type { OfficeFile, Part } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import { bindingOf, sourceOfBinding, type Source } from '../word/stores.js';
import { HOLDERS, isMacTwin, isWordTwin, referenceOf, type Reference } from './holders.js';

/** All the holders of one part that show the same part of the same picture. */
export interface PictureUse extends Reference {
  readonly picture: PartInfo;
  readonly svg: PartInfo | undefined;
  /** Word's copy in VML of a drawing is not counted. */
  count: number;
  /** True if the picture stands for an embedded object or a video. */
  readonly isPreview: boolean;
  /** Word's content controls that it lies in, of those that are for a picture or are bound. */
  readonly controls: Set<Control>;
}

export interface Control {
  readonly isForPicture: boolean;
  /** Where Word fills it from, whenever the document is opened. */
  readonly source: Source | undefined;
}

export interface PartWithPictures {
  readonly part: Part;
  readonly uses: readonly PictureUse[];
  /** Relationships to pictures that no holder names. `isStale` if nothing else does either. */
  readonly others: readonly (Relationship & { readonly isStale: boolean })[];
  /** The addresses of pictures that it shows and the file does not hold, one for each place. */
  readonly linked: readonly string[];
}

interface Uses {
  readonly stored: Map<string, PictureUse>;
  readonly linked: string[];
}

const TEMPLATE_KINDS = [
  'masters',
  'layouts',
  'notes-masters',
  'handouts',
  'themes',
  'headers',
  'footers',
  'vml',
];

/** Whether the part lies behind many slides or pages, as a brand's pictures do. */
export const isTemplatePart = ({ kind }: PartInfo): boolean => TEMPLATE_KINDS.includes(kind ?? '');

const isPicture = ({ type }: { type: string }): boolean => type.endsWith('/image');

const sourcesOf = (file: OfficeFile): PartInfo[] =>
  file.parts.filter(
    (part) => /xml$|vml/i.test(part.contentType) && file.links(part).some(isPicture) && file.isSelected(part),
  );

export const pictureSurvey = new Survey(sourcesOf, (file) => (part) => readUses(part, file), {
  isChangedByMove: true,
});

/** Of the parts that the run selects. */
export async function* partsWithPictures(file: OfficeFile): AsyncGenerator<PartWithPictures> {
  for (const source of sourcesOf(file)) {
    const { stored, linked = [] } = (await pictureSurvey.read(file, [source])).get(source) ?? {};
    const uses = [...(stored?.values() ?? [])];
    const named = new Set(uses.flatMap(({ ids }) => ids));
    const unnamed = file.relationships(source).filter((link) => isPicture(link) && !named.has(link.id));
    const xml = unnamed.length > 0 ? file.bytesOf(source) : undefined;
    const isStale = (id: string): boolean =>
      xml !== undefined && !xml.includes(`"${id}"`) && !xml.includes(`'${id}'`);
    const others = unnamed.map((link) => ({ ...link, isStale: isStale(link.id) }));
    const part = await visitedPart(file, source);
    if (part) yield { part, uses, others, linked };
  }
}

function readUses(part: Part, file: OfficeFile): Reading<Uses> {
  const targets = new Map<string | undefined, PartInfo>(
    file.relationships(part).map(({ id, target }) => [id, target]),
  );
  const addresses = new Map(file.links(part).map(({ id, address }) => [id, address]));
  const linked: string[] = [];
  const uses = new Map<string, PictureUse>();
  let twinIds: readonly string[] = [];
  let isMedia = false;
  /** One for each content control that is open. */
  const openControls: (Control | undefined)[] = [];

  function note(holder: Element): void {
    const reference = referenceOf(holder);
    const picture = targets.get(reference?.id);
    const [address] = reference?.ids.flatMap((id) => addresses.get(id) ?? []) ?? [];
    const isStored = reference?.ids.some((id) => targets.has(id));
    if (address !== undefined && !isStored && !isWordTwin(holder, part)) linked.push(address);
    if (isMacTwin(holder)) twinIds = reference?.ids ?? [];
    if (!reference || !picture || isMacTwin(holder)) return;
    const isPreview = isMedia || showsObject(holder, part);
    const known = uses.get(reference.key);
    const controls = known?.controls ?? new Set();
    for (const control of openControls) if (control) controls.add(control);
    uses.set(reference.key, {
      ...reference,
      ids: [...new Set([...(known?.ids ?? []), ...reference.ids, ...twinIds])],
      picture,
      svg: targets.get(reference.svgId),
      count: (known?.count ?? 0) + (isWordTwin(holder, part) ? 0 : 1),
      isPreview: isPreview || known?.isPreview === true,
      controls,
    });
    [twinIds, isMedia] = [[], false];
  }

  return {
    result: { stored: uses, linked },
    visitor: {
      ...each(HOLDERS, note),
      'w:sdt': { start: () => openControls.push(undefined), end: () => openControls.pop() },
      'w:sdtPr': (properties) => openControls.splice(-1, 1, controlOf(properties)),
      'p:nvPr': (properties) =>
        (isMedia = properties.children().some(({ name }) => /File$|^a:audioCd/.test(name))),
    },
  };
}

function controlOf(properties: Element): Control | undefined {
  const [isForPicture, binding] = [properties.child('w:picture') !== undefined, bindingOf(properties)];
  return isForPicture || binding ? { isForPicture, source: binding && sourceOfBinding(binding) } : undefined;
}

/** In a deck, VML serves embedded objects alone. In a workbook, page headers have shapes with ids such as `LH`. */
function showsObject(holder: Element, { format }: Part): boolean {
  if (ancestorOf(holder, 'p:oleObj', 'p:control', 'w:object')) return true;
  if (holder.name !== 'v:imagedata' || format === 'word') return false;
  return format === 'powerpoint' || !/^[LCR][HF]/.test(holder.parent?.get('id') ?? '');
}
