// What inspect prints for --print-font-map and --print-color-map.
import { fontKey, plainName } from '../lib/typography/fonts/names.js';
import { printable } from '../review/words.js';
import { byFamily, type Family } from '../transforms/inspect/families.js';
import type { Inspection } from '../transforms/inspect/inspection.js';
import { escapedName } from '../transforms/rewrite-fonts/rules.js';

/** A cell must not start like a formula or a comment. The font map reader takes the apostrophe off again. */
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
  const csv = `old,new,uses,found in\n${rows.join('')}`;
  // Without the mark, Excel reads other scripts as a code page.
  return /\P{ASCII}/u.test(csv) && !process.stdout.isTTY ? `\ufeff${csv}` : csv;
}

/** Without the "#", a spreadsheet would take 003366 and 12E456 for numbers. */
export function colorMapOf({ colors }: Inspection): string {
  const rows = colors.map(({ hex, count, theme }) => `#${hex},,${count},${theme.join(' ')}\n`);
  return `old,new,uses,in the theme\n${rows.join('')}`;
}
