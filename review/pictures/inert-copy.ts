// What LibreOffice is given holds nothing that could run or be fetched.
import type { Element, OfficeFile, PartInfo, PartKind } from '../../lib/index.js';

/** Pictures, fonts and plain XML. That leaves out macros, controls, embedded files and media. SVG can hold links. */
const INERT_TYPE = /^image\/(?!svg)|font|^application\/vnd\.openxmlformats.*\+xml$/i;
/** These are plain XML that names data elsewhere, or a whole other file. */
const LINKING_TYPE = /externalLink|connections|queryTable|pivot|\.main\+xml/i;
const PICTURE_NAME = /\.(png|jpe?g|gif|bmp|tiff?|[ew]mf)$/i;
const BOOKKEEPING = /\.rels$|^\/?\[content_types\]\.xml$/i;

/** Keeps `roots`, and the inert parts that they lead to, but for those of the `unseen` kinds. */
export function keepInertParts(file: OfficeFile, roots: PartInfo[], unseen: PartKind[]): void {
  const kept = new Set(roots);
  for (const part of kept) {
    for (const { target } of file.relationships(part)) {
      if (target.kind ? !unseen.includes(target.kind) : isInert(target)) kept.add(target);
    }
  }
  for (const part of file.parts) {
    if (BOOKKEEPING.test(part.name)) file.edit(part, () => ({ 'rel:Relationship': unlink }));
    else if (!kept.has(part)) file.removePart(part);
  }
}

const isInert = ({ contentType, name }: PartInfo): boolean =>
  (INERT_TYPE.test(contentType) && !LINKING_TYPE.test(contentType)) || PICTURE_NAME.test(name);

/** A hyperlink is never followed, and gives its text a colour. */
function unlink(relationship: Element): void {
  if (relationship.get('TargetMode') !== 'External') return;
  if (relationship.get('Type')?.endsWith('/hyperlink')) relationship.set('Target', 'about:blank');
  else relationship.remove();
}
