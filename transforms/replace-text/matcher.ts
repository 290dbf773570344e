// Finds what the rules match in plain text.
import { composed } from './composed.js';
import { expand, LINE_END, patternOf, textRuleId, type TextRule } from './rules.js';
import { costOf, type Watchdog } from './watchdog.js';

export interface MatchOptions {
  ignoreCase?: boolean;
  /** No match starts or ends inside a word. */
  wholeWord?: boolean;
}

export interface Match {
  readonly start: number;
  readonly end: number;
  readonly replacement: string;
  readonly rule: TextRule;
}

/** Gives the first match that starts at an offset or later. */
type Finder = (text: string, from: number, watchdog: Watchdog) => Match | undefined;

/** Scripts that are written without spaces have no word edges to go by. */
const WORD_CHARACTER = String.raw`(?![\p{scx=Hani}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}])[\p{L}\p{N}\p{M}_]`;
const WORD_EDGE = `(?:(?<!${WORD_CHARACTER})|(?!${WORD_CHARACTER}))`;
const REMEMBERED_TEXTS = 10_000;
const LONGEST_REMEMBERED = 200;

export class Matcher {
  private readonly finders: Finder[];
  private inAnyCase: Matcher | undefined;

  constructor(
    readonly rules: readonly TextRule[],
    private readonly options: MatchOptions,
  ) {
    const literals = rules.filter(({ from }) => typeof from === 'string');
    this.finders = [
      ...(literals.length > 0 ? [this.literalFinder(literals)] : []),
      ...rules.flatMap((rule) => (typeof rule.from === 'string' ? [] : this.patternFinder(rule, rule.from))),
    ];
  }

  /** All rules look at the same text. Of matches that overlap, the first wins, and then the longest. */
  matchesIn(text: string, watchdog: Watchdog): Match[] {
    const matches: Match[] = [];
    let lineStart = 0;
    for (const line of text.split(LINE_END)) {
      const { text: searched, offsets } = composed(line);
      const place = (offset: number): number => lineStart + (offsets?.[offset] ?? offset);
      for (const match of line === '' ? [] : this.matchesInLine(searched, watchdog)) {
        matches.push({ ...match, start: place(match.start), end: place(match.end) });
      }
      lineStart += line.length + 1;
    }
    return matches;
  }

  /** The matches that only `ignoreCase` would add to `found`. A text that has its new spelling already is none. */
  inOtherCase(text: string, found: readonly Match[], watchdog: Watchdog): Match[] {
    if (this.options.ignoreCase) return [];
    this.inAnyCase ??= new Matcher(this.rules, { ...this.options, ignoreCase: true });
    let next = 0;
    return this.inAnyCase.matchesIn(text, watchdog).filter(({ start, end, replacement }) => {
      while ((found[next]?.end ?? Infinity) <= start) next++;
      return (found[next]?.start ?? Infinity) >= end && end > start && text.slice(start, end) !== replacement;
    });
  }

  private matchesInLine(text: string, watchdog: Watchdog): Match[] {
    const matches: Match[] = [];
    const next = this.finders.map((find) => find(text, 0, watchdog));
    for (let best; (best = next.reduce(preferred, undefined));) {
      const isEmpty = best.start === best.end;
      // As in sed, nothing is matched right after a match.
      if (!isEmpty || matches.at(-1)?.end !== best.start) matches.push(best);
      const from = best.end + (isEmpty ? String.fromCodePoint(text.codePointAt(best.end) ?? 0).length : 0);
      this.finders.forEach((find, index) => {
        if ((next[index]?.start ?? Infinity) < from) next[index] = find(text, from, watchdog);
      });
    }
    return matches;
  }

  /** One expression serves any number of rules. */
  private literalFinder(rules: readonly TextRule[]): Finder {
    const longestFirst = rules.toSorted((one, other) => textRuleId(other).length - textRuleId(one).length);
    const sources = longestFirst.map((rule) =>
      textRuleId(rule)
        .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
        .replaceAll(' ', '[ \\xa0\\u202f]')
        .replaceAll('-', '[-\\u2011]'),
    );
    const expression = this.compile(sources.join('|'), 'u');
    const byText = new Map(rules.map((rule) => [textRuleId(rule), rule]));
    // A rule that has the text's own letter case comes before one that differs.
    let tests: (readonly [RegExp, TextRule | undefined])[] | undefined;
    const ruleFor = (text: string): TextRule | undefined => {
      tests ??= ['u', 'iu'].flatMap((flags) =>
        sources.map((source, index) => [new RegExp(`^${source}$`, flags), longestFirst[index]] as const),
      );
      return tests.find(([test]) => test.test(text))?.[1];
    };
    return (text, from) => {
      const found = search(expression, text, from);
      const rule = found && (byText.get(found[0]) ?? ruleFor(found[0]));
      if (!found || !rule) return undefined;
      byText.set(found[0], rule);
      return matchOf(found, rule, rule.to);
    };
  }

  private patternFinder(rule: TextRule, given: RegExp): Finder {
    const pattern = patternOf(given.source, given.flags);
    const expression = this.compile(pattern.source, pattern.flags);
    const steps = costOf(pattern);
    // Templates repeat their prompts, and a watched search is slow.
    const fruitless = new Set<string>();
    return (text, from, watchdog) => {
      if (fruitless.has(text)) return undefined;
      const found = watchdog.run(steps(text.length), given, text, () => search(expression, text, from));
      if (fruitless.size >= REMEMBERED_TEXTS) fruitless.clear();
      if (!found && from === 0 && text.length <= LONGEST_REMEMBERED) fruitless.add(text);
      return found && matchOf(found, rule, expand(rule.to, found));
    };
  }

  private compile(source: string, flags: string): RegExp {
    const { ignoreCase, wholeWord } = this.options;
    return new RegExp(
      wholeWord ? `${WORD_EDGE}(?:${source})${WORD_EDGE}` : source,
      `g${flags}${ignoreCase && !flags.includes('i') ? 'i' : ''}`,
    );
  }
}

function search(expression: RegExp, text: string, from: number): RegExpExecArray | undefined {
  expression.lastIndex = from;
  return expression.exec(text) ?? undefined;
}

function matchOf(found: RegExpExecArray, rule: TextRule, replacement: string): Match {
  return { start: found.index, end: found.index + found[0].length, replacement, rule };
}

function preferred(one: Match | undefined, other: Match | undefined): Match | undefined {
  if (!one || !other) return one ?? other;
  return other.start < one.start || (other.start === one.start && other.end > one.end) ? other : one;
}
