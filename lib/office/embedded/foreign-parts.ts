// Parts in other formats from which a file shows text.
import type { PartInfo } from '../../engine/package/part.js';
import type { OfficeFile } from '../../engine/transform/definition.js';
import { memoized } from '../../memoize.js';
import { OBJECT_LINK, partsOfCharts, textlessObjects } from './textless-objects.js';

/** A chunk is a document that Word merges in when it opens the file. */
export type ForeignKind = 'office-file' | 'chunk' | 'object' | 'picture';

/** Only these can be what a relationship of the types below leads to. That spares most files the reading of them all. */
const MAY_BE_FOREIGN =
  /^(?!image\/(?!svg)|audio\/|video\/|$)(?!.*(\+xml|\/xml|font|printerSettings|vbaProject))|svg|xhtml|\.main\+xml/i;
const mayBeForeign = memoized((contentType) => MAY_BE_FOREIGN.test(contentType));
export const SVG_TEXT = /<(\w+:)?text\b/;

const OFFICE_NAME = /\.(p(pt|ot|ps)|sld|do[ct]|xl[st])[xm]$/i;

/**
 * The workbook behind a chart shows nothing, so it is not among them. Nor is any Office file under `--embedded`: that
 * rewrites it, or says why not.
 */
export async function foreignParts(file: OfficeFile): Promise<Map<PartInfo, ForeignKind>> {
  const parts = new Map<PartInfo, ForeignKind>();
  const ofCharts = partsOfCharts(file);
  const mayShowText = (part: PartInfo): boolean =>
    part.kind === undefined &&
    mayBeForeign(part.contentType) &&
    !ofCharts.includes(part) &&
    (!part.contentType.includes('svg') || SVG_TEXT.test(file.bytesOf(part)?.toString('latin1') ?? '<text'));
  if (!file.parts.some(mayShowText)) return parts;
  for (const owner of file.parts.filter(
    (part) => part.kind && part.kind !== 'charts' && file.isSelected(part),
  )) {
    let textless: Set<PartInfo> | undefined;
    for (const { type, target } of file.relationships(owner)) {
      const kind = kindOf(type, target);
      if (!kind || (kind === 'office-file' && (file.rewritesEmbedded || file.isEmbedded))) continue;
      if (kind === 'object' && (textless ??= await textlessObjects(file, owner)).has(target)) continue;
      parts.set(target, kind);
    }
  }
  return parts;
}

function kindOf(relationship: string, { name, contentType }: PartInfo): ForeignKind | undefined {
  const isChunk = relationship.endsWith('/aFChunk');
  if (!isChunk && !OBJECT_LINK.test(relationship)) {
    return contentType.includes('svg') ? 'picture' : undefined;
  }
  if (OFFICE_NAME.test(name)) return 'office-file';
  return isChunk ? 'chunk' : 'object';
}
