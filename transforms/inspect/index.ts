import { reader } from '../../lib/authoring/reader.js';
import {
  rewrite,
  rewriteAll,
  type BatchInput,
  type BatchOptions,
  type FileResult,
  type FindingCode,
  type Input,
  type OfficeFile,
  type Warning,
} from '../../lib/index.js';
import { checkResult, type CheckOptions } from '../check-result/index.js';
import { noteTheme } from '../note-theme.js';
import { Summary, type Inspection } from './inspection.js';
import { savePicture } from './picture-files.js';
import { PictureSurvey, type OnPicture } from './pictures.js';
import { survey, surveyColors } from './survey.js';

export type { PictureGroup } from './pictures.js';
export type InspectOptions = Pick<
  BatchOptions,
  'slides' | 'parts' | 'limits' | 'jobs' | 'signal' | 'onProgress'
> &
  Pick<CheckOptions, 'fontDirs' | 'installedFonts'> & {
    /** False leaves the pictures out, which take most of the time. */
    pictures?: boolean;
    /** A folder for the best copy of each recurring picture. */
    savePictures?: string;
    /** @internal */
    onLeftOut?: BatchOptions['onLeftOut'];
    /** @internal Gets those copies too, for the first `most` of them. */
    gallery?: { readonly most: number; readonly add: OnPicture };
  };

/** Of the time that a batch takes. The pictures take the rest. */
const SHARE_OF_TEXT = 0.3;
/** These tell of this computer's fonts, and not of a file. */
const OF_RUN: readonly string[] = ['font-not-found', 'font-unreadable'] satisfies FindingCode[];

/** `onFile` gets each file's result, whose warnings are its faults. */
export async function inspect(
  input: Input | readonly BatchInput[],
  options: InspectOptions = {},
  onFile?: (result: FileResult) => void,
): Promise<Inspection> {
  const { fontDirs, installedFonts } = options;
  const transforms = [survey(), surveyColors(), noteTheme(), checkResult({ fontDirs, installedFonts })];
  // Nothing is written, so a signature is in no danger.
  const reading = { ...options, dropSignature: true };
  const summary = new Summary();
  const pictures = options.pictures === false ? undefined : new PictureSurvey();
  if (!isList(input)) {
    const name = typeof input === 'string' ? input : '-';
    // A stream can be read only once, so its pictures are found and fetched in the same pass.
    const findAndFetch = pictures
      ? [reader('readPictures', (file) => surveyOne(pictures, file, name, options))]
      : [];
    const report = await rewrite(input, null, [...transforms, ...findAndFetch], reading);
    const faults = faultsIn(report);
    summary.add({ ...report, warnings: faults });
    onFile?.({ ...report, input: name, output: null, warnings: faults });
    return summary.result(
      report.warnings.filter(({ code }) => OF_RUN.includes(code)),
      pictures?.groups(),
    );
  }
  const readable: string[] = [];
  const progressOf = (start: number, share: number) => (done: number) =>
    options.onProgress?.(start + share * done);
  const share = pictures ? SHARE_OF_TEXT : 1;
  const { warnings } = await rewriteAll(input, transforms, {
    ...reading,
    dryRun: true,
    onProgress: progressOf(0, share),
    onResult(result) {
      const withFaults = { ...result, warnings: faultsIn(result) };
      if (result.status !== 'skipped') summary.add(withFaults);
      if (result.status !== 'skipped' && !result.error) readable.push(result.input);
      onFile?.(withFaults);
    },
  });
  if (pictures) await surveyAll(pictures, readable, { ...reading, onProgress: progressOf(share, 1 - share) });
  return summary.result(warnings, pictures?.groups());
}

async function surveyOne(
  survey: PictureSurvey,
  file: OfficeFile,
  name: string,
  options: InspectOptions,
): Promise<void> {
  await survey.finder.prepare?.(file);
  survey.catalog.files.push(name);
  for (const [, fetcher] of fetchersFor(survey, options)) await fetcher.prepare?.(file);
}

/** Pictures are compared across files, so this pass has one thread, while the first has all. */
async function surveyAll(
  survey: PictureSurvey,
  paths: readonly string[],
  options: InspectOptions,
): Promise<void> {
  const quietly = { ...options, jobs: 1, onProgress: undefined };
  for (const [index, path] of paths.entries()) {
    await rewrite(path, null, [survey.finder], quietly);
    survey.catalog.files.push(path);
    options.onProgress?.((index + 1) / paths.length);
  }
  for (const [path, fetcher] of fetchersFor(survey, options)) await rewrite(path, null, [fetcher], quietly);
}

function fetchersFor(survey: PictureSurvey, { savePictures, gallery }: InspectOptions) {
  const shown = new Set(survey.groups().slice(0, gallery?.most ?? 0));
  return survey.fetchers(savePictures === undefined ? shown.size : Infinity, async (group, bytes) => {
    if (savePictures !== undefined) group.name = await savePicture(savePictures, group.name, bytes);
    if (shown.has(group)) await gallery?.add(group.name, bytes);
  });
}

/** Here every fault is an old one, so none is marked as such. */
function faultsIn({ warnings }: Pick<FileResult, 'warnings'>): Warning[] {
  const faults = warnings.filter(
    ({ transform, code }) => transform === 'checkResult' && !OF_RUN.includes(code),
  );
  for (const fault of faults) delete fault.preexisting;
  return faults;
}

const isList = (input: unknown): input is readonly BatchInput[] => Array.isArray(input);

export { byFamily } from './families.js';
export type { Inspection };
