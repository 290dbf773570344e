import type { StartTag, Text, Trivia } from './events.js';
import { Scope } from './namespaces.js';
import { parseCharacterData, parseStartTag, textOf } from './sax.js';
import * as layout from './scanner/tape-layout.js';
import { nameAt } from './scanner/unusual-tokens.js';

export const { DOCUMENT } = layout;
/** Nodes count in steps of this, and the root is the first. */
export const NODE_STEP = layout.FIELDS;
export const ROOT = DOCUMENT + NODE_STEP;

/** What the scanner's ids stand for, so that saxes reads each distinct tag once. */
export class Vocabulary {
  readonly tags = new Array<StartTag | undefined>(layout.MOST_IDS);
  /** With the usual name that each had in the scope where it was last met. */
  readonly names = new Array<{ written: string; scope: Scope; usual: string } | undefined>(layout.MOST_IDS);
}

export interface ScanResult {
  /** How many bytes make whole tokens. */
  readonly scanned: number;
  /** The innermost element that is open there. */
  readonly open: number;
  /** False if some element's prefix may not be declared. */
  readonly prefixesAreDeclared: boolean;
}

/** A chunk of XML, and where its elements lie. Nothing becomes a string or an object until it is asked for. */
export class Tape {
  /** How many of its readers may still need it when the scanner goes on to other bytes. */
  holders = 0;
  private readonly scopes = new Map<number, Scope>();
  private lastDeclarer = DOCUMENT;
  private lastScope = Scope.root;

  /** At first, `records` lie in the scanner's own memory. */
  constructor(
    readonly bytes: Buffer,
    private records: Int32Array,
    readonly vocabulary: Vocabulary,
    readonly result: ScanResult,
  ) {}

  leaveScanner(): void {
    if (this.holders > 0) this.records = this.records.slice(0, this.next(DOCUMENT));
  }

  start(node: number): number {
    return this.records[node + layout.START] as number;
  }

  contentStart(node: number): number {
    return this.records[node + layout.CONTENT_START] as number;
  }

  contentEnd(node: number): number {
    return this.records[node + layout.CONTENT_END] as number;
  }

  end(node: number): number {
    return this.records[node + layout.END] as number;
  }

  parent(node: number): number {
    return this.records[node + layout.PARENT] as number;
  }

  /** The first node past its descendants. */
  next(node: number): number {
    return this.records[node + layout.NEXT] as number;
  }

  nextWatched(node: number): number {
    return this.records[node + layout.NEXT_WATCHED] as number;
  }

  stages(node: number): number {
    return this.records[node + layout.STAGES] as number;
  }

  stagesBelow(node: number): number {
    return this.records[node + layout.STAGES_BELOW] as number;
  }

  placeId(node: number): number {
    return this.records[node + layout.PLACE_ID] as number;
  }

  isClosed(node: number): boolean {
    return this.end(node) !== 0;
  }

  isSelfClosing(node: number): boolean {
    return this.end(node) === this.contentStart(node);
  }

  mayDeclare(node: number): boolean {
    return this.records[node + layout.SCOPE] === node;
  }

  tag(node: number): StartTag {
    const id = this.records[node + layout.TAG_ID] as number;
    const { tags } = this.vocabulary;
    const known = tags[id];
    if (known) return known;
    const tag = parseStartTag(this.source(this.start(node), this.contentStart(node)));
    if (id !== 0) tags[id] = tag;
    return tag;
  }

  /** The namespaces inside an element, as the input has them. */
  scope(node: number): Scope {
    const declarer = this.records[node + layout.SCOPE] as number;
    if (declarer === this.lastDeclarer) return this.lastScope;
    let scope = declarer === DOCUMENT ? Scope.root : this.scopes.get(declarer);
    if (!scope) {
      this.scopes.set(declarer, (scope = this.scope(this.parent(declarer)).enter(this.tag(declarer))));
    }
    this.lastDeclarer = declarer;
    return (this.lastScope = scope);
  }

  /** The usual name, such as `a:rPr`; '' for the document. */
  name(node: number, scope = this.scope(node)): string {
    if (node === DOCUMENT) return '';
    const id = this.records[node + layout.NAME_ID] as number;
    const known = this.vocabulary.names[id];
    if (known?.scope === scope) return known.usual;
    const written = known?.written ?? nameAt(this.bytes, this.start(node));
    const usual = scope.usualName(written);
    if (id !== 0) this.vocabulary.names[id] = { written, scope, usual };
    return usual;
  }

  source(start: number, end: number): string {
    return this.bytes.toString(undefined, start, end);
  }

  /** Adds what lies between two tags: text, comments and the like. */
  readCharacterData(start: number, end: number, into: { push(node: Text | Trivia): unknown }): void {
    if (start < end) parseCharacterData(this.source(start, end), into);
  }

  /** All the text inside a closed element. */
  text(node: number): string {
    let text = '';
    let at = this.contentStart(node);
    for (let child = node + NODE_STEP; child < this.next(node); child = this.next(child)) {
      text += this.textBetween(at, this.start(child));
      if (!this.isSelfClosing(child)) text += this.text(child);
      at = this.end(child);
    }
    return text + this.textBetween(at, this.contentEnd(node));
  }

  private textBetween(start: number, end: number): string {
    return start < end ? textOf(this.source(start, end)) : '';
  }
}
