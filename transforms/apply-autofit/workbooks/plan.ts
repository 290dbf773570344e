import type { RichText } from '../../../lib/office/excel/layout/rich-text.js';
import type { Look } from '../../../lib/typography/lines/width-ratios.js';
import type { FontLibrary } from '../../../lib/typography/metrics/font-library.js';
import type { KeepSettings } from '../keeper.js';
import type { Versions } from '../versions.js';
import { cellStylesOf, type CellStyle } from './cell-styles.js';
import { Mends } from './mends.js';
import { Sizer } from './sizer.js';
import type { Workbook } from './workbook.js';

/** All that the sheets of one workbook share. */
export class Plan {
  readonly fonts: FontLibrary;
  readonly sizer: Sizer;
  readonly styles: readonly CellStyle[];
  readonly mends: Mends;
  /** Whether rows that fit themselves to their text would come out at another height. */
  readonly changesRows: boolean;

  constructor(
    readonly workbook: Workbook,
    settings: KeepSettings,
    mayEditStyles: boolean,
  ) {
    this.fonts = settings.fonts;
    this.sizer = new Sizer(workbook, settings);
    this.styles = cellStylesOf(workbook, this.sizer, settings.fonts);
    this.mends = new Mends(workbook.styles, mayEditStyles);
    const differ = ({ old, now }: Versions<Look>): boolean => old.font !== now.font;
    this.changesRows =
      workbook.fonts.some(differ) || workbook.strings.some((text) => richLooksOf(text).some(differ));
  }

  /** The new text, with each run that has a font of its own at its kept size. */
  kept(text: Versions<RichText>): RichText {
    if (typeof text.now === 'string') return text.now;
    return text.now.map((run, index) => {
      const looks = looksOfRun(text, index);
      return { text: run.text, look: looks && this.sizer.kept(looks) };
    });
  }
}

function looksOfRun({ old, now }: Versions<RichText>, index: number): Versions<Look> | undefined {
  const lookIn = (text: RichText): Look | undefined =>
    typeof text === 'string' ? undefined : text[index]?.look;
  const look = lookIn(now);
  return look && { old: lookIn(old) ?? look, now: look };
}

const richLooksOf = (text: Versions<RichText>): Versions<Look>[] =>
  typeof text.now === 'string' ? [] : text.now.flatMap((_, index) => looksOfRun(text, index) ?? []);
