// One part's way: inflate, rewrite, deflate.
import { DeckpipeError } from '../../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import { isUnderstood } from '../package/part-kinds.js';
import { isInUnwatchedPart, mayConcern, SMALL_PART } from '../package/part-xml.js';
import type { PartContent, PartInfo } from '../package/part.js';
import type { Settings } from '../transform/settings.js';
import { Rewriter } from '../xml/rewriter.js';
import type { NamedVisitor } from '../xml/visitor.js';
import { deflateChunks } from '../zip/deflate-chunks.js';
import type { Packed } from '../zip/entry.js';
import { inflateChunks, inflateWhole } from '../zip/inflate.js';

/** One more byte than the largest small part, which inflating needs. */
const inputBuffer = Buffer.allocUnsafeSlow(SMALL_PART + 1);

/** Returns the new XML, or undefined if the part stays as it is. The next call may overwrite it. */
export function rewriteSmallPart(
  part: PartInfo,
  { source, entry }: PartContent,
  visitors: readonly NamedVisitor[],
  { limits }: Settings,
): Buffer | undefined {
  if (visitors.length === 0 || entry.size === 0) return undefined;
  const rewriter = new Rewriter(visitors, limits);
  const bytes = inflateWhole(source, entry, rewriter.canReuseInputBuffer ? inputBuffer : undefined);
  try {
    const result = rewriter.rewriteIntoScratch(bytes, true);
    checkRoot(part, rewriter.rootName);
    return rewriter.edited && !result.equals(bytes) ? result : undefined;
  } catch (error) {
    if (isInUnwatchedPart(error, bytes, visitors)) return undefined;
    throw error;
  }
}

/** `packed` is set if it has changed and its output is kept. The caller closes the data. */
export async function rewriteLargePart(
  part: PartInfo,
  content: PartContent,
  visitors: readonly NamedVisitor[],
  { limits, level, jobs, signal }: Settings,
  { keepOutput, onRead }: { keepOutput: boolean; onRead: (bytes: number) => void },
): Promise<{ isChanged: boolean; packed?: Packed<ByteSource> }> {
  const { source, entry } = content;
  const isWatched = visitors.length > 0 && entry.size > 0 && (await mayConcern(visitors, content, signal));
  if (!isWatched) return { isChanged: false };

  const rewriter = new Rewriter(visitors, limits);
  async function* passed<Result>(pass: (chunk: Buffer, isLast: boolean) => Result): AsyncGenerator<Result> {
    for await (const chunk of inflateChunks(source, entry)) {
      signal?.throwIfAborted();
      yield pass(chunk, false);
      onRead(chunk.length);
    }
    yield pass(Buffer.alloc(0), true);
    checkRoot(part, rewriter.rootName);
  }
  if (!keepOutput) {
    await drain(passed(rewriter.read.bind(rewriter)));
    return { isChanged: rewriter.edited };
  }
  const packed = await deflateChunks(passed(rewriter.rewrite.bind(rewriter)), level, jobs);
  if (rewriter.edited) return { isChanged: true, packed };
  packed.data.close();
  return { isChanged: false };
}

export async function drain(chunks: AsyncIterable<unknown>): Promise<void> {
  const iterator = chunks[Symbol.asyncIterator]();
  while (!(await iterator.next()).done);
}

function checkRoot({ kind }: PartInfo, rootName: string | undefined): void {
  if (kind === undefined || rootName === undefined || isUnderstood(kind, rootName)) return;
  throw new DeckpipeError(
    'UNSUPPORTED',
    `its root element ${rootName} is in no namespace that Office uses for such a part. Save the file again in Office.`,
  );
}
