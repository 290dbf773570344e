// Office repeats the same few tags endlessly. This table finds a tag that was read before by its bytes,
// with no string made, so that saxes reads each distinct tag once.
import type { StartTag } from './events.js';

const SLOTS = 2 ** 14;
const STORE_SIZE = 2 ** 20;
const LONGEST_TAG = 4096;

const tags = new Array<StartTag | undefined>(SLOTS).fill(undefined);
const offsets = new Int32Array(SLOTS);
const lengths = new Int32Array(SLOTS);
const store = Buffer.allocUnsafe(STORE_SIZE);
const storeView = viewOf(store);
let stored = 0;

export function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Compares four bytes at a time. */
function isStored(offset: number, view: DataView, start: number, length: number): boolean {
  if (length < 4) return false;
  for (let at = 0; at < length - 4; at += 4) {
    if (storeView.getInt32(offset + at, true) !== view.getInt32(start + at, true)) return false;
  }
  return storeView.getInt32(offset + length - 4, true) === view.getInt32(start + length - 4, true);
}

const slotOf = (hash: number): number => Math.imul(hash, 0x9e3779b1) >>> 18;

/** The hash only picks a slot; the bytes themselves decide. */
export function recallTag(hash: number, view: DataView, start: number, length: number): StartTag | undefined {
  const slot = slotOf(hash);
  return lengths[slot] === length && isStored(offsets[slot] ?? 0, view, start, length)
    ? tags[slot]
    : undefined;
}

export function rememberTag(hash: number, bytes: Buffer, start: number, length: number, tag: StartTag): void {
  if (length > LONGEST_TAG) return;
  if (stored + length > STORE_SIZE) {
    lengths.fill(0);
    stored = 0;
  }
  const slot = slotOf(hash);
  tags[slot] = tag;
  offsets[slot] = stored;
  lengths[slot] = length;
  for (let at = start; at < start + length; at++) store[stored++] = bytes[at] ?? 0;
}
