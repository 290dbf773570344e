import type { OfficeFile, Part, Visitor } from '../../lib/index.js';
import type { ColorUses } from './color-use.js';
import { drawingPlaces } from './drawing-places.js';
import { excelPlaces, readPalette, type Palette } from './excel-places.js';
import { wordPlaces } from './word-places.js';

export interface FilePlaces {
  readonly handlersFor: (part: Part) => Visitor | undefined;
  /** A workbook's. */
  readonly palette: Palette;
}

/** Handlers for every place that states a colour. What it returns prepares them for one file. */
export function colorPlaces(uses: ColorUses): (file: OfficeFile) => Promise<FilePlaces> {
  // Made once, so that a tag is decided once for all files.
  const inDrawings = drawingPlaces(uses);
  const inWord = wordPlaces(uses);
  return async (file) => {
    const palette = file.format === 'excel' ? await readPalette(file) : [];
    const inExcel = file.format === 'excel' ? excelPlaces(uses, palette) : undefined;
    // A part of VML holds only the frames of comments, controls and embedded objects.
    const handlersFor = (part: Part): Visitor | undefined =>
      part.kind === 'vml'
        ? undefined
        : { ...inDrawings(part), ...(file.format === 'word' && inWord), ...inExcel?.(part) };
    return { handlersFor, palette };
  };
}
