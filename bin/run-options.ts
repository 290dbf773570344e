import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { pathOf } from '../lib/engine/batch/find-inputs.js';
import { usageError } from '../lib/errors.js';
import type { BatchInput, BatchOptions } from '../lib/index.js';
import type { Options } from './options.js';

export const STDIO = '-';

/** The paths to work on; just `-` for stdin. */
export async function inputsFor(
  given: readonly string[],
  { filesFrom, null: byNul }: Options,
): Promise<BatchInput[]> {
  const listed = filesFrom === undefined ? undefined : await readList(filesFrom, byNul);
  const inputs = listed !== undefined || given.length > 0 ? [...given, ...(listed ?? [])] : [STDIO];
  if (inputs.some((input) => pathOf(input) === STDIO) && (inputs.length > 1 || filesFrom !== undefined)) {
    throw usageError('stdin (-) cannot be one of several inputs.');
  }
  if (inputs[0] === STDIO && process.stdin.isTTY) {
    throw usageError('no input. Name a file or a folder, or pipe a file in. See deckpipe --help.');
  }
  return inputs;
}

async function readList(path: string, byNul = false): Promise<BatchInput[]> {
  const bytes = await (path === STDIO ? buffer(process.stdin) : readFile(path)).catch(() => {
    throw usageError(`cannot read the list of files ${path}.`);
  });
  // PowerShell's ">" writes UTF-16.
  const narrow = bytes[0] === 0xff && bytes[1] === 0xfe ? Buffer.from(bytes.toString('utf16le')) : bytes;
  // Cut as bytes, so that a name that is not UTF-8 can be told from one that is.
  const text = narrow.toString('latin1').replace(/^\xef\xbb\xbf/, '');
  return text
    .split(byNul || text.includes('\0') ? '\0' : /\r?\n|\r/)
    .map((line) => Buffer.from(line, 'latin1'))
    .filter((path) => path.toString().trim() !== '')
    .map((path) => ({ path }));
}

export function runOptionsFor(
  options: Options,
  config: string | undefined,
  signal: AbortSignal,
): BatchOptions {
  const { slides, parts, level, dropSignature, embedded, jobs, limit = [] } = options;
  const { filesFrom, replaceMap, layoutMap, fontMap, colorMap, pictureMap } = options;
  // A map counts even if flags override all its rules. The transforms know their other files.
  const ruleFiles = [config, filesFrom, replaceMap, layoutMap, fontMap, colorMap, pictureMap]
    .flatMap((paths) => paths ?? [])
    .filter((path) => path !== STDIO);
  const limits = Object.fromEntries(limit.map(([name, amount]) => [name, parseAmount(amount)]));
  return { slides, parts, level, dropSignature, embedded, jobs, limits, ruleFiles, signal };
}

/** "64M" is 64 times 2 to the 20th. */
function parseAmount(text: string): number {
  const [, digits, unit = ''] = /^\s*([\d.e]+)\s*([KMG]?)i?B?\s*$/i.exec(text) ?? [];
  return Number(digits) * 1024 ** (unit === '' ? 0 : 'KMG'.indexOf(unit.toUpperCase()) + 1);
}
