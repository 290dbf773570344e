import type { Element } from '../../../engine/xml/element.js';
import { numberOf } from '../../values.js';
import { twipsIn } from '../elements.js';

/** The room for text on the pages of a section, in points. */
export interface Section {
  /** Between the margins. */
  readonly width: number;
  readonly columnWidth: number;
  /** From the text to the edges of the paper. */
  readonly margins: { readonly left: number; readonly right: number };
  /** Of all the columns of a page together. */
  readonly height: number;
  /** Where lines snap to a grid, as in most East Asian documents: how far apart its lines are. */
  readonly gridPitch: number | undefined;
  readonly startsPage: boolean;
}

/** Word's own, for what a section leaves out. */
const LETTER = { width: 612, height: 792, margin: 72, columnGap: 36 };

export function sectionOf(properties: Element | undefined): Section {
  const [size, margins, columns, grid] = ['w:pgSz', 'w:pgMar', 'w:cols', 'w:docGrid'].map((name) =>
    properties?.child(name),
  );
  const margin = (side: string): number => Math.abs(twipsIn(margins, side) ?? LETTER.margin);
  const gutter = twipsIn(margins, 'w:gutter') ?? 0;
  const width = (twipsIn(size, 'w:w') ?? LETTER.width) - margin('w:left') - margin('w:right') - gutter;
  const count = Math.max(1, numberOf(columns?.get('w:num')) ?? 1);
  const gaps = (count - 1) * (twipsIn(columns, 'w:space') ?? LETTER.columnGap);
  const snaps = grid?.get('w:type')?.startsWith('lines') ?? false;
  return {
    width,
    margins: { left: margin('w:left') + gutter, right: margin('w:right') },
    columnWidth: (width - gaps) / count,
    height: ((twipsIn(size, 'w:h') ?? LETTER.height) - margin('w:top') - margin('w:bottom')) * count,
    gridPitch: (snaps && twipsIn(grid, 'w:linePitch')) || undefined,
    startsPage: properties?.child('w:type')?.get('w:val') !== 'continuous',
  };
}
