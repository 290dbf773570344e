import type { Severity } from '../../findings/entry.js';
import { entryOf, type Finding } from '../../findings/finding.js';
import type { RecordsByTransform } from '../../findings/records.js';
import type { PartKind } from '../package/part-kinds.js';

/** What a warning is about. */
export interface About {
  /** In a workbook, the name of the sheet. */
  sheet?: string;
  /** In a document, the first words of the heading above. */
  heading?: string;
  /** In a document, which paragraph of its part it is. It counts from 1. */
  paragraph?: number;
  /** In a document, the page that it is on, from 1. Word's own may differ a little. */
  page?: number;
  /** In a sheet, all the cells that it holds for, as ranges such as `B2:B40`. */
  cells?: string[];
  /** The title of the chart that it is in. One without a title is named by its series, or else by its kind. */
  chart?: string;
  /** On a slide, the upright rectangle around what is wrong, in points from the top left corner. */
  outline?: { x: number; y: number; width: number; height: number };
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
  other?: Pick<About, 'shape' | 'shapeId' | 'text' | 'outline'>;
  /** True if the input is known to have had the fault already. */
  preexisting?: boolean;
  /** By default, that of its code. */
  severity?: Severity;
}

/** Where in a file a warning or a note is. One about the whole file has none of these. */
export interface Place extends Pick<About, 'sheet' | 'heading' | 'page' | 'chart' | 'shape'> {
  part?: string;
  partKind?: PartKind | 'embedded-file';
  slide?: number;
}

export interface Warning extends Finding, Place, About {
  /** The place, and then the reason. */
  message: string;
  reason: string;
  severity: Severity;
  data: NonNullable<Finding['data']>;
  transform?: string;
}

/** Something that a transform tells of, and that needs no look. */
export type Note = Pick<Warning, 'message' | 'transform' | 'part' | 'slide'>;

/** As a person would look for it: by slide, sheet, chart, page or heading, and by the name of the part only without those. */
export function placeName({ slide, sheet, chart, page, heading, part = '', partKind }: Place): string {
  if (slide !== undefined) return `${partKind === 'notes' ? 'notes of ' : ''}slide ${slide}`;
  const names = [
    sheet !== undefined && `sheet "${sheet}"`,
    chart !== undefined && `chart "${chart}"`,
    page !== undefined && `page ${page}`,
    heading !== undefined && `under "${heading}"`,
  ];
  return names.filter(Boolean).join(', ') || part;
}

/** A slide is one place, so a chart on it is named as a shape is. */
export const chartOnSlide = ({ slide, chart }: Place): string | undefined =>
  slide !== undefined && chart !== undefined ? `chart "${chart}"` : undefined;

/** Puts the place before the reason: `slide 3, "Title": the text does not fit its box`. */
export function messageAt(place: Place, reason: string): string {
  const subject = chartOnSlide(place) ?? (place.shape === undefined ? '' : `"${place.shape}"`);
  const where = [placeName(place), subject].filter(Boolean).join(', ');
  return where ? `${where}: ${reason}` : reason;
}

export function warningOf(found: Finding, where: Place & About & Pick<Warning, 'transform'> = {}): Warning {
  const { message: reason, data = {} } = found;
  const severity = entryOf(found.code)?.severity ?? 1;
  return { ...found, message: messageAt(where, reason), reason, data, severity, ...where };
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
