// A part with no sign of a watched element is passed over, whatever it holds.
import { DeckpipeError, inPart } from '../../errors.js';
import type { Limits } from '../../limits.js';
import { XmlReader } from '../xml/reader.js';
import { Rewriter } from '../xml/rewriter.js';
import { NameSearch } from '../xml/search.js';
import { DOCUMENT, NODE_STEP, ROOT } from '../xml/tape.js';
import type { NamedVisitor } from '../xml/visitor.js';
import { yieldIfDue } from '../yield.js';
import type { ZipEntry } from '../zip/entry.js';
import { inflateChunks, inflateWhole } from '../zip/inflate.js';
import type { PartContent, PartInfo } from './part.js';

/** Up to this size a part is inflated and deflated in one call each; a larger one is streamed. */
export const SMALL_PART = 2 ** 20;

export const isSmall = (entry: ZipEntry): boolean => Math.max(entry.size, entry.compressedSize) <= SMALL_PART;

/** For a small part, which is scanned first, and searched only once that has failed. */
export function isInUnwatchedPart(error: unknown, bytes: Buffer, visitors: readonly NamedVisitor[]): boolean {
  return error instanceof DeckpipeError && !new NameSearch(visitors).finds(bytes);
}

/** For a large part. It inflates only as far as the first sign. */
export async function mayConcern(
  visitors: readonly NamedVisitor[],
  { source, entry }: PartContent,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  const search = new NameSearch(visitors);
  for await (const chunk of inflateChunks(source, entry)) {
    signal?.throwIfAborted();
    if (search.finds(chunk)) return true;
  }
  return false;
}

/** Runs visitors over a part of any size for what they learn. It builds no output. */
export async function readPart(
  visitors: readonly NamedVisitor[],
  content: PartContent,
  { limits, signal }: { limits: Limits; signal?: AbortSignal },
): Promise<void> {
  const { source, entry } = content;
  const rewriter = new Rewriter(visitors, limits);
  if (isSmall(entry)) {
    const bytes = inflateWhole(source, entry);
    try {
      if (bytes.length > 0) rewriter.read(bytes, true);
    } catch (error) {
      if (!isInUnwatchedPart(error, bytes, visitors)) throw error;
    }
    await yieldIfDue(signal);
  } else if (await mayConcern(visitors, content, signal)) {
    for await (const chunk of inflateChunks(source, entry)) {
      signal?.throwIfAborted();
      rewriter.read(chunk, false);
    }
    rewriter.read(Buffer.alloc(0), true);
  }
}

/** Office itself writes VML that is not XML, so that is no reason to refuse a file. */
export function isLooseVml(part: PartInfo, error: unknown): boolean {
  return part.kind === 'vml' && error instanceof DeckpipeError && error.code === 'MALFORMED_XML';
}

/** The usual names of the elements that have one of these values in any attribute. */
export async function namesOfElementsWith(
  values: ReadonlySet<string>,
  part: PartInfo,
  { source, entry }: PartContent,
  limits: Limits,
): Promise<string[]> {
  const names = new Set<string>();
  const reader = new XmlReader(limits, [], (tape, from) => {
    for (let node = ROOT; node < tape.next(DOCUMENT); node += NODE_STEP) {
      if (tape.start(node) >= from && tape.tag(node).attributes.some((value) => values.has(value))) {
        names.add(tape.name(node));
      }
    }
    return undefined;
  });
  try {
    for await (const chunk of inflateChunks(source, entry)) reader.write(chunk, false);
    if (entry.size > 0) reader.write(Buffer.alloc(0), true);
  } catch (error) {
    if (!isLooseVml(part, error)) throw inPart(error, part.name);
  }
  return [...names];
}
