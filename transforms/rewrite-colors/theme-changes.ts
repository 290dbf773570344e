import type { Element, Part } from '../../lib/index.js';
import { noteReplaced, slotOf, type ColorUses } from '../../lib/office/color/color-use.js';
import { setColor, slotsOf, type Slot } from '../../lib/office/color/places/drawing.js';
import { isHex } from '../../lib/office/color/values.js';

interface SlotChange extends Slot {
  /** The old colour, if a rule names it. */
  readonly ruled: string | undefined;
}

/** The slots of an `a:clrScheme` that get another colour. `themeColors` wins over the rules. */
export function changesOf(
  scheme: Element,
  part: Part,
  uses: ColorUses,
  themeColors: ReadonlyMap<string, string>,
): SlotChange[] {
  const { colors } = part.inherited;
  const isSpare = scheme.parent?.name === 'a:extraClrScheme';
  const given = new Map([...(isSpare ? [] : themeColors)].map(([name, hex]) => [slotOf(name, colors), hex]));
  const slots = slotsOf(scheme).map((old) => {
    const target = uses.typed(old.hex, part, isSpare ? 'unseen' : 'shown');
    return { ...old, ruled: target && old.hex, target: given.get(old.slot) ?? target ?? old.hex };
  });
  // A slot cannot link to another, so it takes that one's colour.
  const plain = (target: string): string | undefined => {
    const other = isHex(target) ? undefined : slots.find(({ slot }) => slot === slotOf(target, colors));
    return isHex(target) ? target : other && (isHex(other.target) ? other.target : other.hex);
  };
  return slots.flatMap(({ slot, color, hex: old, ruled, target }) => {
    const hex = plain(target) ?? old;
    return hex === old ? [] : { slot, color, hex, ruled };
  });
}

export function applyChanges(changes: readonly SlotChange[], part: Part): void {
  for (const { color, hex, ruled } of changes) {
    setColor(color, hex);
    if (ruled === undefined) part.count();
    else noteReplaced(part, ruled, hex);
  }
}
