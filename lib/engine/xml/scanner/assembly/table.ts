// Office repeats the same few tags endlessly. This table knows a tag, a name or a prefix again by its bytes.
import { MOST_IDS } from '../tape-layout';
import { areEqual, hashOf } from './bytes';

const BUCKET_BITS = 14;
const ROOM: usize = 1 << 21;
const LONGEST_ENTRY: usize = 8192;
/** A longer chain is not searched to its end, so that a hostile file cannot make it slow. */
const LONGEST_CHAIN = 8;

/** Its bytes follow it. */
@unmanaged
export class Entry {
  older: Entry | null;
  length: usize;
  id: i32;
  /** Of a tag: its name, once the tag is known to be plain and to declare no namespace. */
  name: Entry | null;
  /** Of a tag: the one that came next when it was last met, if that has its `name`. */
  follower: Entry | null;
  /** Of a name: its place in the table of watched names, and its prefix if it has one. */
  watchSlot: usize;
  prefix: Entry | null;
  /** Of a prefix: the outermost element that declares it, and the scan in which that was. */
  declarer: usize;
  scan: u32;
}

const buckets = __heap_base;
const entries = buckets + (sizeof<usize>() << BUCKET_BITS);
export const TABLE_END = entries + ROOM;

let free = entries;
let lastId = 0;

/** Makes room for the next scan. Returns whether ids start again. */
export function clearIfCrowded(): bool {
  if (free - entries < ROOM / 2 && lastId < MOST_IDS / 2) return false;
  memory.fill(buckets, 0, free - buckets);
  free = entries;
  lastId = 0;
  return true;
}

export function isAt(entry: Entry, at: usize): bool {
  return areEqual(changetype<usize>(entry) + offsetof<Entry>(), at, entry.length);
}

/** Null if it is new and there is no room. The hash only picks a chain; the bytes themselves decide. */
export function intern(at: usize, length: usize): Entry | null {
  const bucket = buckets + (hashOf(at, length) >> (32 - BUCKET_BITS)) * sizeof<usize>();
  let entry = load<Entry | null>(bucket);
  for (let steps = 0; entry !== null && steps < LONGEST_CHAIN; steps++) {
    if (entry.length === length && isAt(entry, at)) return entry;
    entry = entry.older;
  }
  const size = (offsetof<Entry>() + length + 3) & ~3;
  if (length > LONGEST_ENTRY || free + size > TABLE_END || lastId + 1 === MOST_IDS) return null;
  const added = changetype<Entry>(free);
  added.older = load<Entry | null>(bucket);
  added.length = length;
  added.id = ++lastId;
  memory.copy(free + offsetof<Entry>(), at, length);
  store<usize>(bucket, free);
  free += size;
  return added;
}
