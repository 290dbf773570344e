// What only the solver knows: of fonts, of what it could not measure, and of marks that no longer line up.
import { finding } from '../../../lib/findings/finding.js';
import type { About, Part } from '../../../lib/index.js';
import { FontNotes } from '../../../lib/office/drawing/font-notes.js';
import { plainTextOf } from '../../../lib/office/drawing/layout/measure-text.js';
import { aboutCell } from '../../../lib/office/drawing/layout/table-layout.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import type { Item } from './item.js';
import { TableSubject } from './table-subject.js';

/** A slip smaller than this, in points, is the solver's caution and nothing that anyone would see. */
const VISIBLE_SLIP = 4;

export function warnOf(items: readonly Item[], part: Part): void {
  const fontNotes = new FontNotes(part);
  for (const item of items) {
    if (item.crowding) part.warn(item.crowding);
    if (item.unplacedText !== undefined) {
      part.warn(finding('unmeasured/shape', { obstacle: 'no-size' }), aboutItem(item));
    }
    const { subject } = item;
    const table = subject instanceof TableSubject ? subject.table : undefined;
    subject?.texts.forEach((text, index) =>
      fontNotes.add(text, () => ({
        about: { ...aboutItem(item), ...aboutCell(table?.cells[index]) },
        before: subject.oldTexts[index],
      })),
    );
    const slip = item.faults.find(
      (fault) => fault.code === 'overlap' && fault.isSlip && fault.size >= VISIBLE_SLIP,
    );
    if (slip?.code === 'overlap') warnOfSlip(item, slip.neighbour, part);
  }
}

function aboutItem({ box, shapeId, subject, unplacedText }: Item): About {
  return {
    shape: box.name,
    shapeId,
    text: firstWords(unplacedText ?? subject?.texts.map(plainTextOf).join(' ') ?? ''),
  };
}

function warnOfSlip(item: Item, mark: Item, part: Part): void {
  const { kind, name, part: owner, diagramData } = mark.box;
  const { text, ...identity } = aboutItem(mark);
  const isInherited = owner !== item.box.part && !diagramData && owner.kind !== 'slides';
  const template = owner.kind === 'masters' ? 'master' : 'layout';
  part.warn(
    finding('overlap/slip', {
      what: item.box.kind === 'table' ? 'table' : 'text',
      other: { kind, name, text, on: isInherited ? template : undefined },
    }),
    { ...aboutItem(item), other: text ? { ...identity, text } : identity },
  );
}
