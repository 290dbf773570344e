import { posix } from 'node:path';
import type { OfficeFile, PartInfo } from '../../lib/index.js';

const NAMESPACES = {
  transitional: {
    word: 'http://schemas.openxmlformats.org/wordprocessingml/2006/main',
    relationships: 'http://schemas.openxmlformats.org/officeDocument/2006/relationships',
  },
  strict: {
    word: 'http://purl.oclc.org/ooxml/wordprocessingml/main',
    relationships: 'http://purl.oclc.org/ooxml/officeDocument/relationships',
  },
};

/** Adds an empty part beside the document's main part. */
export function addWordPart(
  file: OfficeFile,
  main: PartInfo,
  kind: 'styles' | 'numbering',
  fileName = `${kind}.xml`,
): PartInfo {
  const { word, relationships } = NAMESPACES[file.strict ? 'strict' : 'transitional'];
  return file.addPart({
    name: posix.join(posix.dirname(main.name), fileName),
    contentType: `application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml`,
    xml: `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n<w:${kind} xmlns:w="${word}"></w:${kind}>`,
    from: main,
    relationshipType: `${relationships}/${kind}`,
  });
}
