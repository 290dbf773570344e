import { DeckpipeError } from '../../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import { versionCheckOf, type VersionCheck } from '../io/input-version.js';
import { openInput, type Input } from '../io/input.js';
import { identify } from '../package/identify.js';
import type { TransformDefinition } from '../transform/definition.js';
import { watchForStrayErrors } from '../transform/plugin-faults.js';
import type { Report } from '../transform/report.js';
import { settle, type Settings } from '../transform/settings.js';
import { BareXmlRewrite } from './bare-xml-rewrite.js';
import type { FileRewrite } from './file-rewrite.js';
import { PackageRewrite } from './package-rewrite.js';

/** A file that is being rewritten. */
export interface OpenFile {
  readonly rewriting: FileRewrite;
  readonly checkVersion: VersionCheck | undefined;
  /** Call it once the output is made. Rejects if that must not be used after all. */
  verify(): Promise<void>;
  close(): Promise<void>;
}

export function withOpenFile(
  input: Input,
  settings: Settings,
  keepOutput: boolean,
  use: (file: OpenFile) => Promise<Report>,
): Promise<Report> {
  const path = typeof input === 'string' ? input : undefined;
  return watchForStrayErrors(path, async (strayErrors) => {
    const checkVersion = path === undefined ? undefined : versionCheckOf(path);
    const source = await openInput(input, settings.limits, settings.signal);
    let rewriting: FileRewrite | undefined;
    async function close(): Promise<void> {
      await rewriting?.close?.();
      source.close();
    }
    async function verify(): Promise<void> {
      await strayErrors?.assertNone();
      checkVersion?.();
    }
    try {
      const tryOut: Settings['tryOut'] = (transforms) => trialOf(source, transforms, settings);
      rewriting = await openRewrite(source, { ...settings, tryOut }, keepOutput);
      return await use({ rewriting, checkVersion, verify, close });
    } catch (error) {
      // A file that is overwritten while it is read looks damaged.
      if (error instanceof DeckpipeError && error.code !== 'WRITE_FAILED') checkVersion?.();
      throw error;
    } finally {
      await close();
    }
  });
}

async function trialOf(
  source: ByteSource,
  transforms: readonly TransformDefinition[],
  { limits, signal }: Settings,
): Promise<Report> {
  const settings = settle(transforms, { limits, signal, dropSignature: true, jobs: 1 });
  const trial = await openRewrite(source, { ...settings, placesTallies: true }, false);
  try {
    await trial.dryRun();
    return trial.report();
  } finally {
    await trial.close?.();
  }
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
