// What each of a workbook's cell formats means for the room that text takes.
import type { CellFormat } from '../../../lib/office/excel/styles.js';
import { isTrue, numberOf } from '../../../lib/office/values.js';
import type { Look } from '../../../lib/typography/lines/width-ratios.js';
import type { FontLibrary } from '../../../lib/typography/metrics/font-library.js';
import type { Versions } from '../versions.js';
import type { Sizer } from './sizer.js';
import type { Workbook } from './workbook.js';

export interface CellStyle {
  readonly index: number;
  readonly numberFormat: number;
  /** `now` is at the size that autofit gives it. */
  readonly looks: Versions<Look>;
  readonly horizontal: string;
  readonly wraps: boolean;
  /** At an angle, or in stacked letters. */
  readonly isTurned: boolean;
  readonly isUnlocked: boolean;
  /** Text that shrinks to fit needs no help. Text at an angle is only sized. */
  readonly isChecked: boolean;
  /** In digits. */
  readonly indent: number;
  /** True if no number can be wider than it was, so that none need be measured. */
  readonly keepsNumbers: boolean;
}

const NUMBER_SIGNS = Array.from('0123456789.,-%$/:()', (sign) => sign.charCodeAt(0));
/** These may show the names of months or days. */
const WITH_NAMES = [15, 16, 17, 18, 19];
const ROUNDING = 1.01;

export function cellStylesOf(workbook: Workbook, sizer: Sizer, fonts: FontLibrary): CellStyle[] {
  const { styles, normal } = workbook;
  const styleOf = (
    { font, numberFormat, alignment, isUnlocked = false }: CellFormat,
    index: number,
  ): CellStyle => {
    const stated = workbook.fonts[font] ?? normal;
    const looks = { old: stated.old, now: sizer.kept(stated) };
    const horizontal = alignment?.get('horizontal') ?? 'general';
    const vertical = alignment?.get('vertical') ?? '';
    const wraps = isTrue(alignment?.get('wrapText')) || /justify|distributed/.test(horizontal + vertical);
    const isTurned = Number(alignment?.get('textRotation') ?? 0) !== 0;
    const showsLetters =
      WITH_NAMES.includes(numberFormat) || /mmm|ddd|"|AM/i.test(styles.numberFormats.get(numberFormat) ?? '');
    return {
      index,
      numberFormat,
      looks,
      horizontal,
      wraps,
      isTurned,
      isUnlocked,
      isChecked: !isTurned && horizontal !== 'fill' && (wraps || !isTrue(alignment?.get('shrinkToFit'))),
      indent: numberOf(alignment?.get('indent')) ?? 0,
      keepsNumbers: !showsLetters && hasNoWiderSigns(looks, fonts),
    };
  };
  const formats =
    styles.formats.length > 0
      ? styles.formats
      : [{ font: 0, fill: 0, numberFormat: 0, namedStyle: 0, alignment: undefined }];
  return formats.map(styleOf);
}

function hasNoWiderSigns({ old, now }: Versions<Look>, fonts: FontLibrary): boolean {
  const widthIn = (look: Look, sign: number): number =>
    (fonts.face(look.font, look).advance(sign) ?? 0) * look.size;
  return NUMBER_SIGNS.every((sign) => widthIn(now, sign) <= widthIn(old, sign) * ROUNDING);
}
