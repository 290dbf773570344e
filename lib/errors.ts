/** Stable: programs may branch on these. docs/errors.md explains each. */
export type ErrorCode =
  | 'USAGE'
  | 'READ_FAILED'
  | 'WRITE_FAILED'
  | 'INPUT_CHANGED'
  | 'FILE_IN_USE'
  | 'EMPTY_INPUT'
  | 'TRUNCATED'
  | 'NOT_A_ZIP'
  | 'NOT_OFFICE'
  | 'OPEN_DOCUMENT'
  | 'PASSWORD_PROTECTED'
  | 'LEGACY_FORMAT'
  | 'UNSUPPORTED'
  | 'DAMAGED_ZIP'
  | 'BAD_CRC'
  | 'DUPLICATE_ENTRY'
  | 'MALFORMED_XML'
  | 'DOCTYPE'
  | 'SIGNED'
  | 'LIMIT_EXCEEDED'
  | 'TRANSFORM_FAILED'
  | 'INTERNAL';

/** Every failure that deckpipe expects. The message is one line: where, why, and what to do. */
export class DeckpipeError extends Error {
  override readonly name = 'DeckpipeError';
  readonly code: ErrorCode;
  /** The part of the package in which it happened. */
  readonly part: string | undefined;
  /** @internal For `LIMIT_EXCEEDED`: the name of the limit. */
  declare limit?: string;

  constructor(code: ErrorCode, message: string, options: { part?: string; cause?: unknown } = {}) {
    super(
      options.part ? `${options.part}: ${message}` : message,
      options.cause ? { cause: options.cause } : {},
    );
    this.code = code;
    this.part = options.part;
  }
}

export const REPAIR_ADVICE = 'Get a fresh copy, or let Office repair it and save it again.';

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Names the part in an error that came from code which does not know it. */
export function inPart(error: unknown, part: string): unknown {
  if (!(error instanceof DeckpipeError) || error.part !== undefined || part === '') return error;
  const named = new DeckpipeError(error.code, error.message, { part, cause: error.cause });
  if (error.limit) named.limit = error.limit;
  return named;
}

/** Blames a transform for whatever its code threw, unless that is already a precise error. */
export function transformFailure(name: string, error: unknown): DeckpipeError {
  if (error instanceof DeckpipeError) return error;
  return new DeckpipeError('TRANSFORM_FAILED', `transform "${name}" failed: ${messageOf(error)}`, {
    cause: error,
  });
}

/** The plain words in "ENOENT: no such file or directory, open 'x'". Undefined if the system did not give it. */
export const systemReasonOf = (error: unknown): string | undefined =>
  /^E[A-Z]+: ([^,\n]+)/.exec(messageOf(error))?.[1];

export function fileFailure(
  code: 'READ_FAILED' | 'WRITE_FAILED',
  what: string,
  error: unknown,
): DeckpipeError {
  if (error instanceof DeckpipeError) return error;
  const reason = systemReasonOf(error) ?? messageOf(error);
  const message =
    code === 'READ_FAILED'
      ? `cannot read ${what}: ${reason}. Check the path and its permissions.`
      : `cannot write ${what}: ${reason}. Check the path, its permissions and the free space.`;
  return new DeckpipeError(code, message, { cause: error });
}

export function usageError(message: string): DeckpipeError {
  return new DeckpipeError('USAGE', message);
}

/** Whether it fails one input, and leaves the rest of the run to go on. */
export const isFileFailure = (error: unknown): error is DeckpipeError =>
  error instanceof DeckpipeError && error.code !== 'USAGE';
