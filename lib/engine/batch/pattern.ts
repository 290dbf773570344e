// Patterns as a shell has them: *, **, ?, [...] and {a,b}. Parentheses, "!", "+" and "@" are plain characters.
import { join, parse, sep } from 'node:path';
import { library } from '../../libraries.js';
import { statOf } from '../io/file-status.js';

/** One level of a pattern. */
interface Segment {
  /** As typed. A name that equals it is meant literally. */
  readonly text: string;
  /** Whether it may match any number of levels. */
  readonly repeats: boolean;
  matches(name: string): boolean;
}

/** What a pattern makes of one entry of a folder. */
interface Verdict {
  readonly matches: boolean;
  /** True if the pattern spells its name out. */
  readonly isNamed: boolean;
  /** What applies inside it, if anything does. */
  readonly inside: Pattern | undefined;
}

const WILDCARD = /[*?[{]/;
const SEPARATOR = sep === '\\' ? /[\\/]+/ : /\/+/;
const SHELL_SYNTAX = { nobrace: true, nocomment: true, noext: true, nonegate: true, nocase: true };
const ANY_NAME: Segment = { text: '', repeats: true, matches: () => true };

/** What is left to match inside one folder. */
export class Pattern {
  static readonly everything = new Pattern([[ANY_NAME]]);

  /** `**` can leave several ways open at once. */
  constructor(private readonly branches: readonly (readonly Segment[])[]) {}

  advance(name: string, siblings: ReadonlySet<string>): Verdict {
    let isNamed = false;
    const rests = new Map<number, readonly Segment[]>();
    for (const branch of this.branches) {
      for (const [index, segment] of branch.entries()) {
        const isLiteral = !segment.repeats && siblings.has(segment.text);
        if (isLiteral ? name === segment.text : segment.matches(name)) {
          isNamed ||= isLiteral;
          const rest = branch.slice(index + 1);
          rests.set(rest.length, rest);
          if (segment.repeats) rests.set(rest.length + 1, [segment, ...rest]);
        }
        if (!segment.repeats) break;
      }
    }
    const matches = rests.delete(0);
    return { matches, isNamed, inside: rests.size > 0 ? new Pattern([...rests.values()]) : undefined };
  }
}

/** A folder, and what to look for below it. Without a pattern, `path` is all that was asked for. */
export interface Search {
  readonly path: string;
  readonly pattern?: Pattern;
}

/**
 * `root` is the fixed start of the pattern, and each choice of its braces is one search.
 * Undefined if the text has no wildcard outside the names of folders that exist.
 */
export function parsePattern(text: string): { root: string; searches: Search[] } | undefined {
  const [root, names] = splitFixedStart(text);
  if (names.length === 0) return undefined;
  const searches = library('minimatch')
    .braceExpand(names.join('/'))
    .map((choice) => {
      const [path, rest] = splitFixedStart(choice, parse(choice).root ? undefined : root);
      return rest.length > 0 ? { path, pattern: new Pattern([rest.map(segmentOf)]) } : { path };
    });
  return { root, searches };
}

function splitFixedStart(text: string, from?: string): [path: string, names: string[]] {
  const root = from === undefined ? parse(text).root : '';
  const names = text
    .slice(root.length)
    .split(SEPARATOR)
    .filter((name) => name !== '' && name !== '.');
  // "D:" is the current folder of that drive, and would become its root if a name were joined to it.
  let path = from ?? (root === '' || root.endsWith(':') ? `${root}.` : root);
  for (let name; (name = names[0]) !== undefined; names.shift()) {
    const next = join(path, name);
    if (WILDCARD.test(name) && !statOf(next)) break;
    path = next;
  }
  return [path, names];
}

function segmentOf(text: string): Segment {
  const { Minimatch } = library('minimatch');
  // macOS stores accents apart from their letters.
  const matcher = new Minimatch(text.normalize(), SHELL_SYNTAX);
  return { text, repeats: text === '**', matches: (name) => matcher.match(name.normalize()) };
}
