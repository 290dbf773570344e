// Real decks hold about a hundred watched tags for each distinct one, so a `byTag` handler is asked only once.
import type { TallyKey } from '../transform/report.js';
import { Element } from './element.js';
import type { StartTag } from './events.js';
import type { Scope } from './namespaces.js';
import type { Counter, StreamingHandler } from './visitor.js';
import { newTag } from './write-tags.js';

/** All that a decision may depend on, apart from the tag. */
export interface TagPlace {
  readonly name: string;
  readonly scope: Scope;
  /** Usual names, or '' above the root. */
  readonly parent: string;
  readonly grandparent: string;
}

/** A count, or a tally. It is plain data, as a closure would keep its file in memory with the decision. */
export interface Counted {
  readonly amount: number;
  readonly tally: { readonly group: string; readonly key: TallyKey } | undefined;
}

export interface Decision {
  readonly place: TagPlace;
  /** Undefined if the element is removed. */
  readonly tag: StartTag | undefined;
  readonly reports: readonly Counted[];
  /** Whether it holds for like tags in like places. */
  readonly isRepeatable: boolean;
}

const REMEMBERED_TAGS = 10_000;
const REMEMBERED_PLACES = 32;

/** For each handler, by the tag's source. */
const decisions = new WeakMap<object, Map<string, Decision[]>>();

/** Applies one stage's `byTag` handlers to one part. */
export class TagEditor {
  private reports: Counted[] = [];
  private isRepeatable = true;
  private standIn: Counter | undefined;

  constructor(private readonly part: Counter | undefined) {}

  decisionFor(handler: StreamingHandler<never>, tag: StartTag, place: TagPlace): Decision {
    return recall(handler, tag, place) ?? this.decide(handler, tag, place);
  }

  /** Counts or tallies what the handler did, for each time that its decision was applied. */
  report({ amount, tally }: Counted, times: number): void {
    if (tally) this.part?.tally(tally.group, tally.key, amount * times);
    else this.part?.count(amount * times);
  }

  /** The handler sees an element with nothing around it but two names, so it cannot depend on more by mistake. */
  private decide(handler: StreamingHandler<never>, tag: StartTag, place: TagPlace): Decision {
    const { name, scope } = place;
    const parent = bareAncestor(place.parent, scope, bareAncestor(place.grandparent, scope, undefined));
    const element = new Element(tag, name, scope, parent);
    parent.adopt(element);
    const reports = (this.reports = []);
    this.isRepeatable = true;
    const result = handler.byTag?.(element, (this.standIn ??= this.createStandIn()) as never);
    refusePromise(result);
    if (parent.nodes.some((node) => node !== element) || element.nodes.length > 0) {
      throw new Error('a byTag handler can only edit attributes or remove the element');
    }
    const decision = {
      place,
      tag: element.owner && element.tag,
      reports,
      isRepeatable: this.isRepeatable as boolean,
    };
    if (decision.isRepeatable) remember(handler, tag, decision);
    return decision;
  }

  /** Stands in for the part. It notes what is counted, and whether anything else is used. */
  private createStandIn(): Counter {
    const recorder: Counter = {
      count: (amount = 1) => this.reports.push({ amount, tally: undefined }),
      tally: (group, key, amount = 1) => this.reports.push({ amount, tally: { group, key } }),
    };
    return new Proxy(this.part ?? recorder, {
      get: (part, member) => {
        if (member === 'count' || member === 'tally') return recorder[member].bind(recorder);
        this.isRepeatable = false;
        return Reflect.get(part, member) as unknown;
      },
    });
  }
}

export function refusePromise(result: unknown): void {
  if (!(result instanceof Promise)) return;
  result.catch(() => undefined);
  throw new Error('a handler cannot be async; do such work in prepare()');
}

function bareAncestor(name: string, scope: Scope, owner: Element | undefined): Element {
  const ancestor = new Element(newTag('ancestor'), name, scope, owner);
  ancestor.written = true;
  return ancestor;
}

function recall(
  handler: object,
  tag: StartTag,
  { scope, parent, grandparent }: TagPlace,
): Decision | undefined {
  const known = decisions.get(handler)?.get(tag.source);
  if (!known) return undefined;
  for (const decision of known) {
    const { place } = decision;
    if (place.scope === scope && place.parent === parent && place.grandparent === grandparent) {
      return decision;
    }
  }
  return undefined;
}

function remember(handler: object, { source }: StartTag, decision: Decision): void {
  let bySource = decisions.get(handler);
  if (!bySource || bySource.size >= REMEMBERED_TAGS) {
    decisions.set(handler, (bySource = new Map<string, Decision[]>()));
  }
  bySource.set(source, [decision, ...(bySource.get(source) ?? []).slice(0, REMEMBERED_PLACES - 1)]);
}
