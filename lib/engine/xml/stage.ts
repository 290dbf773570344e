import { transformFailure } from '../../errors.js';
import type { Element } from './element.js';
import type { StartTag } from './events.js';
import { refusePromise, TagEditor, type Counted, type Decision, type TagPlace } from './tag-edits.js';
import type { Handlers, NamedVisitor, StreamingHandler } from './visitor.js';

/** One visitor in the rewrite of one part. It calls the handlers, and blames their transform for what they throw. */
export class Stage {
  readonly name: string;
  /** Past 32 stages, several share one, which only costs time. */
  readonly bit: number;
  private readonly handlers: Handlers;
  private readonly tagEditor: TagEditor;

  constructor(source: NamedVisitor, index: number) {
    this.name = source.name;
    this.bit = 1 << index;
    this.handlers = source.visitor;
    this.tagEditor = new TagEditor(source.part);
  }

  /** An element may well be called "constructor". */
  handlerOf(name: string): Handlers[string] {
    const handler = this.handlers[name];
    return handler && Object.hasOwn(this.handlers, name) ? handler : undefined;
  }

  /** Shows it the children of an element that is held, and all that it watches inside them. */
  visitChildren(parent: Element): void {
    for (const node of parent.nodes) {
      if (node.type !== 'element' || node.owner !== parent) continue;
      const handler = node.stages & this.bit ? this.handlerOf(node.name) : undefined;
      if (typeof handler === 'function') this.call(handler, node);
      else if (handler) this.start(handler, node);
      if (node.owner === parent && node.stagesBelow & this.bit) this.visitChildren(node);
      if (typeof handler === 'object' && node.owner === parent) this.end(handler, node);
    }
  }

  start(handler: StreamingHandler<never>, element: Element): void {
    if (handler.byTag) {
      const { name, scope, owner } = element;
      const place = { name, scope, parent: owner?.name ?? '', grandparent: owner?.owner?.name ?? '' };
      const decision = this.decide(handler, element.tag, place);
      for (const counted of decision.reports) this.report(counted, 1);
      if (decision.tag) element.replaceTag(decision.tag);
      else element.remove();
    }
    if (handler.start && element.owner) this.call((it) => handler.start?.(it), element);
  }

  end(handler: StreamingHandler<never>, element: Element): void {
    if (handler.end) this.call((it) => handler.end?.(it), element);
  }

  decide(handler: StreamingHandler<never>, tag: StartTag, place: TagPlace): Decision {
    try {
      return this.tagEditor.decisionFor(handler, tag, place);
    } catch (error) {
      throw transformFailure(this.name, error);
    }
  }

  report(counted: Counted, times: number): void {
    this.tagEditor.report(counted, times);
  }

  private call(handler: (element: Element) => unknown, element: Element): void {
    try {
      refusePromise(handler(element));
    } catch (error) {
      throw transformFailure(this.name, error);
    }
  }
}
