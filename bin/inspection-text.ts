import type { Inspection } from '../index.js';
import { fontKey } from '../transforms/shared/font-classes.js';
import { table } from './table.js';
import { fewOf, paint, plural, printable } from './terminal.js';

const MOST_OVERFLOWS = 30;

/** "slides 1-3, 7; theme" for one file, and "12 files" for many. */
function describePlaces(where: readonly string[], files: number): string {
  if (files > 1) return where.length > 2 ? plural(where.length, 'file') : where.join(', ');
  const slides = where.flatMap((place) => /^slide (\d+)$/.exec(place)?.[1] ?? []).map(Number);
  const starts = slides.filter((number) => !slides.includes(number - 1));
  const ends = slides.filter((number) => !slides.includes(number + 1));
  const ranges = starts.map((start, index) =>
    start === ends[index] ? `${start}` : `${start}-${ends[index] ?? ''}`,
  );
  const others = where.filter((place) => !/^slide \d+$/.test(place));
  return [ranges.length > 0 && `slide${slides.length > 1 ? 's' : ''} ${fewOf(ranges, 8)}`, fewOf(others, 3)]
    .filter(Boolean)
    .join('; ');
}

/** A private-use character shows as nothing, or as the wrong thing, outside its font. */
const legible = (marker: string): string =>
  marker.replace(/\p{Co}/gu, (character) => `U+${character.charCodeAt(0).toString(16).toUpperCase()}`);

export function tablesOf({
  files,
  fonts,
  bullets,
  typedLists,
  languages,
  proofingMarks,
  overflows,
}: Inspection): string {
  const section = (title: string, body: string): string =>
    `${paint('bold', title, process.stdout)}\n${body || '  none'}\n`;
  const tableOf = (head: string[], rows: (string | number)[][]): string =>
    rows.length > 0 ? table([head, ...rows]) : '';
  const fontTable = (list: Inspection['fonts'], count: 'used' | 'named'): string =>
    tableOf(
      ['Font', 'Slot', 'Count', 'Embedded', 'Where'],
      list.map((font) => [
        font.name,
        font.slot,
        font[count],
        font.embedded ? 'yes' : 'no',
        describePlaces(font.where, files),
      ]),
    );
  const scripts = fonts.filter(({ slot }) => slot === 'script').length;
  const scriptNote =
    scripts > 0
      ? `\n  and ${plural(scripts, 'font')} in the theme's per-script list, which --json gives`
      : '';
  const overflowLines = overflows
    .slice(0, MOST_OVERFLOWS)
    .map(({ file = '', message }) => [files > 1 ? `${file}: ${message}` : message]);
  if (overflows.length > MOST_OVERFLOWS) {
    overflowLines.push([`and ${overflows.length - MOST_OVERFLOWS} more, which --json gives`]);
  }

  return [
    ...(files > 1 ? [`${plural(files, 'file')}\n`] : []),
    section(
      'Fonts that visible text uses',
      fontTable(
        fonts.filter(({ used }) => used > 0),
        'used',
      ),
    ),
    section(
      'Fonts that are only named',
      fontTable(
        fonts.filter(({ used, slot }) => used === 0 && slot !== 'script'),
        'named',
      ) + scriptNote,
    ),
    section(
      'Bullets',
      tableOf(
        ['Level', 'Marker', 'Font', 'Count', 'Where'],
        bullets.map(({ level, marker, font, count, where }) => [
          level,
          legible(marker),
          font,
          count,
          describePlaces(where, files),
        ]),
      ),
    ),
    section(
      'Typed lists',
      typedLists.count > 0
        ? table([[`${plural(typedLists.count, 'item')}: ${describePlaces(typedLists.where, files)}`]])
        : '',
    ),
    section('Languages', table(languages.map(({ tag, count }) => [tag, count]))),
    section('Proofing marks', table(proofingMarks.map(({ mark, count }) => [mark, count]))),
    section('Boxes that overflow', table(overflowLines)),
  ].join('\n');
}

/** A spreadsheet would run a cell that starts like a formula; the font map reader takes the apostrophe off again. */
function csvCell(text: string): string {
  const safe = printable(text).replace(/^(?=\s*[=+@-])/, "'");
  return /[",;]|^#/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export function fontMapOf({ fonts }: Inspection): string {
  const byName = new Map<string, Inspection['fonts']>();
  for (const font of fonts.filter(({ slot }) => slot !== 'script')) {
    byName.set(fontKey(font.name), [...(byName.get(fontKey(font.name)) ?? []), font]);
  }
  const rows = [...byName.values()].map((slots) => {
    const used = slots.reduce((sum, font) => sum + font.used, 0);
    return `${csvCell(slots[0]?.name ?? '')},,${used},${slots.map(({ slot }) => slot).join(' ')}\n`;
  });
  const csv = `old,new,uses,found in\n${rows.join('')}`;
  // Without the mark, Excel reads other scripts as a code page.
  return /\P{ASCII}/u.test(csv) && !process.stdout.isTTY ? `\ufeff${csv}` : csv;
}
