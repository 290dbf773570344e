// The scanner vouches only for plain tags and text. It brings every other token here, and saxes judges it.
import { DeckpipeError } from '../../../errors.js';
import { limitExceeded, type Limits } from '../../../limits.js';
import { startsAsUsual, USUAL_DECLARATION } from '../encoding.js';
import { checkDeclaration, parseContent, parseStartTag, TokenError } from '../sax.js';
import { INCOMPLETE } from './tape-layout.js';

const DOUBLE_QUOTE = 0x22;
const SINGLE_QUOTE = 0x27;
const GREATER_THAN = 0x3e;
const BYTE_ORDER_MARK = '\ufeff';
const CDATA = '<![CDATA[';
const SPECIAL_DELIMITERS = [
  ['<?', '?>'],
  ['<!--', '-->'],
  [CDATA, ']]>'],
] as const;

/** A byte-order mark may stand only at the start of a part, and the XML declaration there or after the mark. */
export type Prolog = 'start' | 'after-mark' | 'past';

export function prologAfter(prolog: Prolog, bytes: Buffer, length: number): Prolog {
  if (length === 0) return prolog;
  const isMark = prolog === 'start' && length === 3 && bytes.toString('utf8', 0, length) === BYTE_ORDER_MARK;
  return isMark ? 'after-mark' : 'past';
}

/** Serves one scan. The methods are those of assembly/host.ts. */
export class UnusualTokens {
  /** The offset of the token that was judged last. */
  at = 0;
  /** Whether one of these tags declares namespaces, of which the scanner then knows nothing. */
  hidesDeclarations = false;

  constructor(
    private readonly bytes: Buffer,
    private readonly limits: Limits,
    private readonly prolog: Prolog,
  ) {}

  readStartTag(at: number): number {
    this.at = at;
    const end = endOfTag(this.bytes, at);
    if (end === INCOMPLETE) return end;
    if (end - at > this.limits.tokenSize) this.refuseTokenSize();
    if (parseStartTag(this.bytes.toString('utf8', at, end)).declaresNamespaces) this.hidesDeclarations = true;
    return end;
  }

  readEndTag(at: number, opened: number): number {
    this.at = at;
    if (opened < 0) throw new TokenError('an end tag that closes nothing');
    const end = this.bytes.indexOf(GREATER_THAN, at) + 1;
    const name = nameAt(this.bytes, opened);
    const source = this.bytes.toString('utf8', at, end);
    if (!source.startsWith(name, 2) || !/^[ \t\r\n]*>$/.test(source.slice(2 + name.length))) {
      throw new TokenError(`<${name}> is closed by another end tag`);
    }
    return end;
  }

  /** A comment, a processing instruction or a CDATA section. */
  readSpecial(at: number, isInRoot: boolean): number {
    const { bytes } = this;
    this.at = at;
    if (at === 0 && this.prolog !== 'past' && startsAsUsual(bytes)) return USUAL_DECLARATION.length;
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
    if (opener === CDATA && !isInRoot) throw new TokenError('CDATA outside the root element');
    if (prologAfter(this.prolog, bytes, at) !== 'past' && /^<\?xml[ \t\r\n]/.test(source)) {
      checkDeclaration(source);
    } else parseContent(source);
    return close + closer.length;
  }

  checkText(start: number, end: number, isInRoot: boolean): void {
    this.at = start;
    const source = this.bytes.toString('utf8', start, end);
    const hasMark = start === 0 && this.prolog === 'start' && source.startsWith(BYTE_ORDER_MARK);
    if (isInRoot) parseContent(source);
    else if (/[^ \t\r\n]/.test(hasMark ? source.slice(1) : source)) {
      throw new TokenError('text outside the root element');
    }
  }

  refuseSecondRoot(at: number): never {
    this.at = at;
    throw new TokenError('a second root element');
  }

  refuseDepth(): never {
    throw limitExceeded(this.limits, 'depth');
  }

  refuseTokenSize(): never {
    throw limitExceeded(this.limits, 'tokenSize');
  }
}

/** The name, as written, of the well-formed start tag at an offset. */
export function nameAt(bytes: Buffer, tagStart: number): string {
  let end = tagStart + 2;
  while (!' \t\r\n/>'.includes(String.fromCharCode(bytes[end] ?? GREATER_THAN))) end++;
  return bytes.toString('utf8', tagStart + 1, end);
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
