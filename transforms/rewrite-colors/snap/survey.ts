// Reads which colours are seen together: those of one slide, chart or diagram, or of one part of a document or workbook.
import type { Colors, Element, OfficeFile, Part, PartInfo, Visitor } from '../../../lib/index.js';
import { tintedName, type ColorUses } from '../../../lib/office/color/color-use.js';
import { automaticAccent } from '../../../lib/office/color/names.js';
import { colorPlaces } from '../../../lib/office/color/places/index.js';
import { fractionOf } from '../../../lib/office/values.js';

export interface Group {
  /** How often each is typed, as hex. */
  readonly typed: Map<string, number>;
  /** Slots of the theme, as `tintedName` writes them. */
  readonly linked: Set<string>;
  /** Those of them that anything but text has. */
  readonly linkedShapes: Set<string>;
}

/** Those of all the parts that share this one's theme. A template's own part has none, as its colours are the brand's. */
export type Groups = (part: PartInfo) => readonly Group[] | undefined;

/** Of one part. Later ones repeat these. */
const MOST_LINKS = 5000;

const emptyGroup = (): Group => ({ typed: new Map(), linked: new Set(), linkedShapes: new Set() });
const isOfText = ({ parent }: Element): boolean => /rPr$/i.test(parent?.parent?.name ?? '');

export async function surveyColors(file: OfficeFile): Promise<Groups> {
  const { templateParts } = file;
  const byTheme = new Map<Colors['theme'], Group[]>();
  const byPart = new Map<string, Group[]>();
  let group: Group = emptyGroup();
  function noteLink(name: string, part: Part, tint = 0, isText = false): void {
    const link = tintedName(part.inherited.colors.map.get(name) ?? name, tint);
    group.linked.add(link);
    if (!isText) group.linkedShapes.add(link);
  }
  const noteTyped = (hex: string): undefined => void group.typed.set(hex, (group.typed.get(hex) ?? 0) + 1);
  const uses: ColorUses = {
    hasLinks: true,
    // Asking the part keeps the engine from repeating this call without making it.
    typed: (hex, part, sort) => (sort === 'shown' && part.kind ? noteTyped(hex) : undefined),
    typedWithTints: noteTyped,
    linked: noteLink,
  };
  const { handlersFor } = await colorPlaces(uses)(file);

  for (const info of file.parts.filter(
    (part) => part.kind && part.kind !== 'themes' && file.isSelected(part) && !templateParts.has(part.name),
  )) {
    const links: Element[] = [];
    let read: Part | undefined;
    group = emptyGroup();
    await file.read(info, (part) => ({
      ...handlersFor((read = part)),
      ...(part.kind === 'charts' && automaticColors((name) => noteLink(name, part))),
      'a:schemeClr': (link) => links.length < MOST_LINKS && links.push(link),
    }));
    if (!read) continue;
    for (const link of links) noteLink(link.get('val') ?? '', read, tintOf(link), isOfText(link));
    for (const role of ['tx1', 'bg1']) noteLink(role, read);
    const { theme } = read.inherited.colors;
    const groups = byTheme.get(theme) ?? [];
    groups.push(group);
    byTheme.set(theme, groups);
    byPart.set(info.name, groups);
  }
  const ofMain = byPart.get(file.main?.name ?? '') ?? [...byTheme.values()][0] ?? [];
  return ({ name }) => (templateParts.has(name) ? undefined : (byPart.get(name) ?? ofMain));
}

function tintOf(link: Element): number {
  const share = (name: string): number | undefined => fractionOf(link.child(name)?.get('val'));
  return share('a:lumOff') ?? (share('a:lumMod') ?? 1) - 1;
}

function automaticColors(onColor: (name: string) => unknown): Visitor {
  let index: number | undefined;
  return {
    'c:idx': (number) => number.parent?.name === 'c:ser' && (index = Number(number.get('val'))),
    'c:spPr': { start: ({ parent }) => parent?.name === 'c:ser' && (index = undefined) },
    'c:ser': { end: () => index !== undefined && onColor(automaticAccent(index)) },
  };
}
