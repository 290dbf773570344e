// What a colour in Word shows before the run and after it.
import { Survey } from '../../../lib/authoring/surveys.js';
import type { Element, OfficeFile, Part } from '../../../lib/index.js';
import { parseColor } from '../../../lib/office/color/names.js';
import {
  linkedWordColor,
  OF_FILL,
  OF_LINE,
  type ColorAttributes,
} from '../../../lib/office/color/places/word.js';
import { checkedHex } from '../../../lib/office/color/values.js';
import { settingsOf } from '../../../lib/office/word/settings.js';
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

/** A solid pattern covers the fill. */
export const shadingNames = (shading: Element | undefined): ColorAttributes =>
  shading?.get('w:val') === 'solid' ? OF_LINE : OF_FILL;

export const backgroundSurvey = new Survey(
  ({ format, main }) => (format === 'word' && main ? [main] : []),
  () => () => {
    const result: Element[] = [];
    return { result, visitor: { 'w:background': (background) => result.push(background) } };
  },
);

/** Word shows a page's colour only if a setting says so. That also saves reading most documents twice. */
export async function readBackground(file: OfficeFile): Promise<Element | undefined> {
  if (!(await settingsOf(file)).showsBackground) return undefined;
  return [...(await backgroundSurvey.read(file)).values()].flat()[0];
}
