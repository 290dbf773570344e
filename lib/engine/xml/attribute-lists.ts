// Content types and relationships are lists of tags that never repeat, thousands in a big deck. No transform sees
// them here, so they need no elements, and the usual spelling is simply searched.
import type { Limits } from '../../limits.js';
import { pairs } from './content.js';
import { XmlReader } from './reader.js';
import { DOCUMENT, NODE_STEP, ROOT, type Tape } from './tape.js';

/** Gives the value of an attribute, by its written name. */
export type Attributes = (name: string) => string | undefined;

/** In a well-formed tag without these, ` name="` starts nothing but that attribute, and its value is as it is meant. */
const UNUSUAL = /['&\t\n\r]| =|= |="( |\/?>)/;

/** Calls `onElement` with the usual name and the attributes of each element in a part. */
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
  if (UNUSUAL.test(source)) {
    const attributes = new Map(pairs(tape.tag(node).attributes));
    return (name) => attributes.get(name);
  }
  return (name) => {
    const opener = ` ${name}="`;
    const at = source.indexOf(opener);
    return at < 0 ? undefined : source.slice(at + opener.length, source.indexOf('"', at + opener.length));
  };
}
