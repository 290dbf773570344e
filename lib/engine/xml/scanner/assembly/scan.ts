// Finds the tokens of UTF-8, checks how they nest, and writes a record for each element: see tape-layout.ts.
// A scan starts from nothing, so any number of parts can take turns with one scanner.
import {
  CONTENT_END,
  CONTENT_START,
  DOCUMENT,
  END,
  FIELDS,
  INCOMPLETE,
  NAME_ID,
  NAME_LENGTH,
  NEXT,
  NEXT_WATCHED,
  PARENT,
  PLACE_ID,
  SCOPE,
  STAGES,
  STAGES_BELOW,
  START,
  TAG_ID,
} from '../tape-layout';
import {
  areEqual,
  BANG,
  find,
  findDelimiter,
  GREATER_THAN,
  isBlank,
  isHarmless,
  LESS_THAN,
  QUESTION_MARK,
  SLASH,
} from './bytes';
import * as host from './host';
import { forgetDeclarations, internName, isDeclared } from './names';
import { declaresNamespaces, endOfName, endOfPlainTag } from './start-tag';
import { Entry, intern, isAt, TABLE_END } from './table';

export { NAME_BUFFER, watchSlotOf } from './names';
export { clearIfCrowded } from './table';

const PAGE_BITS = 16;
const PADDING: usize = 64;
const TWO_BRACKETS: u16 = 0x5d5d;

/** Stands for the document's name and place, which no entry has. */
const ABOVE_ROOT = -1;
const PLACE_KEY_SIZE = 5 * sizeof<i32>();
const placeKey = memory.data(PLACE_KEY_SIZE + 16, 4);

const input = TABLE_END;
let inputEnd: usize = 0;
let depthLeft = 0;
let hasRoot = false;
let lastWatched = DOCUMENT;
let lastTag: Entry | null = null;
let tapeEnd = 0;
let memoryEnd: usize = 0;

/** The results of a scan: where its records are, the innermost open element, and whether prefixes need no check. */
export let tape: usize = 0;
export let open = DOCUMENT;
export let prefixesAreDeclared = true;

function recordOf(node: i32): usize {
  return tape + node * sizeof<i32>();
}

function get(node: i32, field: i32): i32 {
  return load<i32>(recordOf(node + field));
}

function set(node: i32, field: i32, value: i32): void {
  store<i32>(recordOf(node + field), value);
}

function offsetOf(at: usize): i32 {
  return i32(at - input);
}

function reserve(end: usize): void {
  if (end <= memoryEnd) return;
  const missing = i32(end >> PAGE_BITS) + 16 - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) unreachable();
  memoryEnd = usize(memory.size()) << PAGE_BITS;
}

/** Gives the address at which to put the bytes for the next scan. */
export function makeRoom(length: usize): usize {
  inputEnd = input + length;
  tape = (inputEnd + PADDING) & ~15;
  reserve(recordOf(FIELDS));
  return input;
}

/** Returns how many bytes make whole tokens. `rootIsPast` says that the root ended before these bytes. */
export function scan(depthLimit: i32, tokenLimit: i32, rootIsPast: bool, isLast: bool): i32 {
  // Every search stops at the zero, or at one of the two signs after it.
  store<u32>(inputEnd, (u32(LESS_THAN) << 8) | (u32(GREATER_THAN) << 16));
  memory.fill(tape, 0, FIELDS * sizeof<i32>());
  set(DOCUMENT, NAME_ID, ABOVE_ROOT);
  set(DOCUMENT, PLACE_ID, ABOVE_ROOT);
  forgetDeclarations();
  depthLeft = depthLimit;
  hasRoot = rootIsPast;
  open = lastWatched = DOCUMENT;
  lastTag = null;
  tapeEnd = FIELDS;
  prefixesAreDeclared = true;

  const length = offsetOf(inputEnd);
  let offset = 0;
  while (offset < length) {
    const next = readToken(input + offset, isLast);
    if ((next === INCOMPLETE ? length : next) - offset > tokenLimit) host.refuseTokenSize();
    if (next === INCOMPLETE) break;
    offset = next;
  }
  for (let node = open; node !== DOCUMENT; node = get(node, PARENT)) set(node, NEXT, tapeEnd);
  set(DOCUMENT, NEXT, tapeEnd);
  return offset;
}

/** Like each `read…` below, it takes an address and returns the offset after the token. */
function readToken(at: usize, isLast: bool): i32 {
  if (load<u8>(at) !== LESS_THAN) return readText(at, isLast);
  if (at + 1 === inputEnd) return INCOMPLETE;
  const second = load<u8>(at, 1);
  if (second === SLASH) return readEndTag(at);
  if (second === BANG || second === QUESTION_MARK) return host.readSpecial(offsetOf(at), open !== DOCUMENT);
  return readStartTag(at);
}

function readText(start: usize, isLast: bool): i32 {
  let isPlain = true;
  let at = findDelimiter(start, GREATER_THAN);
  for (; at < inputEnd && load<u8>(at) !== LESS_THAN; at = findDelimiter(at + 1, GREATER_THAN)) {
    if (load<u8>(at) === GREATER_THAN ? load<u16>(at - 2) === TWO_BRACKETS : !isHarmless(at)) isPlain = false;
  }
  if (at === inputEnd && !isLast) return INCOMPLETE;
  if (open === DOCUMENT) isPlain = isBlank(start, at);
  if (!isPlain) host.checkText(offsetOf(start), offsetOf(at), open !== DOCUMENT);
  return offsetOf(at);
}

/** The entry for the bytes up to the next ">". Mostly it is the tag that followed the last one before, which spares the search. */
function guessTag(start: usize): Entry | null {
  const previous = lastTag;
  const expected = previous !== null ? previous.follower : null;
  if (expected !== null && isAt(expected, start)) return expected;
  const end = find(start, GREATER_THAN) + 1;
  const tag = end <= inputEnd ? intern(start, end - start) : null;
  if (previous !== null && tag !== null && tag.name !== null) previous.follower = tag;
  return tag;
}

function readStartTag(start: usize): i32 {
  const node = tapeEnd;
  reserve(recordOf(node + FIELDS));
  set(node, END, 0);
  set(node, SCOPE, get(open, SCOPE));

  let tag = guessTag(start);
  let name = tag !== null ? tag.name : null;
  let end = tag !== null ? start + tag.length : 0;
  if (name === null) {
    if (tag === null && find(start, GREATER_THAN) >= inputEnd) return INCOMPLETE;
    end = endOfPlainTag(start, recordOf(node));
    const isOrdinary = end !== 0 && !declaresNamespaces;
    if (end === 0) {
      const judged = host.readStartTag(offsetOf(start));
      if (judged === INCOMPLETE) return INCOMPLETE;
      end = input + judged;
    }
    // A ">" in an attribute's value does not end the tag.
    if (tag === null || tag.length !== end - start) tag = intern(start, end - start);
    name = internName(start + 1, endOfName(start + 1));
    if (!isOrdinary) set(node, SCOPE, node);
    else if (tag !== null) tag.name = name;
  }
  lastTag = tag;
  set(node, NAME_LENGTH, i32(name !== null ? name.length : endOfName(start + 1) - (start + 1)));
  set(node, START, offsetOf(start));
  set(node, CONTENT_START, offsetOf(end));
  set(node, TAG_ID, tag !== null ? tag.id : 0);
  openElement(node, name);
  if (load<u8>(end - 2) === SLASH) closeElement(offsetOf(end), offsetOf(end));
  else if (depthLeft < 0) host.refuseDepth();
  return offsetOf(end);
}

/** Without an entry for its name, nothing is known of an element, and JavaScript must look at it. */
function openElement(node: i32, name: Entry | null): void {
  if (open === DOCUMENT && hasRoot) host.refuseSecondRoot(get(node, START));
  const stages = name !== null ? load<i32>(name.watchSlot) : -1;
  const prefix = name !== null ? name.prefix : null;
  if (name === null || (prefix !== null && !isDeclared(prefix))) prefixesAreDeclared = false;
  set(node, CONTENT_END, 0);
  set(node, PARENT, open);
  set(node, NAME_ID, name !== null ? name.id : 0);
  set(node, STAGES, stages);
  set(node, STAGES_BELOW, 0);
  set(node, NEXT_WATCHED, DOCUMENT);
  set(node, PLACE_ID, 0);
  if (stages !== 0) {
    placeOf(node);
    set(lastWatched, NEXT_WATCHED, node);
    lastWatched = node;
  }
  hasRoot = true;
  open = node;
  tapeEnd += FIELDS;
  depthLeft--;
}

/** A scope is known by the place of the element that declares it. 0 if any of the ids is unknown. */
function placeOf(node: i32): i32 {
  if (get(node, PLACE_ID) !== 0) return get(node, PLACE_ID);
  const parent = get(node, PARENT);
  const grandparent = get(parent, PARENT);
  const scope = placeOf(get(parent, SCOPE));
  if (scope === 0 || get(node, TAG_ID) === 0) return 0;
  if (get(parent, NAME_ID) === 0 || get(grandparent, NAME_ID) === 0) return 0;
  store<i32>(placeKey, placeOf(get(grandparent, SCOPE)), 0);
  store<i32>(placeKey, scope, 4);
  store<i32>(placeKey, get(grandparent, NAME_ID), 8);
  store<i32>(placeKey, get(parent, NAME_ID), 12);
  store<i32>(placeKey, get(node, TAG_ID), 16);
  const place = intern(placeKey, PLACE_KEY_SIZE);
  if (place !== null) set(node, PLACE_ID, place.id);
  return get(node, PLACE_ID);
}

function readEndTag(start: usize): i32 {
  if (open === DOCUMENT) return host.readEndTag(offsetOf(start), -1);
  const opened = input + get(open, START);
  const length = get(open, NAME_LENGTH);
  const last = start + 2 + length;
  let end = offsetOf(last + 1);
  if (last >= inputEnd || load<u8>(last) !== GREATER_THAN || !areEqual(opened + 1, start + 2, length)) {
    if (find(start, GREATER_THAN) >= inputEnd) return INCOMPLETE;
    end = host.readEndTag(offsetOf(start), offsetOf(opened));
  }
  closeElement(offsetOf(start), end);
  return end;
}

function closeElement(contentEnd: i32, end: i32): void {
  const parent = get(open, PARENT);
  set(open, CONTENT_END, contentEnd);
  set(open, END, end);
  set(open, NEXT, tapeEnd);
  set(parent, STAGES_BELOW, get(parent, STAGES_BELOW) | get(open, STAGES) | get(open, STAGES_BELOW));
  open = parent;
  depthLeft++;
}
