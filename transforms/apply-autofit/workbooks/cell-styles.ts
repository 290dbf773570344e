// What each of a workbook's cell formats means for the room that text takes.
import { alignmentOf, type Alignment } from '../../../lib/office/excel/layout/cell-room.js';
import { cellFormatsOf, type CellFormat } from '../../../lib/office/excel/styles.js';
import type { Look } from '../../../lib/typography/lines/width-ratios.js';
import type { FontLibrary } from '../../../lib/typography/metrics/font-library.js';
import type { Versions } from '../versions.js';
import type { Sizer } from './sizer.js';
import type { Workbook } from './workbook.js';

export interface CellStyle extends Alignment {
  readonly index: number;
  readonly numberFormat: number;
  /** `now` is at the size that autofit gives it. */
  readonly looks: Versions<Look>;
  readonly isUnlocked: boolean;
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
    const showsLetters =
      WITH_NAMES.includes(numberFormat) || /mmm|ddd|"|AM/i.test(styles.numberFormats.get(numberFormat) ?? '');
    return {
      index,
      numberFormat,
      looks,
      ...alignmentOf(alignment),
      isUnlocked,
      keepsNumbers: !showsLetters && hasNoWiderSigns(looks, fonts),
    };
  };
  return cellFormatsOf(styles).map(styleOf);
}

function hasNoWiderSigns({ old, now }: Versions<Look>, fonts: FontLibrary): boolean {
  const widthIn = (look: Look, sign: number): number =>
    (fonts.face(look.font, look).advance(sign) ?? 0) * look.size;
  return NUMBER_SIGNS.every((sign) => widthIn(now, sign) <= widthIn(old, sign) * ROUNDING);
}
