import { finding } from '../../lib/findings/finding.js';
import type { OfficeFile } from '../../lib/index.js';
import type { FontUse } from '../../lib/office/fonts/font-use.js';
import { isEastAsianFont, isLatinTextFont } from '../../lib/typography/fonts/classes.js';
import { familyKey } from '../../lib/typography/fonts/names.js';
import { warnOfComplexCells } from './complex-cells.js';
import { idleKey, type Renamer } from './renamer.js';
import type { FileRoles } from './roles/index.js';
import { shownFontReader, type FileFonts, type Mention } from './survey.js';

/** `*` spares the `ea` and `cs` slots. This tells the renamer which fonts only idle there, and warns of the others. */
export async function checkOtherScripts(
  file: OfficeFile,
  renamer: Renamer,
  survey: FileFonts,
  roles: FileRoles | undefined,
): Promise<void> {
  const { mentions, letters, partsWithOtherScripts } = survey;
  const reachesCells = file.parts.some((part) => part.kind === 'styles' && file.isSelected(part));
  if (survey.hasComplexCells && reachesCells) await warnOfComplexCells(file, renamer);
  const isSpared = (use: FontUse): boolean => renamer.rules.judge(use) === 'other-script';
  // In a workbook, the font alone makes a cell East Asian.
  const hasCells = file.format === 'excel' && mentions.some(({ use }) => !use.themeRole && isSpared(use));
  const parts = hasCells ? file.parts.filter(({ kind }) => kind !== undefined) : partsWithOtherScripts;
  const latin = new Set(mentions.flatMap(({ use }) => (use.slot === 'latin' ? familyKey(use.name) : [])));
  const isLatin = ({ name }: FontUse): boolean =>
    !isEastAsianFont(name) && (latin.has(familyKey(name)) || isLatinTextFont(name));
  const idle = new Set(mentions.flatMap(({ use }) => (isLatin(use) && isSpared(use) ? idleKey(use) : [])));
  const shown = new Map<string, FontUse & { hasLetters: boolean }>();
  const reader = await shownFontReader(file, (font, part, holder) => {
    if (font.slot !== 'ea' && font.slot !== 'cs') return;
    if (font.hasLetters) idle.delete(idleKey(font));
    if (font.slot === 'ea' && roles?.setsEastAsian(holder)) return;
    if (file.isSelected(part) && !shown.get(idleKey(font))?.hasLetters) shown.set(idleKey(font), font);
  });
  const warn = (): void => warnOfStaying(file, renamer, [...shown.values()]);

  // Unless letters may inherit one of these fonts, their runs tell all, and a moved slide need not be written twice.
  const mayBeInherited = ({ use }: Mention): boolean =>
    use.isDefault === true && idle.has(idleKey(use)) && letters.some(({ slot }) => slot === use.slot);
  const later = mentions.some(mayBeInherited) ? [] : parts.filter(({ name }) => file.movedParts.has(name));
  for (const part of parts) if (!later.includes(part)) await file.read(part, reader);
  for (const use of later.length > 0 ? letters : []) idle.delete(idleKey(use));
  for (const key of idle) renamer.idle.add(key);
  if (later.length > 0) file.readInPassing(later, reader, warn);
  else warn();
}

function warnOfStaying(
  file: OfficeFile,
  renamer: Renamer,
  shown: readonly (FontUse & { hasLetters: boolean })[],
): void {
  const target = renamer.rules.all.find(({ key, slot }) => key === '*' && !slot)?.to ?? '';
  const staying = shown.filter(
    (font) => renamer.judge(font) === 'other-script' && familyKey(font.name) !== familyKey(target),
  );
  // Those of the theme's per-script list are not tallied where they are named.
  for (const { name } of staying) file.tally('sparedAs', { font: name, reason: 'other-script' }, 0);
  for (const slot of ['ea', 'cs'] as const) {
    const fonts = staying.filter((font) => font.slot === slot && font.hasLetters).map(({ name }) => name);
    if (fonts.length > 0) file.warn(finding('font-left/other-script', { slot, fonts }));
  }
}
