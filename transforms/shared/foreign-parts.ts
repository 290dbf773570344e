// Parts in other formats from which a file shows text.
import { rewrite, type OfficeFile, type PartInfo, type TransformDefinition } from '../../lib/index.js';
import { remembered } from './remembered.js';

/** A chunk is a document that Word merges in when it opens the file. */
export type ForeignKind = 'chunk' | 'object' | 'picture';

/** Only these can be what a relationship of the types below leads to. That spares most files the reading of them all. */
const MAY_BE_FOREIGN =
  /^(?!image\/(?!svg)|audio\/|video\/|$)(?!.*(\+xml|\/xml|font|printerSettings|vbaProject))|svg|xhtml|\.main\+xml/i;
const mayBeForeign = remembered((contentType) => MAY_BE_FOREIGN.test(contentType));
export const SVG_TEXT = /<(\w+:)?text\b/;

export const isZip = (bytes: Buffer | undefined): boolean => bytes?.subarray(0, 2).toString() === 'PK';

/** The workbook behind a chart shows nothing, so it is not among them. */
export function foreignParts(file: OfficeFile): Map<PartInfo, ForeignKind> {
  const parts = new Map<PartInfo, ForeignKind>();
  const ofCharts = file.parts
    .filter(({ kind }) => kind === 'charts')
    .flatMap((chart) => file.relationships(chart).map(({ target }) => target));
  const mayShowText = (part: PartInfo): boolean =>
    part.kind === undefined &&
    mayBeForeign(part.contentType) &&
    !ofCharts.includes(part) &&
    (!part.contentType.includes('svg') || SVG_TEXT.test(file.bytesOf(part)?.toString('latin1') ?? '<text'));
  if (!file.parts.some(mayShowText)) return parts;
  for (const owner of file.parts.filter(
    (part) => part.kind && part.kind !== 'charts' && file.isSelected(part),
  )) {
    for (const { type, target } of file.relationships(owner)) {
      if (type.endsWith('/aFChunk')) parts.set(target, 'chunk');
      else if (/\/(package|oleObject)$/.test(type)) parts.set(target, 'object');
      else if (target.contentType.includes('svg')) parts.set(target, 'picture');
    }
  }
  return parts;
}

/** Undefined if it cannot be read: it may be a drawing of Visio's, or encrypted. */
export function wouldChange(
  bytes: Buffer,
  transform: TransformDefinition,
  { limits }: OfficeFile,
): Promise<boolean | undefined> {
  return rewrite(bytes, null, [transform], { dropSignature: true, jobs: 1, limits }).then(
    ({ counts }) => (counts[transform.name] ?? 0) > 0,
    () => undefined,
  );
}
