import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { DeckpipeError, fileFailure, transformFailure } from '../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import { fileIdentity } from '../io/file-status.js';
import { openInput, type Input } from '../io/input.js';
import { keepAs, safeWrite, type SafeWriteOptions } from '../io/safe-write.js';
import { identify } from '../package/identify.js';
import type { FileRewrite } from './file-rewrite.js';
import { settle, type RewriteOptions, type Settings } from '../transform/settings.js';
import { PackageRewrite } from './package-rewrite.js';
import type { Report, Warning } from '../transform/report.js';
import type { TransformDefinition } from '../transform/definition.js';
import { BareXmlRewrite } from './bare-xml-rewrite.js';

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
    if (
      output !== null &&
      typeof output !== 'string' &&
      typeof (output as Partial<Writable> | undefined)?.write !== 'function'
    ) {
      throw new DeckpipeError('USAGE', 'the output must be a path, a writable stream or null.');
    }
    if (typeof input === 'string' && typeof output === 'string') refuseOverwrite(input, output);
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
    throw new DeckpipeError(
      'USAGE',
      `the output ${output} is the input itself. Use --in-place to overwrite it.`,
    );
  }
}

export interface FileOptions extends Omit<SafeWriteOptions, 'confirm'> {
  onlyIfChanged?: boolean;
  /** Where the file that is replaced stays, if a slide has a new warning. */
  originalPath?: string;
}

export async function rewriteOne(
  input: Input,
  output: Output,
  settings: Settings,
  file: FileOptions = {},
): Promise<Report> {
  // A stream that fails while the input is still being opened has no other listener yet.
  if (output !== null && typeof output !== 'string') output.on('error', () => undefined);
  settings.signal?.throwIfAborted();
  const source = await openInput(input, settings.limits, settings.signal);
  let rewriting: FileRewrite | undefined;
  async function closeInput(): Promise<void> {
    await rewriting?.close?.();
    source.close();
  }
  try {
    rewriting = await openRewrite(source, settings, output !== null);
    if (typeof output === 'string') return await writeFile(output, rewriting, file, closeInput);
    await (output === null ? rewriting.dryRun() : pipeInto(output, rewriting, settings.signal));
    return rewriting.report();
  } finally {
    await closeInput();
  }
}

async function writeFile(
  path: string,
  rewriting: FileRewrite,
  file: FileOptions,
  closeInput: () => Promise<void>,
): Promise<Report> {
  const accessChange = await safeWrite(path, rewriting.output(true), {
    ...file,
    async confirm() {
      // Windows does not replace a file that is open, and in place that file is the input.
      await closeInput();
      const { status, warnings } = rewriting.report();
      if (file.onlyIfChanged && status !== 'changed') return false;
      const isFlagged = warnings.some(({ slide, preexisting }) => slide !== undefined && !preexisting);
      if (isFlagged && file.originalPath !== undefined) await keepAs(path, file.originalPath);
      return true;
    },
  });
  const report = rewriting.report();
  if (accessChange !== undefined) report.warnings.push({ code: 'access-changed', message: accessChange });
  return report;
}

export async function openRewrite(
  source: ByteSource,
  settings: Settings,
  keepOutput: boolean,
): Promise<FileRewrite> {
  return identify(source) === 'zip'
    ? PackageRewrite.open(source, settings, keepOutput)
    : new BareXmlRewrite(source, settings);
}

async function pipeInto(
  output: Writable,
  rewriting: FileRewrite,
  signal: AbortSignal | undefined,
): Promise<void> {
  // `pipeline` does not say which end failed.
  let ownFailure: unknown;
  const chunks = (async function* () {
    try {
      yield* rewriting.output();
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
  { details }: Pick<Report, 'details'>,
): Warning[] {
  return transforms.flatMap((transform, index) => {
    const earlier = transforms.slice(0, index).map(({ name }) => name);
    try {
      const warnings = transform.review?.(details[transform.name] ?? {}, earlier) ?? [];
      return warnings.map((warning) => ({ ...warning, transform: transform.name }));
    } catch (error) {
      throw transformFailure(transform.name, error);
    }
  });
}

export function reviewed(report: Report, transforms: readonly TransformDefinition[]): Report {
  return { ...report, warnings: [...report.warnings, ...review(transforms, report)] };
}
