// `keep` compares two versions of everything.
import { asEdited } from '../../lib/authoring/as-edited.js';
import { visitedPart } from '../../lib/authoring/surveys.js';
import type { Inheritance, OfficeFile, PartInfo } from '../../lib/index.js';

export interface Versions<Thing> {
  /** As it was read. */
  readonly old: Thing;
  /** As the transforms before autofit leave it. */
  readonly now: Thing;
}

export async function inheritanceOf(file: OfficeFile, part: PartInfo): Promise<Versions<Inheritance>> {
  const visited = await visitedPart(asEdited(file), part);
  if (!visited) throw new Error(`${part.name} is not in the package`);
  return { old: visited.inheritedAsRead, now: visited.inherited };
}
