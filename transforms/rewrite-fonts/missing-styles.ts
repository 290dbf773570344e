import type { OfficeFile, Part, Visitor } from '../../lib/index.js';
import { isThemeLink } from '../../lib/office/fonts/font-use.js';
import { BARE_USES } from '../../lib/office/fonts/places/word-defaults.js';
import { addWordPart, relatedPart, wordPart } from '../../lib/office/word/parts.js';
import type { FontRules } from './rules.js';

/** A document with no styles part gets one, if a rule has a font for it. */
export function addMissingStyles(file: OfficeFile, rules: FontRules, visit: (part: Part) => Visitor): void {
  const { main } = file;
  if (file.format !== 'word' || !main || wordPart(file, 'styles') || !file.isSelected(main)) return;
  const hasTheme = relatedPart(file, main, 'theme') !== undefined;
  const isReached = BARE_USES.some(([, use]) => {
    const verdict = rules.judge(use);
    return typeof verdict === 'object' && verdict.to !== use.name && (hasTheme || !isThemeLink(verdict.to));
  });
  if (!isReached) return;
  const isNameTaken = file.parts.some(({ kind }) => kind === 'styles');
  file.edit(addWordPart(file, main, 'styles', isNameTaken ? 'defaults.xml' : undefined), visit);
}
