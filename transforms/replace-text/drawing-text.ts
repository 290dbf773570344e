// Text in DrawingML, which all three formats have, and the alt text of every kind of object.
import { each } from '../../lib/authoring/handlers.js';
import type { Element, ElementData, Part, Visitor } from '../../lib/index.js';
import { VML_SHAPES } from '../../lib/office/vml.js';
import { linkOf, type Replacing } from './links.js';
import {
  attributePiece,
  breakPiece,
  contentPiece,
  linesOf,
  oneLine,
  replaceInNumberFormat,
  seamChecker,
  writeRunText,
} from './pieces.js';
import type { Piece } from './replacer.js';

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
  [VML_SHAPES, ['alt', 'title']],
  [['a:hlinkClick', 'a:hlinkHover', 'a:hlinkMouseOver'], ['tooltip']],
  [['v:textpath'], ['string']],
  [['w:tblCaption', 'w:tblDescription'], ['w:val']],
];

export function drawingText(part: Part, { replacer, hidden }: Replacing): Visitor {
  const checkSeam = seamChecker(part, replacer);
  const visitor: Visitor = {
    'a:p'(paragraph) {
      const stretches = stretchesOf(paragraph);
      checkSeam(paragraph, stretches);
      for (const pieces of stretches) replacer.replace(pieces, part);
    },
    'm:t': ({ text }) => hidden.noteLeft('equations', text, part),
    'c:numFmt': (format) =>
      /^(0|false)$/.test(format.get('sourceLinked') ?? '0') && replaceInNumberFormat(format, part, replacer),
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
      if (elements === IDENTITIES) hidden.name(element, part);
    };
    // A VML shape may hold a whole text box.
    for (const name of elements) visitor[name] = elements === VML_SHAPES ? { start } : start;
  }
  return visitor;
}

/** The pieces between fields and equations. What a field shows is a stretch of its own. */
function stretchesOf(paragraph: Element): Piece[][] {
  let pieces: Piece[] = [];
  const stretches = [pieces];
  for (const child of paragraph.children()) {
    if (child.name === 'a:pPr' || child.name === 'a:endParaRPr') continue;
    if (child.name === 'a:br') {
      pieces.push(breakPiece(child));
      continue;
    }
    const text = child.child('a:t');
    if (child.name === 'a:r') {
      if (text) pieces.push(textPiece(child, text));
      continue;
    }
    if (text && child.get('type') !== 'slidenum') stretches.push([oneLine(contentPiece(text))]);
    stretches.push((pieces = []));
  }
  return stretches;
}

function textPiece(run: Element, element: Element): Piece {
  const link = linkOf(run);
  return {
    text: element.text,
    anchors: link === undefined ? undefined : [link],
    write(text) {
      const [first, ...others] = text === undefined ? [] : linesOf(text, element);
      if (others.length > 0) run.insertAfter(...others.flatMap((line) => furtherLine(run, line)));
      writeRunText(element, first === '' && others.length > 0 ? undefined : first);
    },
  };
}

/** A break lies between runs. It has their size too, which sets the height of an empty line. */
function furtherLine(run: Element, line: string): (Element | ElementData)[] {
  const attributes = run.child('a:rPr')?.toJSON().attributes;
  const lineBreak = { name: 'a:br', children: attributes ? [{ name: 'a:rPr', attributes }] : [] };
  const copy = run.copy();
  for (const text of copy.children('a:t')) text.text = line;
  return line === '' ? [lineBreak] : [lineBreak, copy];
}
