import type { Part, Visitor } from '../../lib/index.js';
import { drawingPlaces } from './drawing-places.js';
import { excelPlaces, vmlPlaces } from './excel-places.js';
import { isThemeLink, type FontUse, type Rename } from './font-use.js';
import { wordPlaces } from './word-places.js';

/**
 * Handlers for every place in a part where a font is named. To only look, let `rename` return undefined.
 * `withSymbols` holds DrawingML's bullets and runs whole, so that a use can tell its `symbols`.
 */
export function fontPlaces(part: Part, renameOne: Rename, withSymbols = false): Visitor {
  const rename: Rename = (use) => (use.name.includes(';') ? renameEach(use, renameOne) : renameOne(use));
  if (part.kind === 'vml') return vmlPlaces(part, rename);
  const drawing = drawingPlaces(part, rename, withSymbols);
  if (part.format === 'word') return { ...drawing, ...wordPlaces(part, rename) };
  return { ...drawing, ...excelPlaces(part, rename) };
}

/** LibreOffice writes a font with its fallbacks, as in "Liberation Sans;Arial". */
function renameEach(use: FontUse, rename: Rename): string | undefined {
  const names = use.name.split(';').filter((name) => name.trim() !== '');
  const targets = names.map((name) => rename({ ...use, name }));
  if (targets.every((target) => target === undefined)) return undefined;
  const renamed = names.map((name, index) => targets[index] ?? name);
  return isThemeLink(renamed[0] ?? '')
    ? renamed[0]
    : [...new Set(renamed.filter((name) => !isThemeLink(name)))].join(';');
}
