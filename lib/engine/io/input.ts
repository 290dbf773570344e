import { createReadStream, openSync, statSync } from 'node:fs';
import { addAbortSignal, Readable } from 'node:stream';
import { fileFailure, usageError } from '../../errors.js';
import { limitExceeded, type Limits } from '../../limits.js';
import { bufferSource, descriptorSource, type ByteSource } from './byte-source.js';
import { BUSY, retryWhileLocked } from './retry.js';
import { spooled, type Spool } from './spool.js';

/** A path, the file's bytes, or a stream of them. */
export type Input = string | Uint8Array | AsyncIterable<Uint8Array | string>;

export async function openInput(input: Input, limits: Limits, signal?: AbortSignal): Promise<ByteSource> {
  if (input instanceof Uint8Array) return bufferSource(input);
  if (typeof input !== 'string' && !(Symbol.asyncIterator in Object(input))) {
    throw usageError('the input must be a path, a Buffer or a readable stream.');
  }
  try {
    if (typeof input !== 'string') return await spool(input, limits, signal);
    // A named pipe, as from a shell's <(...), cannot be read at random.
    if (!statSync(input).isFile()) return await spool(createReadStream(input), limits, signal);
    return descriptorSource(await retryWhileLocked(() => openSync(input, 'r'), BUSY));
  } catch (error) {
    signal?.throwIfAborted();
    throw fileFailure('READ_FAILED', 'the input', error);
  }
}

/** A zip's index is at its end, so a stream must arrive whole before any of it can be used. */
function spool(
  chunks: AsyncIterable<Uint8Array | string>,
  limits: Limits,
  signal?: AbortSignal,
): Promise<ByteSource> {
  const stream = chunks instanceof Readable ? chunks : Readable.from(chunks);
  if (signal) addAbortSignal(signal, stream);
  return spooled(async (collected) => {
    for await (const chunk of stream as typeof chunks) spoolInput(collected, chunk, limits);
  });
}

export function spoolInput(collected: Spool, chunk: Uint8Array | string, limits: Limits): void {
  collected.write(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
  if (collected.size > limits.inputBytes) throw limitExceeded(limits, 'inputBytes');
}
