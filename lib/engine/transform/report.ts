import type { Finding } from '../../findings/finding.js';
import type { RecordsByTransform } from '../../findings/records.js';

/** What a warning is about. */
export interface About {
  /** In a workbook, the name of the sheet. */
  sheet?: string;
  /** In a document, the first words of the heading above. */
  heading?: string;
  /** In a document, which paragraph of its part it is. It counts from 1. */
  paragraph?: number;
  /** The shape's name and id. */
  shape?: string;
  shapeId?: number;
  /** In a table or a sheet. Both count from 1. */
  cell?: { row: number; column: number };
  /** The first words of the shape, the cell or the paragraph. */
  text?: string;
  /** For text that got smaller, in points. */
  sizes?: { before: number; after: number };
  /** For text that is hard to read, in hex. */
  colors?: { text: string; ground: string };
  /** Set if it holds for every cell with text in the row of `cell`. */
  wholeRow?: boolean;
  /** What an overlap is with. */
  other?: Pick<About, 'shape' | 'shapeId' | 'text'>;
  /** True if the input is known to have had the fault already. */
  preexisting?: boolean;
}

export interface Warning extends Finding, About {
  transform?: string;
  part?: string;
  slide?: number;
}

/** Something that a transform tells of, and that needs no look. */
export type Note = Pick<Warning, 'message' | 'transform' | 'part' | 'slide'>;

/** Puts the place before the reason: `slide 3, "Title": the text does not fit its box`. */
export function messageAt(place: string, shape: string | undefined, reason: string): string {
  const where = [place, shape === undefined ? '' : `"${shape}"`].filter(Boolean).join(', ');
  return where ? `${where}: ${reason}` : reason;
}

/** As a person would look for it: by slide, sheet or heading, and by the name of the part only without those. */
export function placeOf(
  { slide, sheet, heading, part = '' }: Pick<Warning, 'slide' | 'sheet' | 'heading' | 'part'>,
  inNotes: boolean,
): string {
  if (slide !== undefined) return `${inNotes ? 'notes of ' : ''}slide ${slide}`;
  if (sheet !== undefined) return `sheet "${sheet}"`;
  return heading === undefined ? part : `under "${heading}"`;
}

/** Undoes `messageAt`. The place is '' for a warning about a whole file. */
export function splitMessage(warning: Warning): { place: string; reason: string } {
  const { message, shape } = warning;
  const place = placeOf(warning, !message.startsWith('slide'));
  const start = messageAt(place, shape, '');
  return message.startsWith(start)
    ? { place, reason: message.slice(start.length) }
    : { place: '', reason: message };
}

/** Numbers by group and key, such as `{ spared: { Wingdings: 12 } }`. */
export type Details = Record<string, Record<string, number>>;

/** What is counted: a name, which goes into `details`, or a record, which goes into `records`. */
export type TallyKey = string | Readonly<Record<string, string | number>>;

/** What can be added up over a run. */
export type Sums = Pick<Report, 'counts' | 'details' | 'records'>;

export interface Report {
  status: 'changed' | 'unchanged';
  /** Changes made, by transform. */
  counts: Record<string, number>;
  /** What else each transform noted. */
  details: Record<string, Details>;
  /** What it noted that has several fields, such as a font and its replacement. */
  records: RecordsByTransform;
  /** Those about the whole file or its templates, and then slide by slide. */
  warnings: Warning[];
  /** In the same order. Absent if there are none. */
  notes?: Note[];
}
