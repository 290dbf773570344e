import {
  declaringTagOf,
  pairs,
  parseMarkup,
  sortedAttributes,
  type ElementData,
  type Markup,
} from './content.js';
import type { StartTag, Text, Trivia } from './events.js';
import type { Scope } from './namespaces.js';
import type { Output } from './output.js';
import { NODE_STEP, type Tape } from './tape.js';
import { newTag, newText, opened, withAttribute, withoutAttribute, withValue } from './write-tags.js';

/** What can be inserted. A string is text, and is escaped; an element moves from where it was. */
export type Content = string | Element | ElementData | Markup;

/** @internal */
export type Node = Element | Text | Trivia;

const NO_NODES: Node[] = [];
const ALL_STAGES = -1;

/**
 * An element that a transform asked for, with all that is inside it. Its tag and its children are read when first
 * needed, and whatever is not edited is written back from its source.
 */
export class Element {
  /** With the usual prefix of its namespace (`a:rPr`), whatever prefix the document uses. */
  readonly name: string;
  /** @internal */
  readonly type = 'element';
  /** @internal */
  scope: Scope;
  /** @internal */
  owner: Element | undefined;
  /** True once it, or anything in it, has been edited. Read it; never set it. */
  edited = false;
  /** @internal A bit for each stage that may watch it, and for each that may watch something in it. */
  stages = ALL_STAGES;
  /** @internal */
  stagesBelow = ALL_STAGES;
  /** @internal On its tape. */
  node = 0;
  /** @internal True once its start tag has left for the output. */
  written = false;
  /** Replaced, never changed, by an edit: a walk in progress and `asRead` keep the old list. */
  private list: Node[] | undefined = NO_NODES;
  /** Removed children leave the list when it is next read, so that removing many is not quadratic. */
  private hasRemoved = false;
  private startTag: StartTag | undefined;
  /** Where the input has it. Undefined for one that is new, or a copy of an edited one. */
  private tape: Tape | undefined;
  /** What one that is not on a tape was before its first edit. */
  private before: { tag: StartTag; nodes: Node[] } | undefined;

  /** @internal */
  constructor(tag: StartTag | undefined, name: string, scope: Scope, owner: Element | undefined) {
    this.name = name;
    this.startTag = tag;
    this.scope = scope;
    this.owner = owner;
    this.tape = undefined;
    this.before = undefined;
  }

  /** @internal */
  static fromTape(tape: Tape, node: number, owner: Element): Element {
    const scope = tape.mayDeclare(node) ? owner.scope.enter(tape.tag(node)) : owner.scope;
    const element = new Element(undefined, tape.name(node, scope), scope, owner).readingFrom(tape, node);
    // A copy may come from a part that other stages watched.
    if (owner.tape !== tape || owner.stages !== ALL_STAGES) {
      element.stages = tape.stages(node);
      element.stagesBelow = tape.stagesBelow(node);
    }
    return element;
  }

  /** @internal */
  get tag(): StartTag {
    return (this.startTag ??= (this.tape as Tape).tag(this.node));
  }

  /** @internal */
  get nodes(): Node[] {
    if (this.hasRemoved) {
      this.list = this.list?.filter((node) => node.type !== 'element' || node.owner === this);
      this.hasRemoved = false;
    }
    return (this.list ??= this.readNodes(this.tape as Tape));
  }

  /** Outside the element that a handler was given, ancestors have their attributes but no children. */
  get parent(): Element | undefined {
    return this.owner?.name === '' ? undefined : this.owner;
  }

  /** All the text inside, decoded. Setting it replaces the content. */
  get text(): string {
    if (this.tape && !this.list) return this.tape.text(this.node);
    let text = '';
    for (const node of this.nodes) {
      if (node.type === 'text') text += node.value;
      else if (node.type === 'element') text += node.text;
    }
    return text;
  }

  set text(value: string) {
    if (value !== this.text) this.splice(0, this.nodes.length, [value]);
  }

  get(attribute: string): string | undefined {
    const index = this.indexOf(attribute);
    return index < 0 ? undefined : this.tag.attributes[index + 1];
  }

  /** Sets an attribute, or removes it when `value` is undefined. Returns whether anything changed. */
  set(attribute: string, value: string | number | undefined): boolean {
    const index = this.indexOf(attribute);
    const text = value?.toString();
    if (text === (index < 0 ? undefined : this.tag.attributes[index + 1])) return false;
    if (this.written) {
      throw new Error(`<${this.name}> has been written already; edit it in a handler of its own`);
    }
    this.touch();
    if (text === undefined) this.startTag = withoutAttribute(this.tag, index);
    else if (index >= 0) this.startTag = withValue(this.tag, index, text);
    else this.addAttribute(attribute, text);
    return true;
  }

  /** The first child of that name; with more names, that child's child, and so on. */
  child(name: string, ...deeper: string[]): Element | undefined {
    let found = this.firstChild(name);
    for (const next of deeper) found = found?.firstChild(next);
    return found;
  }

  /** The first child element, of any name. */
  get firstElement(): Element | undefined {
    return this.nodes.find((node) => node.type === 'element');
  }

  /** The child elements, or those of one name. */
  children(name?: string): Element[] {
    const found = [];
    for (const node of this.nodes) {
      if (node.type === 'element' && (name === undefined || node.name === name)) found.push(node);
    }
    return found;
  }

  descendants(name: string): Element[] {
    const found: Element[] = [];
    const search = ({ nodes }: Element): void => {
      for (const node of nodes) {
        if (node.type !== 'element') continue;
        if (node.name === name) found.push(node);
        search(node);
      }
    };
    search(this);
    return found;
  }

  append(...content: Content[]): void {
    this.splice(this.nodes.length, 0, content);
  }

  prepend(...content: Content[]): void {
    this.splice(0, 0, content);
  }

  insertBefore(...content: Content[]): void {
    this.spliceSiblings(0, 0, content);
  }

  insertAfter(...content: Content[]): void {
    this.spliceSiblings(1, 0, content);
  }

  replaceWith(...content: Content[]): void {
    this.spliceSiblings(0, 1, content);
  }

  /** Puts an element of another name, of the same namespace, in its place, with the same attributes and child elements, and returns it. */
  rename(name: string): Element {
    const { written } = this.scope.spell(name, false);
    const tag = pairs(this.tag.attributes).reduce(
      (bare, pair) => withAttribute(bare, ...pair),
      newTag(written),
    );
    const renamed = new Element(tag, name, this.scope, undefined);
    renamed.append(...this.children());
    this.replaceWith(renamed);
    return renamed;
  }

  remove(): void {
    if (this.written) throw new Error(`<${this.name}> has been written already`);
    if (!this.owner) return;
    this.owner.touch();
    this.owner.hasRemoved = true;
    this.owner = undefined;
  }

  /** A copy that belongs nowhere until it is inserted. */
  copy(): Element {
    return this.clone(undefined, false);
  }

  /** A copy of the element as the input had it, before any transform. */
  asRead(): Element {
    return this.clone(undefined, true);
  }

  /** @internal Like `asRead`, and only for reading: the copy has the same parent, which does not list it. */
  asReadInPlace(): Element {
    return this.clone(this.owner, true);
  }

  /** As plain data with sorted attributes and no layout white space, so that equal elements give equal JSON. */
  toJSON(): ElementData {
    const elements = this.children().map((child) => child.toJSON());
    const children = elements.length > 0 || this.text.trim() === '' ? elements : [this.text];
    return { name: this.name, attributes: sortedAttributes(this.tag, this.scope), children };
  }

  /** @internal A copy that, unlike `copy`, still knows how it was read. */
  snapshot(owner?: Element): Element {
    if (this.tape && !this.edited) return this.clone(owner, false);
    const copy = new Element(this.startTag, this.name, this.scope, owner);
    copy.tape = this.tape;
    copy.node = this.node;
    copy.before = this.before;
    copy.edited = this.edited;
    copy.list = this.nodes.map((node) => (node.type === 'element' ? node.snapshot(copy) : node));
    return copy;
  }

  /** @internal Adds a node that was read, which is no edit. */
  adopt(node: Node): void {
    this.list = this.nodes.length === 0 ? [node] : [...this.nodes, node];
  }

  /** @internal */
  replaceTag(tag: StartTag): void {
    if (tag.source === this.tag.source) return;
    this.touch();
    this.startTag = tag;
    this.scope = this.scope.enter(tag);
  }

  /** @internal Writes the content, and lets go of it. */
  flush(output: Output | undefined): void {
    if (output) this.writeContent(output);
    this.list = NO_NODES;
  }

  private write(output: Output): void {
    const { tape, node } = this;
    if (tape && !this.edited) {
      output.addRange(tape, tape.start(node), tape.end(node));
      return;
    }
    if (tape && !tape.isSelfClosing(node)) {
      // A tag that nobody has asked about is copied without being parsed.
      if (this.startTag) output.addText(this.startTag.source);
      else output.addRange(tape, tape.start(node), tape.contentStart(node));
      if (this.list) this.writeContent(output);
      output.addRange(tape, this.list ? tape.contentEnd(node) : tape.contentStart(node), tape.end(node));
      return;
    }
    const { tag } = this;
    if (tag.selfClosing && this.nodes.length === 0) {
      output.addText(tag.source);
    } else {
      output.addText((tag.selfClosing ? opened(tag) : tag).source);
      this.writeContent(output);
      output.addText(`</${tag.name}>`);
    }
  }

  private writeContent(output: Output): void {
    for (const node of this.nodes) {
      if (node.type === 'element') node.write(output);
      else output.addText(node.source);
    }
  }

  private readingFrom(tape: Tape, node: number): this {
    this.tape = tape;
    this.node = node;
    this.list = tape.isSelfClosing(node) ? NO_NODES : undefined;
    return this;
  }

  private readNodes(tape: Tape): Node[] {
    const { node } = this;
    const nodes: Node[] = [];
    let at = tape.contentStart(node);
    for (let child = node + NODE_STEP, past = tape.next(node); child < past; child = tape.next(child)) {
      tape.readCharacterData(at, tape.start(child), nodes);
      nodes.push(Element.fromTape(tape, child, this));
      at = tape.end(child);
    }
    tape.readCharacterData(at, tape.contentEnd(node), nodes);
    return nodes;
  }

  private firstChild(name: string): Element | undefined {
    for (const node of this.nodes) if (node.type === 'element' && node.name === name) return node;
    return undefined;
  }

  private indexOf(attribute: string): number {
    const { attributes, hasPrefixedAttributes } = this.tag;
    for (let index = 0; index < attributes.length; index += 2) {
      const name = attributes[index] ?? '';
      if ((hasPrefixedAttributes && name.includes(':') ? this.scope.usualName(name) : name) === attribute) {
        return index;
      }
    }
    return -1;
  }

  private addAttribute(name: string, value: string): void {
    const { written, declaration } = this.scope.spell(name, true);
    if (declaration) this.addAttribute(...declaration);
    this.startTag = withAttribute(this.tag, written, value);
    if (name.startsWith('xmlns')) this.scope = this.scope.enter(this.tag);
  }

  private touch(): void {
    if (!this.tape) this.before ??= { tag: this.tag, nodes: this.nodes };
    this.edited = true;
    for (let above = this.owner; above && !above.edited; above = above.owner) above.edited = true;
  }

  private spliceSiblings(offset: number, removed: number, content: Content[]): void {
    const { owner } = this;
    const index = owner?.nodes.indexOf(this) ?? -1;
    if (!owner || index < 0) throw new Error(`<${this.name}> has been removed or written already`);
    owner.splice(index + offset, removed, content);
  }

  private splice(start: number, removed: number, content: Content[]): void {
    const added: Node[] = [];
    for (const item of content) this.realise(item, added);
    this.touch();
    const { nodes } = this;
    const end = start + removed;
    for (const node of nodes.slice(start, end)) if (node.type === 'element') node.owner = undefined;
    for (const node of added) {
      if (node.type !== 'element') continue;
      if (node.owner !== this) node.remove();
      node.owner = this;
      this.nowHolds(node.stages | node.stagesBelow);
    }
    const staying = (some: Node[]): Node[] =>
      content.some((item) => item instanceof Element) ? some.filter((node) => !added.includes(node)) : some;
    this.list = staying(nodes.slice(0, start)).concat(added, staying(nodes.slice(end)));
  }

  private nowHolds(stages: number): void {
    if ((stages & ~this.stagesBelow) === 0) return;
    this.stagesBelow |= stages;
    this.owner?.nowHolds(stages);
  }

  private realise(content: Content, nodes: Node[]): void {
    if (typeof content === 'string') {
      if (content !== '') nodes.push(newText(content));
    } else if (content instanceof Element) nodes.push(content);
    else if ('markup' in content) for (const item of parseMarkup(content)) this.realise(item, nodes);
    else nodes.push(this.build(content));
  }

  private build(data: ElementData): Element {
    const tag = declaringTagOf(data, this.scope);
    const scope = this.scope.enter(tag);
    const element = new Element(tag, scope.usualName(tag.name), scope, undefined);
    for (const attribute in data.attributes) element.set(attribute, data.attributes[attribute]);
    if (data.children?.length) element.append(...data.children);
    return element;
  }

  private clone(owner: Element | undefined, asRead: boolean): Element {
    const { tape, name, scope } = this;
    if (tape && (asRead || !this.edited)) {
      return new Element(undefined, name, scope, owner).readingFrom(tape, this.node);
    }
    const before = asRead ? this.before : undefined;
    const clone = new Element(before?.tag ?? this.tag, name, scope, owner);
    clone.list = (before?.nodes ?? this.nodes).map((node) =>
      node.type === 'element' ? node.clone(clone, asRead) : node,
    );
    return clone;
  }
}
