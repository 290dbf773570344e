import { Spool } from '../lib/engine/io/spool.js';
import type { FileResult } from '../lib/index.js';
import type { InspectedFile } from '../transforms/inspect/index.js';
import { TechnicalNotes } from './technical-notes.js';
import { byPlace, groupWarnings, newWarningsOf, shownPathOf, Triage, weightOf } from './triage.js';
import { splitPath } from './words.js';

/** What the page shows of a file. `id` is its place among the inputs. */
export type StoredResult = Pick<FileResult, 'input' | 'warnings' | 'error'> & {
  readonly id: number;
  /** The file to open. */
  readonly path: string;
  readonly status: FileResult['status'] | 'left-out';
  /** Of an audit, whose findings are among the warnings. */
  readonly score?: number | undefined;
};

/** More than any file's warnings weigh. */
const WEIGHT_OF_POINT = 1e10;

/** A failure outranks a low score, and that any warnings. A skipped file that needs no look comes last. */
function rankOf(status: FileResult['status'], newWarnings: FileResult['warnings'], score = 100): number {
  if (status === 'failed') return Number.MAX_VALUE;
  if (status === 'skipped' && newWarnings.length === 0) return -1;
  return (100 - score) * WEIGHT_OF_POINT + weightOf(groupWarnings(newWarnings));
}

/** The part of `known` that `path` is in too. */
function sharedFolder(known: string | undefined, path: string): string {
  let folder = known ?? splitPath(path).folder;
  while (!path.startsWith(folder)) folder = splitPath(folder.slice(0, -1)).folder;
  return folder;
}

/** Keeps results on disk, and two numbers for each in memory, until the page needs them worst first. */
export class ResultStore {
  readonly triage = new Triage();
  /** How many slides, sheets and pages have a new warning that a picture could show. */
  flaggedPlaces = 0;
  readonly technical = new TechnicalNotes();
  private inputFolder: string | undefined;
  private resultFolder: string | undefined;
  private readonly spool = new Spool();
  private readonly offsets = [0];
  private readonly ranks: number[] = [];

  /** Returns its id. */
  add(result: InspectedFile): number {
    const { input, status, error, audit } = result;
    const fresh = newWarningsOf(result);
    const warnings = [...result.warnings, ...(audit?.offBrand ?? [])];
    this.triage.add({ ...result, warnings });
    this.flaggedPlaces += byPlace(fresh).filter(({ toDraw }) => toDraw).length;
    this.technical.add(result);
    const stored = { input, path: shownPathOf(result), status, warnings, error, score: audit?.score };
    return this.store(stored, rankOf(status, fresh, audit?.score));
  }

  /** For a file in an old format. It comes after those with a warning. */
  addLeftOut(path: string): void {
    this.triage.files.leftOut++;
    this.store({ input: path, path, status: 'left-out', warnings: [] }, Number.MIN_VALUE);
  }

  /** A path without the folders that all results share, and so as short as it can be without being mistaken. */
  shortPath(path: string): string {
    const folders = [this.resultFolder, this.inputFolder];
    return path.slice(folders.find((folder) => folder !== undefined && path.startsWith(folder))?.length ?? 0);
  }

  private store(result: Omit<StoredResult, 'id'>, rank: number): number {
    const id = this.ranks.length;
    this.inputFolder = sharedFolder(this.inputFolder, result.input);
    if (result.path !== result.input) this.resultFolder = sharedFolder(this.resultFolder, result.path);
    this.spool.write(Buffer.from(JSON.stringify({ id, ...result })));
    this.offsets.push(this.spool.size);
    this.ranks.push(rank);
    return id;
  }

  /** Failures first. Nothing can be added afterwards. */
  *worstFirst(): Generator<StoredResult> {
    const { offsets, ranks } = this;
    const { source } = this.spool;
    for (const id of [...ranks.keys()].sort((one, other) => (ranks[other] ?? 0) - (ranks[one] ?? 0))) {
      const start = offsets[id] ?? 0;
      yield JSON.parse(source.peek(start, (offsets[id + 1] ?? 0) - start).toString()) as StoredResult;
    }
  }

  close(): void {
    this.spool.discard();
  }
}
