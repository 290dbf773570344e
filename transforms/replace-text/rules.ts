import { usageError } from '../../lib/errors.js';
import { readMapFile, type MapKind } from '../../lib/user-input/map-file.js';
import { describeRule } from '../../lib/wording/rules.js';

export interface TextRule {
  /** A string is literal. For a pattern, `to` may hold `$1`, `$<name>`, `$&` and `$$`. */
  readonly from: string | RegExp;
  readonly to: string;
  /** Where it was read, for messages. */
  readonly source?: string;
}

const TEXT_MAP: MapKind = {
  noun: 'text',
  nouns: 'text|words?|terms?|phrase|string|wording',
  isFreeText: true,
  // "#hashtag" and "# of items" may well be text to replace.
  isComment: ([first = '', ...others]) => {
    const count = others.filter(Boolean).length;
    return first.startsWith('#') && (count === 0 || (count > 1 && first.startsWith('# ')));
  },
};

const UNWRITABLE = /(?!\n)[\p{Cc}\p{Cs}\ufffe\uffff]/u;
export const LINE_END = /[\n\v\r]/;
const REFERENCE = /\$(?:([$&])|(\d\d?)|<([^>]*)>)/g;

/** Reads the rules for `replaceText` from a CSV or JSON file. docs/maps.md describes both. */
export async function readReplaceMap(path: string): Promise<TextRule[]> {
  // Between words, a no-break space has most likely come with a paste. A plain one matches both.
  return (await readMapFile(path, TEXT_MAP)).map((row) => ({
    ...row,
    from: row.from.replace(/(?<=\S)\u00a0(?=\S)/g, ' '),
  }));
}

/** A pattern as users type it: in Unicode mode, where JavaScript itself would refuse `\-` or `\=`. */
export function patternOf(typed: string, flags = ''): RegExp {
  const source = typed
    .normalize()
    .replace(/\\(.)/gsu, (escape, sign: string) =>
      /[\w^$\\.*+?()[\]{}|/]/.test(sign) ? escape : `\\u{${(sign.codePointAt(0) ?? 0).toString(16)}}`,
    );
  try {
    return new RegExp(source, `${flags.replace(/[^isv]/g, '')}${flags.includes('v') ? '' : 'u'}`);
  } catch (error) {
    const reason = (error as Error).message.replace(/^.*: /s, '').toLowerCase();
    throw usageError(
      `"${typed}" is no regular expression (${reason}). Put \\ before a sign that means itself.`,
    );
  }
}

/** Tells rules apart in the report. Two with the same one speak of the same text. */
export const textRuleId = ({ from }: TextRule): string =>
  typeof from === 'string' ? from.normalize() : `/${from.source}/`;

const described = (rule: TextRule): string => describeRule('text', { ...rule, from: textRuleId(rule) });

/** Without repeats. */
export function checkedRules(rules: readonly TextRule[]): TextRule[] {
  const byId = new Map<string, TextRule>();
  for (const given of rules) {
    const { from, to } = Object(given) as Partial<Record<keyof TextRule, unknown>>;
    if (!(typeof from === 'string' || from instanceof RegExp) || typeof to !== 'string') {
      throw usageError('a text rule has a string or a RegExp as from, and a string as to.');
    }
    const rule = { ...given, to: to.replace(/\r\n?/g, '\n') };
    const problem = problemOf(rule, byId.get(textRuleId(rule)));
    if (problem !== undefined) throw usageError(`${described(rule)} ${problem}.`);
    byId.set(textRuleId(rule), rule);
  }
  return [...byId.values()];
}

function problemOf({ from, to }: TextRule, earlier: TextRule | undefined): string | undefined {
  if (earlier && earlier.to !== to) return `conflicts with ${described(earlier)}`;
  if (UNWRITABLE.test(to)) return 'would write a tab or another control character';
  if (typeof from === 'string') {
    if (from === '') return 'has no old text';
    return LINE_END.test(from)
      ? 'holds a line break. Write a space, which matches a line break too'
      : undefined;
  }
  if (from.source === '(?:)') return 'has no pattern';
  // With an empty alternative, any pattern matches, and so shows its groups.
  const { source, flags } = patternOf(from.source, from.flags);
  const sample = new RegExp(`|${source}`, flags).exec('') as RegExpExecArray;
  const missing = [...to.matchAll(REFERENCE)].find((reference) => referred(reference, sample) === undefined);
  return missing && `has no group for ${missing[0]}. For a dollar sign, write $$`;
}

export function expand(replacement: string, match: RegExpExecArray): string {
  return replacement.replace(REFERENCE, (...reference: string[]) => referred(reference, match) ?? '');
}

/** Undefined if the pattern has no such group. As in JavaScript, `$10` may be the first group and a zero. */
function referred(
  [, sign, digits, name]: readonly (string | undefined)[],
  match: RegExpExecArray,
): string | undefined {
  if (sign !== undefined) return sign === '$' ? sign : match[0];
  if (digits === undefined) {
    return name !== undefined && name in (match.groups ?? {}) ? (match.groups?.[name] ?? '') : undefined;
  }
  const length = Number(digits) < match.length ? digits.length : 1;
  const group = Number(digits.slice(0, length));
  return group < match.length ? (match[group] ?? '') + digits.slice(length) : undefined;
}
