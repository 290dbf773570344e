import type { Limits } from '../limits.js';
import type { XmlEvent } from '../xml/events.js';
import { XmlParser } from '../xml/parser.js';
import { Rewriter, type NamedVisitor } from '../xml/rewriter.js';

/**
 * A small part, as some of its visitors leave it. When a transform reads a slide ahead, the transforms before it
 * do their work for good, and the rewrite goes on from these tokens instead of parsing the slide again.
 */
export interface FirstHalf {
  /** As read. */
  readonly bytes: Buffer;
  readonly rootName: string | undefined;
  readonly events: readonly XmlEvent[];
  readonly encoding: string;
  readonly edited: boolean;
}

export function runFirstHalf(bytes: Buffer, visitors: readonly NamedVisitor[], limits: Limits): FirstHalf {
  const parser = new XmlParser(limits);
  const rewriter = new Rewriter(visitors, limits);
  const events = rewriter.write(parser.write(bytes, true));
  return { bytes, rootName: rewriter.rootName, events, encoding: parser.encoding, edited: rewriter.edited };
}
