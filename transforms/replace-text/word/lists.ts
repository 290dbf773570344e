// The entries of a content control's drop-down list. Each has a value, and may show another text in its place.
import type { Element, Part } from '../../../lib/index.js';
import { atMost, attributePiece } from '../pieces.js';
import type { Replacer } from '../replacer.js';

export const LISTS = ['w:dropDownList', 'w:comboBox'];
const LONGEST_ENTRY = 255;

const showsValue = (entry: Element): boolean =>
  (entry.get('w:displayText') ?? entry.get('w:value')) === entry.get('w:value');

/** The values that are not shown. `properties` is a `w:sdtPr`. */
export function codesOfList(properties: Element): string[] {
  const entries = LISTS.flatMap((name) => properties.child(name)?.children('w:listItem') ?? []);
  return entries.flatMap((entry) => (showsValue(entry) ? [] : (entry.get('w:value') ?? [])));
}

export function replaceInList(list: Element, part: Part, replacer: Replacer): void {
  const entries = list.children('w:listItem');
  const values = new Set(entries.map((entry) => entry.get('w:value')));
  for (const entry of entries) {
    const [value, isValueShown] = [entry.get('w:value'), showsValue(entry)];
    const attribute = entry.get('w:displayText') === undefined ? 'w:value' : 'w:displayText';
    const shown = attributePiece(entry, attribute);
    if (!replacer.replace([shown], part, atMost(LONGEST_ENTRY)) || !isValueShown) continue;
    const text = entry.get(attribute);
    // No two entries may have one value.
    const newValue = values.has(text) ? value : text;
    if (newValue !== text) entry.set('w:displayText', text);
    entry.set('w:value', newValue);
    values.add(newValue);
    if (list.get('w:lastValue') === value) list.set('w:lastValue', newValue);
  }
}
