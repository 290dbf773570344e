// Writes new text into a Word run, which may take line breaks, or further runs of the other direction.
import type { Element, ElementData } from '../../../lib/index.js';
import { dropChild, ensureChild, putChild } from '../../../lib/office/schema-order.js';
import type { Cascade } from '../../../lib/office/word/cascade.js';
import { isOn } from '../../../lib/office/word/elements.js';
import { linesOf, writeRunText } from '../pieces.js';
import type { Piece } from '../replacer.js';
import { hasLetters, segmentsOf, type Segment } from './directions.js';

/** A right-to-left run goes by the second of each pair, and any other by the first. */
const TWINS = [
  ['w:b', 'w:bCs'],
  ['w:i', 'w:iCs'],
  ['w:sz', 'w:szCs'],
] as const;

/** For a `w:t` or a `w:noBreakHyphen`. */
export function textPiece(element: Element, paragraph: Element, cascade: Cascade): Piece {
  const old = element.name === 'w:t' ? element.text : '\u2011';
  function write(text: string | undefined): void {
    const run = element.parent;
    const link = run?.parent?.name === 'w:hyperlink' ? run.parent : undefined;
    if (!run || text === undefined || (text === '' && (link ?? element.name !== 'w:t'))) {
      writeRunText(element, undefined);
      if (link?.children().length === 0) link.remove();
      return;
    }
    const flag = cascade.runProperty(run, paragraph, (properties) => properties.child('w:rtl'));
    const isRtl = flag !== undefined && isOn(flag);
    if (hasLetters(text, !isRtl) && !hasLetters(old, !isRtl)) {
      splitRun(run, element, segmentsOf(text, isRtl, cascade.isRightToLeft(paragraph)), isRtl);
    } else if (element.name === 'w:t' && linesOf(text, element).length === 1) writeRunText(element, text);
    else element.replaceWith(...contentOf(text, element));
  }
  return { text: old, write };
}

function contentOf(text: string, element: Element): ElementData[] {
  return linesOf(text, element).flatMap((line, index) => [
    ...(index > 0 ? [{ name: 'w:br' }] : []),
    ...(line === '' ? [] : [{ name: 'w:t', attributes: { 'xml:space': 'preserve' }, children: [line] }]),
  ]);
}

/** Puts a run for each segment in the place of `element`. What else the run holds stays on either side. */
function splitRun(run: Element, element: Element, segments: readonly Segment[], wasRtl: boolean): void {
  const children = run.children();
  const followers = children.slice(children.indexOf(element) + 1);
  for (const follower of followers) follower.remove();
  element.remove();
  const emptyRun = (): Element => {
    const copy = run.copy();
    for (const child of copy.children()) if (child.name !== 'w:rPr') child.remove();
    return copy;
  };

  const runs = segments.map(({ text, isRtl }) => {
    const added = emptyRun();
    if (isRtl !== wasRtl) turn(ensureChild(added, 'w:rPr'), isRtl);
    added.append(...contentOf(text, element));
    return added;
  });
  if (followers.length > 0) runs.push(emptyRun());
  runs.at(-1)?.append(...followers);
  const isEmpty = run.children().every(({ name }) => name === 'w:rPr');
  // The record of a change of format has an id, and so can stay on only one run.
  for (const added of runs.slice(isEmpty ? 1 : 0)) added.child('w:rPr', 'w:rPrChange')?.remove();
  if (isEmpty) run.replaceWith(...runs);
  else run.insertAfter(...runs);
}

/** The text keeps the weight, slant and size that the run showed. */
function turn(properties: Element, isRtl: boolean): void {
  for (const [ltr, rtl] of TWINS) {
    const [from, to] = isRtl ? [ltr, rtl] : [rtl, ltr];
    const shown = properties.child(from);
    if (shown) putChild(properties, { ...shown.toJSON(), name: to });
  }
  if (isRtl) putChild(properties, { name: 'w:rtl' });
  // Where the run itself had no flag, its style has.
  else if (!dropChild(properties, 'w:rtl')) {
    putChild(properties, { name: 'w:rtl', attributes: { 'w:val': '0' } });
  }
}
