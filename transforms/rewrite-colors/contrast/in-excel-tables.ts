// Excel's own table styles are not stored in the file. Many set white text on an accent.
import { finding } from '../../../lib/findings/finding.js';
import type { OfficeFile, Part } from '../../../lib/index.js';
import { slotColor } from '../../../lib/office/color/values.js';
import { noteFixed, type ContrastFixer } from './fixer.js';
import { colorsOf, lossOf } from './verdict.js';

/** Each family has a style in black, and then one for each accent. */
const FAMILY_SIZE = 7;
/** The numbers of the styles whose header is white on the colour. */
const WHITE_HEADERS = new Map([
  ['Light', [8, 14]],
  ['Medium', [1, 21]],
  ['Dark', [1, 7]],
]);
/** The first of a family that has the same colours, and dark text throughout. */
const DARK_TEXT_STYLE = 22;

export function checkExcelTables(file: OfficeFile, fixer: ContrastFixer): void {
  for (const table of file.parts.filter(({ contentType }) =>
    /spreadsheetml\.table\+xml/i.test(contentType),
  )) {
    const isSelected = file.referrers(table).some(({ source }) => file.isSelected(source));
    file.edit(table, (part) => ({
      'x:tableStyleInfo'(style) {
        const accent = accentOf(style.get('name') ?? '');
        const loss =
          accent && lossOf(headerColors(accent, part.inheritedAsRead), headerColors(accent, part.inherited));
        if (!accent || !loss) return;
        if (!fixer.fixes || !isSelected) {
          return part.warn(finding('low-contrast/table-header', loss), { colors: colorsOf(loss) });
        }
        style.set('name', `TableStyleMedium${DARK_TEXT_STYLE + accent}`);
        noteFixed(part, 'lt1', 'dk1');
      },
    }));
  }
}

/** From 1 to 6, or 0 if its header is not white on an accent. */
function accentOf(style: string): number {
  const [, weight = '', digits] = /^TableStyle(\D+)(\d+)$/.exec(style) ?? [];
  const [first = 0, last = 0] = WHITE_HEADERS.get(weight) ?? [];
  const number = Number(digits);
  return number >= first && number <= last ? (number - 1) % FAMILY_SIZE : 0;
}

const headerColors = (accent: number, { colors }: Part['inherited']) =>
  [slotColor('lt1', colors), slotColor(`accent${accent}`, colors)] as const;
