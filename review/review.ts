import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { failedResult } from '../lib/engine/batch/file-task.js';
import { chunksOf } from '../lib/engine/io/byte-source.js';
import { statOf } from '../lib/engine/io/file-status.js';
import { openInput } from '../lib/engine/io/input.js';
import { safeWrite } from '../lib/engine/io/safe-write.js';
import { announceTemporaryPath } from '../lib/engine/io/temporary-files.js';
import { isFileFailure } from '../lib/errors.js';
import { resolveLimits } from '../lib/limits.js';
import {
  inspect,
  type InspectedFile,
  type Inspection,
  type InspectOptions,
} from '../transforms/inspect/index.js';
import type { TextRule } from '../transforms/replace-text/index.js';
import { withObservers, withoutObservers } from './observers.js';
import { settleReport, type ReportOptions, type ReportSettings } from './options.js';
import { Originals } from './originals.js';
import { pageOf } from './page/page.js';
import type { Run } from './page/run.js';
import { drawPictures, noPictures, type Pictures } from './pictures/draw.js';
import { PlacesToDraw, type Versions } from './pictures/places-to-draw.js';
import { ResultStore } from './result-store.js';
import { MOST_THUMBNAILS, Thumbnails } from './thumbnails.js';
import * as lib from '../lib/index.js';

type Transforms = readonly lib.TransformDefinition[];

/** What stands for the name of a file that came as bytes or as a stream. */
const NAMELESS = '-';

/** Runs one job, gathers its results, and then writes the page. Whoever makes one closes it. */
export class Review {
  private readonly settings: ReportSettings;
  private readonly results = new ResultStore();
  private readonly originals = new Originals();
  private readonly toDraw: PlacesToDraw;
  private readonly thumbnails: Thumbnails;
  private scratch: Promise<string> | undefined;
  /** Set once there is something to tell. */
  private run: Run | undefined;

  constructor(
    report: string | ReportOptions,
    private readonly options: Pick<lib.RewriteOptions, 'limits' | 'signal'>,
  ) {
    this.settings = settleReport(report);
    this.thumbnails = new Thumbnails(options.limits);
    this.toDraw = new PlacesToDraw(this.settings.pictures, ({ before }) => {
      // Its pictures may still be being read for the page.
      const release = (): void => this.originals.release(before);
      this.thumbnails.fetched.then(release, release);
    });
  }

  async rewrite(
    input: lib.Input,
    output: lib.Output,
    transforms: Transforms,
    options: lib.RewriteOptions,
  ): Promise<lib.Report> {
    const kind = output === null ? 'dry-run' : 'rewrite';
    const checked = withObservers(transforms, this.settings.fontDirs);
    return this.runOne(input, kind, async (path, name) => {
      const observed = await lib.rewrite(path, output, checked, options);
      const written = typeof output === 'string' && statOf(output)?.isFile() ? output : null;
      const result = { input: name, output: written, ...observed };
      this.thumbnails.noteFile(result, path);
      this.add(result, versionsOf(path, written, transforms, options));
      await this.endRewrite(kind, { ...observed, warnings: [] }, transforms);
      return withoutObservers(observed);
    });
  }

  async rewriteAll(
    inputs: readonly lib.BatchInput[],
    transforms: Transforms,
    options: lib.BatchOptions,
  ): Promise<lib.BatchReport> {
    const totals = await lib.rewriteAll(inputs, withObservers(transforms, this.settings.fontDirs), {
      ...options,
      checkExisting: true,
      onLeftOut: (path) => this.results.addLeftOut(path),
      originalPathFor: (input) => this.originals.pathFor(input),
      onResult: (result) => {
        const { input, output, status } = result;
        // In place, the input's name now leads to the result.
        const original = this.originals.claim(input);
        const isReplaced = output === input && status === 'changed';
        const before = isReplaced ? original : input;
        if (!isReplaced) this.originals.release(original);
        this.thumbnails.noteFile(result, before ?? input);
        this.add(result, versionsOf(before, output, transforms, options));
        options.onResult?.(withoutObservers(result));
      },
    });
    await this.endRewrite(options.dryRun ? 'dry-run' : 'rewrite', totals, transforms);
    return withoutObservers(totals);
  }

  async inspect(input: lib.Input | readonly lib.BatchInput[], options: InspectOptions): Promise<Inspection> {
    const gallery = { most: MOST_THUMBNAILS, add: this.thumbnails.addFound.bind(this.thumbnails) };
    const inspectAs = async (
      source: string | readonly lib.BatchInput[],
      name?: string,
    ): Promise<Inspection> => {
      const inspection = await inspect(
        source,
        { ...options, gallery, onLeftOut: (path) => this.results.addLeftOut(path) },
        (result) => this.add({ ...result, input: name ?? result.input }, { before: result.input }),
      );
      const { warnings, fonts, colors, pictures, scores, offBrand } = inspection;
      // A stream was inspected by way of a temporary file.
      for (const sighting of pictures.flatMap(({ files }) => files)) sighting.file = name ?? sighting.file;
      this.run = { ...emptyRun('inspection'), warnings, fonts, colors, pictures, scores, offBrand };
      return inspection;
    };
    return Array.isArray(input) ? inspectAs(input) : this.runOne(input as lib.Input, 'inspection', inspectAs);
  }

  /** Ends a run whose one file failed or was skipped. Any other has ended by itself. */
  complete(result: lib.FileResult, kind: Run['kind']): void {
    if (this.run) return;
    const { input, output } = result;
    this.add(result, { before: input === NAMELESS ? undefined : input, after: output ?? undefined });
    this.run = emptyRun(kind);
  }

  /** The page is complete before LibreOffice starts, so that nothing it does can lose the report. */
  async write(): Promise<Pictures> {
    const { run, settings, toDraw, results } = this;
    const { limits, signal } = this.options;
    const places = toDraw.list();
    if (!run) return noPictures();
    const writePage = async (drawn: Pictures): Promise<Pictures> => {
      // Without a flagged place, nobody needs to hear why there are no pictures.
      const pictures = results.flaggedPlaces > 0 ? drawn : { ...drawn, problem: undefined };
      await safeWrite(settings.path, pageOf({ ...run, thumbnails: this.thumbnails }, results, pictures));
      return pictures;
    };
    if (places.length === 0) return writePage(noPictures('none were asked for'));
    await writePage(noPictures('the run was stopped before they were drawn'));
    return writePage(await drawPictures(places, () => this.scratchFolder(), { ...settings, limits, signal }));
  }

  async close(): Promise<void> {
    this.results.close();
    await this.thumbnails.fetched.catch(() => undefined);
    this.originals.releaseAll();
    const folder = await this.scratch?.catch(() => undefined);
    // Windows may hold LibreOffice's files for a moment after it has gone.
    if (folder) await rm(folder, { recursive: true, force: true, maxRetries: 10 }).catch(() => undefined);
  }

  private async endRewrite(
    kind: Run['kind'],
    totals: Omit<lib.Report, 'status'>,
    transforms: Transforms,
  ): Promise<void> {
    await this.thumbnails.addRulesOf(transforms);
    this.run = { ...totals, kind, textRules: textRulesOf(transforms) };
  }

  private add(result: InspectedFile, versions: Versions): void {
    this.toDraw.offer(this.results.add(result), result, versions);
  }

  private async runOne<Result>(
    input: lib.Input,
    kind: Run['kind'],
    work: (path: string, name: string) => Promise<Result>,
  ): Promise<Result> {
    const name = typeof input === 'string' ? input : NAMELESS;
    try {
      return await work(await this.rereadable(input), name);
    } catch (error) {
      if (isFileFailure(error)) this.complete(failedResult(name, error), kind);
      throw error;
    }
  }

  /** A stream can be read only once, and the pictures need it again. */
  private async rereadable(input: lib.Input): Promise<string> {
    if (typeof input === 'string' && statOf(input)?.isFile()) return input;
    const source = await openInput(input, resolveLimits(this.options.limits), this.options.signal);
    try {
      const path = join(await this.scratchFolder(), 'input');
      await pipeline(chunksOf(source), createWriteStream(path));
      return path;
    } finally {
      source.close();
    }
  }

  private scratchFolder(): Promise<string> {
    return (this.scratch ??= mkdtemp(join(tmpdir(), 'deckpipe-review-')).then(announceTemporaryPath));
  }
}

const textRulesOf = (transforms: Transforms): TextRule[] =>
  transforms.flatMap(({ name, origin }) =>
    name === 'replaceText' ? ((origin?.args[0] ?? []) as TextRule[]) : [],
  );

const emptyRun = (kind: Run['kind']): Run => ({ kind, counts: {}, details: {}, records: {}, warnings: [] });

/** A result that went to a stream, or nowhere, is made again if one of its places is drawn. */
function versionsOf(
  before: string | undefined,
  output: string | null,
  transforms: Transforms,
  options: lib.RewriteOptions,
): Versions {
  const remake = (path: string): Promise<unknown> =>
    lib.rewrite(before ?? '', path, transforms, { ...options, onProgress: undefined });
  return { before, after: output ?? remake };
}
