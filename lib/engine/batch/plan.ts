import { join } from 'node:path';
import { usageError, type DeckpipeError } from '../../errors.js';
import { fileIdentity, statOf } from '../io/file-status.js';
import type { RuleFiles } from '../io/rule-files.js';
import { isLitter, type FoundInput } from './find-inputs.js';
import { foldedPath, isSamePath } from './same-path.js';

/** Where a batch writes. Give one of `outDir`, `inPlace` and `dryRun`. */
export interface Destination {
  /** Mirrors the tree below each folder or glob given. Unchanged files are written too. */
  outDir?: string;
  /** Replaces each file that changes. */
  inPlace?: boolean;
  /** With `inPlace`: keeps the old file as `NAME.bak`, or `NAME.1.bak` and so on. */
  backup?: boolean;
  /** Writes nothing, whatever else is given. */
  dryRun?: boolean;
  /** With `outDir`: leaves out the inputs whose output exists. */
  skipExisting?: boolean;
  /** With `skipExisting`: checks the outputs that exist. */
  checkExisting?: boolean;
}

export interface PlannedFile {
  readonly input: string;
  readonly output: string | null;
  readonly size: number;
  readonly skip: boolean;
  /** Its output exists, and is only checked. */
  readonly onlyChecks?: boolean;
  /** It is skipped because the run reads its rules from it. */
  readonly holdsRules?: boolean;
  readonly error: DeckpipeError | undefined;
}

export function checkDestination({ outDir, inPlace, backup, dryRun, skipExisting }: Destination): void {
  if (outDir !== undefined && inPlace) throw usageError('--out-dir and --in-place exclude each other.');
  if (outDir === undefined && !inPlace && !dryRun) {
    throw usageError('a batch needs --out-dir, --in-place or --dry-run.');
  }
  if (backup && !inPlace) throw usageError('--backup goes with --in-place.');
  if (skipExisting && outDir === undefined) throw usageError('--skip-existing goes with --out-dir or -o.');
  if (outDir !== undefined && (outDir === '' || statOf(outDir)?.isDirectory() === false)) {
    throw usageError(`--out-dir needs a folder, and "${outDir}" is not one.`);
  }
}

/** Settles every output before any work, so that no file can overwrite another. */
export function planFiles(
  found: readonly FoundInput[],
  { outDir, inPlace, skipExisting, checkExisting, dryRun }: Destination,
  ruleFiles: RuleFiles,
): PlannedFile[] {
  const inputs = new Set(outDir === undefined ? [] : found.map(({ path }) => fileIdentity(path)));
  const claimed = new Map<string, { input: string; target: string }[]>();
  const plan: PlannedFile[] = [];
  for (const { path: input, relativePath, error } of found) {
    if (ruleFiles.has(input)) {
      plan.push({ input, output: null, size: 0, skip: true, holdsRules: true, error: undefined });
      continue;
    }
    const output = outDir === undefined ? (inPlace ? input : null) : join(outDir, relativePath);
    const litter = isLitter(input);
    const existing = outDir === undefined || output === null ? undefined : fileIdentity(output);
    const isAnInput = existing !== undefined && inputs.has(existing);
    if (!error && !litter) {
      // A dry run writes nothing, so its outputs cannot clash.
      const target = dryRun ? input : (output ?? input);
      const key = foldedPath(target);
      const similar = claimed.get(key) ?? [];
      const rival = similar.find((earlier) =>
        isSamePath(earlier.target, target, outDir !== undefined && !dryRun),
      )?.input;
      if (rival !== undefined && foldedPath(rival) === foldedPath(input) && isSamePath(rival, input, false)) {
        continue;
      }
      if (rival !== undefined) {
        throw usageError(
          `${rival} and ${input} would both be written to ${target}. Rename one, or give their common folder instead.`,
        );
      }
      if (existing !== undefined && !dryRun) ruleFiles.refuseAsOutput(target);
      if (isAnInput && !dryRun) {
        throw usageError(
          `the output ${output ?? ''} is one of the inputs. Choose another folder, or use --in-place.`,
        );
      }
      claimed.set(key, [...similar, { input, target }]);
    }
    const isDone = !error && !litter && skipExisting === true && existing !== undefined && !isAnInput;
    const onlyChecks = isDone && checkExisting === true;
    const skip = litter || (isDone && !onlyChecks);
    plan.push({ input, output, size: statOf(input)?.size ?? 0, skip, onlyChecks, error });
  }
  return plan;
}
