// Where a typed marker stands on its line. Authors get to one place by indents, tabs and spaces, often in one list.
import { lengthOf, type Element, type OfficeFile } from '../../lib/index.js';
import { TWIPS_PER_POINT } from '../../lib/office/values.js';
import { relatedPart } from '../../lib/office/word/parts.js';
import type { WordStyles } from '../../lib/office/word/styles.js';
import type { Line } from './typed-lists.js';

/** As shares of the font size. */
const SPACE_WIDTH = 0.25;
const WIDE_SPACE_WIDTH = 1;

const USUAL_TAB = 36;

const pointsOf = (value: string | undefined): number | undefined => lengthOf(value, TWIPS_PER_POINT);

/** In points. */
export async function readDefaultTab(file: OfficeFile): Promise<number> {
  const settings = relatedPart(file, file.main, 'settings');
  let distance = USUAL_TAB;
  if (!settings) return distance;
  await file.read(settings, () => ({
    'w:defaultTabStop': (stop) => (distance = pointsOf(stop.get('w:val')) || USUAL_TAB),
  }));
  return distance;
}

/** `lead` is the white space before the marker. */
export function positionOf(
  paragraph: Element,
  lead: string,
  styles: WordStyles,
  defaultTab: number,
): Pick<Line, 'indent' | 'position'> {
  const indents = styles.paragraphElements(paragraph, 'w:ind');
  const stated = (...names: string[]): Element | undefined =>
    indents.find((element) => names.some((name) => element.get(name) !== undefined));
  const [side, first] = [stated('w:left', 'w:start'), stated('w:firstLine', 'w:hanging')];
  const left = pointsOf(side?.get('w:left') ?? side?.get('w:start')) ?? 0;
  const hanging = pointsOf(first?.get('w:hanging'));
  const indent = left + (hanging === undefined ? (pointsOf(first?.get('w:firstLine')) ?? 0) : -hanging);

  // A hanging indent is a tab stop too.
  const stops = [left, ...tabStopsOf(paragraph, styles)].sort((one, other) => one - other);
  const { bodySize } = styles;
  let position = indent;
  for (const character of lead) {
    const from = position;
    if (character !== '\t') position += bodySize * (character === '\u3000' ? WIDE_SPACE_WIDTH : SPACE_WIDTH);
    else position = stops.find((stop) => stop > from) ?? (Math.floor(from / defaultTab) + 1) * defaultTab;
  }
  return { indent, position };
}

function tabStopsOf(paragraph: Element, styles: WordStyles): number[] {
  const tabs = styles.paragraphElements(paragraph, 'w:tabs').flatMap((list) => list.children('w:tab'));
  const nearest = new Map(
    tabs.toReversed().map((tab) => [pointsOf(tab.get('w:pos')) ?? 0, tab.get('w:val')]),
  );
  return [...nearest].flatMap(([position, kind]) => (kind === 'clear' || kind === 'bar' ? [] : position));
}
