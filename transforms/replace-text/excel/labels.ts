// What a workbook shows besides its cells: prompts, tips, captions, and the words in number formats.
import { each } from '../../../lib/authoring/handlers.js';
import { finding, type Finding } from '../../../lib/findings/finding.js';
import type { Element, OfficeFile, Part, Visitor } from '../../../lib/index.js';
import { THREADS, X14 } from '../../../lib/office/excel/namespaces.js';
import { partsOfType } from '../../../lib/office/excel/tables.js';
import { atMost, attributePiece, contentPiece, decoded, replaceInNumberFormat } from '../pieces.js';
import type { Replacer } from '../replacer.js';
import { VALIDATIONS } from './validations.js';

/** By attribute, the most characters that Excel allows. */
type Labels = Record<string, number>;

const PROMPTS: Labels = { promptTitle: 32, prompt: 255, errorTitle: 32, error: 255 };
const LINK_LABELS: Labels = { tooltip: 255, display: 2084 };
const ALT_TEXTS: Labels = { altText: 25_000, altTextSummary: 50_000 };

function inAttributes(labels: Labels, part: Part, replacer: Replacer): (element: Element) => void {
  return (element) => {
    for (const [name, most] of Object.entries(labels)) {
      if (element.get(name)) replacer.replace([decoded(attributePiece(element, name))], part, atMost(most));
    }
  };
}

export function labelHandlers(part: Part, replacer: Replacer): Visitor {
  return {
    ...each(VALIDATIONS, inAttributes(PROMPTS, part, replacer)),
    'x:hyperlink': inAttributes(LINK_LABELS, part, replacer),
    'x:numFmt': (format) => replaceInNumberFormat(format, part, replacer),
    // A button's caption, in the HTML of its VML.
    font: (font) => font.children().length === 0 && replacer.replace([contentPiece(font)], part),
  };
}

/** These parts are of no kind, so each goes with the kind that shows it. */
export function editOtherParts(file: OfficeFile, replacer: Replacer): void {
  function edit(type: RegExp, kind: 'comments' | 'sheets', visit: (part: Part) => Visitor): void {
    for (const part of partsOfType(file, type)) {
      if (file.isSelected({ ...part, kind })) file.edit(part, visit);
    }
  }
  edit(/spreadsheetml\.table\+xml/i, 'sheets', (part) => ({
    [`${X14}table`]: inAttributes(ALT_TEXTS, part, replacer),
  }));
  edit(/slicer\+xml/i, 'sheets', (part) => ({
    [`${X14}slicer`]: inAttributes({ caption: 255 }, part, replacer),
  }));
  edit(/threadedcomments/i, 'comments', (part) => ({
    // Mentions point into the text by offsets.
    [`${THREADS}threadedComment`](comment) {
      const text = comment.child(`${THREADS}text`);
      const objection = (): Finding | undefined =>
        comment.child(`${THREADS}mentions`) && finding('text-left/mention');
      if (text) replacer.replace([decoded(contentPiece(text))], part, objection);
    },
  }));
}
