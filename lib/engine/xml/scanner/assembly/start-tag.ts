// The syntax of a plain start tag: ASCII names, no space around "=", and only the five named references.
// Whatever is not plain may still be well-formed, which saxes decides.
import {
  areEqual,
  COLON,
  DOUBLE_QUOTE,
  EQUALS,
  findDelimiter,
  GREATER_THAN,
  hashOf,
  isHarmless,
  isSpace,
  SINGLE_QUOTE,
  SLASH,
} from './bytes';
import { declarePrefix } from './names';
import { intern } from './table';

const MOST_ATTRIBUTES = 64;
const XMLNS = memory.data<u8>([0x78, 0x6d, 0x6c, 0x6e, 0x73, COLON]);
const nameHashes = memory.data(MOST_ATTRIBUTES * sizeof<u32>(), 4);

/** Of the tag that was read last. */
export let declaresNamespaces = false;

function isLetter(byte: u8): bool {
  return u32((byte | 0x20) - 0x61) < 26 || byte === 0x5f;
}

/** `at` itself if no plain name starts there. */
function endOfPlainName(at: usize): usize {
  if (!isLetter(load<u8>(at))) return at;
  while (true) {
    const byte = load<u8>(++at);
    // "-", ".", the digits and ":" lie in a row, with "/" among them.
    if (!isLetter(byte) && (u32(byte) - 0x2d > 13 || byte === SLASH)) return at;
  }
}

/** Of any name, in a tag that is known to be well-formed. */
export function endOfName(at: usize): usize {
  while (true) {
    const byte = load<u8>(++at);
    if (byte <= 0x20 || byte === SLASH || byte === GREATER_THAN) return at;
  }
}

/** The address of the closing quote, or 0. */
function endOfPlainValue(quote: usize): usize {
  const mark = load<u8>(quote);
  if (mark !== DOUBLE_QUOTE && mark !== SINGLE_QUOTE) return 0;
  let at = findDelimiter(quote + 1, mark);
  for (; load<u8>(at) !== mark; at = findDelimiter(at + 1, mark)) if (!isHarmless(at)) return 0;
  return at;
}

/** False if an earlier attribute may have the same name. */
function noteName(start: usize, end: usize, index: i32): bool {
  const hash = hashOf(start, end - start);
  for (let earlier = 0; earlier < index; earlier++) {
    if (load<u32>(nameHashes + earlier * sizeof<u32>()) === hash) return false;
  }
  store<u32>(nameHashes + index * sizeof<u32>(), hash);
  return true;
}

/** The address after the tag, or 0 if it is not plain. `record` is credited with the prefixes that it declares. */
export function endOfPlainTag(start: usize, record: usize): usize {
  declaresNamespaces = false;
  let at = endOfPlainName(start + 1);
  if (at === start + 1) return 0;
  for (let index = 0; index < MOST_ATTRIBUTES; index++) {
    let name = at;
    while (isSpace(load<u8>(name))) name++;
    if (load<u8>(name) === GREATER_THAN) return name + 1;
    if (load<u8>(name) === SLASH) return load<u8>(name, 1) === GREATER_THAN ? name + 2 : 0;

    const equals = endOfPlainName(name);
    if (name === at || equals === name || load<u8>(equals) !== EQUALS || !noteName(name, equals, index)) {
      return 0;
    }
    at = endOfPlainValue(equals + 1);
    if (at === 0) return 0;
    if (areEqual(name, XMLNS, 5)) {
      // An empty value takes a declaration back.
      if (at === equals + 2) return 0;
      declaresNamespaces = true;
      if (areEqual(name, XMLNS, 6)) declarePrefix(intern(name + 6, equals - name - 6), record);
    }
    at++;
  }
  return 0;
}
