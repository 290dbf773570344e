import { isUtf8 } from 'node:buffer';
import { DeckpipeError, REPAIR_ADVICE } from '../errors.js';
import { limitExceeded, type Limits } from '../limits.js';
import { invalidBytes } from './encoding.js';
import type { EndTag, StartTag, XmlEvent } from './events.js';
import { recallTag, rememberTag, viewOf } from './known-tags.js';
import { checkDeclaration, endTagOf, parseContent, parseStartTag, parseText, TokenError } from './sax.js';
import { SKIP_DEPTH, type Watchlist } from './watchlist.js';

const NEWLINE = 0x0a;
const BANG = 0x21;
const DOUBLE_QUOTE = 0x22;
const SINGLE_QUOTE = 0x27;
const SLASH = 0x2f;
const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;
const QUESTION_MARK = 0x3f;
const BYTE_ORDER_MARK = '\ufeff';
const CDATA = '<![CDATA[';
const SPECIAL_DELIMITERS = [
  ['<?', '?>'],
  ['<!--', '-->'],
  [CDATA, ']]>'],
] as const;
const INCOMPLETE = -1;
/** Bounds the stack that the regular expression may need. */
const LONGEST_SKIP = 256 * 1024;

/**
 * Cuts UTF-8 into tokens and checks that they nest; what is inside a token is left to saxes.
 * Each `read…` method takes the offset of a token and returns the offset after it.
 */
export class Tokenizer {
  private pending: Buffer[] = [];
  private pendingSize = 0;
  /** An unfinished token is tried again only once it has doubled, which keeps a huge one linear. */
  private retryAt = 0;
  private events: XmlEvent[] = [];
  private readonly open: StartTag[] = [];
  private atStart = true;
  private sawRoot = false;
  private line = 1;
  private column = 1;
  /** The bytes that are being read, as Latin-1, once something is to be skipped in them. */
  private text: string | undefined;
  private skipper: RegExp | undefined;
  /** The depth of the watched element that is open. Nothing inside it is skipped. */
  private watchedDepth = Infinity;

  constructor(
    private readonly limits: Limits,
    private readonly watchlist?: Watchlist,
  ) {}

  write(chunk: Buffer, last: boolean): XmlEvent[] {
    this.pending.push(chunk);
    this.pendingSize += chunk.length;
    this.events = [];
    if (!last && this.pendingSize < this.retryAt) return this.events;

    const bytes = this.pending.length === 1 ? chunk : Buffer.concat(this.pending);
    const used = this.readTokens(bytes, last);
    if (!isUtf8(used === bytes.length ? bytes : bytes.subarray(0, used))) throw invalidBytes('utf-8');
    if (!last) this.advance(bytes, used);
    this.pendingSize = bytes.length - used;
    this.pending = this.pendingSize > 0 ? [bytes.subarray(used)] : [];
    this.retryAt = Math.min(this.pendingSize * 2, this.limits.tokenSize);
    return this.events;
  }

  private readTokens(bytes: Buffer, last: boolean): number {
    const { length } = bytes;
    const { tokenSize } = this.limits;
    const view = viewOf(bytes);
    this.text = undefined;
    let at = 0;
    try {
      while (at < length) {
        let next;
        if (bytes[at] !== LESS_THAN) next = this.readText(bytes, at, last);
        else if (at + 1 === length) next = INCOMPLETE;
        else if (bytes[at + 1] === SLASH) next = this.readEndTag(bytes, at);
        else if (bytes[at + 1] === BANG || bytes[at + 1] === QUESTION_MARK) {
          next = this.readSpecial(bytes, at);
        } else next = this.readStartTag(bytes, view, at);
        if ((next === INCOMPLETE ? length : next) - at > tokenSize) {
          throw limitExceeded(this.limits, 'tokenSize');
        }
        if (next === INCOMPLETE) break;
        at = next;
      }
      if (last) this.checkComplete(at < length);
      return at;
    } catch (error) {
      if (!(error instanceof TokenError)) throw error;
      this.advance(bytes, at);
      const where = `line ${this.line}, column ${this.column}`;
      throw new DeckpipeError(
        'MALFORMED_XML',
        `malformed XML at ${where}: ${error.message}. ${REPAIR_ADVICE}`,
      );
    }
  }

  private readStartTag(bytes: Buffer, view: DataView, at: number): number {
    const { length } = bytes;
    let hash = 0;
    let end = at + 1;
    for (let byte = 0; byte !== GREATER_THAN; end++) {
      if (end === length) return INCOMPLETE;
      byte = bytes[end] ?? 0;
      hash = ((hash << 5) - hash + byte) | 0;
    }
    let tag = recallTag(hash, view, at, end - at);
    if (!tag) {
      // A tag that cannot be skipped is remembered, so the attempt fails only once for each.
      const skipped = this.skip(bytes, at);
      if (skipped > at) return skipped;
      end = endOfTag(bytes, at);
      if (end === INCOMPLETE || end - at > this.limits.tokenSize) return end;
      tag = parseStartTag(bytes.toString('utf8', at, end));
      rememberTag(hash, bytes, at, end - at, tag);
    }
    if (this.open.length === 0) {
      if (this.sawRoot) throw new TokenError('a second root element');
      this.sawRoot = true;
      this.atStart = false;
      if (!this.watchlist?.has(tag)) this.skipper = this.watchlist?.skipper(tag);
    }
    this.events.push(tag);
    if (tag.selfClosing) return end;
    if (this.open.push(tag) > this.limits.depth) throw limitExceeded(this.limits, 'depth');
    if (this.watchedDepth === Infinity && this.watchlist?.has(tag)) this.watchedDepth = this.open.length;
    return end;
  }

  private skip(bytes: Buffer, at: number): number {
    const { skipper } = this;
    if (!skipper || this.open.length >= this.watchedDepth) return at;
    const { depth, tokenSize } = this.limits;
    // What is skipped must be sure to lie within the limits, and within the root.
    if (
      this.open.length === 0 ||
      this.open.length + SKIP_DEPTH > depth ||
      bytes.length > Math.min(tokenSize, LONGEST_SKIP)
    ) {
      return at;
    }
    this.text ??= bytes.toString('latin1');
    skipper.lastIndex = at;
    if (!skipper.test(this.text)) return at;
    this.events.push({ type: 'trivia', source: this.text.slice(at, skipper.lastIndex) });
    return skipper.lastIndex;
  }

  private readEndTag(bytes: Buffer, at: number): number {
    const tag = this.open[this.open.length - 1];
    if (!tag) throw new TokenError('an end tag that closes nothing');
    if (holdsAt(bytes, at, tag.end.bytes)) return this.close(tag.end, at);
    const end = bytes.indexOf(GREATER_THAN, at) + 1;
    if (end === 0) return INCOMPLETE;
    const source = bytes.toString('utf8', at, end);
    if (!source.startsWith(tag.name, 2) || !/^[ \t\r\n]*>$/.test(source.slice(2 + tag.name.length))) {
      throw new TokenError(`<${tag.name}> is closed by another end tag`);
    }
    return this.close(endTagOf(source), at);
  }

  private close(tag: EndTag, at: number): number {
    if (this.open.length === this.watchedDepth) this.watchedDepth = Infinity;
    this.open.pop();
    this.events.push(tag);
    return at + tag.bytes.length;
  }

  private readText(bytes: Buffer, at: number, last: boolean): number {
    let end = at;
    while (end < bytes.length && bytes[end] !== LESS_THAN) end++;
    if (end === bytes.length && !last) return INCOMPLETE;
    const source = bytes.toString('utf8', at, end);
    if (this.open.length > 0) {
      this.events.push(parseText(source));
      return end;
    }
    const space = this.atStart && source.startsWith(BYTE_ORDER_MARK) ? source.slice(1) : source;
    if (/[^ \t\r\n]/.test(space)) throw new TokenError('text outside the root element');
    this.atStart &&= space === '';
    this.events.push({ type: 'trivia', source });
    return end;
  }

  private readSpecial(bytes: Buffer, at: number): number {
    const head = bytes.toString('latin1', at, at + CDATA.length);
    if (head === '<!DOCTYPE') {
      throw new DeckpipeError(
        'DOCTYPE',
        'holds a DOCTYPE. Office never writes one and refuses files that have one. Remove it.',
      );
    }
    const delimiters = SPECIAL_DELIMITERS.find(([opener]) => head.startsWith(opener));
    if (!delimiters) {
      if (head.length < CDATA.length) return INCOMPLETE;
      throw new TokenError('unknown markup after "<!"');
    }
    const [opener, closer] = delimiters;
    const close = bytes.indexOf(closer, at + opener.length, 'latin1');
    if (close < 0) return INCOMPLETE;
    const source = bytes.toString('utf8', at, close + closer.length);

    if (opener === CDATA) {
      if (this.open.length === 0) throw new TokenError('CDATA outside the root element');
      this.events.push({ type: 'text', source, value: parseContent(source) });
    } else {
      if (this.atStart && /^<\?xml[ \t\r\n]/.test(source)) checkDeclaration(source);
      else parseContent(source);
      this.events.push({ type: 'trivia', source });
    }
    this.atStart = false;
    return close + closer.length;
  }

  private checkComplete(insideToken: boolean): void {
    const unclosed = this.open.at(-1);
    if (insideToken) throw new TokenError('it ends in the middle of a tag');
    if (unclosed) throw new TokenError(`it ends before <${unclosed.name}> is closed`);
    if (!this.sawRoot) throw new TokenError('there is no root element');
  }

  /** Moves the position that errors report past the first `length` bytes. Columns count bytes. */
  private advance(bytes: Buffer, length: number): void {
    let lineStart = 0;
    for (let at = bytes.indexOf(NEWLINE); at >= 0 && at < length; at = bytes.indexOf(NEWLINE, at + 1)) {
      this.line++;
      this.column = 1;
      lineStart = at + 1;
    }
    this.column += length - lineStart;
  }
}

function holdsAt(bytes: Buffer, start: number, expected: Uint8Array): boolean {
  if (start + expected.length > bytes.length) return false;
  for (let at = 0; at < expected.length; at++) if (bytes[start + at] !== expected[at]) return false;
  return true;
}

/** A ">" inside an attribute value does not end the tag. */
function endOfTag(bytes: Buffer, start: number): number {
  let quote = 0;
  for (let at = start + 1; at < bytes.length; at++) {
    const byte = bytes[at];
    if (quote !== 0) quote = byte === quote ? 0 : quote;
    else if (byte === GREATER_THAN) return at + 1;
    else if (byte === DOUBLE_QUOTE || byte === SINGLE_QUOTE) quote = byte;
  }
  return INCOMPLETE;
}
