// Setting or clearing sizes on a slide can make text much smaller than anyone meant.
import type { Element, Inheritance, Part, Visitor } from '../../lib/index.js';
import { aboutShape } from '../../lib/office/drawing/about-shape.js';
import { stepOf } from '../../lib/office/drawing/layout/steps.js';
import { paragraphsOf } from '../../lib/office/drawing/shapes.js';
import { warnOfSmallText, type ShownText } from '../../lib/office/drawing/small-text.js';

/** Each shape is held whole, and checked at the end of its text, once all its runs have been edited. */
export function sizeCheck(part: Part): Visitor {
  function check(shape: Element | undefined, holdersIn: (shape: Element) => Element[]): void {
    if (!shape) return;
    const old = holdersIn(shape.asRead());
    const pairs = holdersIn(shape).map(
      (holder, index) =>
        [shownText(old[index] ?? holder, part.inheritedAsRead), shownText(holder, part.inherited)] as const,
    );
    warnOfSmallText(part, pairs, () => aboutShape(shape));
  }
  return {
    'p:sp': () => undefined,
    'p:txBody': { end: ({ parent }) => check(parent, (shape) => [shape]) },
    'p:graphicFrame': () => undefined,
    'a:graphic': { end: ({ parent }) => check(parent, (frame) => frame.descendants('a:tc')) },
  };
}

function shownText(holder: Element, inherited: Inheritance): ShownText {
  const style = inherited.shape(holder);
  const paragraphs = paragraphsOf(style).map((paragraph) => {
    const paragraphStyle = style.paragraph(paragraph);
    let text = '';
    const runs = paragraph.children('a:r').map((run) => ({
      start: text.length,
      end: (text += run.child('a:t')?.text ?? '').length,
      size: style.run(paragraphStyle, run.child('a:rPr')).size,
    }));
    return { text, runs };
  });
  return { paragraphs, sizeOf: stepOf(style.box).sizeOf };
}
