// `inspect --print-layout-map`: a dry run of the move, of which only the choice of layouts is told.
import { failedResult } from '../lib/engine/batch/file-task.js';
import { isFileFailure, usageError } from '../lib/errors.js';
import { mostFirst } from '../lib/findings/records.js';
import { rewrite, rewriteAll, type BatchInput, type BatchOptions } from '../lib/index.js';
import { resolveLimits } from '../lib/limits.js';
import { applyTemplate, layoutNamesIn } from '../transforms/apply-template/index.js';
import type { LayoutRule } from '../transforms/apply-template/layout-map.js';
import { EXIT } from './exit-status.js';
import { layoutMapOf } from './map-text.js';
import type { Options } from './options.js';
import { Reporter } from './reporter.js';
import { STDIO } from './run-options.js';

export async function printLayoutMap(
  inputs: BatchInput[],
  { template, fontDir, quiet }: Options,
  layoutMap: readonly LayoutRule[],
  run: BatchOptions,
): Promise<number> {
  if (template === undefined) throw usageError('--print-layout-map needs --template.');
  const transforms = [applyTemplate(template, { layoutMap, fontDirs: fontDir })];
  const reporter = new Reporter({ quiet }, process.stdout);
  const options = { ...run, dropSignature: true, onProgress: reporter.bar.update };
  let status: number = EXIT.done;
  const onResult: BatchOptions['onResult'] = (result) => {
    if (result.status !== 'failed') return;
    reporter.result(result);
    status = EXIT.failed;
  };
  try {
    const { records } = await (inputs[0] === STDIO
      ? rewrite(process.stdin, null, transforms, options)
      : rewriteAll(inputs, transforms, { ...options, dryRun: true, onResult }));
    reporter.bar.clear();
    process.stdout.write(layoutMapOf(mostFirst(records.applyTemplate?.layouts)));
    reporter.note(
      `the template's layouts: ${(await layoutNamesIn(template, resolveLimits(run.limits))).join(', ')}`,
    );
  } catch (error) {
    if (!isFileFailure(error)) throw error;
    onResult(failedResult(STDIO, error));
  }
  return status;
}
