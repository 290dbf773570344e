import { familyKey } from '../../lib/typography/fonts/names.js';
import type { Inspection } from './inspection.js';

/** One font, with its slots and spellings together. */
export interface Family extends Omit<Inspection['fonts'][number], 'slot'> {
  slots: string[];
}

/** The most used first. Fonts that only the theme's per-script list names are left out. */
export function byFamily(fonts: Inspection['fonts']): Family[] {
  const families = new Map<string, Family>();
  const union = (one: string[], other: string[]): string[] => [...new Set([...one, ...other])];
  for (const { slot, ...font } of fonts.filter((each) => each.slot !== 'script')) {
    const known = families.get(familyKey(font.name));
    if (!known) {
      families.set(familyKey(font.name), { ...font, slots: [slot] });
      continue;
    }
    // Where it shows matters more than where it is only named.
    if (font.used > 0 || known.used === 0) known.where = union(known.where, font.where);
    known.embedded ||= font.embedded;
    known.used += font.used;
    known.named += font.named;
    known.slots = union(known.slots, [slot]);
    known.spellings = union(known.spellings, font.spellings);
  }
  return [...families.values()].sort((one, other) => other.used - one.used || other.named - one.named);
}
