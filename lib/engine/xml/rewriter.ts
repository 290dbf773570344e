import { transformFailure } from '../../errors.js';
import type { Limits } from '../../limits.js';
import { Ancestors } from './ancestors.js';
import { Dispatch, Need, type TagEdit } from './dispatch.js';
import { Element } from './element.js';
import { encode } from './encoding.js';
import { copyIfScratch, Output } from './output.js';
import { XmlReader } from './reader.js';
import { Stage } from './stage.js';
import { TagPass } from './tag-pass.js';
import { DOCUMENT, NODE_STEP, ROOT, type Tape } from './tape.js';
import type { NamedVisitor } from './visitor.js';
import { checkWindowSize } from './window-size.js';

/**
 * Runs any number of visitors over one part. It goes from one watched element to the next, and all between them is
 * copied as bytes. An element that some visitor wants whole is a window: it is shown to each in turn, and written.
 */
export class Rewriter {
  /** The usual name of the root element, once it has started. */
  rootName: string | undefined;
  private readonly reader: XmlReader;
  private readonly stages: Stage[];
  private readonly dispatch: Dispatch;
  private readonly ancestors = new Ancestors();
  /** How deep a removed element lies, while it has not ended. */
  private removedDepth: number | undefined;
  private hasTagEdits = false;
  /** Undefined while the part is only read. */
  private results: Buffer[] | undefined;
  private output: Output | undefined;

  constructor(
    visitors: readonly NamedVisitor[],
    private readonly limits: Limits,
  ) {
    this.stages = visitors.map((visitor, index) => new Stage(visitor, index));
    this.dispatch = Dispatch.of(visitors);
    this.reader = new XmlReader(limits, this.dispatch.watchlist, this.consume.bind(this));
  }

  get edited(): boolean {
    return this.hasTagEdits || this.ancestors.document.edited;
  }

  /** False if a handler may keep an element, which reads the input's bytes when it is asked. */
  get canReuseInputBuffer(): boolean {
    return this.dispatch.firstHolder === Infinity;
  }

  /** Returns as much of the new part as is settled, in the encoding of the old one. */
  rewrite(chunk: Buffer, isLast: boolean): Buffer {
    return copyIfScratch(this.rewriteIntoScratch(chunk, isLast));
  }

  /** Like `rewrite`, but any further rewriting on this thread may overwrite the result. */
  rewriteIntoScratch(chunk: Buffer, isLast: boolean): Buffer {
    const results: Buffer[] = (this.results = []);
    this.reader.write(chunk, isLast);
    const bytes = results.length === 1 ? (results[0] as Buffer) : Buffer.concat(results);
    const { encoding } = this.reader;
    return encoding === 'utf-8' ? bytes : encode(bytes.toString(), encoding);
  }

  /** Runs the visitors for what they learn. */
  read(chunk: Buffer, isLast: boolean): void {
    this.reader.write(chunk, isLast);
  }

  private consume(tape: Tape, from: number, isLast: boolean): number | undefined {
    const { result } = tape;
    this.output = this.results && new Output(tape, from);
    if (tape.next(DOCUMENT) > ROOT) this.rootName ??= tape.name(ROOT);
    // Naming an element refuses a prefix that is not declared.
    for (let node = ROOT; !result.prefixesAreDeclared && node < tape.next(DOCUMENT); node += NODE_STEP) {
      tape.name(node);
    }

    const known = this.dispatch.editsFor(tape.vocabulary);
    const outside = new TagPass(this.stages, tape, known.outsideWindows);
    const inside = new TagPass(this.stages.slice(0, this.dispatch.firstHolder), tape, known.insideWindows);
    const unfinished = this.visitWatched(tape, from, outside, inside);
    const end = unfinished === undefined ? result.scanned : tape.start(unfinished);
    if (this.removedDepth === undefined) this.endAncestors(tape, end);
    outside.report();
    inside.report();
    if (!isLast) this.leaveTape(tape, unfinished);
    const bytes = this.output?.finish(end);
    if (bytes) this.results?.push(isLast ? bytes : copyIfScratch(bytes));
    return unfinished;
  }

  /** The elements that are still open become objects, to outlast the tape. */
  private leaveTape(tape: Tape, unfinished: number | undefined): void {
    const innermost = unfinished === undefined ? tape.result.open : tape.parent(unfinished);
    if (this.removedDepth === undefined) this.ancestors.reach(tape, innermost);
    this.ancestors.renumber();
  }

  /** Returns the window that it stopped at, if one has not ended on this tape. */
  private visitWatched(tape: Tape, from: number, outside: TagPass, inside: TagPass): number | undefined {
    let firstUnseen = ROOT;
    if (this.removedDepth !== undefined) firstUnseen = this.drop(tape, this.removedDepth * NODE_STEP, from);
    for (let node = tape.nextWatched(DOCUMENT); node !== DOCUMENT; node = tape.nextWatched(node)) {
      if (node < firstUnseen || tape.start(node) < from) continue;
      const recalled = outside.recall(node);
      const need = recalled ? Need.tag : this.dispatch.needOf(tape.name(node));
      if (need === Need.nothing) continue;
      if (this.ancestors.depth > 0) this.endAncestors(tape, tape.start(node));
      if (need === Need.whole || (need === Need.ends && tape.isSelfClosing(node))) {
        checkWindowSize(tape, node, this.limits);
        if (!tape.isClosed(node)) return node;
        this.visitWindow(tape, node, inside);
        firstUnseen = tape.next(node);
        continue;
      }
      if (need === Need.tag) {
        const edit = recalled ?? outside.decide(node);
        if (outside.use(edit)) this.applyEdit(tape, node, edit);
        if (edit.tag) continue;
      } else if (this.startContainer(tape, node)) continue;
      if (!tape.isClosed(node)) this.ancestors.reach(tape, tape.parent(node));
      firstUnseen = this.drop(tape, node, tape.start(node));
    }
    return undefined;
  }

  /** The parent's own children have streamed past, so it holds just the window and what is put beside it. */
  private visitWindow(tape: Tape, node: number, tagPass: TagPass): void {
    const parent = this.ancestors.reach(tape, tape.parent(node));
    tape.holders++;
    const window = Element.fromTape(tape, node, parent);
    parent.adopt(window);
    tagPass.editWindow(window);
    for (let index = this.dispatch.firstHolder, stage; (stage = this.stages[index]); index++) {
      stage.visitChildren(parent);
    }
    this.output?.cut(tape.start(node), tape.end(node));
    parent.flush(this.output);
  }

  private applyEdit(tape: Tape, node: number, { tag, bytes }: TagEdit): void {
    this.hasTagEdits = true;
    if (!tag || !bytes) return;
    if (tape.stagesBelow(node) !== 0 || !tape.isClosed(node)) this.ancestors.noteEdit(node, tag);
    this.output?.cut(tape.start(node), tape.contentStart(node));
    this.output?.addBytes(bytes);
  }

  /** Returns false if the element is removed. */
  private startContainer(tape: Tape, node: number): boolean {
    const parent = this.ancestors.reach(tape, tape.parent(node));
    const element = this.ancestors.childFor(tape, node);
    parent.adopt(element);
    for (const stage of this.stages) {
      const handler = stage.handlerOf(element.name);
      if (typeof handler === 'object' && element.owner) stage.start(handler, element);
      if (parent.nodes.some((sibling) => sibling !== element) || element.nodes.length > 0) {
        throw transformFailure(
          stage.name,
          new Error('a start handler can only edit attributes or remove the element'),
        );
      }
    }
    parent.flush(undefined);
    if (!element.owner) return false;
    this.ancestors.push(node, element);
    this.output?.cut(tape.start(node), tape.contentStart(node));
    this.output?.addText(element.tag.source);
    return true;
  }

  /** Lets go of the ancestors that end before an offset. A container's handlers may append to it first. */
  private endAncestors(tape: Tape, offset: number): void {
    for (let node; tape.isClosed((node = this.ancestors.innermostNode)) && tape.end(node) <= offset;) {
      const element = this.ancestors.pop();
      if (tape.stages(node) === 0 || this.dispatch.needOf(element.name) !== Need.ends) continue;
      for (const stage of this.stages) {
        const handler = stage.handlerOf(element.name);
        stage.visitChildren(element);
        if (typeof handler === 'object') stage.end(handler, element);
      }
      this.output?.cut(tape.contentEnd(node), tape.contentEnd(node));
      element.flush(this.output);
    }
  }

  /** Leaves out a removed element from `start` on, as far as this tape has it. Returns the node after it. */
  private drop(tape: Tape, node: number, start: number): number {
    this.output?.cut(start, tape.isClosed(node) ? tape.end(node) : tape.result.scanned);
    this.removedDepth = tape.isClosed(node) ? undefined : this.ancestors.depth + 1;
    return tape.next(node);
  }
}
