import { failedResult } from '../lib/engine/batch/file-task.js';
import { isFileFailure } from '../lib/errors.js';
import { DeckpipeError, type BatchInput, type BatchOptions } from '../lib/index.js';
import type { Review } from '../review/review.js';
import { inspect } from '../transforms/inspect/index.js';
import type { Inspection } from '../transforms/inspect/inspection.js';
import type { Brand } from '../transforms/rebrand/index.js';
import { EXIT } from './exit-status.js';
import { tablesOf } from './inspection-text.js';
import { colorMapOf, fontMapOf } from './map-text.js';
import type { Options } from './options.js';
import { Reporter } from './reporter.js';
import { withPage } from './review-page.js';
import { STDIO } from './run-options.js';
import { columnsOf, jsonLine } from './terminal.js';

interface InspectFlags extends Options {
  printFontMap?: boolean;
  printColorMap?: boolean;
  savePictures?: string;
  brand: Brand | undefined;
}

export function runInspect(inputs: BatchInput[], options: InspectFlags, run: BatchOptions): Promise<number> {
  const reporter = new Reporter({ quiet: options.quiet }, process.stdout);
  return withPage(options, run, [], reporter, (review) =>
    inspectAndPrint(review ?? { inspect }, inputs, options, run, reporter),
  );
}

async function inspectAndPrint(
  runner: Pick<Review, 'inspect'>,
  inputs: BatchInput[],
  options: InspectFlags,
  run: BatchOptions,
  reporter: Reporter,
): Promise<number> {
  let inspection: Inspection;
  try {
    inspection = await runner.inspect(inputs[0] === STDIO ? process.stdin : inputs, {
      ...run,
      readBrand: options.brand,
      fontDirs: options.fontDir,
      pictures:
        !(options.printFontMap ?? options.printColorMap) ||
        (options.savePictures ?? options.report) !== undefined,
      savePictures: options.savePictures,
      onProgress: reporter.bar.update,
    });
  } catch (error) {
    if (!isFileFailure(error)) throw error;
    const folder = error.code === 'WRITE_FAILED' ? options.savePictures : undefined;
    reporter.result(failedResult(folder ?? STDIO, error));
    return EXIT.failed;
  } finally {
    reporter.bar.clear();
  }
  for (const { file, code, message } of inspection.failures) {
    reporter.result(failedResult(file, new DeckpipeError(code, message)));
  }
  for (const warning of inspection.warnings) reporter.warn(warning);

  if (options.printFontMap) process.stdout.write(fontMapOf(inspection));
  else if (options.printColorMap) process.stdout.write(colorMapOf(inspection));
  else if (options.json) process.stdout.write(jsonLine(inspection));
  else if (inspection.files > 0) process.stdout.write(tablesOf(inspection, columnsOf(process.stdout)));
  if (inspection.failures.length > 0) return EXIT.failed;
  const { faults, offBrand = faults } = inspection;
  return options.strict && offBrand.length > 0 ? EXIT.warned : EXIT.done;
}
