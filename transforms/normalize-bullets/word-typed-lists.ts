// Finds Word's typed lists in a pass of their own: a marker needs its neighbours, which a paragraph's handler
// cannot see, and numbering.xml may be written before the text.
import type { Element, OfficeFile, PartInfo } from '../../lib/index.js';
import { cascadeOf, type Cascade } from '../../lib/office/word/cascade.js';
import { styleIdOf } from '../../lib/office/word/elements.js';
import { WORD_FONTS } from '../../lib/office/word/fonts.js';
import { NO_LIST, type ParagraphFormat } from '../../lib/office/word/formats.js';
import { numberingOf, type Numbering } from '../../lib/office/word/numbering.js';
import { specialClassOf } from '../../lib/typography/fonts/classes.js';
import { readMarker, readOutlineMarker } from './markers.js';
import { findTypedItems, type Line, type TypedItem } from './typed-lists.js';
import { findOutlines, type Outline, type OutlineLine } from './word-outlines.js';
import { positionOf } from './word-positions.js';
import { adoptStragglers, type NumberedLine } from './word-stragglers.js';

export interface WordItem extends TypedItem {
  /** The characters to take off, to make sure of them before they go. */
  readonly prefix: string;
  /** True where a real bullet is there already. */
  readonly doubled: boolean;
  /** Set if its number holds its parent's, or is such a parent. */
  readonly outline?: Outline;
}

/** What is kept of a cell, text box or body while it is being read. */
interface Container {
  /** The paragraphs since the last one of prose. */
  stretch: (Line & { ordinal: number; prefix: string })[];
  /** Whether the paragraph before those is an item of a list, under which they may be nested. */
  followsItem: boolean;
  readonly numbered: NumberedLine[];
  readonly outlined: OutlineLine[];
}

const IGNORED = [
  'w:pPr',
  'w:rPr',
  'w:proofErr',
  'w:bookmarkStart',
  'w:bookmarkEnd',
  'w:lastRenderedPageBreak',
];
const SPACES: Record<string, string> = { 'w:tab': '\t', 'w:br': '\n' };
const CONTAINERS = ['w:tc', 'w:txbxContent', 'w:sdtContent', 'w:footnote', 'w:endnote', 'w:comment'];

/** The pieces of a paragraph in order, each with its text. One that cannot be cut stands as a letter. */
export function piecesOf(paragraph: Element): { element: Element; text: string }[] {
  const elements = paragraph
    .children()
    .flatMap((child) => (child.name === 'w:r' ? child.children() : [child]));
  const textOf = (element: Element): string =>
    element.name === 'w:t' ? element.text : (SPACES[element.name] ?? '\u00aa');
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
  see?: (paragraph: Element, ordinal: number, line: Line, format: ParagraphFormat) => void,
): Promise<Map<number, WordItem>> {
  const items = new Map<number, WordItem>();
  const containers = new Map<Element | undefined, Container>();
  const [cascade, numbering] = [await cascadeOf(file), await numberingOf(file)];
  let count = 0;

  function settleStretch(container: Container | undefined): void {
    if (!container || container.stretch.length === 0) return;
    const lines = container.stretch;
    container.stretch = [];
    const found = findTypedItems(lines);
    // A list that was tabbed in as a whole is not nested in anything.
    const isNested = container.followsItem || lines.some(({ bulleted }) => bulleted);
    const top = isNested
      ? 0
      : [...found.values()].reduce((least, { level }) => Math.min(least, level), Infinity);
    for (const [index, { numbered, level, length }] of found) {
      const { ordinal = 0, prefix = '', bulleted = false } = lines[index] ?? {};
      items.set(ordinal, {
        length,
        level: level - top,
        prefix,
        doubled: bulleted,
        numbered: numbered && { ...numbered, first: lines[numbered.first]?.ordinal ?? 0 },
      });
    }
  }

  function settle(parent: Element | undefined): void {
    const container = containers.get(parent);
    if (!container) return;
    containers.delete(parent);
    settleStretch(container);
    for (const outline of findOutlines(container.outlined)) {
      for (const { ordinal, prefix, length, numbers } of outline.lines) {
        items.set(ordinal, { length, prefix, level: numbers.length - 1, doubled: false, outline });
      }
    }
    adoptStragglers(container.numbered, items);
  }

  await file.read(story, () => ({
    'w:p'(paragraph) {
      const ordinal = count++;
      const text = textOf(paragraph);
      const format = cascade.formatOf(paragraph);
      const line = lineOf(paragraph, text, format, cascade, numbering);
      see?.(paragraph, ordinal, line, format);
      if (line.blank) return;
      const container = containers.get(paragraph.parent) ?? {
        stretch: [],
        followsItem: false,
        numbered: [],
        outlined: [],
      };
      containers.set(paragraph.parent, container);
      const prefixOf = ({ length }: { length: number }): string => structuredClone(text.slice(0, length));
      const outlined = readOutlineMarker(text);
      if (outlined && format.list === NO_LIST && !isLiteral(paragraph, cascade)) {
        container.outlined.push({
          ...outlined,
          ordinal,
          prefix: prefixOf(outlined),
          isHeading: format.isHeading,
        });
      }
      const { marker, position = 0 } = line;
      if (marker) {
        const prefix = prefixOf(marker);
        container.stretch.push({ ...line, ordinal, prefix });
        if (marker.glyph === '') {
          container.numbered.push({ ordinal, prefix, position, readings: marker.readings });
        }
      } else {
        settleStretch(container);
        container.followsItem = outlined !== undefined || format.list !== NO_LIST;
      }
    },
    'w:tbl': { start: (table) => settleStretch(containers.get(table.parent)) },
    ...Object.fromEntries(CONTAINERS.map((name) => [name, { end: settle }])),
  }));
  for (const parent of [...containers.keys()]) settle(parent);
  return items;
}

/** In a table of contents or in code, what looks like a marker is text. */
function isLiteral(paragraph: Element, cascade: Cascade): boolean {
  const isContents = /^(toc|verzeichnis|tm)\d/i.test(styleIdOf(paragraph));
  const font = cascade.font(paragraph.children('w:r').at(-1), paragraph, WORD_FONTS[0]);
  return isContents || specialClassOf(font ?? '') === 'monospace';
}

function lineOf(
  paragraph: Element,
  text: string,
  format: ParagraphFormat,
  cascade: Cascade,
  numbering: Numbering,
): Line {
  const { list, isHeading } = format;
  const blank = text.trim() === '';
  const marker = readMarker(text);
  if (!marker) return { marker, blank, level: 0, bulleted: false };

  const level = list === NO_LIST ? 0 : format.level;
  const bulleted = list !== NO_LIST && numbering.lists.get(list)?.[level]?.format === 'bullet';
  const fitsList = list === NO_LIST || (bulleted && marker.glyph !== '');
  // The rest is not needed in full, and would keep the document's text in memory.
  const kept = { ...marker, ...structuredClone({ lead: marker.lead, rest: marker.rest.slice(0, 40) }) };
  return {
    marker: fitsList && !isHeading && !isLiteral(paragraph, cascade) ? kept : undefined,
    blank,
    level,
    bulleted,
    ...(list === NO_LIST && positionOf(format, marker.lead, cascade)),
  };
}
