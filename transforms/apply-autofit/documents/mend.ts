// Finds the least change that gives one paragraph its old lines.
import { TWIPS_PER_POINT } from '../../../lib/office/values.js';
import type { RunFormat } from '../../../lib/office/word/formats.js';
import { isTooWide, type Faults } from './faults.js';
import { MOST_TRACKING, roundedTo, type Sizer } from './sizer.js';

export type Mend = (format: RunFormat) => RunFormat;

/** As shares of the size. One step changes a line's length by about 1%. */
const TRACKING_STEPS = [0.005, 0.01, 0.015, 0.02, 0.03];
/** One paragraph may be set a little tighter than a whole document. */
const TIGHTEST = MOST_TRACKING + 0.01;
const SMALLER_SIZES = [0.96, 0.92, 0.88, 0.84, 0.8];

/** Letter spacing comes first, as it leaves sizes even. Only a paragraph with no line to spare may get smaller. */
export function* mendsFor(
  faults: Faults,
  mayTrack: boolean,
  mayShrink: boolean,
  sizer: Sizer,
): Generator<Mend> {
  const direction = isTooWide(faults) ? -1 : 1;
  if (mayTrack) for (const step of TRACKING_STEPS) yield (format) => tracked(format, step * direction);
  if (!mayShrink || direction > 0) return;
  for (const factor of SMALLER_SIZES) {
    yield (format) => ({
      ...format,
      size: sizer.scaled(format.size, factor),
      complexSize: mayTrack ? format.complexSize : sizer.scaled(format.complexSize, factor),
    });
  }
}

function tracked(format: RunFormat, step: number): RunFormat {
  const { size, letterSpacing } = format;
  const spacing = roundedTo(letterSpacing + step * size, TWIPS_PER_POINT);
  const isWithinBounds = step < 0 ? spacing >= -TIGHTEST * size : spacing <= MOST_TRACKING * size;
  return isWithinBounds ? { ...format, letterSpacing: spacing } : format;
}
