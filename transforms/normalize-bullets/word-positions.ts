// Where a typed marker stands on its line. Authors get to one place by indents, tabs and spaces, often in one list.
import type { Cascade } from '../../lib/office/word/cascade.js';
import type { ParagraphFormat } from '../../lib/office/word/formats.js';
import type { Line } from './typed-lists.js';

/** As shares of the font size. */
const SPACE_WIDTH = 0.25;
const WIDE_SPACE_WIDTH = 1;

/** `lead` is the white space before the marker. */
export function positionOf(
  format: ParagraphFormat,
  lead: string,
  cascade: Cascade,
): Pick<Line, 'indent' | 'position'> {
  const indent = format.marginLeft + format.indent;
  // A hanging indent is a tab stop too.
  const stops = [format.marginLeft, ...format.tabs.map((tab) => tab.position)].sort(
    (one, other) => one - other,
  );
  const bodySize = cascade.ofParagraph().run.size;
  const { tabSize } = cascade.settings;
  let position = indent;
  for (const character of lead) {
    const from = position;
    if (character !== '\t') position += bodySize * (character === '\u3000' ? WIDE_SPACE_WIDTH : SPACE_WIDTH);
    else position = stops.find((stop) => stop > from) ?? (Math.floor(from / tabSize) + 1) * tabSize;
  }
  return { indent, position };
}
