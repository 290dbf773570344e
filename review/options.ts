import { accessSync, constants } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { statOf } from '../lib/engine/io/file-status.js';
import { usageError } from '../lib/errors.js';

export interface ReportOptions {
  /** Where the page goes. It must end in `.html`. */
  path: string;
  /** How many slides get pictures, worst first. By default 40. */
  pictures?: number;
  /** Folders of font files to measure with, and for LibreOffice to draw with. */
  fontDirs?: readonly string[];
  /** How long LibreOffice may take for one picture, in seconds. By default 60. */
  timeLimit?: number;
  /** Called while pictures are drawn, with the share that is done. */
  onProgress?: (done: number) => void;
}

export interface WithReport {
  /** Writes a review page, once the files are done. A string is its path. */
  report?: string | ReportOptions;
}

export type ReportSettings = ReportOptions &
  Required<Pick<ReportOptions, 'pictures' | 'fontDirs' | 'timeLimit'>>;

export const DEFAULT_PICTURES = 40;
const DEFAULT_TIME_LIMIT = 60;

/** Before any work: a batch in place cannot be run again for the sake of its page. */
export function settleReport(report: string | ReportOptions): ReportSettings {
  const options = typeof report === 'string' ? { path: report } : report;
  const { path, pictures = DEFAULT_PICTURES, fontDirs = [], timeLimit = DEFAULT_TIME_LIMIT } = options;
  // Someone who takes --report for a switch would name a deck here.
  if (typeof path !== 'string' || !/\.html?$/i.test(path)) {
    throw usageError(`the report needs a name that ends in .html, and "${path}" does not.`);
  }
  if (!Number.isInteger(pictures) || pictures < 0) {
    throw usageError('the number of pictures must be a whole number, 0 or more.');
  }
  if (!(timeLimit > 0)) throw usageError('the time limit must be a number of seconds.');
  if (!canCreate(path)) {
    throw usageError(`cannot write the report ${path}. Check the path and its permissions.`);
  }
  return { ...options, pictures, fontDirs, timeLimit };
}

function canCreate(path: string): boolean {
  let folder = dirname(resolve(path));
  while (!statOf(folder) && dirname(folder) !== folder) folder = dirname(folder);
  try {
    accessSync(folder, constants.W_OK);
    return statOf(folder)?.isDirectory() === true && !statOf(path)?.isDirectory();
  } catch {
    return false;
  }
}
