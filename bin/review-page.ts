import { ruleFilesOf } from '../lib/engine/transform/settings.js';
import { usageError } from '../lib/errors.js';
import type { BatchOptions, TransformDefinition } from '../lib/index.js';
import type { Review } from '../review/review.js';
import type { Options } from './options.js';
import { ProgressBar } from './progress-bar.js';
import type { Reporter } from './reporter.js';

/** With `--report`, `work` gets a review to run its job through, and the page is written after it. */
export async function withPage(
  { report: path, reportPictures: pictures, fontDir: fontDirs, quiet }: Options,
  run: BatchOptions,
  transforms: readonly TransformDefinition[],
  reporter: Reporter,
  work: (review?: Review) => Promise<number>,
): Promise<number> {
  if (path === undefined) {
    if (pictures !== undefined) throw usageError('--report-pictures goes with --report.');
    return work();
  }
  ruleFilesOf(transforms, run).refuseAsOutput(path);
  let bar: ProgressBar | undefined;
  // The bar starts its clock with the first picture.
  const onProgress = (done: number): void =>
    (bar ??= new ProgressBar(!quiet, 'drawing pictures ')).update(done);
  const review = new (await import('../review/review.js')).Review(
    { path, pictures, fontDirs, onProgress },
    run,
  );
  try {
    const status = await work(review);
    const { problem } = await review.write().finally(() => bar?.clear());
    reporter.note(`report: ${path}${problem === undefined ? '' : ` (no pictures: ${problem})`}`);
    return status;
  } finally {
    await review.close();
  }
}
