// The words for a formula whose result a text rule may change.
import { firstWords } from '../../wording/first-words.js';
import type { Words } from '../entry.js';

/** `name` is the cell's address, the defined name, or the cells that the rule applies to. */
export interface FormulaOwner {
  kind: 'cell' | 'name' | 'validation' | 'conditional-format' | 'other';
  name?: string;
}

export interface CellChange {
  address: string;
  from: string;
  to: string;
}

export type FormulaRisk =
  | { kind: 'last-gave' | 'holds'; text: string }
  | { kind: 'looks-for'; text: string; change: CellChange }
  | { kind: 'depends'; change: CellChange };

const quoted = (text: string): string => `"${firstWords(text)}"`;

const becomes = ({ address, from, to }: CellChange): string =>
  `${quoted(from)} in ${address} becomes ${quoted(to)}`;

function ownerInWords({ kind, name = '' }: FormulaOwner): string {
  if (kind === 'cell') return `the formula in ${name}`;
  if (kind === 'name') return `the name "${name}"`;
  if (kind === 'other') return 'a formula';
  return `the ${kind === 'validation' ? 'validation' : 'conditional format'}${name && ` of ${firstWords(name)}`}`;
}

function riskInWords(risk: FormulaRisk): string {
  switch (risk.kind) {
    case 'last-gave':
      return `last gave ${quoted(risk.text)}`;
    case 'holds':
      return `holds ${quoted(risk.text)}`;
    case 'looks-for':
      return `looks for ${quoted(risk.text)}, and ${becomes(risk.change)}`;
    case 'depends':
      return `may give another result, as ${becomes(risk.change)}`;
  }
}

export const formulaWords = ({ owner, risk }: { owner: FormulaOwner; risk: FormulaRisk }): Words => ({
  problem: `${ownerInWords(owner)} ${riskInWords(risk)}`,
  advice: 'Formulas are never edited, so check it',
});
