// The fonts that a presentation embeds, and those that Word's font table lists.
import { readShared } from '../../authoring/surveys.js';
import type { PartInfo } from '../../engine/package/part.js';
import type { OfficeFile } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import type { SpecialFont } from '../../typography/fonts/classes.js';

interface ListedFont {
  readonly name: string;
  readonly hint: SpecialFont | undefined;
  /** The relationships that lead to its embedded faces. */
  readonly faces: readonly string[];
}

export interface FontTable {
  readonly part: PartInfo;
  readonly fonts: readonly ListedFont[];
}

export function listedFont(entry: Element): ListedFont {
  const name = entry.get('w:name') ?? entry.child('p:font')?.get('typeface') ?? '';
  const symbol = entry.child('w:charset')?.get('w:val') === '02';
  const fixed = entry.child('w:pitch')?.get('w:val') === 'fixed';
  const faces = entry.children().flatMap((child) => child.get('r:id') ?? []);
  return { name, hint: symbol ? 'symbol' : fixed ? 'monospace' : undefined, faces };
}

export async function readFontTables(file: OfficeFile): Promise<FontTable[]> {
  const tables = [];
  for (const part of file.parts.filter(({ kind }) => kind === 'presentation' || kind === 'font-table')) {
    const fonts: ListedFont[] = [];
    const note = (entry: Element): unknown => fonts.push(listedFont(entry));
    await readShared(file, part, () => ({ 'p:embeddedFont': note, 'w:font': note }));
    if (fonts.length > 0) tables.push({ part, fonts });
  }
  return tables;
}
