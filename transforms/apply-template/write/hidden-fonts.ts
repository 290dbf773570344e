// In a font that the reader may lack, or whose widths are not known, nobody can say where hidden words will be.
import { finding } from '../../../lib/findings/finding.js';
import type { Element, Part } from '../../../lib/index.js';
import { aboutShape } from '../../../lib/office/drawing/about-shape.js';
import { ensureChild, putChild } from '../../../lib/office/schema-order.js';
import type { Reading } from '../../../lib/office/slide/measured-shape.js';
import { comesWithOffice } from '../../../lib/typography/fonts/classes.js';
import { isEstimated, type WordMark } from '../slide/word-marks.js';

/** Call it once a shape has its new look, and before its text is fitted. `holders` are a table's cells. */
export type KeepFonts = (shape: Element, holders?: Element[]) => void;

/** Call it before the slide is edited. `reading` is that of the result. */
export function prepareHiddenFonts(
  marks: readonly WordMark[],
  part: Part,
  reading: Reading,
  areFontsChosen: boolean,
): KeepFonts {
  const oldFonts = new Map(
    marks.flatMap(({ text, hides }) => (hides ? fontsIn(text.holders, text.reading) : [])),
  );
  return (shape, holders = [shape]) => {
    if (oldFonts.size === 0) return;
    const changed = fontsIn(holders, reading).flatMap(([run, font]) => {
      const typeface = oldFonts.get(run);
      return typeface && typeface !== font ? { run, font, typeface } : [];
    });
    const mayBeMissing = !areFontsChosen && !changed.every(({ font }) => comesWithOffice(font));
    if (changed.length === 0 || !(mayBeMissing || isEstimated({ holders, reading }))) return;
    for (const { run, typeface } of changed) {
      putChild(ensureChild(run, 'a:rPr'), { name: 'a:latin', attributes: { typeface } });
    }
    part.warn(finding('font-left/hidden-words'), { ...aboutShape(shape), text: undefined });
  };
}

/** The Latin font of each run, by name. */
function fontsIn(holders: readonly Element[], { inherited }: Reading): (readonly [Element, string])[] {
  return holders.flatMap((holder) => {
    const style = inherited.shape(holder);
    return (style.textBody?.children('a:p') ?? []).flatMap((paragraph) =>
      paragraph.children('a:r').map((run) => {
        const { latin } = style.run(style.paragraph(paragraph), run.child('a:rPr'));
        return [run, inherited.font(latin)] as const;
      }),
    );
  });
}
