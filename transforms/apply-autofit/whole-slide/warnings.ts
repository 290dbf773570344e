// Warns of what the solver could not avoid.
import { finding, type Finding, type FindingData } from '../../../lib/findings/finding.js';
import type { About, Part } from '../../../lib/index.js';
import { FontNotes } from '../../../lib/office/drawing/font-notes.js';
import type { Bounds } from '../../../lib/office/drawing/geometry.js';
import { plainTextOf } from '../../../lib/office/drawing/layout/measure-text.js';
import { aboutCell } from '../../../lib/office/drawing/layout/table-layout.js';
import { warnOfSmallText } from '../../../lib/office/drawing/small-text.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import { isNoWorse } from '../old-faults.js';
import { warnOfWideTable } from '../tables.js';
import type { Fault, Item, Member, Scene } from './item.js';
import { TableSubject } from './table-subject.js';
import { isResized } from './write-item.js';

/** A fault smaller than this, in points, is the solver's caution and nothing that anyone would see. */
const VISIBLE_FAULT = 4;

export function warnOf(items: readonly Item[], part: Part, scene: Scene): void {
  const fontNotes = new FontNotes(part);
  for (const item of items) {
    if (item.crowding) part.warn(item.crowding);
    if (item.unplacedText !== undefined) {
      part.warn(finding('unmeasured/shape', { obstacle: 'no-size' }), aboutItem(item));
    }
    const { subject, box } = item;
    if (!subject) continue;
    const table = subject instanceof TableSubject ? subject.table : undefined;
    subject.texts.forEach((text, index) =>
      fontNotes.add(text, () => ({
        about: { ...aboutItem(item), ...aboutCell(table?.cells[index]) },
        before: subject.oldTexts[index],
      })),
    );
    if (table) warnOfWideTable(part, box.frame.x, table.width, () => aboutItem(item));
    warnOfFaults(item as Member, item.faults, part, scene);
    if (isResized(item)) warnOfSize(item as Member, part);
  }
}

export function warnOfOverlaps(items: readonly Item[], part: Part, scene: Scene): void {
  for (const item of items) {
    const overlaps = item.faults.filter(({ code }) => code === 'overlap');
    if (item.crowding) part.warn(item.crowding);
    if (overlaps.length > 0) warnOfFaults(item as Member, overlaps, part, scene);
  }
}

function aboutItem({ box, shapeId, subject, unplacedText }: Item): About {
  const text = unplacedText ?? subject?.texts.map(plainTextOf).join(' ') ?? '';
  return { shape: box.name, shapeId, text: firstWords(text) };
}

function aboutNeighbour(item: Item): About['other'] {
  const { text, ...identity } = aboutItem(item);
  return text ? { ...identity, text } : identity;
}

function warnOfFaults(member: Member, faults: readonly Fault[], part: Part, scene: Scene): void {
  const { subject, choice } = member;
  const judged = faults
    .filter(({ size }) => size >= VISIBLE_FAULT)
    .map((fault) => ({ fault, preexisting: scene.goal === 'fit' && wasThere(fault, member, scene) }))
    .sort((one, other) => Number(one.preexisting) - Number(other.preexisting));
  // One of each kind is enough to send someone to the shape.
  const told = new Set<Fault['code']>();
  for (const { fault, preexisting } of judged) {
    if (told.has(fault.code)) continue;
    told.add(fault.code);
    const inCell = subject instanceof TableSubject && fault.code === 'cut-word';
    const cell = inCell ? subject.cellThatCuts(fault.word, choice ?? subject.stored) : undefined;
    part.warn(findingOf(fault, member), {
      ...aboutItem(member),
      ...aboutCell(cell),
      ...(fault.code === 'overlap' && { other: aboutNeighbour(fault.neighbour) }),
      preexisting,
    });
  }
}

/** `keep` allows old faults, so all that it finds are new. `fit` does not. */
function wasThere(fault: Fault, { subject, layouts }: Member, { slide }: Scene): boolean {
  const old = subject.layOutAsRead();
  const pastEdge = ({ right, bottom }: Bounds): number =>
    slide ? Math.max(right - slide.right, bottom - slide.bottom) : 0;
  switch (fault.code) {
    case 'cut-word':
      return old.cutWords.includes(fault.word);
    case 'overflow':
      return old.overflow > 0 && isNoWorse(fault.size, old.overflow);
    case 'off-slide':
      return (
        pastEdge(old.whole) > 0 &&
        layouts.every(({ whole }) => isNoWorse(pastEdge(whole), pastEdge(old.whole)))
      );
    case 'overlap':
      return false;
  }
}

function findingOf(fault: Fault, { box }: Item): Finding {
  const what = box.kind === 'table' ? 'table' : 'text';
  switch (fault.code) {
    case 'cut-word':
      return finding('cut-word/box', { word: fault.word });
    case 'overflow':
      return finding('overflow/box', { what: 'text' });
    case 'off-slide':
      return finding('off-slide/content', { what });
    case 'overlap':
      return finding(fault.isSlip ? 'overlap/slip' : 'overlap/collision', {
        what,
        other: describe(fault.neighbour, box.part),
      });
  }
}

function describe(item: Item, from: Item['box']['part']): FindingData<'overlap/slip'>['other'] {
  const { kind, name, part, diagramData } = item.box;
  const isInherited = part !== from && !diagramData && part.kind !== 'slides';
  const template = part.kind === 'masters' ? 'master' : 'layout';
  return { kind, name, text: aboutItem(item).text, on: isInherited ? template : undefined };
}

function warnOfSize(member: Member, part: Part): void {
  const { subject, choice } = member;
  const pairs = subject.texts.map(
    ({ paragraphs }, index) =>
      [
        { paragraphs: subject.oldTexts[index]?.paragraphs ?? [], sizeOf: subject.storedAsRead.sizeOf },
        { paragraphs, sizeOf: (choice ?? subject.stored).sizeOf },
      ] as const,
  );
  warnOfSmallText(part, pairs, () => aboutItem(member));
}
