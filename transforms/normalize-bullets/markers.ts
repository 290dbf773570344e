// Reads what might be a list marker at the start of one line of text.
import { romanNumeral } from '../../lib/office/drawing/numbering.js';
import { punctuationOf } from './schemes.js';

export interface Reading {
  readonly scheme: string;
  readonly number: number;
}

export interface Marker {
  /** The white space before it. */
  readonly lead: string;
  /** With the white space around it. */
  readonly length: number;
  /** Empty for a number. */
  readonly glyph: string;
  /** True for a glyph that is nothing but a bullet. */
  readonly certain: boolean;
  /** For a number. "i." is both the ninth letter and a Roman one. */
  readonly readings: readonly Reading[];
  readonly rest: string;
}

const CERTAIN = '•◦▪‣⁃・･\uf0b7\uf0a7\uf0d8';
/** Also used as ornaments, placeholders for a name, and keys to a chart. */
const SHAPES = '●○■□◆◇►▶▸➢➤❖∙·';
const SPACE = '[ \\t\\u00a0\\u3000]';
const EAST_ASIAN = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}]';

const GLYPH = new RegExp(`^(${SPACE}*)([${CERTAIN}${SHAPES}]|[-–*+](?=${SPACE})|o(?=\\t))${SPACE}*`, 'u');
const NUMBER = new RegExp(
  `^(${SPACE}*)(?:([(（]?)([1-9]\\d{0,2}|[１-９][０-９]?|[a-zA-Z]|[ivx]{2,6}|[IVX]{2,6})([.)．）])(?=${SPACE}|${EAST_ASIAN})|([①-⑩]))${SPACE}*`,
  'u',
);
/** In German and its neighbours, "1. Mai" is a date. */
const MONTHS =
  /^(januar|februar|märz|marts?|april|ma[ij]|juni|juli|august|september|oktober|november|de[cz]ember|jan|feb|apr|aug|sept?|okt|nov|dez)\b/i;
/** "A. Turing", "B. F. Skinner", "C. Shannon, 1948", "E. coli". */
const AFTER_INITIAL =
  /^(\p{Lu}\.|\p{Lu}[\p{L}'’-]+\s*($|[,(&]|and\b|et al|(said|says|wrote|was|is|has|\p{Ll}+ed)\b)|\p{Ll}+\s*$)/u;

/** Whether a typed number can be read as that number of that scheme. */
export const hasReading = (
  marker: Pick<Marker, 'readings'> | undefined,
  scheme: string,
  number: number | undefined,
): boolean => marker?.readings.some((it) => it.scheme === scheme && it.number === number) ?? false;

export function readMarker(text: string): Marker | undefined {
  const marker = readGlyph(text) ?? readNumber(text);
  // Chinese and Japanese prose indents its first line, also where the paragraph opens with a verse's number.
  if (marker?.lead.includes('\u3000') && /。/.test(marker.rest.slice(0, -1))) return undefined;
  if (!marker || !/[\p{L}\p{N}]/u.test(marker.rest)) return undefined;
  // "- - -", "• 1. One" and a list typed into a single paragraph have no one marker to take away.
  return marker.rest.split('\n').some((line) => GLYPH.test(line) || NUMBER.test(line)) ? undefined : marker;
}

function readGlyph(text: string): Marker | undefined {
  const [whole, lead = '', glyph = ''] = GLYPH.exec(text) ?? [];
  if (whole === undefined) return undefined;
  // One space and a star is the inside of a block comment.
  if (glyph === '*' && lead === ' ') return undefined;
  const rest = text.slice(whole.length);
  // A dash before a whole sentence opens a line of dialogue.
  if (glyph === '–' && /^[\p{Lu}¿¡].*[.?!…]\s*$/u.test(rest)) return undefined;
  // "• Paris • Rome •" and "- 3 -" use the glyph as a separator or a frame.
  if (rest.trimEnd().endsWith(glyph) || (!'-–*+o・'.includes(glyph) && rest.includes(` ${glyph} `))) {
    return undefined;
  }
  return { lead, length: whole.length, glyph, certain: CERTAIN.includes(glyph), readings: [], rest };
}

function readNumber(text: string): Marker | undefined {
  const [whole, lead = '', opening = '', numeral = '', closing = '', circled] = NUMBER.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const rest = text.slice(whole.length);
  const isProse = (): boolean =>
    /\d/.test(numeral) ? MONTHS.test(rest) : /^[A-Z]$/.test(numeral) && AFTER_INITIAL.test(rest);
  if (closing === '.' && isProse()) return undefined;
  const readings = circled
    ? [{ scheme: 'circleNumDbPlain', number: Number(circled.normalize('NFKC')) }]
    : readingsOf(numeral, punctuationOf(opening, closing.normalize('NFKC')));
  return readings.length > 0
    ? { lead, length: whole.length, glyph: '', certain: false, readings, rest }
    : undefined;
}

/** A number of an outline, such as `2.`, `2.1` or `2.1.3.`. */
export interface OutlineMarker {
  readonly numbers: readonly number[];
  readonly hasPeriod: boolean;
  /** With the white space around it. */
  readonly length: number;
}

const OUTLINE = new RegExp(
  `^${SPACE}*([1-9]\\d{0,2}(?:\\.[1-9]\\d?){0,8})(\\.?)(?:${SPACE}+|(?=${EAST_ASIAN}))`,
  'u',
);

export function readOutlineMarker(text: string): OutlineMarker | undefined {
  const [whole, numerals = '', period] = OUTLINE.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const rest = text.slice(whole.length);
  // "1.5 million" and "2.1 %" are amounts.
  const isAmount = period === '' && !whole.endsWith('\t') && /^[\p{Ll}\p{N}\p{S}%]/u.test(rest);
  if (isAmount || MONTHS.test(rest) || !/\p{L}/u.test(rest)) return undefined;
  // A line after a break cannot become an item.
  const laterLines = rest.split('\n').slice(1);
  if (laterLines.some((line) => OUTLINE.test(line))) return undefined;
  return { numbers: numerals.split('.').map(Number), hasPeriod: period === '.', length: whole.length };
}

const ROMAN_VALUES = new Map(Array.from({ length: 39 }, (_, index) => [romanNumeral(index + 1), index + 1]));

function readingsOf(numeral: string, punctuation: string | undefined): Reading[] {
  if (punctuation === undefined) return [];
  const digits = Number(numeral.normalize('NFKC'));
  const isFullWidth = /\D/.test(numeral) && punctuation === 'Period';
  if (digits > 0) {
    return [{ scheme: isFullWidth ? 'arabicDbPeriod' : `arabic${punctuation}`, number: digits }];
  }
  const lower = numeral.toLowerCase();
  const letterCase = lower === numeral ? 'Lc' : 'Uc';
  const roman = ROMAN_VALUES.get(lower);
  return [
    ...(lower.length === 1
      ? [{ scheme: `alpha${letterCase}${punctuation}`, number: lower.charCodeAt(0) - 0x60 }]
      : []),
    ...(roman === undefined ? [] : [{ scheme: `roman${letterCase}${punctuation}`, number: roman }]),
  ];
}
