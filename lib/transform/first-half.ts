import type { Limits } from '../limits.js';
import { Rewriter } from '../xml/rewriter.js';
import type { NamedVisitor } from '../xml/visitor.js';

/**
 * A small part, as some of its visitors leave it. When a transform reads a slide ahead, the transforms before it
 * do their work for good, and the rewrite goes on from their result.
 */
export interface FirstHalf {
  readonly asRead: Buffer;
  readonly bytes: Buffer;
  readonly rootName: string | undefined;
}

export function runFirstHalf(asRead: Buffer, visitors: readonly NamedVisitor[], limits: Limits): FirstHalf {
  const rewriter = new Rewriter(visitors, limits);
  return { asRead, bytes: rewriter.rewrite(asRead, true), rootName: rewriter.rootName };
}
