// The texts that a workbook's cells refer to by index.
import { oncePerFile, readShared } from '../../authoring/surveys.js';
import type { PartInfo } from '../../engine/package/part.js';
import type { PackageReader } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import { decodeExcelString } from './strings.js';

type OnString = (text: string, index: number) => unknown;

/** In bytes of XML. More is streamed again for each reader. */
const MOST_HELD = 4 * 2 ** 20;

export const stringsPartOf = ({ parts }: PackageReader): PartInfo | undefined =>
  parts.find(({ kind }) => kind === 'strings');

/** Of an `x:si` or an `x:is`, without its reading aids. */
export const stringOf = (holder: Element): string =>
  [holder, ...holder.children('x:r')].map((run) => decodeExcelString(run.child('x:t')?.text ?? '')).join('');

/** As the input has them. */
export async function eachSharedString(file: PackageReader, onString: OnString): Promise<void> {
  const part = stringsPartOf(file);
  if (part && (file.entryOf(part)?.size ?? 0) > MOST_HELD) await streamStrings(file, onString);
  else (await heldStrings(file)).forEach((text, index) => onString(text, index));
}

const heldStrings = oncePerFile(async (file) => {
  const strings: string[] = [];
  await streamStrings(file, (text) => strings.push(text));
  return strings;
});

function streamStrings(file: PackageReader, onString: OnString): Promise<void> {
  let index = 0;
  return readShared(file, stringsPartOf(file), () => ({
    'x:si': (item) => onString(stringOf(item), index++),
  }));
}
