import { finding } from '../../lib/findings/finding.js';
import type { OfficeFile } from '../../lib/index.js';
import { eachSharedString } from '../../lib/office/excel/shared-strings.js';
import type { FontUse } from '../../lib/office/fonts/font-use.js';
import { cellFontsOf } from '../../lib/office/fonts/shown-fonts.js';
import { isEastAsianFont, isLatinTextFont } from '../../lib/typography/fonts/classes.js';
import { familyKey } from '../../lib/typography/fonts/names.js';
import { idleKey, type Renamer } from './renamer.js';
import type { FileRoles } from './roles/index.js';
import { COMPLEX_SCRIPT, shownFontReader, type FileFonts, type Mention } from './survey.js';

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

/** A cell has one font for all scripts, so `*` cannot spare its Arabic or Thai as it does in a deck. */
async function warnOfComplexCells(file: OfficeFile, renamer: Renamer): Promise<void> {
  const strings = new Set<number>();
  await eachSharedString(file, (text, index) => COMPLEX_SCRIPT.test(text) && strings.add(index));
  const cellFonts = await cellFontsOf(file);
  const shown = new Set<string>();
  for (const holder of file.parts.filter(({ kind }) => kind === 'strings' || kind === 'sheets')) {
    await file.read(holder, (part) =>
      cellFonts(part, ({ name }, cell) => {
        const isShared = cell.get('t') === 's';
        if (isShared ? strings.has(Number(cell.child('x:v')?.text)) : COMPLEX_SCRIPT.test(cell.text)) {
          shown.add(name);
        }
      }),
    );
  }
  for (const name of shown) {
    const verdict = renamer.judge({ name, slot: 'latin' });
    if (typeof verdict !== 'object' || verdict.key !== '*' || familyKey(verdict.to) === familyKey(name)) {
      continue;
    }
    file.warn(finding('missing-glyphs/complex-cells', { from: name, to: verdict.to }));
  }
}
