// The scanner writes one record of 32-bit fields for each element, in document order. A node is the index of its
// record's first field. This file is compiled on both sides, as AssemblyScript and as TypeScript.

/** Offsets in the scanned bytes. The last two are 0 for an element that is still open where the bytes end. */
export const START = 0;
export const CONTENT_START = 1;
export const CONTENT_END = 2;
export const END = 3;
/** Nodes: the parent, the first one past the descendants, and the nearest that may declare namespaces. */
export const PARENT = 4;
export const NEXT = 5;
export const SCOPE = 6;
/** Equal start tags, and equal names, have equal ids. 0 if the table was full. */
export const TAG_ID = 7;
export const NAME_ID = 8;
/** A bit for each stage that may watch the element, and for each that may watch a descendant. */
export const STAGES = 9;
export const STAGES_BELOW = 10;
/** Links the watched nodes, from the document on. */
export const NEXT_WATCHED = 11;
/** Of a watched node. Equal for equal tags whose parents and grandparents have equal names, in equal scopes. Or 0. */
export const PLACE_ID = 12;
/** In bytes, as written. */
export const NAME_LENGTH = 13;
export const FIELDS = 14;

/** The parent of the root. Nothing links to it, so it also stands for no node. */
export const DOCUMENT = 0;

export const MOST_IDS = 32768;
/** Only this much of a local name picks its slot in the table of watched names. */
export const WATCHED_NAME_BYTES = 64;
/** In place of an offset: the token goes on past the bytes at hand. */
export const INCOMPLETE = -1;
