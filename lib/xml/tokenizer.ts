import { DeckpipeError, REPAIR_ADVICE } from '../errors.js';
import { limitExceeded, type Limits } from '../limits.js';
import type { StartTag, XmlEvent } from './events.js';
import {
  checkDeclaration,
  knownStartTag,
  parseContent,
  parseStartTag,
  parseText,
  TokenError,
} from './sax.js';

const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;
const SLASH = 0x2f;
const BANG = 0x21;
const QUESTION_MARK = 0x3f;
const DOUBLE_QUOTE = 0x22;
const SINGLE_QUOTE = 0x27;
const BYTE_ORDER_MARK = '\ufeff';
const INCOMPLETE = -1;

/**
 * Cuts text into tokens and checks that they nest; what is inside a token is left to saxes.
 * Each `read…` method takes the offset of a token and returns the offset after it.
 */
export class Tokenizer {
  private pending = '';
  /** An unfinished token is tried again only once it has doubled, which keeps a huge one linear. */
  private retryAt = 0;
  private events: XmlEvent[] = [];
  private readonly open: StartTag[] = [];
  private atStart = true;
  private sawMark = false;
  private sawRoot = false;
  private line = 1;
  private column = 1;

  constructor(private readonly limits: Limits) {}

  write(chunk: string, last: boolean): XmlEvent[] {
    const text = (this.pending += chunk);
    if (!last && text.length < this.retryAt) return [];
    this.events = [];
    let at = 0;
    try {
      while (at < text.length) {
        const next =
          text.charCodeAt(at) === LESS_THAN ? this.readMarkup(text, at) : this.readText(text, at, last);
        if ((next === INCOMPLETE ? text.length : next) - at > this.limits.tokenSize) {
          throw limitExceeded(this.limits, 'tokenSize');
        }
        if (next === INCOMPLETE) break;
        at = next;
      }
      if (last) this.checkComplete(at < text.length);
    } catch (error) {
      if (!(error instanceof TokenError)) throw error;
      this.advance(text, at);
      const where = `line ${this.line}, column ${this.column}`;
      throw new DeckpipeError(
        'MALFORMED_XML',
        `malformed XML at ${where}: ${error.message}. ${REPAIR_ADVICE}`,
      );
    }
    if (!last) this.advance(text, at);
    this.pending = text.slice(at);
    this.retryAt = Math.min(this.pending.length * 2, this.limits.tokenSize);
    return this.events;
  }

  private readMarkup(text: string, at: number): number {
    const second = text.charCodeAt(at + 1);
    if (second === SLASH) return this.readEndTag(text, at);
    if (second === BANG || second === QUESTION_MARK) return this.readSpecial(text, at);
    return this.readStartTag(text, at);
  }

  private readStartTag(text: string, at: number): number {
    let end = text.indexOf('>', at) + 1;
    if (end === 0) return INCOMPLETE;
    let tag = knownStartTag(text.slice(at, end));
    if (!tag) {
      end = endOfTag(text, at);
      if (end === INCOMPLETE || end - at > this.limits.tokenSize) return end;
      tag = parseStartTag(text.slice(at, end));
    }
    if (this.open.length === 0) {
      if (this.sawRoot) throw new TokenError('a second root element');
      this.sawRoot = true;
      this.atStart = false;
    }
    if (!tag.selfClosing && this.open.push(tag) > this.limits.depth)
      throw limitExceeded(this.limits, 'depth');
    this.events.push(tag);
    return end;
  }

  private readEndTag(text: string, at: number): number {
    const tag = this.open[this.open.length - 1];
    let event = tag?.end;
    if (!event || !text.startsWith(event.source, at)) {
      const end = text.indexOf('>', at) + 1;
      if (end === 0) return INCOMPLETE;
      const source = text.slice(at, end);
      if (!tag) throw new TokenError('an end tag that closes nothing');
      if (!source.startsWith(tag.name, 2) || !/^[ \t\r\n]*>$/.test(source.slice(2 + tag.name.length))) {
        throw new TokenError(`<${tag.name}> is closed by another end tag`);
      }
      event = { type: 'end', source };
    }
    this.open.pop();
    this.events.push(event);
    return at + event.source.length;
  }

  private readText(text: string, at: number, last: boolean): number {
    if (this.atStart && !this.sawMark && text.startsWith(BYTE_ORDER_MARK, at)) {
      this.sawMark = true;
      this.events.push({ type: 'trivia', source: BYTE_ORDER_MARK });
      return at + 1;
    }
    let end = text.indexOf('<', at);
    if (end < 0) {
      if (!last) return INCOMPLETE;
      end = text.length;
    }
    const source = text.slice(at, end);
    if (this.open.length === 0 && /[^ \t\r\n]/.test(source))
      throw new TokenError('text outside the root element');
    this.atStart = false;
    this.events.push(parseText(source));
    return end;
  }

  private readSpecial(text: string, at: number): number {
    const head = text.slice(at, at + '<![CDATA['.length);
    if (head === '<!DOCTYPE') {
      const advice = 'Office never writes one and refuses files that have one. Remove it.';
      throw new DeckpipeError('DOCTYPE', `holds a DOCTYPE. ${advice}`);
    }
    const delimiters = SPECIAL_DELIMITERS.find(([opener]) => head.startsWith(opener));
    if (!delimiters) {
      if (head.length < '<![CDATA['.length) return INCOMPLETE;
      throw new TokenError('unknown markup after "<!"');
    }
    const [opener, closer] = delimiters;
    const close = text.indexOf(closer, at + opener.length);
    if (close < 0) return INCOMPLETE;
    const source = text.slice(at, close + closer.length);

    if (opener === '<![CDATA[') {
      if (this.open.length === 0) throw new TokenError('CDATA outside the root element');
      this.events.push({ type: 'text', source, value: parseContent(source) });
    } else {
      if (this.atStart && /^<\?xml[ \t\r\n]/.test(source)) checkDeclaration(source);
      else parseContent(source);
      this.events.push({ type: 'trivia', source });
    }
    this.atStart = false;
    return at + source.length;
  }

  private checkComplete(insideToken: boolean): void {
    const unclosed = this.open.at(-1);
    if (insideToken) throw new TokenError('it ends in the middle of a tag');
    if (unclosed) throw new TokenError(`it ends before <${unclosed.name}> is closed`);
    if (!this.sawRoot) throw new TokenError('there is no root element');
  }

  /** Moves the position that errors report past the first `length` characters of `text`. */
  private advance(text: string, length: number): void {
    let lineStart = 0;
    for (let at = text.indexOf('\n'); at >= 0 && at < length; at = text.indexOf('\n', at + 1)) {
      this.line++;
      this.column = 1;
      lineStart = at + 1;
    }
    this.column += length - lineStart;
  }
}

const SPECIAL_DELIMITERS = [
  ['<?', '?>'],
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
] as const;

/** A ">" inside an attribute value does not end the tag. */
function endOfTag(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === GREATER_THAN) return at + 1;
    if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) {
      at = text.indexOf(code === DOUBLE_QUOTE ? '"' : "'", at + 1);
      if (at < 0) break;
    }
  }
  return INCOMPLETE;
}
