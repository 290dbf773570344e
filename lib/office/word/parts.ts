import { posix } from 'node:path';
import type { PartKind } from '../../engine/package/part-kinds.js';
import type { PartInfo } from '../../engine/package/part.js';
import type { OfficeFile, PackageReader } from '../../engine/transform/definition.js';

const NAMESPACES = {
  transitional: 'http://schemas.openxmlformats.org/wordprocessingml/2006/main',
  strict: 'http://purl.oclc.org/ooxml/wordprocessingml/main',
};

/** Adds an empty part beside the document's main part. */
export function addWordPart(
  file: OfficeFile,
  main: PartInfo,
  kind: 'styles' | 'numbering' | 'settings' | 'fontTable',
  fileName = `${kind}.xml`,
): PartInfo {
  const word = NAMESPACES[file.strict ? 'strict' : 'transitional'];
  const root = kind === 'fontTable' ? 'fonts' : kind;
  return file.addPart({
    name: file.freeName(posix.join(posix.dirname(main.name), fileName)),
    contentType: `application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml`,
    xml: `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n<w:${root} xmlns:w="${word}"></w:${root}>`,
    from: main,
    relationshipType: kind,
  });
}

export const STORY_ROOTS = ['w:document', 'w:hdr', 'w:ftr', 'w:footnotes', 'w:endnotes', 'w:comments'];

export const WORD_STORIES: readonly (PartKind | undefined)[] = [
  'document',
  'headers',
  'footers',
  'footnotes',
  'comments',
];

export function relatedPart(
  file: PackageReader,
  from: PartInfo | undefined,
  type: string,
): PartInfo | undefined {
  return (
    from && file.relationships(from).find((relationship) => relationship.type.endsWith(`/${type}`))?.target
  );
}

/** The styles, numbering or settings of a document, and not those of its glossary. */
export const wordPart = (
  file: PackageReader,
  type: 'styles' | 'numbering' | 'settings',
): PartInfo | undefined => (file.format === 'word' ? relatedPart(file, file.main, type) : undefined);

/** The glossary has a numbering part of its own, so it and its stories are left out. */
export function storiesOf(file: OfficeFile): PartInfo[] {
  const stories =
    file.format === 'word' && file.main
      ? [file.main, ...file.relationships(file.main).map(({ target }) => target)]
      : [];
  return [...new Set(stories)].filter(
    (part) =>
      WORD_STORIES.includes(part.kind) &&
      (part.kind !== 'document' || part === file.main) &&
      file.isSelected(part),
  );
}
