// Runs the WebAssembly that is built from assembly/. A thread has one instance, which all its parts share.
import { readFileSync } from 'node:fs';
import { builtFile } from '../../../libraries.js';
import type { Limits } from '../../../limits.js';
import { Tape, Vocabulary } from '../tape.js';
import { WATCHED_NAME_BYTES } from './tape-layout.js';
import type { UnusualTokens } from './unusual-tokens.js';

interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly NAME_BUFFER: WebAssembly.Global<number>;
  readonly tape: WebAssembly.Global<number>;
  readonly open: WebAssembly.Global<number>;
  readonly prefixesAreDeclared: WebAssembly.Global<number>;
  watchSlotOf(localName: number, length: number): number;
  clearIfCrowded(): number;
  makeRoom(length: number): number;
  scan(depthLimit: number, tokenLimit: number, rootIsPast: boolean, isLast: boolean): number;
}

/** In turn: the slot of a name, and the bit of a stage that watches it. */
export type Watchlist = readonly number[];

export interface ScanRequest {
  readonly bytes: Buffer;
  readonly watchlist: Watchlist;
  readonly limits: Limits;
  readonly unusual: UnusualTokens;
  readonly rootIsPast: boolean;
  readonly isLast: boolean;
}

const LARGEST_LIMIT = 2 ** 31 - 1;
const REMEMBERED_NAMES = 2000;

class Scanner {
  private readonly wasm: Exports;
  private bytes = Buffer.alloc(0);
  private words = new Int32Array();
  private readonly slots = new Map<string, number>();
  private watchlist: Watchlist = [];
  private vocabulary = new Vocabulary();
  private unusual: UnusualTokens | undefined;
  private lastTape: Tape | undefined;

  constructor() {
    const host = {
      readStartTag: (at: number) => this.unusual?.readStartTag(at),
      readEndTag: (at: number, opened: number) => this.unusual?.readEndTag(at, opened),
      readSpecial: (at: number, isInRoot: number) => this.unusual?.readSpecial(at, isInRoot === 1),
      checkText: (start: number, end: number, isInRoot: number) =>
        this.unusual?.checkText(start, end, isInRoot === 1),
      refuseSecondRoot: (at: number) => this.unusual?.refuseSecondRoot(at),
      refuseDepth: () => this.unusual?.refuseDepth(),
      refuseTokenSize: () => this.unusual?.refuseTokenSize(),
    };
    const module = new WebAssembly.Module(readFileSync(builtFile('scanner.wasm')));
    this.wasm = new WebAssembly.Instance(module, { host }).exports as Exports;
    this.wasm.makeRoom(0);
    this.followMemory();
  }

  /** For a handler's name, such as `a:rPr`. Any prefix may stand for its namespace, so only the local name counts. */
  slotOf(name: string): number {
    let slot = this.slots.get(name);
    if (slot === undefined) {
      const at = this.wasm.NAME_BUFFER.value;
      this.followMemory();
      const length = Buffer.from(localNameOf(name)).copy(this.bytes, at, 0, WATCHED_NAME_BYTES);
      if (this.slots.size >= REMEMBERED_NAMES) this.slots.clear();
      this.slots.set(name, (slot = this.wasm.watchSlotOf(at, length) / Int32Array.BYTES_PER_ELEMENT));
    }
    return slot;
  }

  scan({ bytes, watchlist, limits, unusual, rootIsPast, isLast }: ScanRequest): Tape {
    const { wasm } = this;
    this.lastTape?.leaveScanner();
    this.lastTape = undefined;
    if (wasm.clearIfCrowded()) this.vocabulary = new Vocabulary();
    const input = wasm.makeRoom(bytes.length);
    this.followMemory();
    this.bytes.set(bytes, input);
    if (watchlist !== this.watchlist) this.watch(watchlist);
    this.unusual = unusual;
    const { depth, tokenSize } = limits;
    const scanned = wasm.scan(
      Math.min(depth, LARGEST_LIMIT),
      Math.min(tokenSize, LARGEST_LIMIT),
      rootIsPast,
      isLast,
    );
    this.followMemory();
    return (this.lastTape = new Tape(
      bytes,
      new Int32Array(this.words.buffer, wasm.tape.value),
      this.vocabulary,
      {
        scanned,
        open: wasm.open.value,
        prefixesAreDeclared: wasm.prefixesAreDeclared.value === 1 && !unusual.hidesDeclarations,
      },
    ));
  }

  private watch(watchlist: Watchlist): void {
    const { words, watchlist: previous } = this;
    for (let index = 0; index < previous.length; index += 2) words[previous[index] as number] = 0;
    for (let index = 0; index < watchlist.length; index += 2) {
      (words[watchlist[index] as number] as number) |= watchlist[index + 1] as number;
    }
    this.watchlist = watchlist;
  }

  /** When the memory grows, views of it become empty. */
  private followMemory(): void {
    if (this.words.length > 0) return;
    this.bytes = Buffer.from(this.wasm.memory.buffer);
    this.words = new Int32Array(this.wasm.memory.buffer);
  }
}

export const localNameOf = (name: string): string => name.replace(/^.*[:}]/, '');

let instance: Scanner | undefined;

export const scanner = (): Scanner => (instance ??= new Scanner());
