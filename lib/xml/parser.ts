import type { Limits } from '../limits.js';
import { XmlDecoder } from './encoding.js';
import type { XmlEvent } from './events.js';
import { Tokenizer } from './tokenizer.js';

/** Bytes in, a batch of events out. */
export class XmlParser {
  private readonly decoder = new XmlDecoder();
  private readonly tokenizer: Tokenizer;

  constructor(limits: Limits) {
    this.tokenizer = new Tokenizer(limits);
  }

  /** Known once the first event is out. */
  get encoding(): string {
    return this.decoder.encoding;
  }

  write(chunk: Buffer, last: boolean): XmlEvent[] {
    return this.tokenizer.write(this.decoder.write(chunk, last), last);
  }
}
