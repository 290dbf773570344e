export const EXIT = { done: 0, wouldChange: 1, usage: 2, failed: 3, warned: 4 } as const;

/** The real one: a plugin finds a `process.exit` that throws. */
export const exit = process.exit.bind(process);

/** True for the error of writing to a reader that has gone, as `head` does. */
export function isClosedPipe(error: unknown): boolean {
  const { code, cause } = Object(error) as NodeJS.ErrnoException;
  return code === 'EPIPE' || (cause !== undefined && isClosedPipe(cause));
}
