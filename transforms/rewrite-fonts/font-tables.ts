// Keeps a file's font tables true. An embedded font is never renamed, as its bytes are still the old font.
import type { Element, OfficeFile, Part, PartInfo } from '../../lib/index.js';
import { listedFont, type FontTable } from '../../lib/office/fonts/font-tables.js';
import { fontKey } from '../../lib/typography/fonts/names.js';
import type { Outcomes } from './outcomes.js';

export function updateFontTable(file: OfficeFile, table: FontTable, outcomes: Outcomes): void {
  const faces = (gone: boolean): PartInfo[] => {
    const ids = table.fonts
      .filter(({ name }) => outcomes.isGone(name) === gone)
      .flatMap((font) => font.faces);
    const links = ids.length === 0 ? [] : file.relationships(table.part);
    return links.filter(({ id }) => ids.includes(id)).map(({ target }) => target);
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
