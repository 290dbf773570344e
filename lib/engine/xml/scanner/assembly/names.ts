// What the scanner knows of names: who watches them, and whether their prefix is declared.
import { END, WATCHED_NAME_BYTES } from '../tape-layout';
import { COLON, hashOf } from './bytes';
import { Entry, intern } from './table';

const WATCH_BITS = 12;

/** The stages that watch each local name, by its hash. A name that shares a slot only costs JavaScript a look. */
const watched = memory.data(sizeof<i32>() << WATCH_BITS, 4);
/** Where JavaScript puts a name to ask for its slot. */
export const NAME_BUFFER = memory.data(WATCHED_NAME_BYTES + 8);

let scan: u32 = 0;

export function watchSlotOf(localName: usize, length: usize): usize {
  return (
    watched + (hashOf(localName, min<usize>(length, WATCHED_NAME_BYTES)) >> (32 - WATCH_BITS)) * sizeof<i32>()
  );
}

/** Null if the table has no room. */
export function internName(start: usize, end: usize): Entry | null {
  const name = intern(start, end - start);
  if (name === null || name.watchSlot !== 0) return name;
  let local = start;
  for (let at = start; at < end; at++) {
    if (load<u8>(at) !== COLON) continue;
    if (local === start && (name.prefix = intern(start, at - start)) === null) return null;
    local = at + 1;
  }
  name.watchSlot = watchSlotOf(local, end - local);
  return name;
}

export function forgetDeclarations(): void {
  scan++;
}

/** `record` is the address of the element that declares it. */
export function declarePrefix(prefix: Entry | null, record: usize): void {
  if (prefix === null || isDeclared(prefix)) return;
  prefix.declarer = record;
  prefix.scan = scan;
}

export function isDeclared(prefix: Entry): bool {
  return prefix.scan === scan && load<i32>(prefix.declarer, END * 4) === 0;
}
