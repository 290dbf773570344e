import { wordsOf } from '../lib/findings/finding.js';
import type { FileResult } from '../lib/index.js';
import { isPlacedByPart } from './explain.js';
import { groupWarnings, newWarningsOf } from './triage.js';

interface TechnicalNote {
  readonly code: string;
  readonly message: string;
  /** The first input that it was said of, and how many it was. */
  readonly first: string;
  files: number;
}

const MOST_NOTES = 200;

/** Gathers the exact words of the errors and warnings that the page tells in plainer ones. */
export class TechnicalNotes {
  /** Those past the most that are kept. */
  leftOut = 0;
  private readonly notes = new Map<string, TechnicalNote>();

  add(result: FileResult): void {
    const said = groupWarnings(newWarningsOf(result)).flatMap(
      ({ code, place, reason, warnings: [warning] }) => {
        if (isPlacedByPart(warning)) return { code, message: `${place}: ${reason}` };
        const { isTechnical, byCommand } = wordsOf(warning) ?? {};
        return isTechnical || byCommand ? { code, message: reason } : [];
      },
    );
    const all = result.error ? [result.error, ...said] : said;
    for (const [message, code] of new Map(all.map((each) => [each.message, each.code]))) {
      const known = this.notes.get(message);
      if (known) known.files++;
      else if (this.notes.size < MOST_NOTES) {
        this.notes.set(message, { code, message, first: result.input, files: 1 });
      } else this.leftOut++;
    }
  }

  list(): TechnicalNote[] {
    return [...this.notes.values()].sort((one, other) => other.files - one.files);
  }
}
