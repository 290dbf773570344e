// The part that another one points to.
import type { PartKind } from '../engine/package/part-kinds.js';
import type { PartInfo } from '../engine/package/part.js';
import type { PackageReader } from '../engine/transform/definition.js';

/** `id` is that of a relationship, as in `r:id` or `r:embed`. */
export const relatedById = (
  file: PackageReader,
  part: PartInfo,
  id: string | undefined,
): PartInfo | undefined => file.relationships(part).find((link) => link.id === id)?.target;

export const relatedOfKind = (file: PackageReader, part: PartInfo, kind: PartKind): PartInfo | undefined =>
  file.relationships(part).find(({ target }) => target.kind === kind)?.target;
