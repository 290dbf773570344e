// Text in DrawingML, which all three formats have, and the alt text of every kind of object.
import type { Element, Part, Visitor } from '../../lib/index.js';
import { each, VML_SHAPES } from '../shared/handlers.js';
import { attributePiece, contentPiece, runPiece } from './pieces.js';
import type { Piece, Replacer } from './replacer.js';

const OFFICE = 'http://schemas.microsoft.com/office';

const IDENTITIES = [
  ...['p', 'a', 'pic', 'xdr', 'cdr', 'dsp', 'wps', 'w14'].map((prefix) => `${prefix}:cNvPr`),
  ...['word/2010/wordprocessingGroup', 'drawing/2010/diagram', 'powerpoint/2010/main'].map(
    (path) => `{${OFFICE}/${path}}cNvPr`,
  ),
  'wp:docPr',
];

const TEXT_ATTRIBUTES: [elements: string[], attributes: string[]][] = [
  [IDENTITIES, ['descr', 'title']],
  [VML_SHAPES, ['alt']],
  [['w:listItem'], ['w:displayText']],
  [['v:textpath'], ['string']],
  [['w:tblCaption', 'w:tblDescription'], ['w:val']],
];

export function drawingText(part: Part, replacer: Replacer): Visitor {
  const visitor: Visitor = {
    'a:p': (paragraph) => stretchesOf(paragraph).forEach((pieces) => replacer.replace(pieces, part)),
    ...each(['p:text', 'c:name'], (element) => {
      if (element.parent?.name === 'p:cm' || element.parent?.name === 'c:trendline') {
        replacer.replace([contentPiece(element)], part);
      }
    }),
  };
  for (const [elements, attributes] of TEXT_ATTRIBUTES) {
    const start = (element: Element): void => {
      for (const name of attributes) {
        if (element.get(name)) replacer.replace([attributePiece(element, name)], part);
      }
    };
    // A VML shape may hold a whole text box.
    for (const name of elements) visitor[name] = elements === VML_SHAPES ? { start } : start;
  }
  return visitor;
}

/** The pieces between breaks, fields and equations. What a field shows is a stretch of its own. */
function stretchesOf(paragraph: Element): Piece[][] {
  let pieces: Piece[] = [];
  const stretches = [pieces];
  for (const child of paragraph.children()) {
    if (child.name === 'a:pPr' || child.name === 'a:endParaRPr') continue;
    const text = child.child('a:t');
    if (child.name === 'a:r') {
      if (text) pieces.push(runPiece(text));
      continue;
    }
    if (text && child.get('type') !== 'slidenum') stretches.push([contentPiece(text)]);
    stretches.push((pieces = []));
  }
  return stretches;
}
