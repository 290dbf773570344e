import { wouldChange } from '../../lib/authoring/would-change.js';
import { finding } from '../../lib/findings/finding.js';
import type { OfficeFile, TransformDefinition } from '../../lib/index.js';
import { foreignParts } from '../../lib/office/embedded/foreign-parts.js';
import type { Replacer } from './replacer.js';

/** Warns of matches in embedded Office files, merged-in documents, SVG and binary objects. */
export async function warnOfForeignText(
  file: OfficeFile,
  replacer: Replacer,
  trial: () => TransformDefinition,
): Promise<void> {
  const inOffice: string[] = [];
  const inOthers: string[] = [];
  const changes = (words: string): boolean => replacer.changes(words);
  for (const [part, kind] of await foreignParts(file)) {
    const bytes = file.bytesOf(part);
    if (!bytes) continue;
    if (kind === 'office-file') {
      if (await wouldChange(bytes, trial(), file)) inOffice.push(part.name);
    } else if (kind === 'object' ? replacer.changesBinary(textOf(bytes)) : wordsOf(bytes).some(changes)) {
      inOthers.push(part.name);
    }
  }
  if (inOffice.length > 0) file.warn(finding('text-left/embedded-files', { parts: inOffice }));
  if (inOthers.length > 0) file.warn(finding('text-left/foreign-parts', { parts: inOthers }));
}

/** Without its zeros, UTF-16 reads as ASCII. */
const textOf = (bytes: Buffer): string => bytes.toString().replaceAll('\0', '');

/** What lies between tags. */
const wordsOf = (bytes: Buffer): string[] => textOf(bytes).split(/<[^<>]*>/);
