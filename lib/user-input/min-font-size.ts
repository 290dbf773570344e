import { usageError } from '../errors.js';

export function checkedMinFontSize(size = 0): number {
  if (!(size >= 0 && size <= 4000)) {
    throw usageError('the least font size must be a number of points, up to 4000.');
  }
  return size;
}
