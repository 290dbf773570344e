import { failedResult } from '../lib/batch/file-task.js';
import { DeckpipeError, inspect, type BatchInput, type BatchOptions, type Inspection } from '../index.js';
import { EXIT } from './exit-status.js';
import { fontMapOf, tablesOf } from './inspection-text.js';
import type { Options } from './options.js';
import { Reporter } from './reporter.js';
import { STDIO } from './run-options.js';
import { jsonLine } from './terminal.js';

export async function runInspect(
  inputs: BatchInput[],
  options: Options & { printFontMap?: boolean },
  run: BatchOptions,
): Promise<number> {
  const reporter = new Reporter({ quiet: options.quiet }, process.stdout);
  let inspection: Inspection;
  try {
    inspection = await inspect(inputs[0] === STDIO ? process.stdin : inputs, {
      ...run,
      fontDirs: options.fontDir,
      onProgress: reporter.bar.update,
    });
  } catch (error) {
    if (!(error instanceof DeckpipeError) || error.code === 'USAGE') throw error;
    reporter.result(failedResult(STDIO, error));
    return EXIT.failed;
  } finally {
    reporter.bar.clear();
  }
  for (const { file, code, message } of inspection.failures) {
    reporter.result(failedResult(file, new DeckpipeError(code, message)));
  }
  for (const warning of inspection.warnings) reporter.warn(warning);

  if (options.printFontMap) process.stdout.write(fontMapOf(inspection));
  else if (options.json) process.stdout.write(jsonLine(inspection));
  else if (inspection.files > 0) process.stdout.write(tablesOf(inspection));
  return inspection.failures.length > 0 ? EXIT.failed : EXIT.done;
}
