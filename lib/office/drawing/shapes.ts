import type { Part } from '../../engine/transform/definition.js';

/** The DrawingML shapes that hold text of their own, in slides, workbooks and charts. */
export const TEXT_SHAPES = ['p:sp', 'a:tc', 'xdr:sp', 'cdr:sp'];

export function isTemplate({ kind }: Pick<Part, 'kind'>): boolean {
  return kind === 'layouts' || kind === 'masters' || kind === 'notes-masters' || kind === 'handouts';
}
