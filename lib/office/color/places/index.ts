import type { OfficeFile, Part, Visitor } from '../../../engine/transform/definition.js';
import { workbookStylesOf, type WorkbookStyles } from '../../excel/styles.js';
import type { ColorUses } from '../color-use.js';
import { drawingPlaces } from './drawing.js';
import { excelPlaces } from './excel.js';
import { wordPlaces } from './word.js';

export interface FilePlaces {
  readonly handlersFor: (part: Part) => Visitor | undefined;
  /** Empty in a deck or a document. */
  readonly cellStyles: WorkbookStyles;
}

/** Handlers for every place that states a colour. What it returns prepares them for one file. */
export function colorPlaces(uses: ColorUses): (file: OfficeFile) => Promise<FilePlaces> {
  // Made once, so that a tag is decided once for all files.
  const inDrawings = drawingPlaces(uses);
  const inWord = wordPlaces(uses);
  return async (file) => {
    const cellStyles = await workbookStylesOf(file);
    const inExcel = file.format === 'excel' ? excelPlaces(uses, cellStyles.palette) : undefined;
    // A part of VML holds only the frames of comments, controls and embedded objects.
    const handlersFor = (part: Part): Visitor | undefined =>
      part.kind === 'vml'
        ? undefined
        : { ...inDrawings(part), ...(file.format === 'word' && inWord), ...inExcel?.(part) };
    return { handlersFor, cellStyles };
  };
}
