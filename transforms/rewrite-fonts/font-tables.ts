// Embedded fonts, in a presentation and in Word's font table. One is never renamed: its bytes are still the old font.
import type { Element, OfficeFile, Part, PartInfo } from '../../lib/index.js';
import { type SpecialFont } from '../shared/font-classes.js';
import { fontKey } from '../shared/font-names.js';
import type { Outcomes } from './outcomes.js';

interface ListedFont {
  readonly name: string;
  readonly hint: SpecialFont | undefined;
  /** The relationships that lead to its embedded faces. */
  readonly faces: readonly string[];
}

interface FontTable {
  readonly part: PartInfo;
  readonly fonts: readonly ListedFont[];
}

function listedFont(entry: Element): ListedFont {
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
    await file.read(part, () => ({ 'p:embeddedFont': note, 'w:font': note }));
    if (fonts.length > 0) tables.push({ part, fonts });
  }
  return tables;
}

export function updateFontTable(file: OfficeFile, table: FontTable, outcomes: Outcomes): void {
  const faces = (gone: boolean): PartInfo[] => {
    const ids = table.fonts
      .filter(({ name }) => outcomes.isGone(name) === gone)
      .flatMap((font) => font.faces);
    return ids.length === 0
      ? []
      : file
          .relationships(table.part)
          .filter(({ id }) => ids.includes(id))
          .map(({ target }) => target);
  };
  const stillEmbedded = faces(false);
  for (const face of faces(true)) if (!stillEmbedded.includes(face)) file.removePart(face);

  file.edit(table.part, (part) => {
    const listed = new Set(
      table.fonts.filter(({ name }) => !outcomes.isGone(name)).map(({ name }) => fontKey(name)),
    );
    return {
      'p:embeddedFont': (entry) => removeIfGone(entry, outcomes, part),
      'p:embeddedFontLst': (list) => {
        const entries = list.children();
        if (entries.length === 0 || !entries.every((entry) => outcomes.isGone(listedFont(entry).name))) {
          return;
        }
        for (const entry of entries) removeIfGone(entry, outcomes, part);
        list.remove();
      },
      'w:font': (entry) => {
        for (const name of outcomes.successorsOf(listedFont(entry).name)) {
          if (listed.has(fontKey(name))) continue;
          listed.add(fontKey(name));
          entry.insertBefore({ name: 'w:font', attributes: { 'w:name': name } });
          part.count();
        }
        removeIfGone(entry, outcomes, part);
      },
      // Word falls back on this name where the font itself is missing.
      'w:altName': (element) => {
        const names = element.get('w:val')?.split(',') ?? [];
        const kept = names.filter((name) => !outcomes.isGone(name));
        if (kept.length === names.length) return;
        if (kept.length === 0) element.remove();
        else element.set('w:val', kept.join(','));
        part.count();
      },
    };
  });
}

function removeIfGone(entry: Element, outcomes: Outcomes, part: Part): void {
  const { name, faces } = listedFont(entry);
  if (!outcomes.isGone(name)) return;
  entry.remove();
  part.count();
  if (faces.length > 0) part.tally('removedEmbedded', name);
}
