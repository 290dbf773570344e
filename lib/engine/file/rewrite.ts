import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileFailure, transformFailure, usageError } from '../../errors.js';
import { finding } from '../../findings/finding.js';
import { fileIdentity } from '../io/file-status.js';
import type { Input } from '../io/input.js';
import { keepAs, safeWrite, type SafeWriteOptions } from '../io/safe-write.js';
import type { TransformDefinition } from '../transform/definition.js';
import { warningOf, type Report, type Warning } from '../transform/report.js';
import {
  checkOptions,
  ruleFilesOf,
  settle,
  type RewriteOptions,
  type Settings,
} from '../transform/settings.js';
import { withOpenFile, type OpenFile } from './open-file.js';

/** A path, a stream, or null to write nothing and only get the report. */
export type Output = string | Writable | null;

/**
 * Passes an Office file, or one bare XML part, through the transforms in the order given.
 * A path gets the complete result or is not touched; a stream is ended, or destroyed on failure.
 */
export async function rewrite(
  input: Input,
  output: Output,
  transforms: readonly TransformDefinition[],
  options: RewriteOptions = {},
): Promise<Report> {
  try {
    const settings = settle(transforms, options);
    const isStream = typeof (output as Partial<Writable> | null | undefined)?.write === 'function';
    if (output !== null && typeof output !== 'string' && !isStream) {
      throw usageError('the output must be a path, a writable stream or null.');
    }
    if (typeof input === 'string' && typeof output === 'string') refuseOverwrite(input, output);
    const ruleFiles = ruleFilesOf(transforms, options);
    if (typeof input === 'string') ruleFiles.refuseAsInput(input);
    if (typeof output === 'string') ruleFiles.refuseAsOutput(output);
    await checkOptions(settings);
    return reviewed(await rewriteOne(input, output, settings), transforms);
  } catch (error) {
    if (typeof output === 'object' && output !== process.stdout) {
      (output as Partial<Writable> | null)?.destroy?.();
    }
    throw error;
  }
}

function refuseOverwrite(input: string, output: string): void {
  const identity = fileIdentity(input);
  if (identity !== undefined && identity === fileIdentity(output)) {
    throw usageError(`the output ${output} is the input itself. Use --in-place to overwrite it.`);
  }
}

export interface FileOptions extends Pick<SafeWriteOptions, 'temporaryPath' | 'backup'> {
  /** The output is the input, and is replaced only if something changes. */
  inPlace?: boolean;
  /** Where the file that is replaced stays, if a slide has a new warning. */
  originalPath?: string;
}

export async function rewriteOne(
  input: Input,
  output: Output,
  settings: Settings,
  options: FileOptions = {},
): Promise<Report> {
  // A stream that fails while the input is still being opened has no other listener yet.
  if (output !== null && typeof output !== 'string') output.on('error', () => undefined);
  settings.signal?.throwIfAborted();
  return withOpenFile(input, settings, output !== null, async (file) => {
    if (typeof output === 'string') return writeFile(output, file, options);
    if (output === null) await file.rewriting.dryRun().then(() => file.verify());
    else await pipeInto(output, file, settings.signal);
    return file.rewriting.report();
  });
}

async function writeFile(path: string, file: OpenFile, options: FileOptions): Promise<Report> {
  const { temporaryPath, backup, inPlace, originalPath } = options;
  const accessChange = await safeWrite(path, file.rewriting.output(true), {
    temporaryPath,
    backup,
    checkVersion: inPlace ? file.checkVersion : undefined,
    async confirm() {
      // Windows does not replace a file that is open, and in place that file is the input.
      await file.close();
      await file.verify();
      const { status, warnings } = file.rewriting.report();
      if (inPlace && status !== 'changed') return false;
      const isFlagged = warnings.some(({ slide, preexisting }) => slide !== undefined && !preexisting);
      if (isFlagged && originalPath !== undefined) await keepAs(path, originalPath);
      return true;
    },
  });
  const report = file.rewriting.report();
  if (accessChange) report.warnings.push(warningOf(finding('access-changed/mode', accessChange)));
  return report;
}

async function pipeInto(output: Writable, file: OpenFile, signal: AbortSignal | undefined): Promise<void> {
  // `pipeline` does not say which end failed.
  let ownFailure: unknown;
  const chunks = (async function* () {
    try {
      yield* file.rewriting.output();
      await file.verify();
    } catch (error) {
      throw (ownFailure = error);
    }
  })();
  try {
    await pipeline(chunks, output, { signal });
  } catch (error) {
    signal?.throwIfAborted();
    throw error === ownFailure ? error : fileFailure('WRITE_FAILED', 'the output', error);
  } finally {
    await chunks.return(undefined);
  }
}

/** What the transforms have to say of a whole run. */
export function review(
  transforms: readonly TransformDefinition[],
  { details, records }: Pick<Report, 'details' | 'records'>,
): Warning[] {
  return transforms.flatMap((transform, index) => {
    const earlier = transforms.slice(0, index).map(({ name }) => name);
    try {
      const warnings =
        transform.review?.(details[transform.name] ?? {}, earlier, records[transform.name] ?? {}) ?? [];
      return warnings.map((found) => warningOf(found, { transform: transform.name }));
    } catch (error) {
      throw transformFailure(transform.name, error);
    }
  });
}

export function reviewed(report: Report, transforms: readonly TransformDefinition[]): Report {
  return { ...report, warnings: [...report.warnings, ...review(transforms, report)] };
}
