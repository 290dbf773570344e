// Finds Word's typed lists in a pass of their own: a marker needs its neighbours, which a paragraph's handler
// cannot see, and numbering.xml may be written before the text.
import type { Element, OfficeFile, PartInfo } from '../../lib/index.js';
import { WORD_FONTS } from '../../lib/office/word/fonts.js';
import type { WordNumbering } from '../../lib/office/word/numbering.js';
import type { WordStyles } from '../../lib/office/word/styles.js';
import { specialClassOf } from '../../lib/typography/fonts/classes.js';
import { readMarker } from './markers.js';
import { findTypedItems, type Line, type TypedItem } from './typed-lists.js';
import { positionOf, readDefaultTab } from './word-positions.js';

export interface WordItem extends TypedItem {
  /** The characters to take off, to make sure of them before they go. */
  readonly prefix: string;
  /** True where a real bullet is there already. */
  readonly doubled: boolean;
}

const IGNORED = [
  'w:pPr',
  'w:rPr',
  'w:proofErr',
  'w:bookmarkStart',
  'w:bookmarkEnd',
  'w:lastRenderedPageBreak',
];
const BODY_TEXT_LEVEL = '9';

/** The pieces of a paragraph in order, each with its text. One that cannot be cut stands as a letter. */
export function piecesOf(paragraph: Element): { element: Element; text: string }[] {
  const elements = paragraph
    .children()
    .flatMap((child) => (child.name === 'w:r' ? child.children() : [child]));
  const textOf = (element: Element): string =>
    element.name === 'w:t'
      ? element.text
      : element.name === 'w:tab'
        ? '\t'
        : element.name === 'w:br'
          ? '\n'
          : '\u00aa';
  return elements
    .filter(({ name }) => !IGNORED.includes(name))
    .map((element) => ({ element, text: textOf(element) }));
}

export const textOf = (paragraph: Element): string =>
  piecesOf(paragraph)
    .map(({ text }) => text)
    .join('');

/** By the ordinal of the paragraph in its part. A numbered item's `first` is an ordinal too. `see` gets every paragraph. */
export async function findWordItems(
  file: OfficeFile,
  story: PartInfo,
  styles: WordStyles,
  numbering: WordNumbering,
  see?: (paragraph: Element, ordinal: number, line: Line) => void,
): Promise<Map<number, WordItem>> {
  const items = new Map<number, WordItem>();
  /** The paragraphs since the last one of prose, for each cell, text box or body that is being read. */
  const stretches = new Map<Element | undefined, (Line & { ordinal: number; prefix: string })[]>();
  const defaultTab = await readDefaultTab(file);
  let count = 0;

  function settle(container: Element | undefined): void {
    const lines = stretches.get(container) ?? [];
    stretches.delete(container);
    for (const [index, { numbered, ...item }] of findTypedItems(lines)) {
      const { ordinal = 0, prefix = '', bulleted = false } = lines[index] ?? {};
      items.set(ordinal, {
        ...item,
        prefix,
        doubled: bulleted,
        numbered: numbered && { ...numbered, first: lines[numbered.first]?.ordinal ?? 0 },
      });
    }
  }

  await file.read(story, () => ({
    'w:p'(paragraph) {
      const ordinal = count++;
      const text = textOf(paragraph);
      const line = lineOf(paragraph, text, styles, numbering, defaultTab);
      see?.(paragraph, ordinal, line);
      const stretch = stretches.get(paragraph.parent);
      if (line.marker) {
        const entry = { ...line, ordinal, prefix: structuredClone(text.slice(0, line.marker.length)) };
        if (stretch) stretch.push(entry);
        else stretches.set(paragraph.parent, [entry]);
      } else if (!line.blank) {
        settle(paragraph.parent);
      }
    },
    'w:tbl': { start: (table) => settle(table.parent) },
    'w:tc': { end: settle },
  }));
  for (const container of [...stretches.keys()]) settle(container);
  return items;
}

function lineOf(
  paragraph: Element,
  text: string,
  styles: WordStyles,
  numbering: WordNumbering,
  defaultTab: number,
): Line {
  const list = styles.paragraphProperty(paragraph, 'w:numPr', 'w:numId') ?? '0';
  numbering.reserve(list);
  const blank = text.trim() === '';
  const marker = readMarker(text);
  if (!marker) return { marker, blank, level: 0, bulleted: false };

  const level = list === '0' ? 0 : Number(styles.paragraphProperty(paragraph, 'w:numPr', 'w:ilvl') ?? 0);
  const bulleted = list !== '0' && numbering.levelOf(list, level)?.format === 'bullet';
  const isHeading =
    (styles.paragraphProperty(paragraph, 'w:outlineLvl') ?? BODY_TEXT_LEVEL) !== BODY_TEXT_LEVEL;
  const isContents = /^(toc|verzeichnis|tm)\d/i.test(
    paragraph.child('w:pPr', 'w:pStyle')?.get('w:val') ?? '',
  );
  const isCode =
    specialClassOf(styles.font(paragraph.children('w:r').at(-1), paragraph, WORD_FONTS[0]) ?? '') ===
    'monospace';
  const fitsList = list === '0' || (bulleted && marker.glyph !== '');
  // The rest is not needed in full, and would keep the document's text in memory.
  const kept = { ...marker, ...structuredClone({ lead: marker.lead, rest: marker.rest.slice(0, 40) }) };
  return {
    marker: fitsList && !isHeading && !isContents && !isCode ? kept : undefined,
    blank,
    level,
    bulleted,
    ...(list === '0' && positionOf(paragraph, marker.lead, styles, defaultTab)),
  };
}
