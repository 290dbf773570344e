// What inspect prints for --print-font-map, --print-color-map and --print-layout-map.
import { totalCount, type Counted, type LayoutChoice } from '../lib/findings/records.js';
import { groupBy } from '../lib/group-by.js';
import { fontKey, plainName } from '../lib/typography/fonts/names.js';
import { printable } from '../review/words.js';
import { escapedLayoutName, layoutKey, withKind } from '../transforms/apply-template/layout-map.js';
import { byFamily, type Family } from '../transforms/inspect/families.js';
import type { Inspection } from '../transforms/inspect/inspection.js';
import { escapedName } from '../transforms/rewrite-fonts/rules.js';

/** A cell must not start like a formula or a comment. The map's reader takes the apostrophe off again. */
function csvCell(text: string): string {
  const safe = printable(text)
    .trim()
    .replace(/^(?=[=+@#-])/, "'");
  return /[",;]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** A rule for a pasted form, such as ArialMT, would miss the other spellings that the row counts. */
function ruleNameOf({ name, spellings }: Family): string {
  const plain = plainName(name);
  return spellings.length > 1 && fontKey(plain) !== fontKey(name) ? plain : name;
}

export function fontMapOf({ fonts }: Inspection): string {
  const rows = byFamily(fonts).map(
    (family) => `${csvCell(escapedName(ruleNameOf(family)))},,${family.used},${family.slots.join(' ')}\n`,
  );
  return forExcel(`old,new,uses,found in\n${rows.join('')}`);
}

/** Without the mark, Excel reads other scripts as a code page. */
const forExcel = (csv: string): string =>
  /\P{ASCII}/u.test(csv) && !process.stdout.isTTY ? `\ufeff${csv}` : csv;

/** An old layout has one row if all its slides agree, and otherwise one for each kind of slide. */
export function layoutMapOf(choices: Counted<LayoutChoice>): string {
  const moved = choices.filter(({ kind }) => kind !== '');
  // A layout that is named "Blank [cover]" must not pass for the covers on "Blank".
  const kindKeys = new Set(moved.map(({ from, kind }) => layoutKey(withKind(from, kind))));
  const rows = [...groupBy(moved, ({ from }) => layoutKey(from))].flatMap(([key, own]) => {
    const isAgreed = new Set(own.map(({ to }) => to)).size === 1 && !kindKeys.has(key);
    const groups = isAgreed ? [own] : [...groupBy(own, ({ kind }) => kind).values()];
    return groups.map((group) => {
      const [{ from, kind, to }] = group;
      const names = [isAgreed ? from : withKind(from, kind), to];
      return `${names.map(escapedLayoutName).map(csvCell).join()},${totalCount(group)}\n`;
    });
  });
  return forExcel(`old,new,slides\n${rows.join('')}`);
}

/** Without the "#", a spreadsheet would take 003366 and 12E456 for numbers. */
export function colorMapOf({ colors }: Inspection): string {
  const rows = colors.map(({ hex, count, theme }) => `#${hex},,${count},${theme.join(' ')}\n`);
  return `old,new,uses,in the theme\n${rows.join('')}`;
}
