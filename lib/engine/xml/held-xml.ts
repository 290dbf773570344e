import type { Limits } from '../../limits.js';
import { Ancestors } from './ancestors.js';
import { Element } from './element.js';
import { encode } from './encoding.js';
import { copyIfScratch, Output } from './output.js';
import { XmlReader } from './reader.js';
import { Stage } from './stage.js';
import { ROOT, type Tape } from './tape.js';
import type { NamedVisitor } from './visitor.js';
import { checkWindowSize } from './window-size.js';

/** A small part as one window. It is parsed once, and visitors work on it in turn, whenever each is ready. */
export class HeldXml {
  private readonly document = new Ancestors().document;
  private readonly root: Element;

  /** Undefined if it takes more than one tape. */
  static parse(bytes: Buffer, limits: Limits): HeldXml | undefined {
    const tapes: Tape[] = [];
    const reader = new XmlReader(limits, [], (tape) => {
      tape.holders++;
      tapes.push(tape);
      return undefined;
    });
    reader.write(bytes, true);
    const [tape, second] = tapes;
    if (!tape || second) return undefined;
    checkWindowSize(tape, ROOT, limits);
    return new HeldXml(tape, reader.encoding);
  }

  private constructor(
    private readonly tape: Tape,
    private readonly encoding: string,
  ) {
    // The scanner did not know the visitors. A copy has no marks of what they watch, and so is searched in full.
    this.root = Element.fromTape(tape, ROOT, this.document).copy();
    this.root.owner = this.document;
    this.document.adopt(this.root);
  }

  get rootName(): string {
    return this.root.name;
  }

  edit(visitor: NamedVisitor): void {
    new Stage(visitor, 0).visitChildren(this.document);
  }

  /** The visitor gets elements of its own, which later edits do not reach. Its edits are not kept. */
  read(visitor: NamedVisitor, version: 'as read' | 'as edited'): void {
    new Stage(visitor, 0).visitChildren(
      version === 'as read' ? this.document.asRead() : this.document.snapshot(),
    );
  }

  /** Undefined if the part stays as it is. */
  toBytes(): Buffer | undefined {
    const { tape, document, encoding } = this;
    if (!document.edited) return undefined;
    const output = new Output(tape, 0);
    output.cut(tape.start(ROOT), tape.end(ROOT));
    document.snapshot().flush(output);
    const bytes = output.finish(tape.bytes.length);
    if (bytes.equals(tape.bytes)) return undefined;
    return encoding === 'utf-8' ? copyIfScratch(bytes) : encode(bytes.toString(), encoding);
  }
}
