// What a colour in Word shows before the run and after it.
import type { Element, Part } from '../../../lib/index.js';
import { parseColor } from '../../../lib/office/color/names.js';
import { linkedWordColor, type ColorAttributes } from '../../../lib/office/color/places/word.js';
import { checkedHex } from '../../../lib/office/color/values.js';
import type { Recoloring } from '../recoloring.js';

export interface Change {
  readonly old: string;
  readonly now: string;
  /** The slot of the theme that it is linked to. */
  readonly link?: string | undefined;
}

/** For elements whose colours have not been edited yet. Without `recoloring`, they will not be. */
export function changeOf(
  element: Element | undefined,
  names: ColorAttributes,
  part: Part,
  recoloring: Recoloring | undefined,
): Change | undefined {
  if (!element) return undefined;
  const linked = element.get(names.theme) && linkedWordColor(element, names, part.inheritedAsRead.colors);
  const old = linked || checkedHex(element.get(names.hex));
  if (old === undefined) return undefined;
  const { colors } = part.inherited;
  const isRuled = recoloring && (!linked || recoloring.rules.ruleFor(old)?.from === old);
  const followed = linked && linkedWordColor(element, names, colors);
  if (isRuled && !(followed && followed !== old)) return { old, now: recoloring.shownAfter(old, part) };
  const name = linked && parseColor(element.get(names.theme) ?? '')?.name;
  return { old, now: followed || old, link: name && (colors.map.get(name) ?? name) };
}
