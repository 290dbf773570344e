// The text of shapes outside slides: on a sheet, on a chart, and in the SmartArt of a document or a workbook.
import type { Part } from '../../engine/transform/definition.js';
import type { BoxedText } from './layout/measure-text.js';
import type { Step } from './layout/steps.js';
import { textArea } from './layout/text-area.js';
import { layOut, type TextBlock } from './layout/text-block.js';

export const DRAWN_SHAPES = ['xdr:sp', 'cdr:sp', 'dsp:sp'];

/** Whether a part may hold such shapes. */
export const isDrawing = ({ kind, format }: Part): boolean =>
  kind === 'charts' || kind === 'drawings' || (kind === 'diagrams' && format !== 'powerpoint');

export function blockOf({ box, text }: BoxedText, step: Step): TextBlock {
  const frame = box.textFrame ?? box.frame;
  const width = frame?.width ? textArea(box, frame).width : Infinity;
  return layOut(text.paragraphs, box, width, step);
}
