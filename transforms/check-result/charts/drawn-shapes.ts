// Checks the text of shapes on a sheet or a chart, and in the SmartArt of a document or a workbook.
import { combined, each } from '../../../lib/authoring/handlers.js';
import type { Reading } from '../../../lib/authoring/surveys.js';
import { finding } from '../../../lib/findings/finding.js';
import type { About, Element, Inheritance, Part, Visitor } from '../../../lib/index.js';
import { textOf } from '../../../lib/office/drawing/about-shape.js';
import { blockOf, DRAWN_SHAPES } from '../../../lib/office/drawing/drawn-text.js';
import { boxedTextOf } from '../../../lib/office/drawing/layout/measure-text.js';
import { FULL_SIZE } from '../../../lib/office/drawing/layout/steps.js';
import { textInsets, textArea } from '../../../lib/office/drawing/layout/text-area.js';
import { withoutEmptyEnd } from '../../../lib/office/drawing/layout/text-block.js';
import { isTrue } from '../../../lib/office/values.js';
import type { FontLibrary } from '../../../lib/typography/metrics/font-library.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import { afterRoot, readOld } from '../before.js';
import type { Check } from '../check.js';
import { FaultList } from '../fault-list.js';
import { cutWordsIn, isPlainWord } from '../legibility.js';
import { oldWordTeller } from '../old-words.js';

const ROOTS = ['xdr:wsDr', 'c:userShapes', 'dsp:drawing'];
/** In points: half a line of usual text. Less than that past a shape's edge is not noticed. */
const UNSEEN_POINTS = 6;

export function checkShapes(part: Part, check: Check, sheet: string | undefined): Visitor {
  const { before, fonts } = check;
  const { visitor, result } = readShapes(part.inherited, fonts, sheet, oldWordTeller(check, part));
  const old = readOld(part, check, (inherited) => readShapes(inherited, fonts, sheet));
  async function report(): Promise<void> {
    if (result.isEmpty) return;
    result.report(before && ((await old.result()) ?? new FaultList()), (found, about) =>
      part.warn(found, about),
    );
  }
  return combined(part, [visitor, old.visitor, afterRoot(part, ROOTS, report)]);
}

function readShapes(
  inherited: Inheritance,
  fonts: FontLibrary,
  sheet: string | undefined,
  onText?: (text: string, about: About) => void,
): Reading<FaultList> {
  const faults = new FaultList();
  function read(shape: Element): void {
    const position = ++faults.positions;
    const words = textOf(shape);
    if (!/\S/.test(words) || isUnseen(shape)) return;
    const about = { sheet, text: firstWords(words) };
    onText?.(words, about);
    const { box, text } = boxedTextOf(inherited.shape(shape), inherited, fonts);
    const frame = box.textFrame ?? box.frame;
    if (!frame?.width || !frame.height || box.warped || box.autofit === 'shrink') return;
    const block = blockOf(
      { box, text: { ...text, paragraphs: withoutEmptyEnd(text.paragraphs) } },
      FULL_SIZE,
    );
    // A group may stretch its members, so their frames tell only whether the text has outgrown them.
    const isCertain = !shape.parent?.name.endsWith(':grpSp') && text.estimatedFonts.size === 0;
    const telling = isCertain ? 'always' : 'if-new';
    const [word] = cutWordsIn(block.rows.map(({ line }) => line));
    if (word !== undefined) {
      const found = finding('cut-word/box', { word });
      faults.add({
        kind: 'cut-word',
        position,
        extent: 1,
        tolerance: 0,
        telling: isPlainWord(word) ? telling : 'if-new',
        found,
        about,
      });
    }
    const extent = block.height - textArea(box, frame).height - textInsets(box, frame).bottom;
    if (extent <= 0 || box.autofit === 'resize') return;
    faults.add({
      kind: 'overflow',
      position,
      extent,
      tolerance: UNSEEN_POINTS,
      telling: extent > UNSEEN_POINTS ? telling : 'never',
      found: finding('overflow/box', { what: 'text' }),
      about,
    });
  }
  return { result: faults, visitor: each(DRAWN_SHAPES, read) };
}

function isUnseen(shape: Element): boolean {
  if (isTrue(shape.firstElement?.firstElement?.get('hidden'))) return true;
  for (let above = shape.parent; above; above = above.parent) if (above.name === 'mc:Fallback') return true;
  return false;
}
