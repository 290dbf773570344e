import type { Element, Part, Visitor } from '../../lib/index.js';
import { firstWords } from '../shared/about-shape.js';
import { runPiece } from './pieces.js';
import type { Piece, Replacer } from './replacer.js';

const names = (list: string): Set<string> => new Set(list.split(/\s+/).map((name) => `w:${name}`));

/** Text runs on through these. */
const WRAPPERS = names('r ins moveTo hyperlink smartTag customXml dir bdo');
const DELETIONS = names('del moveFrom');
/** These take no room in the line, so a match may span them. Anything else ends it. */
const UNSEEN = names(`pPr rPr smartTagPr customXmlPr proofErr lastRenderedPageBreak softHyphen del moveFrom
  bookmarkStart bookmarkEnd permStart permEnd commentRangeStart commentRangeEnd commentReference
  moveFromRangeStart moveFromRangeEnd moveToRangeStart moveToRangeEnd`);
/** These have runs of their own, between two edges. */
const ENCLOSURES = new Set([
  ...names('fldSimple sdt sdtContent ruby rubyBase rt'),
  'mc:AlternateContent',
  'mc:Choice',
  'mc:Fallback',
]);

export function wordText(part: Part, replacer: Replacer): Visitor {
  const boundControls = new WeakSet<Element>();
  return {
    'w:sdtPr': (properties) =>
      isBound(properties) && properties.parent && boundControls.add(properties.parent),
    'w:p'(paragraph) {
      let isInBound = false;
      for (let above = paragraph.parent; above; above = above.parent) {
        if (DELETIONS.has(above.name)) return;
        isInBound ||= boundControls.has(above);
      }
      for (const { pieces, isCopy } of stretchesOf(paragraph)) {
        if (!replacer.replace(pieces, part) || !(isCopy || isInBound)) continue;
        const words = firstWords(pieces.map(({ text }) => text).join(''));
        part.warn(
          'text-left',
          `Word will fill "${words}" in again from a property of the document. Type the new text there in Word`,
        );
      }
    },
  };
}

/** A control that is still empty shows a prompt, which is ordinary text. */
function isBound(properties: Element | undefined): boolean {
  if (!properties || properties.child('w:showingPlcHdr')) return false;
  return properties.children().some(({ name }) => name.endsWith('dataBinding'));
}

interface Stretch {
  readonly pieces: Piece[];
  /** In a content control that only shows a copy of its text. */
  readonly isCopy: boolean;
}

/** A text box's paragraphs are left out, as they get their own turn. */
function stretchesOf(paragraph: Element): Stretch[] {
  const stretches: Stretch[] = [];
  let current: Stretch | undefined;
  /** For each field that has begun, whether its code is still running. */
  const fields: boolean[] = [];

  function walk(parent: Element, isCopy: boolean): void {
    for (const child of parent.children()) {
      const { name } = child;
      if (name === 'w:t' || name === 'w:noBreakHyphen') {
        if (fields.includes(true)) continue;
        if (!current) stretches.push((current = { pieces: [], isCopy }));
        current.pieces.push(name === 'w:t' ? runPiece(child) : hyphenPiece(child));
      } else if (WRAPPERS.has(name)) walk(child, isCopy);
      else if (!UNSEEN.has(name)) {
        current = undefined;
        if (name === 'w:fldChar') noteField(child.get('w:fldCharType'), fields);
        if (ENCLOSURES.has(name)) walk(child, isCopy || isBound(child.child('w:sdtPr')));
        current = undefined;
      }
    }
  }
  walk(paragraph, false);
  return stretches;
}

function hyphenPiece(hyphen: Element): Piece {
  return {
    text: '\u2011',
    write: (text) =>
      hyphen.replaceWith(
        text ? { name: 'w:t', attributes: { 'xml:space': 'preserve' }, children: [text] } : '',
      ),
  };
}

function noteField(mark: string | undefined, fields: boolean[]): void {
  if (mark !== 'begin') fields.pop();
  if (mark !== 'end') fields.push(mark === 'begin');
}
