// What a cell shows for a number.
import { format } from 'numfmt';

/** The formats that a workbook names by id alone, as an American Excel shows them (ECMA-376, part 1, 18.8.30). */
const BUILT_IN = new Map([
  [1, '0'],
  [2, '0.00'],
  [3, '#,##0'],
  [4, '#,##0.00'],
  [5, '$#,##0_);($#,##0)'],
  [6, '$#,##0_);($#,##0)'],
  [7, '$#,##0.00_);($#,##0.00)'],
  [8, '$#,##0.00_);($#,##0.00)'],
  [9, '0%'],
  [10, '0.00%'],
  [11, '0.00E+00'],
  [12, '# ?/?'],
  [13, '# ??/??'],
  [14, 'm/d/yyyy'],
  [15, 'd-mmm-yy'],
  [16, 'd-mmm'],
  [17, 'mmm-yy'],
  [18, 'h:mm AM/PM'],
  [19, 'h:mm:ss AM/PM'],
  [20, 'h:mm'],
  [21, 'h:mm:ss'],
  [22, 'm/d/yyyy h:mm'],
  [37, '#,##0_);(#,##0)'],
  [38, '#,##0_);(#,##0)'],
  [39, '#,##0.00_);(#,##0.00)'],
  [40, '#,##0.00_);(#,##0.00)'],
  [41, '_(#,##0_);_((#,##0)'],
  [42, '_($#,##0_);_($(#,##0)'],
  [43, '_(#,##0.00_);_((#,##0.00)'],
  [44, '_($#,##0.00_);_($(#,##0.00)'],
  [45, 'mm:ss'],
  [46, '[h]:mm:ss'],
  [47, 'mm:ss.0'],
  [48, '##0.0E+0'],
]);

const codeOf = (id: number, own: ReadonlyMap<number, string>): string =>
  own.get(id) ?? BUILT_IN.get(id) ?? 'General';

/** `own` holds the workbook's own codes, by id. */
export const isGeneral = (id: number, own: ReadonlyMap<number, string>): boolean =>
  codeOf(id, own).toLowerCase() === 'general';

/** In the General format, decimals give way to a narrow column, so only the whole part needs room. */
export function shownNumber(value: number, id: number, own: ReadonlyMap<number, string>): string {
  if (isGeneral(id, own)) return format('General', Math.trunc(value));
  return format(codeOf(id, own), value, { throws: false });
}
