// Holds the text of one cell against its room.
import { DOUBT, wrappedLines, type CellText } from '../../../lib/office/excel/layout/cell-text.js';
import { fittedRowHeight } from '../../../lib/office/excel/layout/fonts.js';

/** In points, inside the cell's margins. */
export interface Room {
  readonly width: number;
  readonly height: number;
  /** Whether the row fitted itself to the old text, whatever height it states. */
  readonly fitsItself: boolean;
}

export type CellFault = { code: 'clipped' } | { code: 'too-tall'; height: number } | { code: 'cut-word' };

/** A line that is cut by less than this share of its pitch loses only blank space. */
const BLANK_SHARE = 0.15;

/** What did not fit before is no fault. */
export function faultOnOneLine(old: CellText, now: CellText, width: number): CellFault | undefined {
  const fitted = old.width <= width * (1 + DOUBT) + 2;
  return fitted && now.width > Math.max(old.width, width * (1 - DOUBT)) ? { code: 'clipped' } : undefined;
}

export function faultWhenWrapped(
  old: CellText,
  now: CellText,
  { width, height, fitsItself }: Room,
): CellFault | undefined {
  // Text that is as it was is not in doubt, however tight it is.
  if (now.width === old.width && now.pitch === old.pitch) return undefined;
  const was = wrappedLines(old, width * (1 + DOUBT) + 2);
  const widest = was.reduce((most, line) => Math.max(most, line.width), 0);
  const lines = wrappedLines(now, Math.max(width * (1 - DOUBT), Math.min(width, widest)));
  if (lines.some(({ cutWord }) => cutWord && !was.some((line) => line.cutWord === cutWord))) {
    return { code: 'cut-word' };
  }
  const hidden = (count: number, pitch: number): number =>
    Math.max(0, Math.ceil(count - height / pitch - BLANK_SHARE));
  const isTaller = lines.length * now.pitch > was.length * old.pitch;
  const hiddenBefore = fitsItself ? 0 : isTaller ? hidden(was.length, old.pitch) : Infinity;
  return hidden(lines.length, now.pitch) > hiddenBefore
    ? { code: 'too-tall', height: fittedRowHeight(lines.length, now.pitch) }
    : undefined;
}
