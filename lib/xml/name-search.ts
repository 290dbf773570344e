import { detectEncoding } from './encoding.js';

const REMEMBERED_PATTERNS = 64;
const patterns = new Map<string, RegExp>();

function patternFor(names: readonly string[]): RegExp {
  const key = names.join();
  let pattern = patterns.get(key);
  if (!pattern) {
    const locals = names.map((name) => name.replace(/^.*[:}]/, '').replace(/[^\w-]+/g, '[^ <>]+'));
    pattern = new RegExp(`[<:](?:${locals.join('|')})[ \\t\\r\\n/>]|<!DOCTYPE`);
    if (patterns.size >= REMEMBERED_PATTERNS) patterns.clear();
    patterns.set(key, pattern);
  }
  return pattern;
}

/**
 * Proves, without parsing, that a part has none of the named elements. XML has no way to escape
 * a name, so an element that is present is present in these very bytes.
 */
export class NameSearch {
  private readonly pattern: RegExp;
  private readonly overlap: number;
  private tail: string | undefined;

  constructor(names: readonly string[]) {
    this.pattern = patternFor(names);
    this.overlap = 3 * Math.max('<!DOCTYPE'.length, ...names.map((name) => name.length));
  }

  /** True as soon as the part may have one. */
  finds(chunk: Buffer): boolean {
    if (this.tail === undefined && detectEncoding(chunk) !== 'utf-8') return true;
    const text = (this.tail ?? '') + chunk.toString('latin1');
    this.tail = text.slice(-this.overlap);
    return this.pattern.test(text);
  }
}
