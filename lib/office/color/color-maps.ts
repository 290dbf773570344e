// A colour map says which of the theme's colours plays each role. On a dark master, tx1 is a light one.
import type { PartInfo } from '../../engine/package/part.js';
import type { Element } from '../../engine/xml/element.js';
import { INHERITS_FROM, type Templates } from '../drawing/styles/templates.js';
import { parseColor } from './names.js';

type ColorMap = ReadonlyMap<string, string>;

const ACCENTS = [1, 2, 3, 4, 5, 6].map((number) => `accent${number}`);

export const USUAL_MAP: ColorMap = new Map([
  ...Object.entries({ tx1: 'dk1', bg1: 'lt1', tx2: 'dk2', bg2: 'lt2' }),
  ...[...ACCENTS, 'hlink', 'folHlink'].map((name) => [name, name] as const),
]);

/** Where Word spells a role differently. */
const WORD_ROLES: Record<string, string> = {
  tx1: 't1',
  tx2: 't2',
  hlink: 'hyperlink',
  folHlink: 'followedHyperlink',
};
const STATING_KINDS = /^(slides|layouts|masters|notes|notes-masters|handouts|charts|settings)$/;

/** No transform is seen in them, so all the views of a file share them. */
const statedMaps = new WeakMap<PartInfo, ColorMap | undefined>();

/** The map that a slide states for itself, if it does. */
export function overrideIn(slide: Element): ColorMap | undefined {
  const stated = slide.child('p:clrMapOvr', 'a:overrideClrMapping');
  return stated && mapOf((role) => stated.get(role));
}

/** Saves parsing a held slide again for its map. */
export const noteStatedMap = (part: PartInfo, slide: Element): unknown =>
  statedMaps.set(part, overrideIn(slide.asRead()));

/** Saves parsing Word's settings again for their `w:clrSchemeMapping`. */
export const noteWordMap = (settings: PartInfo, mapping: Element | undefined): unknown =>
  statedMaps.set(settings, mapping && wordMapOf(mapping));

/** Maps are read from the input, as a part's own comes after the colours that it governs. */
export class ColorMaps {
  private readonly ofTemplates = new Map<PartInfo, ColorMap>();

  constructor(private readonly templates: Templates) {}

  of(part: PartInfo): ColorMap {
    const known = this.ofTemplates.get(part);
    if (known) return known;
    const map = this.statedIn(part) ?? this.inheritedBy(part);
    if (part.kind !== 'slides' && part.kind !== 'notes') this.ofTemplates.set(part, map);
    return map;
  }

  inheritedBy(part: PartInfo): ColorMap {
    const source = this.sourceOf(part);
    return source && source !== part ? this.of(source) : USUAL_MAP;
  }

  private sourceOf(part: PartInfo): PartInfo | undefined {
    const { contents, slides } = this.templates;
    if (contents.format === 'word') return contents.related(contents.main, 'settings');
    const kind = part.kind && INHERITS_FROM[part.kind];
    if (kind) return contents.related(part, kind);
    if (part.kind === 'charts' || part.kind === 'diagrams') return slides.ownerOf(part);
    const masters = contents.parts.filter((master) => master.kind === 'masters');
    if (part.kind === 'themes') return masters.find((master) => contents.related(master, 'themes') === part);
    return part.kind === 'masters' ? undefined : masters[0];
  }

  private statedIn(part: PartInfo): ColorMap | undefined {
    if (!STATING_KINDS.test(part.kind ?? '')) return undefined;
    if (statedMaps.has(part)) return statedMaps.get(part);
    let map: ColorMap | undefined;
    const read = (element: Element): void => void (map = mapOf((role) => element.get(role)));
    this.templates.contents.lookUp(part, {
      'p:clrMap': read,
      'a:overrideClrMapping': read,
      'c:clrMapOvr': read,
      'cx:clrMapOvr': read,
      'w:clrSchemeMapping': (element) => (map = wordMapOf(element)),
    });
    statedMaps.set(part, map);
    return map;
  }
}

function wordMapOf(mapping: Element): ColorMap {
  return mapOf((role) => {
    const color = mapping.get(`w:${WORD_ROLES[role] ?? role}`);
    return parseColor(color ?? '')?.name ?? color;
  });
}

function mapOf(colorOf: (role: string) => string | undefined): ColorMap {
  return new Map([...USUAL_MAP].map(([role, usual]) => [role, colorOf(role) ?? usual]));
}
