// Measures what the cells of one sheet show. The same few texts fill most sheets, so each is measured once.
import { memoized } from '../../../lib/memoize.js';
import { measureCell, runsOf, type CellText } from '../../../lib/office/excel/layout/cell-text.js';
import { shownNumber } from '../../../lib/office/excel/layout/number-formats.js';
import type { RichText } from '../../../lib/office/excel/layout/rich-text.js';
import { RunMeasurer } from '../../../lib/typography/lines/run-measurer.js';
import type { FontLibrary } from '../../../lib/typography/metrics/font-library.js';
import type { CellStyle, Workbook } from './workbook.js';

/** Bounds the memory: the characters of the texts that are remembered. */
const MOST_REMEMBERED = 500_000;

export class CellMeasurer {
  readonly runs: RunMeasurer;
  private readonly known = new Map<CellStyle['look'], Map<RichText, CellText>>();
  private remembered = 0;
  private readonly numbers = memoized((format: number) =>
    memoized((value: number) => shownNumber(value, format, this.workbook.numberFormats).replace(/\d/g, '0')),
  );

  constructor(
    private readonly workbook: Workbook,
    private readonly fonts: FontLibrary,
  ) {
    this.runs = new RunMeasurer(fonts);
  }

  measure(text: RichText, { look }: CellStyle): CellText {
    const ofLook = this.known.get(look) ?? new Map<RichText, CellText>();
    const known = ofLook.get(text);
    if (known) return known;
    const measured = measureCell(runsOf(text, look), this.runs, this.fonts);
    this.known.set(look, ofLook.set(text, measured));
    this.remembered += measured.paragraph.text.length;
    if (this.remembered > MOST_REMEMBERED) {
      this.known.clear();
      this.remembered = 0;
    }
    return measured;
  }

  /** With 0 for each digit, as all are equally wide. */
  shownNumber(value: number, { numberFormat }: CellStyle): string {
    return this.numbers(numberFormat)(value);
  }
}
