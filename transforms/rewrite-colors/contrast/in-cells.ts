// A workbook's cells, each in its style's font on its style's fill.
import { isCheckedLater } from '../../../lib/authoring/checked-later.js';
import type { Contrast } from '../../../lib/findings/catalogue/colors.js';
import { finding } from '../../../lib/findings/finding.js';
import type { Element, OfficeFile, Part, Visitor } from '../../../lib/index.js';
import { writeExcelColor } from '../../../lib/office/color/places/excel.js';
import { areaOf } from '../../../lib/office/excel/areas.js';
import {
  plainFillOf,
  shownExcelColor,
  steadyTintOf,
  textColorOf,
  THEME_SLOTS,
  type StatedColor,
} from '../../../lib/office/excel/colors.js';
import { typedColorOf } from '../../../lib/office/excel/palette.js';
import { formatIndexOf, type WorkbookStyles } from '../../../lib/office/excel/styles.js';
import { ensureChild, setAttributes } from '../../../lib/office/schema-order.js';
import { noteFixed, type ContrastFixer } from './fixer.js';
import { colorsOf, keyOf, lossOf } from './verdict.js';

/** What is wrong with a cell format, and the colour that mends it. */
interface Verdict {
  readonly loss: Contrast;
  readonly text: string;
  readonly target: string | undefined;
}

export function contrastInCells(
  file: OfficeFile,
  fixer: ContrastFixer,
  styles: WorkbookStyles,
  sheetNameOf: (sheet: Part) => string | undefined,
): (part: Part) => Visitor {
  const { palette } = styles;
  const { recoloring } = fixer;
  const { rules } = recoloring;
  const fonts = styles.fonts.map(({ element }) => textColorOf(element));
  const fills = styles.fills.map(plainFillOf);
  const stylesChange = styles.part !== undefined && file.isSelected(styles.part);

  function shown(color: StatedColor, part: Part, isAfter: boolean): string | undefined {
    if (!isAfter || !stylesChange || typeof color !== 'object') {
      return shownExcelColor(color, palette, isAfter ? part.inherited : part.inheritedAsRead);
    }
    const typed = typedColorOf(color, palette);
    const tint = !(typed && rules.ruleFor(typed)) && steadyTintOf(color, palette, part);
    const ofTint = tint ? rules.ruleForTint(tint) : undefined;
    if (ofTint) return recoloring.shownAfter(ofTint.from, part);
    return shownExcelColor(color, palette, part.inherited, (hex) => recoloring.shownAfter(hex, part));
  }

  function verdictOn({ font, fill }: WorkbookStyles['formats'][number], part: Part): Verdict | undefined {
    const pair = (isAfter: boolean) =>
      [shown(fonts[font], part, isAfter), shown(fills[fill], part, isAfter)] as const;
    const [before, after] = [pair(false), pair(true)];
    const loss = lossOf(before, after);
    if (loss === undefined) return undefined;
    const [text = '', ground = ''] = after;
    const stated = fonts[font];
    const link = typeof stated === 'object' ? THEME_SLOTS[Number(stated.get('theme'))] : undefined;
    return {
      loss,
      text,
      target: stylesChange ? fixer.readableColor({ before, text, link, grounds: [ground] }, part) : undefined,
    };
  }

  /** By the number of the format. */
  let known: (Verdict | undefined)[] | undefined;
  return (part) => {
    const verdicts = (known ??= styles.formats.map((format) => verdictOn(format, part)));
    if (part.kind === 'styles') return mendFormats(verdicts, styles, part);
    if (isCheckedLater(file) && file.isSelected(part)) return {};
    const lossByStyle = verdicts.map((verdict) =>
      verdict?.target === undefined ? verdict?.loss : undefined,
    );
    const told = new Set<string>();
    if (!lossByStyle.some(Boolean)) return {};
    return {
      'x:c'(cell) {
        const loss = lossByStyle[formatIndexOf(cell)];
        if (loss === undefined || told.has(keyOf(loss)) || cell.text === '') return;
        told.add(keyOf(loss));
        const place = cell.get('r');
        const found =
          place === undefined
            ? finding('low-contrast/text', loss)
            : finding('low-contrast/cell', { ...loss, address: place });
        const area = areaOf(place ?? '');
        part.warn(found, {
          colors: colorsOf(loss),
          sheet: sheetNameOf(part),
          cell: area && { row: area.top, column: area.left },
        });
      },
    };
  };
}

/** Formats share their fonts, so each that is mended gets a copy of its font. */
function mendFormats(
  verdicts: readonly (Verdict | undefined)[],
  { formats }: WorkbookStyles,
  part: Part,
): Visitor {
  if (!verdicts.some((verdict) => verdict?.target)) return {};
  /** By format, the index of its new font. */
  const newFonts = new Map<number, number>();
  function copyFonts(list: Element): void {
    const fonts = list.descendants('x:font');
    const copies = new Map<string, number>();
    verdicts.forEach((verdict, format) => {
      const original = formats[format]?.font ?? 0;
      const key = `${original} ${verdict?.target ?? ''}`;
      const copy = verdict?.target && !copies.has(key) ? fonts[original]?.copy() : undefined;
      if (copy && verdict?.target) {
        copy.child('x:color')?.remove();
        writeExcelColor(ensureChild(copy, 'x:color'), verdict.target, part);
        list.append(copy);
        copies.set(key, fonts.length + copies.size);
        noteFixed(part, verdict.text, verdict.target);
      }
      if (copies.has(key)) newFonts.set(format, copies.get(key) ?? original);
    });
    list.set('count', fonts.length + copies.size);
  }
  return {
    'x:fonts': { needsWhole: true, end: copyFonts },
    'x:cellXfs'(list) {
      list
        .children('x:xf')
        .forEach(
          (format, index) =>
            newFonts.has(index) && setAttributes(format, { fontId: newFonts.get(index), applyFont: 1 }),
        );
    },
  };
}
