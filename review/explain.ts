// Puts a warning into words for someone who was mailed the page: no flags, no parts of files, and something to do.
import { placeName, type Place } from '../lib/engine/transform/report.js';
import { entryOf, wordsOf } from '../lib/findings/finding.js';
import type { ErrorCode, Warning } from '../lib/index.js';
import { capitalized, sentence } from './words.js';

const ANY_ACTION = 'Open the file, and check this.';
const BY_COMMAND = 'Whoever ran the conversion can also mend this for all files.';

export const labelOf = (code: string): string =>
  entryOf(code)?.label ?? capitalized(code.replaceAll('-', ' '));

export function explain(warning: Warning): { problem: string; action: string } {
  const { summary = labelOf(warning.code), action = ANY_ACTION } = entryOf(warning.code) ?? {};
  const { problem, advice, byCommand, isTechnical, onPage } = wordsOf(warning) ?? { problem: warning.reason };
  return {
    problem: sentence(onPage?.problem ?? (isTechnical ? summary : problem)),
    action: sentence(onPage?.action ?? advice ?? (byCommand ? `${action} ${BY_COMMAND}` : action)),
  };
}

const PART_TITLES: Partial<Record<NonNullable<Warning['partKind']>, string>> = {
  masters: 'Slide master',
  layouts: 'A layout',
  'notes-masters': 'Notes or handout master',
  handouts: 'Notes or handout master',
  headers: 'Page header',
  footers: 'Page footer',
  footnotes: 'Notes',
  comments: 'Comments',
  charts: 'A chart',
  diagrams: 'SmartArt',
  drawings: 'A drawing',
  vml: 'A drawing',
  sheets: 'A sheet',
  document: 'Main text',
  'embedded-file': 'An embedded file',
};

/** Whether only the name of a part says where it is. */
export const isPlacedByPart = (place: Place): boolean => placeName(place) === place.part;

export function placeTitle(place: Place): string {
  const title = isPlacedByPart(place)
    ? place.partKind && PART_TITLES[place.partKind]
    : capitalized(placeName(place));
  return title === undefined || title === '' ? 'Whole file' : title;
}

const DAMAGED = 'The file is damaged. Open it in Office, save it again, and have the new copy converted.';
const FAILURES: Partial<Record<ErrorCode, string>> = {
  TRUNCATED: 'The file is incomplete. Get a whole copy, and have that converted.',
  DAMAGED_ZIP: DAMAGED,
  BAD_CRC: DAMAGED,
  DUPLICATE_ENTRY: DAMAGED,
  MALFORMED_XML: DAMAGED,
  DOCTYPE: DAMAGED,
  SIGNED:
    'The file is digitally signed, and any change would break the signature. Say whether the signature may go.',
};

/** Their messages are in everyday words. */
const PLAIN_FAILURES: readonly ErrorCode[] = [
  ...(['READ_FAILED', 'WRITE_FAILED', 'INPUT_CHANGED', 'FILE_IN_USE', 'EMPTY_INPUT'] as const),
  ...([
    'NOT_A_ZIP',
    'NOT_OFFICE',
    'OPEN_DOCUMENT',
    'PASSWORD_PROTECTED',
    'LEGACY_FORMAT',
    'UNSUPPORTED',
  ] as const),
];

export function explainFailure({ code, message }: { code: ErrorCode; message: string }): string {
  if (PLAIN_FAILURES.includes(code)) return sentence(message);
  return FAILURES[code] ?? 'The file could not be converted. Pass it on to whoever ran the conversion.';
}
