// Keeps a plugin's mistakes from ending a run. These change the whole thread, so only the command and deckpipe's own
// workers turn them on; a program that uses the library keeps its own handlers.
import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate } from 'node:timers/promises';
import { DeckpipeError, messageOf } from '../../errors.js';
import type { TransformOrigin } from './definition.js';

let trap: { currentFile: AsyncLocalStorage<StrayErrors>; onLate: (message: string) => void } | undefined;

/** A plugin that ended the run with status 0 would make `--check` pass. */
export function forbidExit(): void {
  process.exit = () => {
    throw new Error('it called process.exit()');
  };
}

/**
 * A stray error is a rejection that nobody awaits, or a throw in a callback. It fails the file for which the plugin
 * was working. If there is none, or that file is done, `onLate` gets it.
 */
export function trapStrayErrors(
  origins: readonly TransformOrigin[],
  onLate: (message: string) => void,
): void {
  const plugins = origins.filter(({ pluginName }) => pluginName !== undefined);
  if (plugins.length === 0) return;
  const { currentFile } = (trap = { currentFile: new AsyncLocalStorage<StrayErrors>(), onLate });
  function blame(cause: unknown): void {
    const message = `transform ${suspectsOf(cause, plugins)} failed in work that it did not wait for: ${messageOf(cause)}`;
    const file = currentFile.getStore();
    if (file && !file.isTooLate) file.fail(new DeckpipeError('TRANSFORM_FAILED', message, { cause }));
    else onLate(file?.path === undefined ? message : `${file.path}: after the file was done, ${message}`);
  }
  process.on('unhandledRejection', blame).on('uncaughtException', blame);
}

export const isTrappingStrayErrors = (): boolean => trap !== undefined;

/** For a late error that a worker thread has sent. */
export function reportLateError(message: string): void {
  if (trap) trap.onLate(message);
  else process.emitWarning(message);
}

/** The plugins that the stack names, or else all of them. */
function suspectsOf(error: unknown, plugins: readonly TransformOrigin[]): string {
  const stack = (error instanceof Error && error.stack) || '';
  const named = plugins.filter(({ module }) => stack.includes(module));
  return (named.length > 0 ? named : plugins).map(({ pluginName = '' }) => `"${pluginName}"`).join(' or ');
}

/** What has gone astray while one file was rewritten. */
class StrayErrors {
  isTooLate = false;
  private first: DeckpipeError | undefined;
  private reject: ((error: DeckpipeError) => void) | undefined;
  readonly failure = new Promise<never>((_, reject) => (this.reject = reject));

  constructor(readonly path: string | undefined) {
    this.failure.catch(() => undefined);
  }

  fail(error: DeckpipeError): void {
    this.reject?.((this.first ??= error));
  }

  async assertNone(): Promise<void> {
    // Node tells of a rejection only once the current turn is over.
    await setImmediate();
    if (this.first) throw this.first;
    this.isTooLate = true;
  }
}

/** `rewrite` gets undefined where nothing is trapped. */
export function watchForStrayErrors<Result>(
  path: string | undefined,
  rewrite: (errors?: StrayErrors) => Promise<Result>,
): Promise<Result> {
  const errors = trap && new StrayErrors(path);
  return trap && errors ? trap.currentFile.run(errors, rewrite, errors) : rewrite();
}

/** A plugin whose callback has thrown may never settle the promise that it gave. */
export function unlessStrayError(result: unknown): unknown {
  const errors = trap?.currentFile.getStore();
  return errors ? Promise.race([result, errors.failure]) : result;
}
