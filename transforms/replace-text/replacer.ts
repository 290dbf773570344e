// Replaces in text that is cut into pieces, such as the runs of a paragraph.
import { finding, type Finding } from '../../lib/findings/finding.js';
import type { Part } from '../../lib/index.js';
import { firstWords } from '../../lib/wording/first-words.js';
import { changedAddress } from './addresses.js';
import type { Match, Matcher } from './matcher.js';
import { Placement, type Edit, type PlacedPiece } from './placement.js';
import { LINE_END, textRuleId } from './rules.js';
import { Watchdog } from './watchdog.js';

export interface Piece extends PlacedPiece {
  /** Gets undefined if it has no text left, and another piece stays. */
  write(text: string | undefined): void;
}

/** Says why a text must stay as it is, if it must. */
export type Objection = (before: string, after: string) => Finding | undefined;

const CONTEXT_LENGTH = 30;
/** How much of each paragraph is searched for a name that runs over both. */
const SEAM_LENGTH = 60;
const SHORTEST_IN_BINARY = 5;

const isChange = (text: string, { start, end, replacement }: Match): boolean =>
  text.slice(start, end) !== replacement;

/** It serves one file. */
export class Replacer {
  private readonly watchdog = new Watchdog();
  private readonly toldAddresses = new WeakMap<Part, Set<string>>();

  constructor(
    private readonly matcher: Matcher,
    private readonly reporting: { readonly showMatches?: boolean; readonly talliesWords?: boolean },
  ) {}

  get mayBreakLines(): boolean {
    return this.matcher.rules.some(({ to }) => to.includes('\n'));
  }

  /** What a text would become. Nothing is reported. */
  preview(text: string): string {
    return spliced([text], this.matcher.matchesIn(text, this.watchdog)).join('');
  }

  /** The matches that change a text. Nothing is reported. */
  changesIn(text: string): Match[] {
    return this.matcher.matchesIn(text, this.watchdog).filter((match) => isChange(text, match));
  }

  /** Whether a literal rule would change a text. Short ones do not count, as any bytes hold them by chance. */
  changesBinary(text: string): boolean {
    return this.matcher
      .literalMatches(text, this.watchdog)
      .some((match) => match.end - match.start >= SHORTEST_IN_BINARY && isChange(text, match));
  }

  /** Warns of a name that ends one paragraph and goes on in the next. Those may as well be two items, so it stays. */
  checkSeam(first: string, second: string, part: Part): void {
    if (first === '' || second === '') return;
    const [tail, head] = [first.slice(-SEAM_LENGTH), second.slice(0, SEAM_LENGTH)];
    const text = `${tail}\n${head}`;
    const match = this.matcher
      .brokenMatches(text, this.watchdog)
      .find(({ start, end }) => start < tail.length && end > tail.length);
    if (!match || !isChange(text, match)) return;
    part.tally('matchedRules', textRuleId(match.rule));
    part.warn(finding('text-left/two-paragraphs', { text: firstWords(text.slice(match.start, match.end)) }));
  }

  changes(text: string): boolean {
    const matches = this.matcher.matchesIn(text, this.watchdog);
    return matches.length > 0 && spliced([text], matches).join('') !== text;
  }

  /** Returns whether anything changed. */
  replace(pieces: readonly Piece[], part: Part, objection?: Objection): boolean {
    const texts = pieces.map(({ text }) => text);
    const before = texts.join('');
    const matches = this.matcher.matchesIn(before, this.watchdog);
    for (const { rule } of this.matcher.inOtherCase(before, matches, this.watchdog)) {
      part.tally('otherCase', textRuleId(rule));
    }
    this.warnOfBrokenPatterns(before, matches, part);
    if (matches.length === 0) return false;
    for (const { rule } of matches) part.tally('matchedRules', textRuleId(rule));
    const placement = new Placement(pieces);
    const changes: Match[] = [];
    const edits: Edit[] = [];
    for (const match of matches) {
      const old = before.slice(match.start, match.end);
      if (old === match.replacement) continue;
      if (this.reporting.talliesWords) part.tally('oldWords', { from: old, to: match.replacement });
      const placed = placement.editsFor(match);
      if (typeof placed === 'string') {
        part.warn(finding(placed, { text: firstWords(old) }));
      } else {
        changes.push(match);
        edits.push(...placed);
      }
    }
    if (changes.length === 0) return false;
    const results = spliced(texts, edits);
    const after = results.join('');
    const reason = objection?.(before, after);
    if (reason !== undefined) {
      part.warn(reason);
      return false;
    }
    pieces.forEach((piece, index) => {
      const result = results[index] ?? '';
      if (result !== piece.text) {
        piece.write(result === '' && (after !== '' || index > 0) ? undefined : result);
      }
    });
    part.count(changes.length);
    for (const match of changes) this.warnOfAddress(before, match, part);
    for (const match of this.reporting.showMatches ? changes : []) part.note(inContext(before, match));
    return true;
  }

  private warnOfBrokenPatterns(text: string, matches: readonly Match[], part: Part): void {
    for (const broken of this.matcher.brokenPatternMatches(text, this.watchdog)) {
      const isReplaced = matches.some(({ start, end }) => start < broken.end && end > broken.start);
      if (isReplaced || !isChange(text, broken)) continue;
      part.tally('matchedRules', textRuleId(broken.rule));
      const words = firstWords(text.slice(broken.start, broken.end));
      part.warn(finding('text-left/line-break', { text: words }));
    }
  }

  private warnOfAddress(text: string, match: Match, part: Part): void {
    const address = changedAddress(text, match);
    if (!address) return;
    const told = this.toldAddresses.get(part) ?? new Set();
    if (told.has(address.old)) return;
    this.toldAddresses.set(part, told.add(address.old));
    part.warn(finding('address-changed/partly', { from: address.old, to: address.now }));
  }
}

/** A replacement goes into the piece that holds the first character of its match. */
function spliced(texts: readonly string[], matches: readonly Edit[]): string[] {
  const whole = texts.join('');
  let next = 0;
  // Offsets into the whole: how far it has been copied or replaced, and where the current piece ends.
  let copied = 0;
  let end = 0;
  return texts.map((text, index) => {
    end += text.length;
    let result = '';
    // What is added at the end of a line belongs to that line, and not to the break.
    const isOwn = (match: Edit): boolean =>
      match.start < end ||
      index === texts.length - 1 ||
      (match.end === end && LINE_END.test(whole.charAt(end)));
    for (let match; (match = matches[next]) && isOwn(match); next++) {
      result += whole.slice(copied, match.start) + match.replacement;
      copied = match.end;
    }
    result += whole.slice(copied, end);
    copied = Math.max(copied, end);
    return result;
  });
}

/** `…rose at [Old Harbour → Quay] in the…` */
function inContext(text: string, { start, end, replacement }: Match): string {
  const before = text.slice(Math.max(0, start - CONTEXT_LENGTH), start);
  const after = text.slice(end, end + CONTEXT_LENGTH);
  return [
    start > CONTEXT_LENGTH ? `…${before.replace(/^(\S*\s|\p{Cs})/u, '')}` : before,
    `[${text.slice(start, end)} → ${replacement}]`,
    end + CONTEXT_LENGTH < text.length ? `${after.replace(/(\s\S*|\p{Cs})$/u, '')}…` : after,
  ]
    .join('')
    .replace(/\s+/g, ' ');
}
