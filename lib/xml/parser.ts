import type { Limits } from '../limits.js';
import { Transcoder } from './encoding.js';
import type { XmlEvent } from './events.js';
import { Tokenizer } from './tokenizer.js';
import type { Watchlist } from './watchlist.js';

/** Bytes in, a batch of events out. */
export class XmlParser {
  private readonly transcoder = new Transcoder();
  private readonly tokenizer: Tokenizer;

  /** With a watchlist, elements that are not on it may come out whole, as trivia. */
  constructor(limits: Limits, watchlist?: Watchlist) {
    this.tokenizer = new Tokenizer(limits, watchlist);
  }

  /** Known once the first event is out. */
  get encoding(): string {
    return this.transcoder.encoding;
  }

  write(chunk: Buffer, last: boolean): XmlEvent[] {
    return this.tokenizer.write(this.transcoder.write(chunk, last), last);
  }
}
