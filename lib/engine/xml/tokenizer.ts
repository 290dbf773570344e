import type { Limits } from '../../limits.js';
import type { Text, Trivia, XmlEvent } from './events.js';
import { XmlReader } from './reader.js';
import { DOCUMENT, NODE_STEP, ROOT, type Tape } from './tape.js';

/** Bytes in, an event for every token out. */
export class Tokenizer {
  private readonly reader: XmlReader;
  private events: XmlEvent[] = [];

  constructor(limits: Limits) {
    this.reader = new XmlReader(limits, [], (tape, from) => {
      addEvents(tape, from, this.events);
      return undefined;
    });
  }

  /** Known once the first event is out. */
  get encoding(): string {
    return this.reader.encoding;
  }

  write(chunk: Buffer, isLast: boolean): XmlEvent[] {
    this.events = [];
    this.reader.write(chunk, isLast);
    return this.events;
  }
}

function addEvents(tape: Tape, from: number, events: XmlEvent[]): void {
  const outsideRoot = { push: ({ source }: Text | Trivia) => events.push({ type: 'trivia', source }) };
  let open = DOCUMENT;
  let at = from;

  /** Goes on to an offset that lies directly in `parent`. */
  function advance(parent: number, offset: number): void {
    for (; open !== parent; open = tape.parent(open)) {
      if (tape.isSelfClosing(open)) continue;
      tape.readCharacterData(at, tape.contentEnd(open), events);
      at = tape.end(open);
      events.push({ type: 'end', source: tape.source(tape.contentEnd(open), at) });
    }
    tape.readCharacterData(at, offset, open === DOCUMENT ? outsideRoot : events);
  }

  for (let node = ROOT; node < tape.next(DOCUMENT); open = node, node += NODE_STEP) {
    if (tape.start(node) < from) continue;
    advance(tape.parent(node), tape.start(node));
    events.push(tape.tag(node));
    at = tape.contentStart(node);
  }
  advance(tape.result.open, tape.result.scanned);
}
