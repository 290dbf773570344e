import type { TagEdit } from './dispatch.js';
import type { Element } from './element.js';
import type { StartTag } from './events.js';
import type { Stage } from './stage.js';
import { DOCUMENT, type Tape } from './tape.js';

interface TagChange {
  readonly node: number;
  /** Undefined if the element is removed. */
  readonly tag: StartTag | undefined;
}

/** Runs the `byTag` handlers of some stages straight on a tape, which is cheaper than making an element of each tag. */
export class TagPass {
  /** How often each edit was made since the last report. */
  private readonly uses = new Map<TagEdit, number>();

  /** `stages` start with the part's first. `known` is by the scanner's id of the place, and outlasts the part. */
  constructor(
    private readonly stages: readonly Stage[],
    private readonly tape: Tape,
    private readonly known: Map<number, TagEdit>,
  ) {}

  recall(node: number): TagEdit | undefined {
    return this.known.get(this.tape.placeId(node));
  }

  /** Asks each stage's handler in turn, and remembers the result if it may be repeated. */
  decide(node: number): TagEdit {
    const { tape } = this;
    const parent = tape.parent(node);
    const place = {
      name: tape.name(node),
      scope: tape.scope(node),
      parent: tape.name(parent),
      grandparent: tape.name(tape.parent(parent)),
    };
    const asRead = tape.tag(node);
    const reports = [];
    let tag: StartTag | undefined = asRead;
    let isRepeatable = tape.placeId(node) !== 0;
    for (const [index, stage] of this.stages.entries()) {
      const handler = stage.handlerOf(place.name);
      if (typeof handler !== 'object' || !tag) continue;
      const decision = stage.decide(handler, tag, place);
      for (const counted of decision.reports) reports.push({ stage: index, counted });
      isRepeatable &&= decision.isRepeatable;
      tag = decision.tag;
    }
    const edit = {
      tag,
      bytes: tag && tag.source !== asRead.source ? Buffer.from(tag.source) : undefined,
      reports,
    };
    if (isRepeatable) this.known.set(tape.placeId(node), edit);
    return edit;
  }

  /** Notes one more use for the report. Returns whether the edit changes anything. */
  use(edit: TagEdit): boolean {
    if (edit.reports.length > 0) this.uses.set(edit, (this.uses.get(edit) ?? 0) + 1);
    return !edit.tag || edit.bytes !== undefined;
  }

  /** For a window that no handler has seen yet. Elements are made only along the way to a tag that changes. */
  editWindow(window: Element): void {
    const { tape } = this;
    const root = window.node;
    const bits = 2 ** Math.min(this.stages.length, 32) - 1;
    if (((tape.stages(root) | tape.stagesBelow(root)) & bits) === 0) return;
    const changes: TagChange[] = [];
    for (
      let node = root, firstUnseen = root;
      node !== DOCUMENT && node < tape.next(root);
      node = tape.nextWatched(node)
    ) {
      if (node < firstUnseen || (tape.stages(node) & bits) === 0) continue;
      const edit = this.recall(node) ?? this.decide(node);
      if (this.use(edit)) changes.push({ node, tag: edit.tag });
      if (!edit.tag) firstUnseen = tape.next(node);
    }
    if (changes.length > 0) this.applyLast(changes.reverse(), window);
  }

  report(): void {
    this.uses.forEach((times, { reports }) => {
      // This mostly runs before it is optimised, where an iterator is slow.
      for (let index = 0, report; (report = reports[index]); index++) {
        this.stages[report.stage]?.report(report.counted, times);
      }
    });
  }

  /** Takes the changes that lie in an element off the end of the list, and makes them. */
  private applyLast(changes: TagChange[], element: Element): void {
    const own = changes.at(-1)?.node === element.node ? changes.pop() : undefined;
    if (own?.tag) element.replaceTag(own.tag);
    else if (own) element.remove();
    if (!this.isNextIn(changes, element)) return;
    for (const child of element.nodes) {
      if (child.type === 'element' && this.isNextIn(changes, child)) this.applyLast(changes, child);
    }
  }

  private isNextIn(changes: readonly TagChange[], { node }: Element): boolean {
    return changes.length > 0 && (changes[changes.length - 1] as TagChange).node < this.tape.next(node);
  }
}
