// A pattern can backtrack for years, and only a script with a timeout can be stopped in the middle of a match.
import { createContext, Script } from 'node:vm';
import { firstWords } from '../../lib/wording/first-words.js';

const MOST_SECONDS = 5;
/** Searches that are quicker than this do not add up: a long file is no runaway. */
const SLOW_MS = 20;
/** A search of at most so many steps is not watched, as that costs more than most searches do. */
const HARMLESS_STEPS = 1e7;

/** The most steps that a pattern can take to search a text of some length. */
export function costOf({ source }: RegExp): (length: number) => number {
  const outline = source.replace(/\\[pPu]\{[^}]*\}|\\./gs, 'x').replace(/\[[^\]]*\]/g, 'x');
  const loops = outline.match(/[*+{]/g)?.length ?? 0;
  const choices = outline.match(/\||(?<![(*+}])\?/g)?.length ?? 0;
  // A group that repeats makes all its choices again at each character.
  if (/\)[*+{]/.test(outline)) return (length) => (2 ** (loops + choices)) ** (length + 1);
  return (length) => (length + 1) ** (loops + 1) * 2 ** choices;
}

/** Has the time that slow searches may take in one file. */
export class Watchdog {
  private leftMs = MOST_SECONDS * 1000;

  run<Result>(steps: number, pattern: RegExp, text: string, search: () => Result): Result {
    if (steps <= HARMLESS_STEPS) return search();
    const started = performance.now();
    try {
      return withTimeout(search, Math.max(SLOW_MS, Math.round(this.leftMs)));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      throw new Error(
        `the pattern /${pattern.source}/ ran for over ${MOST_SECONDS} seconds, at "${firstWords(text)}". Write it without a repeat inside a repeat.`,
        { cause: error },
      );
    } finally {
      const spent = performance.now() - started;
      if (spent > SLOW_MS) this.leftMs -= spent;
    }
  }
}

let sandbox: { script: Script; context: { task?: () => unknown } } | undefined;

function withTimeout<Result>(task: () => Result, timeout: number): Result {
  const { script, context } = (sandbox ??= { script: new Script('task()'), context: createContext() });
  context.task = task;
  return script.runInContext(context, { timeout }) as Result;
}
