// What inspect --print-font-map prints.
import { printable } from '../review/words.js';
import { byFamily } from '../transforms/inspect/families.js';
import type { Inspection } from '../transforms/inspect/inspection.js';

/** A spreadsheet would run a cell that starts like a formula; the font map reader takes the apostrophe off again. */
function csvCell(text: string): string {
  const safe = printable(text).replace(/^(?=\s*[=+@-])/, "'");
  return /[",;]|^#/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export function fontMapOf({ fonts }: Inspection): string {
  const rows = byFamily(fonts).map(
    ({ name, used, slots }) => `${csvCell(name)},,${used},${slots.join(' ')}\n`,
  );
  const csv = `old,new,uses,found in\n${rows.join('')}`;
  // Without the mark, Excel reads other scripts as a code page.
  return /\P{ASCII}/u.test(csv) && !process.stdout.isTTY ? `\ufeff${csv}` : csv;
}
