import { transformFailure } from '../errors.js';
import { limitExceeded, type Limits } from '../limits.js';
import { Element } from './element.js';
import type { EndTag, StartTag, XmlEvent } from './events.js';
import { Scope } from './namespaces.js';
import { newTag } from './write-tags.js';

/** Gets the element whole, once it has ended. */
type WindowHandler = (element: Element) => unknown;

/** For an element too large to hold: its content streams past between the two calls. */
interface ContainerHandler {
  /** May edit the attributes, or remove the element. */
  start?(element: Element): unknown;
  /** May append to the element. */
  end?(element: Element): unknown;
}

/** Handlers by element name, such as `a:rPr`. */
export type Visitor = Record<string, WindowHandler | ContainerHandler | undefined>;

export interface NamedVisitor {
  readonly name: string;
  readonly visitor: Visitor;
}

interface Stage {
  readonly name: string;
  /** Past 32 stages, several share one, which only costs time. */
  readonly bit: number;
  readonly visitor: Visitor;
}

/** A node costs memory however short its source is, and one that declares a namespace costs more. */
const LEAST_NODE_SIZE = 48;
const LEAST_SCOPE_SIZE = 256;

/**
 * Runs any number of visitors over one stream of events. Events pass straight through until an element
 * starts that some visitor wants whole; that window is built, shown to each visitor in turn, and written.
 */
export class Rewriter {
  /** The usual name of the root element, once it has started. */
  rootName: string | undefined;
  private readonly stages: Stage[] = [];
  /** For each name with a handler: the stages that have one, and whether any wants the element whole. */
  private readonly watched = new Map<string, { stages: number; whole: boolean }>();
  private readonly document = new Element(newTag('document'), '', Scope.root, undefined);
  private current = this.document;
  private window: Element | undefined;
  private windowSize = 0;
  /** How deep the input is inside a container that was removed. */
  private dropping = 0;
  private output: XmlEvent[] = [];

  constructor(
    visitors: readonly NamedVisitor[],
    private readonly limits: Limits,
  ) {
    for (const { name, visitor } of visitors) {
      const bit = 1 << this.stages.length;
      for (const element of Object.keys(visitor)) {
        if (!visitor[element]) continue;
        const { stages = 0, whole = false } = this.watched.get(element) ?? {};
        this.watched.set(element, {
          stages: stages | bit,
          whole: whole || typeof visitor[element] === 'function',
        });
      }
      this.stages.push({ name, bit, visitor });
    }
  }

  get edited(): boolean {
    return this.document.edited;
  }

  get watchedNames(): string[] {
    return [...this.watched.keys()];
  }

  write(events: readonly XmlEvent[]): XmlEvent[] {
    this.output = [];
    for (const event of events) {
      if (this.window) this.hold(event);
      else if (this.dropping > 0) this.drop(event);
      else if (event.type === 'start') this.start(event);
      else if (event.type === 'end') this.end(event);
      else this.output.push(event);
    }
    return this.output;
  }

  private start(tag: StartTag): void {
    const parent = this.current;
    const { scope, name } = parent.scope.resolve(tag);
    this.rootName ??= name;
    const watched = this.watched.get(name);
    const whole = watched?.whole;
    if (whole === undefined && tag.selfClosing) {
      this.output.push(tag);
      return;
    }
    const element = new Element(tag, name, scope, parent);
    if (watched) {
      element.stages = watched.stages;
      parent.adopt(element);
    }
    if (tag.selfClosing) {
      this.release(parent);
    } else if (whole) {
      this.window = this.current = element;
      this.windowSize = 0;
    } else if (whole === undefined || this.startContainer(element, parent)) {
      this.output.push(element.tag);
      element.written = true;
      this.current = element;
    } else {
      this.dropping = 1;
    }
  }

  /** Returns false if a handler removed it. */
  private startContainer(element: Element, parent: Element): boolean {
    for (const stage of this.stages) {
      if (element.owner) this.callContainer(stage, 'start', element);
      if (parent.nodes.some((node) => node !== element) || element.nodes.length > 0) {
        throw transformFailure(
          stage.name,
          new Error('a start handler can only edit attributes or remove the element'),
        );
      }
    }
    parent.flush([]);
    return element.owner !== undefined;
  }

  private end(tag: EndTag): void {
    const element = this.current;
    if (this.watched.has(element.name)) {
      for (const stage of this.stages) {
        this.visitChildren(stage, element);
        this.callContainer(stage, 'end', element);
      }
      element.flush(this.output);
    }
    this.output.push(tag);
    this.current = element.owner ?? this.document;
  }

  private drop(event: XmlEvent): void {
    if (event.type === 'end') this.dropping--;
    else if (event.type === 'start' && !event.selfClosing) this.dropping++;
  }

  private hold(event: XmlEvent): void {
    const { current } = this;
    if (event.type === 'end') {
      current.endTag = event;
      this.current = current.owner ?? this.document;
      this.current.stages |= current.stages;
      if (current === this.window) {
        this.window = undefined;
        this.release(this.current);
      }
      return;
    }
    const opensScope = event.type === 'start' && event.declaresNamespaces;
    this.windowSize += Math.max(event.source.length, opensScope ? LEAST_SCOPE_SIZE : LEAST_NODE_SIZE);
    if (this.windowSize > this.limits.windowSize) throw limitExceeded(this.limits, 'windowSize');
    if (event.type !== 'start') {
      current.adopt(event);
      return;
    }
    const { scope, name } = current.scope.resolve(event);
    const element = new Element(event, name, scope, current);
    element.stages = this.watched.get(name)?.stages ?? 0;
    current.adopt(element);
    if (event.selfClosing) current.stages |= element.stages;
    else this.current = element;
  }

  /** The parent's own children streamed past, so it holds just the window and what was put beside it. */
  private release(parent: Element): void {
    for (const stage of this.stages) this.visitChildren(stage, parent);
    parent.flush(this.output);
  }

  private visitChildren(stage: Stage, parent: Element): void {
    for (const node of parent.nodes) {
      if (node.type !== 'element' || node.owner !== parent) continue;
      if ((node.stages & stage.bit) === 0 && !node.edited) continue;
      const handler = handlerOf(stage, node);
      if (typeof handler === 'function') call(stage, handler, node);
      else if (handler) this.callContainer(stage, 'start', node);
      if (node.nodes.length > 0 && node.owner === parent) this.visitChildren(stage, node);
      if (typeof handler === 'object' && node.owner === parent) this.callContainer(stage, 'end', node);
    }
  }

  private callContainer(stage: Stage, moment: 'start' | 'end', element: Element): void {
    const handler = handlerOf(stage, element);
    if (typeof handler === 'object') call(stage, () => handler[moment]?.(element), element);
  }
}

/** An element may well be called "constructor". */
function handlerOf({ visitor }: Stage, { name }: Element): Visitor[string] {
  return Object.hasOwn(visitor, name) ? visitor[name] : undefined;
}

function call(stage: Stage, handler: WindowHandler, element: Element): void {
  try {
    const result = handler(element);
    if (result instanceof Promise) {
      result.catch(() => undefined);
      throw new Error('a handler cannot be async; do such work in prepare()');
    }
  } catch (error) {
    throw transformFailure(stage.name, error);
  }
}
