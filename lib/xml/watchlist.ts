// Passes over whole elements that no visitor watches. One regular expression proves such a stretch well-formed
// far faster than tokens can be made of it. It takes only plain ASCII markup; all else is left to the tokenizer.
import type { StartTag } from './events.js';

/** How deep a skipped element may nest. */
export const SKIP_DEPTH = 3;
/** Few, so that most files share one expression. */
const BULKY_PREFIXES = ['a', 'c', 'cs', 'dgm', 'dsp', 'p', 'w', 'xdr'];
const REMEMBERED_PATTERNS = 64;

const WORD = '[A-Za-z_][\\w.-]*';
/** Printable ASCII but for `&`, `<` and `>`; in a value, for the quote too. */
const TEXT = `[\\t\\n\\r -%'-;=?-~]*`;
const VALUE = `"[ !#-%'-;=?-~]*"`;

const patterns = new Map<string, RegExp>();

function remembered(key: string, source: () => string, flags = ''): RegExp {
  let pattern = patterns.get(key);
  if (!pattern) {
    if (patterns.size >= REMEMBERED_PATTERNS) patterns.clear();
    patterns.set(key, (pattern = new RegExp(source(), flags)));
  }
  return pattern;
}

/** An element with a prefix that the root or the element itself declares, no attribute twice, and such children. */
function element(depth: number, prefixes: readonly string[], watched: string): string {
  const [own, name, attribute] = ['own', 'name', 'attribute'].map((group) => `${group}${depth}`);
  const prefix = [...prefixes, `(?<${own}>${WORD})(?=:${WORD} xmlns:\\k<${own}>="[^"])`].join('|');
  const attributes = `(?: (?<${attribute}>${WORD}(?::${WORD})?)=${VALUE}(?![^>]* \\k<${attribute}>=)){0,16}`;
  const children = depth > 1 ? `(?:${element(depth - 1, prefixes, watched)}${TEXT})*` : '';
  return `<(?<${name}>(?:(?:${prefix}):)?(?!(?:${watched})[ />])${WORD})${attributes}(?: ?/>|>${TEXT}${children}</\\k<${name}>>)`;
}

/** The elements that visitors want, by local name, since any prefix may stand for their namespace. */
export class Watchlist {
  private static readonly known = new Map<string, Watchlist>();
  private readonly locals: Set<string>;
  private readonly alternatives: string;
  private readonly skippers = new WeakMap<StartTag, RegExp>();

  static of(names: readonly string[]): Watchlist {
    const key = names.join();
    let list = Watchlist.known.get(key);
    if (!list) {
      if (Watchlist.known.size >= REMEMBERED_PATTERNS) Watchlist.known.clear();
      Watchlist.known.set(key, (list = new Watchlist(names)));
    }
    return list;
  }

  private constructor(names: readonly string[]) {
    this.locals = new Set(names.map((name) => name.replace(/^.*[:}]/, '')));
    // Text is searched as Latin-1, in which other letters are unrecognisable.
    this.alternatives = [...this.locals].map((name) => name.replace(/[^\w-]+/g, '[^ <>]+')).join('|');
  }

  /** Finds any sign of a watched element. XML cannot escape a name, so one that is present is in these very bytes. */
  get search(): RegExp {
    return remembered(this.alternatives, () => `[<:](?:${this.alternatives})[ \\t\\r\\n/>]|<!DOCTYPE`);
  }

  has(tag: StartTag): boolean {
    return this.locals.has(tag.localName);
  }

  /** Matches, at its `lastIndex`, a row of unwatched elements in a part with this root. */
  skipper(root: StartTag): RegExp {
    let pattern = this.skippers.get(root);
    if (!pattern) {
      const prefixes = BULKY_PREFIXES.filter((prefix) =>
        root.attributes.some(
          (name, index) => index % 2 === 0 && name === `xmlns:${prefix}` && root.attributes[index + 1],
        ),
      );
      pattern = remembered(
        `${prefixes.join()} ${this.alternatives}`,
        () => `(?:${element(SKIP_DEPTH, prefixes, this.alternatives)})+`,
        'y',
      );
      this.skippers.set(root, pattern);
    }
    return pattern;
  }
}
