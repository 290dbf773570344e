// Reads the small text files that users write: maps and configs.
import { readFile } from 'node:fs/promises';
import { resolve, sep } from 'node:path';
import { systemReasonOf, usageError } from '../errors.js';

/** A drive or a share. */
const WINDOWS_ROOT = /^([a-z]:[\\/]|\\\\)/i;

/** UTF-8, or the UTF-16 that a byte-order mark names. Other bytes become U+FFFD, which `checkLegible` refuses. */
export async function readUserFile(path: string, what: string): Promise<string> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw usageError(`cannot read the ${what} ${path}: ${systemReasonOf(error) ?? 'failed'}.`);
  });
  if (/^PK\x03|^\xd0\xcf/.test(bytes.toString('latin1', 0, 3))) {
    throw usageError(`the ${what} ${path} is not text. In a spreadsheet, save it as "CSV UTF-8".`);
  }
  const { legacyHookDecode } = await import('@exodus/bytes/encoding-lite.js');
  const text = legacyHookDecode(bytes, 'utf-8')
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/\cZ\s*$/, '');
  const nulLine = text.split('\n').findIndex((line) => line.includes('\0')) + 1;
  if (nulLine === 0) return text;
  throw usageError(
    `${path}, line ${nulLine}: there is a NUL byte. Take it out, or, if this is UTF-16 without a byte-order mark, save it as UTF-8.`,
  );
}

/** A file does not name its code page, and a wrong guess would write wrong letters into every document. */
export function checkLegible(value: string, path: string, line: number): void {
  if (value.includes('\ufffd')) {
    throw usageError(
      `${path}, line ${line}: "${value}" is not UTF-8. Save the file as UTF-8, which in Excel is "CSV UTF-8".`,
    );
  }
}

export const BACKSLASH_ADVICE =
  'In JSON, write each backslash twice, as in "C:\\\\Users". In a path, / will do too.';

/** For a path that stands in a file of that folder, which may have been written on Windows. An empty one stays empty. */
export function pathFrom(folder: string, written: string, where: string): string {
  // JSON reads "brand\template.potx" without complaint, as a name with a tab in it.
  if (/[\b\f\n\r\t]/.test(written.trimEnd())) {
    throw usageError(
      `${where}: the path ${JSON.stringify(written)} holds a control character. ${BACKSLASH_ADVICE}`,
    );
  }
  const path = written.trim();
  if (sep === '/' && WINDOWS_ROOT.test(path)) {
    throw usageError(
      `${where}: only Windows can find ${path}. Give a path that starts from this file's folder.`,
    );
  }
  return path && resolve(folder, path.replaceAll('\\', sep));
}
