import { Element } from './element.js';
import type { StartTag } from './events.js';
import { Scope } from './namespaces.js';
import { DOCUMENT, NODE_STEP, type Tape } from './tape.js';
import { newTag } from './write-tags.js';

/** The elements that are open where the rewriter stands. One becomes an object only if a handler may ask for it. */
export class Ancestors {
  readonly document = new Element(newTag('document'), '', Scope.root, undefined);
  private readonly elements = [this.document];
  private nodes = [DOCUMENT];
  /** Start tags that were edited with no object made for them. */
  private readonly editedTags = new Map<number, StartTag>();

  /** Of those that are objects. */
  get innermostNode(): number {
    return this.nodes[this.nodes.length - 1] as number;
  }

  get depth(): number {
    return this.nodes.length - 1;
  }

  /** On the next tape, the open elements are the first nodes. */
  renumber(): void {
    this.nodes = this.nodes.map((_, depth) => DOCUMENT + depth * NODE_STEP);
    this.editedTags.clear();
  }

  noteEdit(node: number, tag: StartTag): void {
    this.editedTags.set(node, tag);
  }

  /** The element for an open node, with all those around it. */
  reach(tape: Tape, node: number): Element {
    const missing = [];
    for (let above = node; above !== this.innermostNode; above = tape.parent(above)) missing.push(above);
    for (let next; (next = missing.pop()) !== undefined;) this.push(next, this.childFor(tape, next));
    return this.elements[this.elements.length - 1] as Element;
  }

  /** A child of the innermost, without its content. */
  childFor(tape: Tape, node: number): Element {
    const parent = this.elements[this.elements.length - 1] as Element;
    const tag = this.editedTags.get(node) ?? tape.tag(node);
    const scope = parent.scope.enter(tag);
    return new Element(tag, tape.name(node, scope), scope, parent);
  }

  push(node: number, element: Element): void {
    element.written = true;
    this.nodes.push(node);
    this.elements.push(element);
  }

  pop(): Element {
    this.nodes.pop();
    return this.elements.pop() as Element;
  }
}
