import { isUtf8 } from 'node:buffer';
import { DeckpipeError, REPAIR_ADVICE } from '../../errors.js';
import type { Limits } from '../../limits.js';
import { invalidBytes, Transcoder } from './encoding.js';
import { TokenError } from './sax.js';
import { scanner, type Watchlist } from './scanner/scanner.js';
import { nameAt, prologAfter, UnusualTokens, type Prolog } from './scanner/unusual-tokens.js';
import { DOCUMENT, ROOT, type Tape } from './tape.js';

/**
 * Gets a tape whose new bytes begin at `from`. Before that stand the start tags of the elements that are still open,
 * as its first nodes. It may return an open element, to get that again from its start once more of it has come.
 */
export type TapeConsumer = (tape: Tape, from: number, isLast: boolean) => number | undefined;

const NEWLINE = 0x0a;
/** Bounds the size of a tape. */
const LONGEST_CHUNK = 2 ** 20;
/** What is scanned again must have grown by this much first, which keeps a huge token or window linear. */
const RETRY_GROWTH = 1.25;

/** Turns a part's chunks, wherever they are cut and however encoded, into tapes. It refuses malformed XML. */
export class XmlReader {
  private readonly transcoder = new Transcoder();
  /** The open start tags, and then what has not been used yet. */
  private pending: Buffer[] = [];
  private pendingSize = 0;
  private openTagsSize = 0;
  private retryAt = 0;
  private prolog: Prolog = 'start';
  private rootIsPast = false;
  private line = 1;
  private column = 1;

  constructor(
    private readonly limits: Limits,
    private readonly watchlist: Watchlist,
    private readonly consume: TapeConsumer,
  ) {}

  /** Known once the first tape is out. */
  get encoding(): string {
    return this.transcoder.encoding;
  }

  write(chunk: Buffer, isLast: boolean): void {
    let bytes = this.transcoder.write(chunk, isLast);
    for (; bytes.length > LONGEST_CHUNK; bytes = bytes.subarray(LONGEST_CHUNK)) {
      this.add(bytes.subarray(0, LONGEST_CHUNK), false);
    }
    this.add(bytes, isLast);
  }

  private add(chunk: Buffer, isLast: boolean): void {
    this.pending.push(chunk);
    this.pendingSize += chunk.length;
    if (!isLast && this.pendingSize < this.retryAt) return;
    const tape = this.scan(this.pending.length === 1 ? chunk : Buffer.concat(this.pending), isLast);
    tape.holders++;
    const unfinished = this.consume(tape, this.openTagsSize, isLast);
    if (!isLast) this.keepRest(tape, unfinished);
    tape.holders--;
  }

  private scan(bytes: Buffer, isLast: boolean): Tape {
    const { limits, watchlist, rootIsPast } = this;
    const unusual = new UnusualTokens(bytes, limits, this.prolog);
    try {
      const tape = scanner().scan({ bytes, watchlist, limits, unusual, rootIsPast, isLast });
      const { scanned } = tape.result;
      unusual.at = scanned;
      if (isLast) this.checkComplete(tape);
      if (!isUtf8(scanned === bytes.length ? bytes : bytes.subarray(0, scanned))) throw invalidBytes('utf-8');
      return tape;
    } catch (error) {
      if (!(error instanceof TokenError)) throw error;
      this.advance(bytes.subarray(this.openTagsSize, unusual.at));
      const where = `line ${this.line}, column ${this.column}`;
      throw new DeckpipeError(
        'MALFORMED_XML',
        `malformed XML at ${where}: ${error.message}. ${REPAIR_ADVICE}`,
      );
    }
  }

  private checkComplete(tape: Tape): void {
    const { scanned, open } = tape.result;
    if (scanned < tape.bytes.length) throw new TokenError('it ends in the middle of a tag');
    if (open !== DOCUMENT) {
      throw new TokenError(`it ends before <${nameAt(tape.bytes, tape.start(open))}> is closed`);
    }
    if (!this.rootIsPast && tape.next(DOCUMENT) === ROOT) throw new TokenError('there is no root element');
  }

  private keepRest(tape: Tape, unfinished: number | undefined): void {
    const { bytes, result } = tape;
    const used = unfinished === undefined ? result.scanned : tape.start(unfinished);
    const openTags: Buffer[] = [];
    for (
      let node = unfinished === undefined ? result.open : tape.parent(unfinished);
      node !== DOCUMENT;
      node = tape.parent(node)
    ) {
      openTags.push(bytes.subarray(tape.start(node), tape.contentStart(node)));
    }
    this.advance(bytes.subarray(this.openTagsSize, used));
    this.prolog = prologAfter(this.prolog, bytes, used);
    this.rootIsPast ||= tape.next(DOCUMENT) > ROOT && tape.isClosed(ROOT);
    this.pending = [...openTags.toReversed(), bytes.subarray(used)];
    this.openTagsSize = openTags.reduce((sum, tag) => sum + tag.length, 0);
    this.pendingSize = this.openTagsSize + bytes.length - used;
    this.retryAt = this.pendingSize * RETRY_GROWTH;
  }

  /** Moves the position that errors report past some bytes. Columns count bytes. */
  private advance(bytes: Buffer): void {
    let lineStart = 0;
    for (let at = bytes.indexOf(NEWLINE); at >= 0; at = bytes.indexOf(NEWLINE, at + 1)) {
      this.line++;
      this.column = 1;
      lineStart = at + 1;
    }
    this.column += bytes.length - lineStart;
  }
}
