import type { Tape } from './tape.js';

/** A character of a string takes at most this many bytes of UTF-8. */
const LONGEST_CHARACTER = 3;

/** The input is copied here too, as copying within one buffer is several times faster than between two. */
const scratch = Buffer.allocUnsafeSlow(2 ** 22);

/** What `Output.finish` gave, safe from the next call. */
export const copyIfScratch = (bytes: Buffer): Buffer =>
  bytes.buffer === scratch.buffer ? Buffer.from(bytes) : bytes;

/** A tape's bytes with some ranges replaced. The rest never becomes a string. */
export class Output {
  /** New text or bytes, and ranges of the tape's bytes as two numbers. */
  private readonly pieces: (string | Buffer | number)[] = [];
  private sizeBound = 0;

  /** `cursor` is the offset up to which the input has been dealt with. */
  constructor(
    private readonly tape: Tape,
    private cursor: number,
  ) {}

  /** Copies the input up to `start`, and leaves out what lies from there to `end`. What is added next takes its place. */
  cut(start: number, end: number): void {
    this.addRange(this.tape, this.cursor, start);
    this.cursor = end;
  }

  addText(text: string): void {
    this.pieces.push(text);
    this.sizeBound += text.length * LONGEST_CHARACTER;
  }

  addBytes(bytes: Buffer): void {
    this.pieces.push(bytes);
    this.sizeBound += bytes.length;
  }

  addRange(tape: Tape, start: number, end: number): void {
    const { pieces } = this;
    if (start >= end) return;
    if (tape !== this.tape) {
      this.addText(tape.source(start, end));
      return;
    }
    if (pieces.length > 0 && pieces[pieces.length - 1] === start) pieces[pieces.length - 1] = end;
    else pieces.push(start, end);
    this.sizeBound += end - start;
  }

  /** The result, with the input up to `end`. It may lie in the scratch buffer. */
  finish(end: number): Buffer {
    this.cut(end, end);
    const { pieces, tape } = this;
    if (pieces.length === 2 && typeof pieces[0] === 'number') {
      return tape.bytes.subarray(pieces[0], pieces[1] as number);
    }
    const needed = tape.bytes.length + this.sizeBound;
    const buffer = needed <= scratch.length ? scratch : Buffer.allocUnsafe(needed);
    buffer.set(tape.bytes);
    let at = tape.bytes.length;
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index] as string | Buffer | number;
      if (typeof piece === 'string') {
        at += buffer.write(piece, at);
      } else if (typeof piece === 'object') {
        buffer.set(piece, at);
        at += piece.length;
      } else {
        const rangeEnd = pieces[++index] as number;
        buffer.copyWithin(at, piece, rangeEnd);
        at += rangeEnd - piece;
      }
    }
    return buffer.subarray(tape.bytes.length, at);
  }
}
