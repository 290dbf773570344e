import { DeckpipeError, usageError } from './errors.js';

/** Bounds on what one input may cost. docs/errors.md lists the defaults. */
export interface Limits {
  /** Bytes of an input that arrives as a stream, and so is kept on disk. */
  inputBytes: number;
  /** Entries in the zip. */
  entries: number;
  /** Inflated bytes of all the parts that are parsed. */
  inflatedBytes: number;
  /** Inflated bytes of one part that others depend on: a master, a theme, a list of relationships. */
  lookupBytes: number;
  /** Nesting of elements. */
  depth: number;
  /** Characters in one tag, comment or stretch of text. */
  tokenSize: number;
  /** Characters in one element that a transform holds whole. */
  windowSize: number;
  /** Pixels of a picture that is decoded. A larger one is known by its bytes alone. */
  picturePixels: number;
}

const MIB = 2 ** 20;

export const DEFAULT_LIMITS: Readonly<Limits> = {
  inputBytes: 65536 * MIB,
  entries: 200_000,
  inflatedBytes: 4096 * MIB,
  lookupBytes: 64 * MIB,
  depth: 512,
  tokenSize: 8 * MIB,
  windowSize: 16 * MIB,
  picturePixels: 40_000_000,
};

export function resolveLimits(overrides: Partial<Limits> = {}): Limits {
  for (const [name, value] of Object.entries(overrides)) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      const known = Object.keys(DEFAULT_LIMITS).join(', ');
      throw usageError(`unknown limit "${name}". The limits are: ${known}.`);
    }
    if (!(value > 0)) throw usageError(`the limit ${name} must be a number above 0.`);
  }
  return { ...DEFAULT_LIMITS, ...overrides };
}

export function limitExceeded(limits: Limits, name: keyof Limits, part?: string): DeckpipeError {
  const advice = `If you trust the file, raise it with --limit ${name}=N.`;
  const message = `over the ${name} limit of ${limits[name]}. ${advice}`;
  return Object.assign(new DeckpipeError('LIMIT_EXCEEDED', message, { part }), { limit: name });
}
