import { isSearchable } from './encoding.js';
import { localNameOf } from './scanner/scanner.js';
import type { NamedVisitor } from './visitor.js';

/** More than any name, so that one cut in two by a chunk's end is still found. */
const OVERLAP = 1024;

/**
 * Looks for any sign of a watched element, in bytes that need not be XML. A part without one is copied, whatever it
 * holds. XML cannot escape a name, so one that is present is in these very bytes.
 */
export class NameSearch {
  private readonly pattern: RegExp;
  private text: string | undefined;

  constructor(visitors: readonly NamedVisitor[]) {
    const names = visitors.flatMap(({ visitor }) => Object.keys(visitor).filter((name) => visitor[name]));
    // The bytes are searched as Latin-1, in which other letters are unrecognisable.
    const alternatives = new Set(names.map((name) => localNameOf(name).replace(/[^\w-]+/g, '[^ <>]+')));
    this.pattern = new RegExp(`[<:](?:${[...alternatives].join('|')})[ \\t\\r\\n/>]|<!DOCTYPE`);
  }

  /** Give it a part's chunks in turn. */
  finds(chunk: Buffer): boolean {
    if (this.text === undefined && !isSearchable(chunk)) return true;
    this.text = (this.text?.slice(-OVERLAP) ?? '') + chunk.toString('latin1');
    return this.pattern.test(this.text);
  }
}
