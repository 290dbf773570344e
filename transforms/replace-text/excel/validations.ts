// A drop-down list that is typed into its validation holds copies of what its cells may say.
import { each } from '../../../lib/authoring/handlers.js';
import { finding } from '../../../lib/findings/finding.js';
import type { Element, Part, Visitor } from '../../../lib/index.js';
import { EXTENSION_FORMULA, QUOTED_LIST, X14 } from '../../../lib/office/excel/namespaces.js';
import { decodeExcelString, encodeExcelString } from '../../../lib/office/excel/strings.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import type { Copies } from './copies.js';

export const VALIDATIONS = ['x:dataValidation', `${X14}dataValidation`];
const LONGEST_LIST = 255;

export function isTypedList(formula: Element): boolean {
  const validation = formula.name === EXTENSION_FORMULA ? formula.parent?.parent : formula.parent;
  return validation?.get('type') === 'list' && /^\s*"([^"]|"")*"\s*$/.test(formula.text);
}

export function listHandlers(part: Part, copies: Copies): Visitor {
  return {
    ...each(
      ['x:formula1', EXTENSION_FORMULA],
      (formula) => isTypedList(formula) && followCells(formula, part, copies),
    ),
    [QUOTED_LIST]({ text }) {
      if (copies.newTextOf(text) === text) return;
      part.warn(finding('text-left/list-comma', { text: firstWords(text) }));
    },
  };
}

function followCells(formula: Element, part: Part, copies: Copies): void {
  const list = decodeExcelString(formula.text).trim().slice(1, -1).replaceAll('""', '"');
  const entries = list.split(',').map((entry) => entry.trim());
  const newEntries = entries.map((entry) => copies.newTextOf(entry));
  const newList = [...new Set(newEntries)].filter(Boolean).join(',');
  const text = firstWords(list);
  const forbidden = entries.map((entry, index) => copies.missedBy(entry, newEntries[index])).find(Boolean);
  if (forbidden !== undefined) {
    part.warn(finding('text-left/list-entry', { text, changed: firstWords(forbidden) }));
  }
  if (newEntries.every((entry, index) => entry === entries[index])) return;
  if (newList === '' || newList.length > LONGEST_LIST || newEntries.some((entry) => /[,\n]/.test(entry))) {
    part.warn(finding('text-left/list-not-allowed', { text }));
    return;
  }
  formula.text = encodeExcelString(`"${newList.replaceAll('"', '""')}"`);
  part.count();
}
