import { reader } from '../../lib/authoring/reader.js';
import {
  rewrite,
  rewriteAll,
  type BatchInput,
  type BatchOptions,
  type Input,
  type OfficeFile,
  type Warning,
} from '../../lib/index.js';
import { checkResult, type CheckOptions } from '../check-result/index.js';
import { noteTheme } from '../note-theme.js';
import { readBrand, type Brand, type RebrandConfig } from '../rebrand/index.js';
import { auditBrand, hasBrand } from './audit/index.js';
import { InspectedFiles, isOfRun, type InspectedFile } from './inspected-files.js';
import { Summary, type Inspection } from './inspection.js';
import { savePicture } from './picture-files.js';
import { PictureSurvey, type OnPicture } from './pictures.js';
import { survey, surveyColors } from './survey.js';

export type { PictureGroup } from './pictures.js';
export type InspectOptions = Pick<
  BatchOptions,
  'slides' | 'parts' | 'limits' | 'jobs' | 'signal' | 'onProgress' | 'dropSignature'
> &
  Pick<CheckOptions, 'fontDirs' | 'installedFonts'> & {
    /** Audits the files against this brand: a config or the path of one, as for `rebrand`. */
    brand?: RebrandConfig | string;
    /** @internal The same, from the command's config and flags. */
    readBrand?: Brand | undefined;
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
const SHARE_OF_TEXT = { alone: 0.3, withAudit: 0.6 };

/** `onFile` gets each file's result, whose warnings are its faults. */
export async function inspect(
  input: Input | readonly BatchInput[],
  options: InspectOptions = {},
  onFile?: (result: InspectedFile) => void,
): Promise<Inspection> {
  const brand =
    options.readBrand ?? (options.brand === undefined ? undefined : await readBrand(options.brand));
  const { slides, parts, installedFonts, fontDirs = brand?.options.fontDir } = options;
  const audit = brand && hasBrand(brand) ? [await auditBrand(brand, { slides, parts })] : [];
  const transforms = [
    survey(),
    surveyColors(),
    noteTheme(),
    ...audit,
    checkResult({ fontDirs, installedFonts }),
  ];
  // Nothing is written, so a signature is in no danger.
  const reading = { ...options, dropSignature: true };
  const summary = new Summary();
  const files = new InspectedFiles(audit.length > 0, options.dropSignature ?? false);
  const pictures = options.pictures === false ? undefined : new PictureSurvey();
  let warnings: Warning[];
  if (isList(input)) {
    const progressOf = (start: number, share: number) => (done: number) =>
      options.onProgress?.(start + share * done);
    const share = pictures ? SHARE_OF_TEXT[audit.length > 0 ? 'withAudit' : 'alone'] : 1;
    ({ warnings } = await rewriteAll(input, transforms, {
      ...reading,
      dryRun: true,
      onProgress: progressOf(0, share),
      onResult(result) {
        if (result.status !== 'skipped') summary.add(result);
        files.add(result);
      },
    }));
    if (pictures) await surveyAll(pictures, files, { ...reading, onProgress: progressOf(share, 1 - share) });
  } else {
    const name = typeof input === 'string' ? input : '-';
    // A stream can be read only once, so its pictures are found and fetched in the same pass.
    const findAndFetch = pictures
      ? [reader('readPictures', (file) => surveyOne(pictures, file, name, options))]
      : [];
    const report = await rewrite(input, null, [...transforms, ...findAndFetch], reading);
    summary.add(report);
    files.add({ ...report, input: name, output: null });
    warnings = report.warnings.filter(isOfRun);
  }
  for (const file of files.all) onFile?.(file);
  return summary.result(files.findings({ namesFiles: isList(input) }), warnings, pictures?.groups());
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
  files: InspectedFiles,
  options: InspectOptions,
): Promise<void> {
  const quietly = { ...options, jobs: 1, onProgress: undefined };
  const { readable } = files;
  for (const [index, file] of readable.entries()) {
    const { warnings } = await rewrite(file.input, null, [survey.finder], quietly);
    file.warnings.push(...warnings.filter(({ transform }) => transform === survey.finder.name));
    survey.catalog.files.push(file.input);
    options.onProgress?.((index + 1) / readable.length);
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

const isList = (input: unknown): input is readonly BatchInput[] => Array.isArray(input);

export { byFamily } from './families.js';
export { totalOf, type OffBrand, type Score } from './audit/score.js';
export type { InspectedFile, Inspection };
