// The fonts, colours and old words that each sheet takes from the workbook's styles and shared strings.
import { walk } from '../../../lib/authoring/handlers.js';
import type { Element, OfficeFile, Part } from '../../../lib/index.js';
import { steadyTintOf } from '../../../lib/office/excel/colors.js';
import { typedColorOf, type Palette } from '../../../lib/office/excel/palette.js';
import { stringOf, stringsPartOf } from '../../../lib/office/excel/shared-strings.js';
import { formatIndexOf, shownFontName, workbookStylesOf } from '../../../lib/office/excel/styles.js';
import { fontKey } from '../../../lib/typography/fonts/names.js';
import type { Page } from '../pages.js';

export type WordSearch = (text: string) => string[];

type Values = readonly string[];

/** `ofText` shows only in a cell that is not empty. */
interface Format {
  readonly ofText: Values;
  readonly ofGround: Values;
}

interface SharedValues {
  readonly formats: readonly Format[];
  /** Those that a condition or a table may apply. */
  readonly conditional: readonly Values[];
  /** By index, for the few strings that have any. */
  readonly strings: ReadonlyMap<number, Values>;
  readonly palette: Palette;
}

export async function readCellValues(
  file: OfficeFile,
  sheets: readonly Page[],
  oldWordsIn: WordSearch,
): Promise<Map<Page, ReadonlySet<string>>> {
  const shared = await readShared(file, oldWordsIn);
  const bySheet = new Map<Page, ReadonlySet<string>>();
  for (const sheet of sheets) bySheet.set(sheet, await readSheet(file, sheet, shared));
  return bySheet;
}

function valuesIn(holder: Element, palette: Palette, part: Part): string[] {
  const values: (string | undefined)[] = [];
  walk(holder, (element) => {
    if (element.name === 'x:font' || element.name === 'x:rPr') {
      values.push(fontKey(shownFontName(element, part.inherited)));
    } else if (/color$/i.test(element.name)) {
      values.push(typedColorOf(element, palette), steadyTintOf(element, palette, part));
    }
  });
  return values.filter((value) => value !== undefined);
}

async function readShared(file: OfficeFile, oldWordsIn: WordSearch): Promise<SharedValues> {
  const { part: styles, palette } = await workbookStylesOf(file);
  const lists = new Map<string, Values[]>();
  let formats: Format[] = [];
  if (styles) {
    await file.read(styles, (part) => {
      const note = (list: Element): unknown =>
        lists.set(
          list.name,
          list.children().map((entry) => valuesIn(entry, palette, part)),
        );
      const entryOf = (list: string, index = '0'): Values => lists.get(list)?.[Number(index)] ?? [];
      const formatOf = (format: Element): Format => ({
        ofText: entryOf('x:fonts', format.get('fontId')),
        ofGround: [
          ...entryOf('x:fills', format.get('fillId')),
          ...entryOf('x:borders', format.get('borderId')),
        ],
      });
      return {
        ...{ 'x:fonts': note, 'x:fills': note, 'x:borders': note, 'x:dxfs': note },
        'x:cellXfs': (list) => (formats = list.children('x:xf').map(formatOf)),
      };
    });
  }
  const strings = new Map<number, Values>();
  const stringsPart = stringsPartOf(file);
  let index = 0;
  if (stringsPart) {
    await file.read(stringsPart, (part) => ({
      'x:si'(item) {
        const values = [...valuesIn(item, palette, part), ...oldWordsIn(stringOf(item))];
        if (values.length > 0) strings.set(index, [...new Set(values)]);
        index++;
      },
    }));
  }
  return { formats, conditional: lists.get('x:dxfs') ?? [], strings, palette };
}

async function readSheet(file: OfficeFile, sheet: Page, shared: SharedValues): Promise<Set<string>> {
  const { formats, conditional, strings, palette } = shared;
  const shown = new Set<string>();
  const show = (values: Values = []): void => values.forEach((value) => shown.add(value));
  await file.read(sheet.part, (part) => ({
    'x:col': (column) => show(formats[Number(column.get('style'))]?.ofGround),
    'x:row': { start: (row) => show(formats[Number(row.get('s'))]?.ofGround) },
    'x:c'(cell) {
      const format = formats[formatIndexOf(cell)];
      show(format?.ofGround);
      if (cell.text === '') return;
      show(format?.ofText);
      if (cell.get('t') === 's') show(strings.get(Number(cell.text)));
      if (cell.get('t') === 'inlineStr') show(valuesIn(cell, palette, part));
    },
    'x:cfRule': (rule) => show(conditional[Number(rule.get('dxfId'))]),
    'x:tablePart': () => show(conditional.flat()),
  }));
  return shown;
}
