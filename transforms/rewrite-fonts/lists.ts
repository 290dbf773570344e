// Keeps the lists that describe a file's fonts true: its font tables, and the list in its properties.
import type { OfficeFile } from '../../lib/index.js';
import { readFontTables, type FontTable } from '../../lib/office/fonts/font-tables.js';
import { updateFontList, type FontList } from './font-list.js';
import { updateFontTable } from './font-tables.js';
import { Outcomes } from './outcomes.js';
import type { Renamer } from './renamer.js';
import { mentionReader, surveyFile, type FontSurvey, type Mention } from './survey.js';

export async function keepListsTrue(
  file: OfficeFile,
  renamer: Renamer,
  tables: readonly FontTable[],
  list: FontList | undefined,
  isSurveyed: boolean,
  survey: FontSurvey,
): Promise<void> {
  function update(current: readonly FontTable[], mentions?: readonly Mention[]): void {
    const outcomes = new Outcomes(renamer, mentions);
    for (const table of current) updateFontTable(file, table, outcomes);
    if (list) updateFontList(file, list, outcomes);
  }

  if (tables.length === 0 && !list) return;
  if (!isSurveyed && isPredictable(file, renamer, tables)) return update(tables);
  const moved = new Set(
    file.parts.filter(({ kind, name }) => kind === 'slides' && file.movedParts.has(name)),
  );
  const others = file.parts.filter((part) => part.kind !== undefined && !moved.has(part));
  const mentions = [...(await surveyFile(file, survey, others)).mentions];
  if (moved.size === 0) return update(tables, mentions);
  // Which names a move leaves, and which embedded fonts, is known only once its slides are written.
  file.readInPassing(
    file.parts.filter(({ kind }) => kind === 'slides'),
    mentionReader(file, renamer.rules, (mention) => mentions.push(mention)),
    async () => update(await readFontTables(file), mentions),
  );
}

/** Whether each font fares alike in all its places. An embedded font cannot be brought back, so it never goes unseen. */
function isPredictable(file: OfficeFile, renamer: Renamer, tables: readonly FontTable[]): boolean {
  const foreseen = new Outcomes(renamer);
  return (
    renamer.rules.uniform &&
    renamer.themeFonts.size === 0 &&
    file.parts.every((part) => file.isSelected(part)) &&
    !tables.some(({ fonts }) => fonts.some(({ name, faces }) => faces.length > 0 && foreseen.isGone(name)))
  );
}
