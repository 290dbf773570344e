import { TextDecoder } from 'node:util';
import { DeckpipeError, REPAIR_ADVICE } from '../../errors.js';
import { library } from '../../libraries.js';

/** Enough to hold any XML declaration. */
const SNIFFED_BYTES = 128;
const NO_BYTES: Buffer = Buffer.alloc(0);

/** Office begins every part with this. */
export const USUAL_DECLARATION = Buffer.from('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>');

export function startsAsUsual(bytes: Buffer): boolean {
  const { length } = USUAL_DECLARATION;
  return bytes.length >= length && USUAL_DECLARATION.compare(bytes, 0, length) === 0;
}

function detectEncoding(head: Buffer): string {
  if (startsAsUsual(head)) return 'utf-8';
  const first = head[0];
  const second = head[1];
  if ((first === 0xff && second === 0xfe) || (first === 0x3c && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second === 0x3c)) return 'utf-16be';
  const declaration = head.toString('latin1', 0, SNIFFED_BYTES);
  const declared = /^<\?xml[^>]*?\sencoding\s*=\s*["']([\w.-]+)["']/.exec(declaration)?.[1]?.toLowerCase();
  // A declaration that could be read as ASCII is not UTF-16, whatever it claims.
  return declared === undefined || declared.startsWith('utf') ? 'utf-8' : declared;
}

/** Whether names can be searched for in the bytes themselves: they start as XML does, and in UTF-8. */
export function isSearchable(head: Buffer): boolean {
  return (
    /^(\xef\xbb\xbf)?\s*<[^\0]/.test(head.toString('latin1', 0, SNIFFED_BYTES)) &&
    detectEncoding(head) === 'utf-8'
  );
}

type Decode = (bytes: Buffer, last: boolean) => string;

/** Turns any encoding into UTF-8, wherever the chunks are cut. A byte-order mark stays. */
export class Transcoder {
  encoding = 'utf-8';
  private head: Buffer | undefined = NO_BYTES;
  private decode: Decode | undefined;

  write(chunk: Buffer, last: boolean): Buffer {
    let bytes = chunk;
    if (this.head) {
      if (this.head.length > 0) bytes = Buffer.concat([this.head, chunk]);
      this.head = !last && bytes.length < SNIFFED_BYTES ? bytes : undefined;
      if (this.head) return NO_BYTES;
      this.encoding = detectEncoding(bytes);
    }
    if (this.encoding === 'utf-8') return bytes;
    this.decode ??= this.encoding.startsWith('utf')
      ? unicodeDecoder(this.encoding)
      : codePageDecoder(this.encoding);
    return Buffer.from(this.decode(bytes, last));
  }
}

function unicodeDecoder(encoding: string): Decode {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  return (bytes, last) => {
    try {
      return decoder.decode(bytes, { stream: !last });
    } catch {
      throw invalidBytes(encoding);
    }
  };
}

function codePageDecoder(encoding: string): Decode {
  const unknown = `declares the unknown encoding "${encoding}". Save it as UTF-8.`;
  const iconv = library('iconv-lite');
  if (!iconv.encodingExists(encoding)) throw new DeckpipeError('UNSUPPORTED', unknown);
  const decoder = iconv.getDecoder(encoding);
  return (bytes, last) => {
    const text = decoder.write(bytes) + (last ? (decoder.end() ?? '') : '');
    if (text.includes('\ufffd')) throw invalidBytes(encoding);
    return text;
  };
}

export function invalidBytes(encoding: string): DeckpipeError {
  return new DeckpipeError(
    'MALFORMED_XML',
    `holds bytes that are not valid ${encoding.toUpperCase()}. ${REPAIR_ADVICE}`,
  );
}

export function encode(text: string, encoding: string): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const iconv = library('iconv-lite');
  const orReference = (character: string): string =>
    iconv.decode(iconv.encode(character, encoding), encoding) === character
      ? character
      : `&#${character.codePointAt(0)};`;
  return iconv.encode(text.replace(/\P{ASCII}/gu, orReference), encoding);
}
