import type { PackageReader, PartInfo, PartKind } from '../../../lib/index.js';

export const relatedOfKind = (file: PackageReader, part: PartInfo, kind: PartKind): PartInfo | undefined =>
  file.relationships(part).find(({ target }) => target.kind === kind)?.target;
