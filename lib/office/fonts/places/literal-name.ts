import type { Part } from '../../../engine/transform/definition.js';
import { isThemeLink, roleOf, type FontUse, type Rename } from '../font-use.js';

/** For places that cannot hold a theme link: the new name, with a link followed to the font of today. */
export function literalName(part: Part, rename: Rename, use: FontUse): string | undefined {
  const target = rename(use);
  const name =
    target !== undefined && isThemeLink(target) ? part.inherited.theme?.[roleOf(target)].latin : target;
  return name === '' || name === use.name ? undefined : name;
}
