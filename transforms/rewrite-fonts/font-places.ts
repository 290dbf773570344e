import type { Part, Visitor } from '../../lib/index.js';
import { drawingPlaces } from './drawing-places.js';
import { excelPlaces, vmlPlaces } from './excel-places.js';
import type { Rename } from './font-use.js';
import { wordPlaces } from './word-places.js';

/** Handlers for every place in a part where a font is named. To only look, let `rename` return undefined. */
export function fontPlaces(part: Part, rename: Rename): Visitor {
  if (part.kind === 'vml') return vmlPlaces(part, rename);
  const drawing = drawingPlaces(part, rename);
  if (part.format === 'word') return { ...drawing, ...wordPlaces(part, rename) };
  return { ...drawing, ...excelPlaces(part, rename) };
}
