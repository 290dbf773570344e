// What inspect prints: no line is wider than the terminal.
import { basename } from 'node:path';
import { mostFirst } from '../lib/findings/records.js';
import { fewOf, numeral } from '../lib/wording/lists.js';
import { describePlaces, plural } from '../review/words.js';
import { byFamily, type Family } from '../transforms/inspect/families.js';
import type { Inspection } from '../transforms/inspect/inspection.js';
import { placeOf } from '../transforms/inspect/tallies.js';
import { auditLines } from './audit-text.js';
import { faultsByFile, faultsInFile } from './fault-text.js';
import { table, wrapped, type Row } from './table.js';
import { paint, swatch } from './terminal.js';

const MOST_ROWS = 20;
const MOST_NAMED = 40;

export function tablesOf(inspection: Inspection, width: number): string {
  const { files, fonts, colors, pictures, bullets, typedLists, languages, proofingMarks, faults } =
    inspection;
  const families = byFamily(fonts);
  function places(where: readonly string[]): string {
    if (files > 1) return describeFiles(where);
    const others = where.filter((place) => slideOf(place) === undefined);
    const slides = where.flatMap((place) => slideOf(place) ?? []);
    return describePlaces(slides, others);
  }
  const tableOf = (head: Row, rows: Row[], most = MOST_ROWS): string[] =>
    rows.length === 0 ? [] : [table([head, ...rows.slice(0, most)], width), ...rest(rows.length - most)];
  const counted = (items: [name: string, count: number][]): string[] =>
    wrapped(items.map(([name, count]) => `${name} ${numeral(count)}`).join(', '), width);

  const usedFonts = families
    .filter(({ used }) => used > 0)
    .map((font) => [
      nameOf(font),
      font.slots.join(' '),
      font.used,
      font.embedded ? 'yes' : 'no',
      places(font.where),
    ]);
  const themeFonts = inspection.themeFonts.map(({ role, name, files }) => [
    role === 'heading' ? 'headings' : 'body text',
    name,
    files,
  ]);
  const colorRows = colors.map(({ hex, count, typed, theme, where }) => [
    '',
    hex,
    count,
    typed,
    theme.join(' '),
    places(where),
  ]);
  const pictureRows = pictures
    .filter(({ recurring }) => recurring)
    .map(({ name, width, height = '', copies, count, files: sightings }) => [
      name,
      width === undefined ? '' : `${width} x ${height}`,
      copies,
      count,
      files > 1
        ? describeFiles(sightings.map(({ file }) => file))
        : describePlaces(sightings[0]?.slides ?? [], sightings[0]?.places ?? []),
    ]);
  const bulletRows = mostFirst(bullets).map(({ level, marker, font, count, where }) => [
    level,
    legible(marker),
    font,
    count,
    places(where),
  ]);
  const typed =
    typedLists.count > 0 ? `${plural(typedLists.count, 'item')}: ${places(typedLists.where)}` : '';

  const sections: [title: string, lines: string[]][] = [
    [
      'Fonts that visible text uses',
      tableOf(['Font', 'Slots', 'Count', 'Embedded', 'Where'], usedFonts, Infinity),
    ],
    ['Fonts of the theme', tableOf(['For', 'Font', 'Files'], themeFonts)],
    ['Fonts that are only named', namedFonts(families, fonts, width)],
    [
      'Colours',
      withSwatches(tableOf(['  ', 'Colour', 'Count', 'Typed', 'In the theme', 'Where'], colorRows)),
    ],
    ['Pictures that recur', tableOf(['Picture', 'Pixels', 'Copies', 'Count', 'Where'], pictureRows)],
    ['Bullets', tableOf(['Level', 'Marker', 'Font', 'Count', 'Where'], bulletRows)],
    ['Typed lists', wrapped(typed, width)],
    ['Languages', counted(languages.map(({ tag, count }) => [tag, count]))],
    ['Proofing marks', counted(proofingMarks.map(({ mark, count }) => [mark, count]))],
    files > 1
      ? ['Faults, worst file first', faultsByFile(faults, width)]
      : ['Faults', faultsInFile(faults, width)],
  ];
  if (inspection.scores) sections.push(...auditLines(inspection, width));
  const printed = sections.map(
    ([title, lines]) => `${paint('bold', title, process.stdout)}\n${lines.join('\n') || '  none'}\n`,
  );
  return [...(files > 1 ? [`${plural(files, 'file')}\n`] : []), ...printed].join('\n');
}

/** Put in after the table is laid out, as control codes take no room. */
const withSwatches = (lines: string[]): string[] =>
  lines.map((text) =>
    text.replace(/^ {6}([\dA-F]{6})/gm, (_, hex: string) => `  ${swatch(hex, process.stdout)}  ${hex}`),
  );

const rest = (count: number): string[] =>
  count > 0 ? [`  and ${numeral(count)} more, which --json gives`] : [];

const describeFiles = (paths: readonly string[]): string =>
  paths.length === 1 ? basename(paths[0] ?? '') : plural(paths.length, 'file');

/** The number of the slide that has this name, if one has. */
function slideOf(place: string): number | undefined {
  const slide = Number(/\d+/.exec(place)?.[0]);
  return placeOf({ kind: 'slides', slide }) === place ? slide : undefined;
}

/** A private-use character shows as nothing, or as the wrong thing, outside its font. */
const legible = (marker: string): string =>
  marker.replace(/\p{Co}/gu, (character) => `U+${character.charCodeAt(0).toString(16).toUpperCase()}`);

function nameOf({ name, spellings }: Family): string {
  const others = spellings.filter((spelling) => spelling !== name);
  return others.length > 0 ? `${name} (also ${others.join(', ')})` : name;
}

function namedFonts(families: readonly Family[], fonts: Inspection['fonts'], width: number): string[] {
  const names = families
    .filter(({ used }) => used === 0)
    .map((font) => nameOf(font) + (font.embedded ? ' (embedded)' : ''));
  const scripts = fonts.filter(({ slot }) => slot === 'script').length;
  const ofScripts = `${names.length > 0 ? 'and ' : ''}${plural(scripts, 'font')} in the theme's per-script list, which --json gives`;
  return [...wrapped(fewOf(names, MOST_NAMED), width), ...(scripts > 0 ? wrapped(ofScripts, width) : [])];
}
