// Searches and compares sixteen bytes at a time. These may read that far past their end, so the input is padded.

export const BANG: u8 = 0x21;
export const DOUBLE_QUOTE: u8 = 0x22;
export const AMPERSAND: u8 = 0x26;
export const SINGLE_QUOTE: u8 = 0x27;
export const SLASH: u8 = 0x2f;
export const COLON: u8 = 0x3a;
export const LESS_THAN: u8 = 0x3c;
export const EQUALS: u8 = 0x3d;
export const GREATER_THAN: u8 = 0x3e;
export const QUESTION_MARK: u8 = 0x3f;
const SPACE: u8 = 0x20;
/** Starts U+FFFE and U+FFFF, which XML forbids, and their neighbours. */
const LAST_BLOCK_LEAD: u8 = 0xef;

const MULTIPLIER: u64 = 0x9e3779b97f4a7c15;

export function isSpace(byte: u8): bool {
  return byte === SPACE || byte === 0x0a || byte === 0x0d || byte === 0x09;
}

export function isBlank(at: usize, end: usize): bool {
  while (at < end && isSpace(load<u8>(at))) at++;
  return at === end;
}

export function find(at: usize, byte: u8): usize {
  while (true) {
    const found = i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(byte)));
    if (found !== 0) return at + ctz(found);
    at += 16;
  }
}

/** The first byte that is `stop`, or that may start markup, a reference or a forbidden character. */
export function findDelimiter(at: usize, stop: u8): usize {
  while (true) {
    const bytes = v128.load(at);
    const markup = v128.or(i8x16.eq(bytes, i8x16.splat(LESS_THAN)), i8x16.eq(bytes, i8x16.splat(AMPERSAND)));
    const suspect = v128.or(
      i8x16.lt_u(bytes, i8x16.splat(SPACE)),
      i8x16.eq(bytes, i8x16.splat(LAST_BLOCK_LEAD)),
    );
    const found = i8x16.bitmask(v128.or(v128.or(markup, suspect), i8x16.eq(bytes, i8x16.splat(stop))));
    if (found !== 0) return at + ctz(found);
    at += 16;
  }
}

/** Whether such a delimiter is sure to be legal in text and in an attribute's value. */
export function isHarmless(at: usize): bool {
  const byte = load<u8>(at);
  if (byte === LAST_BLOCK_LEAD) return load<u8>(at, 1) !== 0xbf || load<u8>(at, 2) < 0xbe;
  if (byte !== AMPERSAND) return isSpace(byte);
  // "lt;", "gt;", "amp;", "quot;" and "apos;", as little-endian numbers.
  const five = load<u64>(at, 1) & 0xffffffffff;
  const three = five & 0xffffff;
  if (three === 0x3b746c || three === 0x3b7467) return true;
  return (five & 0xffffffff) === 0x3b706d61 || five === 0x3b746f7571 || five === 0x3b736f7061;
}

export function areEqual(left: usize, right: usize, length: usize): bool {
  while (true) {
    const differences = i8x16.bitmask(i8x16.ne(v128.load(left), v128.load(right)));
    if (length <= 16) return (differences & ((1 << i32(length)) - 1)) === 0;
    if (differences !== 0) return false;
    left += 16;
    right += 16;
    length -= 16;
  }
}

export function hashOf(at: usize, length: usize): u32 {
  let hash: u64 = length;
  for (; length >= 8; length -= 8, at += 8) hash = rotl<u64>((hash ^ load<u64>(at)) * MULTIPLIER, 29);
  const tail = load<u64>(at) & ((u64(1) << (u64(length) * 8)) - 1);
  return u32(((hash ^ tail) * MULTIPLIER) >> 32);
}
