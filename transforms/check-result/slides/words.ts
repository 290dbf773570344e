// The old name where it is still to be read, letters that their font lacks, and text that cannot be measured.
import type { Part } from '../../../lib/index.js';
import { textOf } from '../../../lib/office/drawing/about-shape.js';
import { FontNotes } from '../../../lib/office/drawing/font-notes.js';
import type { MeasuredText } from '../../../lib/office/drawing/layout/measure-text.js';
import type { Check } from '../check.js';
import type { Scene } from './scene.js';
import type { Thing } from './thing.js';

const measured = ({ element, shape: { reading } }: Thing): MeasuredText =>
  reading.measurer.measure(reading.inherited.shape(element));

export function checkWords(
  part: Part,
  now: Scene,
  old: Scene | undefined,
  { oldWordsIn, notesFonts }: Check,
): void {
  const fontNotes = notesFonts ? new FontNotes(part) : undefined;
  for (const thing of now.own.filter(({ hasText }) => hasText)) {
    const [left] = oldWordsIn?.(textOf(thing.element)) ?? [];
    if (left) part.warn(left, thing.about(thing.writing?.whole));
    fontNotes?.add(measured(thing), () => {
      const twin = old?.twinOf(thing);
      return { about: thing.about(), before: twin && measured(twin) };
    });
  }
}
