// A deck lists an embedded font only if something uses it: of the template's, and of its own.
import { allRelatedOfKind, relatedById } from '../../../lib/authoring/related.js';
import type {
  Element,
  ElementData,
  OfficeFile,
  PackageReader,
  Part,
  PartInfo,
  PartKind,
  Visitor,
} from '../../../lib/index.js';
import { listedFont, readFontTables } from '../../../lib/office/fonts/font-tables.js';
import { fontPlaces } from '../../../lib/office/fonts/places/index.js';
import { attributeOf, ensureChild } from '../../../lib/office/schema-order.js';
import { fontKey } from '../../../lib/typography/fonts/names.js';
import type { Template } from '../template/read-template.js';

const WITH_TEXT: readonly (PartKind | undefined)[] = [
  'slides',
  'notes',
  'notes-masters',
  'charts',
  'diagrams',
];

const keyOf = (entry: Element): string => fontKey(listedFont(entry).name);

/** Handlers that add the key of each font that a part names. */
const fontNoter = (keys: Set<string>): ((part: Part) => Visitor) =>
  fontPlaces(({ name }) => void keys.add(fontKey(name)));

/** The `p:embeddedFont` entries of a template, without those that only its sample slides use. */
export async function embeddedFontsOf(
  template: PackageReader,
  main: PartInfo,
): Promise<Map<string, ElementData>> {
  const entries = new Map<string, ElementData>();
  await template.read(main, () => ({
    'p:embeddedFont': (entry) => entries.set(keyOf(entry), entry.toJSON()),
  }));
  const kinds: (PartKind | undefined)[] = entries.size > 0 ? ['masters', 'layouts'] : [];
  const owners = template.parts.filter(({ kind }) => kinds.includes(kind));
  const themes = owners.flatMap((owner) => allRelatedOfKind(template, owner, 'themes'));
  const used = new Set<string>();
  const noteFonts = fontNoter(used);
  for (const part of [...owners, ...themes]) await template.read(part, noteFonts);
  return new Map([...entries].filter(([key]) => used.has(key)));
}

/** Call it once the slides have their handlers, which decide what fonts stay. `keepsAll` spares the deck's own. */
export async function mergeEmbeddedFonts(
  file: OfficeFile,
  main: PartInfo,
  source: PackageReader,
  { embeddedFonts }: Template,
  keepsAll: boolean,
): Promise<void> {
  const own = (await readFontTables(file)).flatMap(({ fonts }) => fonts);
  const ownKeys = new Set(own.map(({ name }) => fontKey(name)));
  const givesWay = (key: string): boolean => !keepsAll && embeddedFonts.has(key);
  const remove = (fonts: typeof own): void => {
    for (const id of fonts.flatMap(({ faces }) => faces)) {
      const face = relatedById(file, main, id);
      if (face) file.removePart(face);
    }
  };
  remove(own.filter(({ name }) => givesWay(fontKey(name))));
  const added = [...embeddedFonts].flatMap(([key, entry]) =>
    keepsAll && ownKeys.has(key) ? [] : imported(entry, file, main, source),
  );
  editList(file, main, givesWay, added);

  const open = own.filter(({ name }) => !keepsAll && !embeddedFonts.has(fontKey(name)));
  if (open.length === 0) return;
  const used = new Set<string>();
  const [texts, noteFonts] = [file.parts.filter(({ kind }) => WITH_TEXT.includes(kind)), fontNoter(used)];
  // As edits, the handlers come after those of the move.
  for (const part of texts) file.edit(part, noteFonts);
  file.readInPassing(
    texts,
    () => undefined,
    () => {
      const unused = open.filter(({ name }) => !used.has(fontKey(name)));
      remove(unused);
      for (const { name } of unused) file.tally('removedEmbedded', name);
      editList(file, main, (key) => unused.some(({ name }) => fontKey(name) === key), []);
    },
  );
}

function editList(
  file: OfficeFile,
  main: PartInfo,
  goes: (key: string) => boolean,
  added: readonly ElementData[],
): void {
  file.edit(main, () => ({
    'p:presentation'(root) {
      const list = ensureChild(root, 'p:embeddedFontLst');
      for (const entry of list.children()) if (goes(keyOf(entry))) entry.remove();
      list.append(...added);
      root.set('embedTrueTypeFonts', list.firstElement && 1);
      if (!list.firstElement) list.remove();
    },
  }));
}

/** The entry, with the ids that its faces have in the deck. */
function imported(entry: ElementData, file: OfficeFile, main: PartInfo, source: PackageReader): ElementData {
  const children = entry.children?.flatMap((child) => {
    const id = typeof child === 'string' ? undefined : attributeOf(child, 'r:id');
    if (typeof child === 'string' || id === undefined) return [child];
    const face = source.main && relatedById(source, source.main, id);
    return face
      ? [{ ...child, attributes: { 'r:id': file.relate(main, file.importPart(source, face), 'font') } }]
      : [];
  });
  return { ...entry, children: children ?? [] };
}
