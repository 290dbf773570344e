import {
  rewrite,
  rewriteAll,
  type BatchInput,
  type BatchOptions,
  type FileResult,
  type Input,
  type Warning,
} from '../../lib/index.js';
import { findOverflows, type AutofitOptions } from '../apply-autofit/index.js';
import { Summary, type Inspection } from './inspection.js';
import { survey, surveyColors } from './survey.js';

export type InspectOptions = Pick<
  BatchOptions,
  'slides' | 'parts' | 'limits' | 'jobs' | 'signal' | 'onProgress'
> &
  Pick<AutofitOptions, 'fontDirs' | 'installedFonts'>;

const FAULTS = ['overflow', 'cut-word', 'off-slide', 'missing-glyphs'];

/** `onFile` gets each file's result, whose warnings are its faults. */
export async function inspect(
  input: Input | readonly BatchInput[],
  options: InspectOptions = {},
  onFile?: (result: FileResult) => void,
): Promise<Inspection> {
  const { fontDirs, installedFonts } = options;
  const transforms = [survey(), surveyColors(), findOverflows({ fontDirs, installedFonts })];
  // Nothing is written, so a signature is in no danger.
  const reading = { ...options, dropSignature: true };
  const summary = new Summary();
  if (!isList(input)) {
    const report = await rewrite(input, null, transforms, reading);
    const faults = faultsIn(report);
    summary.add({ ...report, warnings: faults });
    onFile?.({ ...report, input: typeof input === 'string' ? input : '-', output: null, warnings: faults });
    return summary.result(report.warnings.filter(({ code }) => code.startsWith('font-')));
  }
  const { warnings } = await rewriteAll(input, transforms, {
    ...reading,
    dryRun: true,
    onResult(result) {
      const withFaults = { ...result, warnings: faultsIn(result) };
      if (result.status !== 'skipped') summary.add(withFaults);
      onFile?.(withFaults);
    },
  });
  return summary.result(warnings);
}

/** Here every fault is an old one, so none is marked as such. */
function faultsIn({ warnings }: Pick<FileResult, 'warnings'>): Warning[] {
  const faults = warnings.filter(({ code }) => FAULTS.includes(code));
  for (const fault of faults) delete fault.preexisting;
  return faults;
}

const isList = (input: unknown): input is readonly BatchInput[] => Array.isArray(input);

export { byFamily } from './families.js';
export type { Inspection };
