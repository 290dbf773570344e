import { rewrite, rewriteAll, type BatchInput, type BatchOptions, type Input } from '../../lib/index.js';
import type { AutofitOptions } from '../apply-autofit/index.js';
import { Summary, type Inspection } from './inspection.js';
import { findOverflows, survey } from './survey.js';

export type InspectOptions = Pick<
  BatchOptions,
  'slides' | 'parts' | 'limits' | 'jobs' | 'signal' | 'onProgress'
> &
  Pick<AutofitOptions, 'fontDirs' | 'installedFonts'>;

/**
 * Tells what is in a file, and writes nothing. A list of files, folders and patterns is summed, and a bad file
 * among them goes into `failures`; a single input that is bad rejects.
 */
export async function inspect(
  input: Input | readonly BatchInput[],
  options: InspectOptions = {},
): Promise<Inspection> {
  const { fontDirs, installedFonts } = options;
  const transforms = [survey(), findOverflows({ fontDirs, installedFonts })];
  // Nothing is written, so a signature is in no danger.
  const reading = { ...options, dropSignature: true };
  const summary = new Summary();
  if (!isList(input)) {
    const report = await rewrite(input, null, transforms, reading);
    summary.add(report);
    return summary.result(report.warnings.filter(({ code }) => code.startsWith('font-')));
  }
  const { warnings } = await rewriteAll(input, transforms, {
    ...reading,
    dryRun: true,
    onResult: (result) => result.status !== 'skipped' && summary.add(result),
  });
  return summary.result(warnings);
}

const isList = (input: unknown): input is readonly BatchInput[] => Array.isArray(input);
