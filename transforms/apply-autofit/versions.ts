// `keep` compares two versions of everything.
import type { Inheritance, OfficeFile, PartInfo } from '../../lib/index.js';

export interface Versions<Thing> {
  /** As it was read. */
  readonly old: Thing;
  /** As the transforms before autofit leave it. */
  readonly now: Thing;
}

export async function inheritanceOf(file: OfficeFile, part: PartInfo): Promise<Versions<Inheritance>> {
  let found: Versions<Inheritance> | undefined;
  await file.readAhead(part, ({ inherited, inheritedAsRead }) => {
    found = { old: inheritedAsRead, now: inherited };
    return undefined;
  });
  if (!found) throw new Error(`${part.name} is not in the package`);
  return found;
}
