import type { StartTag } from './events.js';
import { scanner, type Watchlist } from './scanner/scanner.js';
import type { Counted } from './tag-edits.js';
import type { Vocabulary } from './tape.js';
import type { Handlers, NamedVisitor } from './visitor.js';

/** How much of an element its handlers need, from least to most. */
export const Need = { nothing: 0, tag: 1, ends: 2, whole: 3 } as const;

/** What the `byTag` handlers of all stages make of one tag in one place. */
export interface TagEdit {
  /** Undefined if the element is removed. */
  readonly tag: StartTag | undefined;
  /** Undefined if the tag stays as it is, or is removed. */
  readonly bytes: Buffer | undefined;
  /** What they count, each with the index of its stage. */
  readonly reports: readonly { readonly stage: number; readonly counted: Counted }[];
}

/** By the scanner's id of the place. Inside a window, an edit is that of the stages before the first holder. */
type KnownEdits = Record<'outsideWindows' | 'insideWindows', Map<number, TagEdit>>;

const noEdits = (): KnownEdits => ({ outsideWindows: new Map(), insideWindows: new Map() });

const KEPT_DISPATCHES = 16;
const recent: Dispatch[] = [];

/** Numbers stand for `byTag` handlers, so that a handler's file is not kept in memory with its decisions. */
const handlerIds = new WeakMap<object, number>();
let lastHandlerId: number = Need.whole;

/** Which elements a list of visitors watches. Lists that watch alike share one, and so the edits that it holds. */
export class Dispatch {
  readonly watchlist: Watchlist;
  /** The index of the first stage that needs more than tags, or Infinity. */
  readonly firstHolder: number = Infinity;
  private readonly needs = new Map<string, number>();
  private edits = noEdits();
  private vocabulary: Vocabulary | undefined;

  static of(visitors: readonly NamedVisitor[]): Dispatch {
    const watches: Watches = [];
    visitors.forEach(({ visitor }, stage) => {
      for (const name of Object.keys(visitor)) {
        const handler = visitor[name];
        if (handler) watches.push(name, stage, signatureOf(handler));
      }
    });
    const index = recent.findIndex((dispatch) => areEqual(dispatch.watches, watches));
    if (index !== 0) {
      recent.unshift((index < 0 ? undefined : recent.splice(index, 1)[0]) ?? new Dispatch(watches));
    }
    if (recent.length > KEPT_DISPATCHES) recent.pop();
    return recent[0] as Dispatch;
  }

  private constructor(private readonly watches: Watches) {
    const watchlist = [];
    for (let index = 0; index < watches.length; index += 3) {
      const [name, stage, signature] = watches.slice(index, index + 3) as [string, number, number];
      watchlist.push(scanner().slotOf(name), 1 << stage);
      this.needs.set(name, Math.max(this.needOf(name), signature > Need.whole ? Need.tag : signature));
      if (signature <= Need.whole) this.firstHolder = Math.min(this.firstHolder, stage);
    }
    this.watchlist = watchlist;
  }

  needOf(name: string): number {
    return this.needs.get(name) ?? Need.nothing;
  }

  editsFor(vocabulary: Vocabulary): KnownEdits {
    if (vocabulary !== this.vocabulary) this.edits = noEdits();
    this.vocabulary = vocabulary;
    return this.edits;
  }
}

/** In turn: an element's name, the index of a stage that watches it, and its handler's signature. */
type Watches = (string | number)[];

/** The handler's need; for one that needs only the tag, its own number. */
function signatureOf(handler: NonNullable<Handlers[string]>): number {
  if (typeof handler === 'function' || handler.needsWhole) return Need.whole;
  if (!handler.byTag || handler.start || handler.end) return Need.ends;
  let id = handlerIds.get(handler);
  if (id === undefined) handlerIds.set(handler, (id = ++lastHandlerId));
  return id;
}

function areEqual(left: Watches, right: Watches): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false;
  return true;
}
