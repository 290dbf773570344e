// Finds what the rules match in plain text.
import type { OldWords } from '../../lib/index.js';
import { isBroken, joinedLines, keepingLines, UNSPACED } from './broken-lines.js';
import { composed } from './composed.js';
import type { Edit } from './placement.js';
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
  /** For a match that spans line breaks: the same change, as one edit in each line. */
  readonly lines?: readonly Edit[];
}

/** Gives the first match that starts at an offset or later. */
type Finder = (text: string, from: number, watchdog: Watchdog) => Match | undefined;

/** Scripts that are written without spaces have no word edges to go by. */
const WORD_CHARACTER = String.raw`(?!${UNSPACED.source})[\p{L}\p{N}\p{M}_]`;
const WORD_EDGE = `(?:(?<!${WORD_CHARACTER})|(?!${WORD_CHARACTER}))`;
const AT_WORD_EDGE = new RegExp(WORD_EDGE, 'uy');
const REMEMBERED_TEXTS = 10_000;
const LONGEST_REMEMBERED = 200;

export class Matcher {
  private readonly finders: Finder[];
  /** Only these match across a line break, where a pattern's `.*` or `\s+` would swallow it. */
  private readonly literalFinders: Finder[];
  /** Those of the patterns that have a space in them, as a name has. */
  private readonly phraseFinders: Finder[];
  private inAnyCase: Matcher | undefined;

  constructor(
    readonly rules: readonly TextRule[],
    private readonly options: MatchOptions,
  ) {
    const literals = rules.filter(({ from }) => typeof from === 'string');
    const patternFinders = (wanted: RegExp): Finder[] =>
      rules.flatMap((rule) =>
        typeof rule.from !== 'string' && wanted.test(rule.from.source)
          ? this.patternFinder(rule, rule.from)
          : [],
      );
    this.literalFinders = literals.length > 0 ? [this.literalFinder(literals)] : [];
    this.finders = [...this.literalFinders, ...patternFinders(/^/)];
    this.phraseFinders = patternFinders(/[\p{L})](?: |\\s[+*?]?)[\p{L}(]/u);
  }

  /** All rules look at the same text. Of matches that overlap, the first wins, and then the longest. */
  matchesIn(text: string, watchdog: Watchdog): Match[] {
    const matches: Match[] = [];
    let lineStart = 0;
    for (const line of text.split(LINE_END)) {
      const { text: searched, offsets } = composed(line);
      const place = (offset: number): number => lineStart + (offsets?.[offset] ?? offset);
      for (const match of line === '' ? [] : this.matchesInLine(searched, this.finders, watchdog)) {
        matches.push({ ...match, start: place(match.start), end: place(match.end) });
      }
      lineStart += line.length + 1;
    }
    const broken = this.acrossBreaks(text, this.literalFinders, watchdog);
    if (broken.length === 0) return matches;
    return withoutOverlaps([
      ...matches,
      ...broken.map((match) => ({ ...match, ...keepingLines(text, match) })),
    ]);
  }

  /** What a rule would match across a line break, if the lines were one. */
  brokenMatches(text: string, watchdog: Watchdog): Match[] {
    return this.acrossBreaks(text, [...this.literalFinders, ...this.phraseFinders], watchdog);
  }

  /** The same for the patterns alone, whose matches of this kind are not replaced. */
  brokenPatternMatches(text: string, watchdog: Watchdog): Match[] {
    return this.acrossBreaks(text, this.phraseFinders, watchdog);
  }

  /** For text that is no sentence, such as the bytes of a binary file, on which a pattern may be very slow. */
  literalMatches(text: string, watchdog: Watchdog): Match[] {
    return this.matchesInLine(text, this.literalFinders, watchdog);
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

  /** What the rules would change in a text, and the whole words that they would change in another letter case. */
  oldWordsIn(text: string, watchdog: Watchdog): OldWords[] {
    const found = this.matchesIn(text, watchdog);
    const others = this.inOtherCase(text, found, watchdog).filter(
      ({ start, end }) => isWordEdge(text, start) && isWordEdge(text, end),
    );
    return [...found, ...others].flatMap((match) => {
      const words = text.slice(match.start, match.end);
      return words === '' || words === match.replacement
        ? []
        : { text: words, isInOtherCase: others.includes(match) };
    });
  }

  private acrossBreaks(text: string, finders: readonly Finder[], watchdog: Watchdog): Match[] {
    if (finders.length === 0 || !LINE_END.test(text)) return [];
    const { text: joined, offsetOf } = joinedLines(text);
    return this.matchesInLine(joined, finders, watchdog).flatMap((match) => {
      const [start, end] = [offsetOf(match.start), offsetOf(match.end)];
      const old = text.slice(start, end).replace(/\s*[\n\v\r]\s*$/, '');
      if (!isBroken(old)) return [];
      const isSame = joined.slice(match.start, match.end) === match.replacement;
      return { ...match, start, end: start + old.length, replacement: isSame ? old : match.replacement };
    });
  }

  private matchesInLine(text: string, finders: readonly Finder[], watchdog: Watchdog): Match[] {
    const matches: Match[] = [];
    const next = finders.map((find) => find(text, 0, watchdog));
    for (let best; (best = next.reduce(preferred, undefined));) {
      const isEmpty = best.start === best.end;
      // As in sed, nothing is matched right after a match.
      if (!isEmpty || matches.at(-1)?.end !== best.start) matches.push(best);
      const from = best.end + (isEmpty ? String.fromCodePoint(text.codePointAt(best.end) ?? 0).length : 0);
      finders.forEach((find, index) => {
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
      return matchOf(found, rule, isInNewText(found, rule.to) ? found[0] : rule.to);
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

/** With `Acme=Acme Group`, a text that says "Acme Group" already must not come to say "Acme Group Group". */
function isInNewText({ 0: old, index, input }: RegExpExecArray, newText: string): boolean {
  const at = newText.indexOf(old);
  if (at < 0 || at > index || !/\p{L}/u.test(old) || !input.startsWith(newText, index - at)) return false;
  return isWordEdge(input, index - at) && isWordEdge(input, index - at + newText.length);
}

function isWordEdge(text: string, offset: number): boolean {
  AT_WORD_EDGE.lastIndex = offset;
  return AT_WORD_EDGE.test(text);
}

function withoutOverlaps(matches: readonly Match[]): Match[] {
  const kept: Match[] = [];
  for (const match of matches.toSorted((one, other) => one.start - other.start || other.end - one.end)) {
    if (match.start >= (kept.at(-1)?.end ?? 0)) kept.push(match);
  }
  return kept;
}

function preferred(one: Match | undefined, other: Match | undefined): Match | undefined {
  if (!one || !other) return one ?? other;
  return other.start < one.start || (other.start === one.start && other.end > one.end) ? other : one;
}
