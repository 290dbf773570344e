// Decides which of the pieces that a match spans gets the new text.
import type { Match } from './matcher.js';

export interface PlacedPiece {
  readonly text: string;
  /** The links, bookmarks and comments that it lies in. None of them may be left without text. */
  readonly anchors?: readonly unknown[] | undefined;
  /** Pieces that differ in this would no longer be neighbours if the tracked changes were rejected. */
  readonly revision?: unknown;
}

/** Its replacement goes into the piece that holds its start. */
export type Edit = Pick<Match, 'start' | 'end' | 'replacement'>;

interface Span {
  readonly piece: PlacedPiece;
  readonly start: number;
  readonly end: number;
}

/** Give it the matches of one text in turn. */
export class Placement {
  private readonly spans: Span[] = [];
  /** From the first character of each anchor's text to its last, without white space. */
  private readonly extents = new Map<unknown, { start: number; end: number }>();
  private first = 0;

  constructor(pieces: readonly PlacedPiece[]) {
    let start = 0;
    for (const piece of pieces) {
      const { text, anchors = [] } = piece;
      if (text !== '') this.spans.push({ piece, start, end: start + text.length });
      for (const anchor of text.trim() === '' ? [] : anchors) {
        const first = this.extents.get(anchor)?.start ?? start + text.search(/\S/);
        this.extents.set(anchor, { start: first, end: start + text.trimEnd().length });
      }
      start += text.length;
    }
  }

  /** A string says why the match must stay. */
  editsFor(match: Match): Edit[] | 'text-left/tracked-change' | 'text-left/too-few-words' {
    const spans = this.spansOf(match);
    if (spans.some(({ piece }) => piece.revision !== spans[0]?.piece.revision)) {
      return 'text-left/tracked-change';
    }
    // A link or bookmark could lose its text in a line that gets none.
    const isEmptied = (line: Edit): boolean =>
      line.replacement === '' &&
      spans.some(
        ({ piece, start, end }) =>
          start < line.end &&
          end > line.start &&
          piece.anchors?.some((anchor) => this.isInside(anchor, match)),
      );
    if (match.lines && !match.lines.some(isEmptied)) {
      const edits = match.lines.map((line) => this.editsFor({ ...line, rule: match.rule }));
      return edits.find((each) => typeof each === 'string') ?? (edits as Edit[][]).flat();
    }
    const hosts = match.replacement === '' || spans.length < 2 ? [] : this.hostsIn(spans, match);
    if (hosts.length === 0) return [match];

    const words = match.replacement.match(/\s*\S+\s*/g) ?? [];
    if (words.length < hosts.length) return 'text-left/too-few-words';
    const starts = hosts.map(({ start }) => Math.max(start, match.start));
    return [
      { start: match.start, end: starts[0] ?? match.start, replacement: '' },
      ...starts.map((start, index) => ({
        start,
        end: starts[index + 1] ?? match.end,
        replacement: words.slice(index, index + 1 < starts.length ? index + 1 : undefined).join(''),
      })),
    ];
  }

  private spansOf({ start, end }: Match): Span[] {
    while ((this.spans[this.first]?.end ?? Infinity) <= start) this.first++;
    let past = this.first;
    while ((this.spans[past]?.start ?? Infinity) < end) past++;
    return this.spans.slice(this.first, past);
  }

  private isInside(anchor: unknown, match: Match): boolean {
    const extent = this.extents.get(anchor);
    return extent !== undefined && extent.start >= match.start && extent.end <= match.end;
  }

  /** Pieces that between them lie in every anchor which has no text outside the match. */
  private hostsIn(spans: readonly Span[], match: Match): Span[] {
    const served = new Set<unknown>();
    const candidates = spans.map((span) => ({
      span,
      anchors: span.piece.anchors?.filter((anchor) => this.isInside(anchor, match)) ?? [],
    }));
    const hosts: Span[] = [];
    for (const { span, anchors } of candidates.sort(
      (one, other) => other.anchors.length - one.anchors.length,
    )) {
      if (anchors.every((anchor) => served.has(anchor))) continue;
      hosts.push(span);
      for (const anchor of anchors) served.add(anchor);
    }
    return hosts.sort((one, other) => one.start - other.start);
  }
}
