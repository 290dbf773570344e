// The stages as real streams, for a pipeline built by hand. Batches of events travel between them.
import { Transform, type TransformCallback } from 'node:stream';
import { resolveLimits, type Limits } from '../../limits.js';
import { encode } from '../xml/encoding.js';
import { sourceOf, type XmlEvent } from '../xml/events.js';
import { Tokenizer } from '../xml/tokenizer.js';
import { BarePart } from './bare-part.js';
import type { TransformDefinition } from './definition.js';
import type { Report } from './report.js';
import { checkDefinition, settle, type Settings } from './settings.js';

/** Batches are large, so few of them make a full buffer. */
const BUFFERED_BATCHES = 2;
/** The limits that the pipeline's own tokenizer holds its input to. */
const CHECKED_BEFORE = { depth: Infinity, tokenSize: Infinity };

/** The bytes of one XML part in, batches of events out. */
export function createTokenizer(options: { limits?: Partial<Limits> } = {}): Transform {
  const parser = new Tokenizer(resolveLimits(options.limits));
  let announced = false;
  function parse(chunk: Buffer, last: boolean, done: TransformCallback): void {
    let events: XmlEvent[];
    try {
      events = parser.write(chunk, last);
    } catch (error) {
      done(error as Error);
      return;
    }
    if (events.length > 0 && !announced) {
      events.unshift({ type: 'trivia', source: '', encoding: parser.encoding });
      announced = true;
    }
    done(null, events.length > 0 ? events : undefined);
  }
  return new Transform({
    readableObjectMode: true,
    readableHighWaterMark: BUFFERED_BATCHES,
    transform: (chunk: Buffer, _encoding, done) => parse(chunk, false, done),
    flush: (done) => parse(Buffer.alloc(0), true, done),
  });
}

/** Batches of events in, bytes out, in the encoding that they came in. */
export function createSerializer(): Transform {
  let encoding = 'utf-8';
  return new Transform({
    writableObjectMode: true,
    writableHighWaterMark: BUFFERED_BATCHES,
    transform(events: XmlEvent[], _encoding, done) {
      const [first] = events;
      if (first?.type === 'trivia') encoding = first.encoding ?? encoding;
      done(null, encode(sourceOf(events), encoding));
    },
  });
}

/** A transform that `rewrite` takes any number of times, and that is also a stream of events for one part. */
export interface XmlTransform extends Transform, TransformDefinition {
  /** After use as a stream: what it did. */
  readonly report: Report | undefined;
}

/** The rewriter works on bytes, so from the root on, events are joined for it and its result is cut up again. */
class EventTransform extends Transform {
  readonly #settings: Settings;
  #running: { part: BarePart; tokenizer: Tokenizer } | undefined;

  constructor(definition: TransformDefinition) {
    super({ objectMode: true, highWaterMark: BUFFERED_BATCHES });
    this.#settings = settle([definition], { limits: CHECKED_BEFORE });
  }

  get report(): Report | undefined {
    return this.#running?.part.report();
  }

  override _transform(events: XmlEvent[], _encoding: string, done: TransformCallback): void {
    this.#pass(events, false).then(() => done(), done);
  }

  override _flush(done: TransformCallback): void {
    this.#pass([], true).then(() => done(), done);
  }

  async #pass(events: XmlEvent[], isLast: boolean): Promise<void> {
    const root = this.#running ? undefined : events.find((event) => event.type === 'start');
    if (root) {
      this.#running = {
        part: await BarePart.open(root, this.#settings),
        tokenizer: new Tokenizer(this.#settings.limits),
      };
    }
    const before = events.slice(0, root ? events.indexOf(root) : this.#running ? 0 : events.length);
    const bytes = this.#running?.part.rewriter.rewrite(
      Buffer.from(sourceOf(events.slice(before.length))),
      isLast,
    );
    const output = [...before, ...((bytes && this.#running?.tokenizer.write(bytes, isLast)) ?? [])];
    if (isLast) await this.#running?.part.finish();
    if (output.length > 0) this.push(output);
  }
}

/** With an `origin`, the transform can also run on a batch's worker threads. */
export function defineTransform<State = undefined>(
  definition: TransformDefinition<State>,
  origin = definition.origin,
): XmlTransform {
  checkDefinition(definition, 'a transform');
  const stream = new EventTransform(definition);
  const transform = Object.assign(stream, {
    name: definition.name,
    parts: definition.parts,
    visitsLaterParts: definition.visitsLaterParts,
    keepsLook: definition.keepsLook,
    follows: definition.follows,
    movesText: definition.movesText,
    givesOnlyFonts: definition.givesOnlyFonts,
    check: definition.check,
    isObserver: definition.isObserver,
    oldWordSearch: definition.oldWordSearch?.bind(definition),
    origin,
    surveys: definition.surveys,
    ruleFiles: definition.ruleFiles?.bind(definition),
    checkOptions: definition.checkOptions?.bind(definition),
    prepare: definition.prepare?.bind(definition),
    removesPicture: definition.removesPicture?.bind(definition),
    visit: definition.visit.bind(definition),
    reviewFile: definition.reviewFile?.bind(definition),
    review: definition.review?.bind(definition),
  });
  return transform;
}
