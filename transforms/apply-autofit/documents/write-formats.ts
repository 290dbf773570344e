// Writes sizes, letter spacing and line spacing into Word's properties.
import type { Element } from '../../../lib/index.js';
import { ensureChild, putChild, setAttributes } from '../../../lib/office/schema-order.js';
import { twips } from '../../../lib/office/values.js';
import {
  PARTS_OF_LINE,
  type LineSpacing,
  type RunFormat,
  type Stated,
} from '../../../lib/office/word/formats.js';

const SIZING = ['size', 'complexSize', 'letterSpacing'] as const;

/** What must be stated for text that shows as `shown` to show as `wanted`. Undefined if nothing. */
export function runEdits(shown: RunFormat, wanted: RunFormat): Stated<RunFormat> | undefined {
  let edits: Stated<RunFormat> | undefined;
  for (const key of SIZING) if (shown[key] !== wanted[key]) (edits ??= {})[key] = wanted[key];
  return edits;
}

/** `holder` is what has the `w:rPr`, or gets one. */
export function writeRun(holder: Element, { size, complexSize, letterSpacing }: Stated<RunFormat>): void {
  const properties = ensureChild(holder, 'w:rPr');
  const put = (name: string, value: number): void => {
    if (!properties.child(name)?.set('w:val', value)) {
      putChild(properties, { name, attributes: { 'w:val': value } });
    }
  };
  if (letterSpacing !== undefined) put('w:spacing', twips(letterSpacing));
  if (size !== undefined) put('w:sz', Math.round(size * 2));
  if (complexSize !== undefined) put('w:szCs', Math.round(complexSize * 2));
}

/** `holder` is what has the `w:pPr`, or gets one. */
export function writeLineSpacing(holder: Element, { rule, value }: LineSpacing): void {
  setAttributes(ensureChild(ensureChild(holder, 'w:pPr'), 'w:spacing'), {
    'w:line': rule === 'auto' ? Math.round(value * PARTS_OF_LINE) : twips(value),
    'w:lineRule': rule,
  });
}
