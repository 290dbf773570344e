import type { ByteSource } from '../lib/engine/io/byte-source.js';
import { Spool } from '../lib/engine/io/spool.js';
import type { FileResult } from '../lib/index.js';
import { byPlace, findingsOf, newWarningsOf, Triage, weightOf } from './triage.js';

/** What the page shows of a file. `id` is its place among the inputs. */
export type StoredResult = Pick<FileResult, 'input' | 'status' | 'warnings' | 'error'> & {
  readonly id: number;
};

/** A failure outranks any warnings, and a file that was not looked at comes last. */
function rankOf(status: FileResult['status'], newWarnings: FileResult['warnings']): number {
  if (status === 'failed') return Number.MAX_VALUE;
  return status === 'skipped' ? -1 : weightOf(findingsOf(newWarnings));
}

/** Keeps results on disk, and two numbers for each in memory, until the page needs them worst first. */
export class ResultStore {
  readonly triage = new Triage();
  /** How many slides, sheets and pages have a new warning that a picture could show. */
  flaggedPlaces = 0;
  private readonly spool = new Spool();
  private readonly offsets = [0];
  private readonly ranks: number[] = [];
  private source: ByteSource | undefined;

  /** Returns its id. */
  add(result: FileResult): number {
    const { input, status, warnings, error } = result;
    const fresh = newWarningsOf(result);
    const id = this.ranks.length;
    this.triage.add(result);
    this.flaggedPlaces += byPlace(fresh).filter(({ toDraw }) => toDraw).length;
    this.spool.write(Buffer.from(JSON.stringify({ id, input, status, warnings, error })));
    this.offsets.push(this.spool.size);
    this.ranks.push(rankOf(status, fresh));
    return id;
  }

  /** Failures first. Nothing can be added afterwards. */
  *worstFirst(): Generator<StoredResult> {
    const { offsets, ranks } = this;
    const source = (this.source ??= this.spool.finish());
    for (const id of [...ranks.keys()].sort((one, other) => (ranks[other] ?? 0) - (ranks[one] ?? 0))) {
      const start = offsets[id] ?? 0;
      yield JSON.parse(source.peek(start, (offsets[id + 1] ?? 0) - start).toString()) as StoredResult;
    }
  }

  close(): void {
    this.spool.discard();
    this.source?.close();
  }
}
