// Puts a finding into words for someone who was mailed the page: no flags, no parts of files, and something to do.
import type { ErrorCode } from '../lib/index.js';
import { toneOf } from '../lib/office/color/values.js';
import { colorName } from '../lib/findings/color-names.js';
import { kindOf } from './kinds.js';
import type { Finding } from './triage.js';
import { capitalized, sentence } from './words.js';

export interface Explanation {
  readonly problem: string;
  readonly action: string;
}

const QUOTED = /"[^"]*"/g;
const TECHNICAL =
  /--[a-z]|\b(ppt|word|xl)\/|\.(xml|vml|bin|png|jpe?g|emf|wmf|svg)\b|\b(rules?|autofit|XML)\b|\*/;
const PART_NAMES = /(?<=pictures?|objects?|files?) ((ppt|word|xl)\/[^\s,]+(, )?)+( and [\d,]+ more)?/g;
const BY_COMMAND = 'Whoever ran the conversion can also do that for all files.';
const SENTENCE = /(?:"[^"]*"|[^.]|\.(?! ))+/g;

/** The quoted words are the file's own, and may be anything. */
export const isTechnical = (text: string): boolean => TECHNICAL.test(text.replace(QUOTED, ''));

export function explain({ code, reason, warnings: [warning] }: Finding): Explanation {
  const { label, summary = `${label}.`, action } = kindOf(code);
  if (warning?.colors) {
    const { text, ground } = warning.colors;
    const [, where = ''] =
      /^in (a chart|the header of a table),/.exec(reason) ?? /, first in (cell \w+)$/.exec(reason) ?? [];
    return {
      problem: sentence(
        `${colorName(text)} text on ${colorName(ground)} is hard to read${where && ` in ${where}`}`,
      ),
      action: toneOf(ground).lightness > 52 ? 'Make the text dark.' : 'Make the text white.',
    };
  }
  const [first = '', ...rest] = (reason.match(SENTENCE) ?? []).map((each) =>
    each.replace(PART_NAMES, '').trim(),
  );
  const usual = rest.some((each) => each.startsWith('Add --')) ? `${action} ${BY_COMMAND}` : action;
  if (isTechnical(first)) return { problem: summary, action: usual };
  if (code === 'overlap' && first.includes('no longer lines up')) {
    return { problem: sentence(first), action: 'Move one of the two, so that they line up again.' };
  }
  const otherName = warning?.other?.text === undefined ? warning?.other?.shape : undefined;
  return {
    problem: sentence(otherName ? `${first} ("${otherName}")` : first),
    action:
      rest
        .filter((each) => !isTechnical(each))
        .map(sentence)
        .join(' ') || usual,
  };
}

const PLACES: [part: RegExp, title: string][] = [
  [/slideMaster/i, 'Slide master'],
  [/slideLayout/i, 'A layout'],
  [/notesMaster|handout/i, 'Notes or handout master'],
  [/header/i, 'Page header'],
  [/footer/i, 'Page footer'],
  [/(foot|end)notes/i, 'Notes'],
  [/comments/i, 'Comments'],
  [/chart/i, 'A chart'],
  [/diagram/i, 'SmartArt'],
  [/drawing/i, 'A drawing'],
  [/sheet|table/i, 'A sheet'],
  [/document/i, 'Main text'],
];

export function placeTitle(name: string): string {
  if (/^(slide|notes|sheet|under) /.test(name)) return capitalized(name);
  return PLACES.find(([part]) => part.test(name))?.[1] ?? 'Whole file';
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

export function explainFailure({ code, message }: { code: ErrorCode; message: string }): string {
  return (
    FAILURES[code] ??
    (isTechnical(message)
      ? 'The file could not be converted. Pass it on to whoever ran the conversion.'
      : sentence(message))
  );
}
