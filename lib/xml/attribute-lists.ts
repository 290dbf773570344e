// Content types and relationships are lists of tags that never repeat, thousands in a big deck. No transform sees
// them here, so they need no elements, and the usual spelling is simply split at its quotes.
import type { Limits } from '../limits.js';
import { XmlReader } from './reader.js';
import { DOCUMENT, NODE_STEP, ROOT, type Tape } from './tape.js';

export type Attributes = ReadonlyMap<string, string>;

/** A well-formed tag without these has its values between its double quotes, as they are meant. */
const UNUSUAL = /['&\t\n\r]| =|= /;

/** Calls `onElement` with the usual name and the attributes, by their written names, of each element in a part. */
export function readAttributeLists(
  bytes: Buffer,
  limits: Limits,
  onElement: (name: string, attributes: Attributes) => void,
): void {
  new XmlReader(limits, [], (tape, from) => {
    for (let node = ROOT; node < tape.next(DOCUMENT); node += NODE_STEP) {
      if (tape.start(node) >= from) onElement(tape.name(node), attributesOf(tape, node));
    }
    return undefined;
  }).write(bytes, true);
}

function attributesOf(tape: Tape, node: number): Attributes {
  const source = tape.source(tape.start(node), tape.contentStart(node));
  const isUsual = !UNUSUAL.test(source);
  const pieces = isUsual ? source.split('"') : tape.tag(node).attributes;
  const attributes = new Map<string, string>();
  for (let index = 1; index < pieces.length; index += 2) {
    const before = pieces[index - 1] as string;
    attributes.set(isUsual ? before.slice(before.lastIndexOf(' ') + 1, -1) : before, pieces[index] as string);
  }
  return attributes;
}
