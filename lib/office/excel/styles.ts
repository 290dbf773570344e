import { oncePerFile, readShared } from '../../authoring/surveys.js';
import type { PartInfo } from '../../engine/package/part.js';
import type { PackageReader } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import { isEastAsianFont } from '../../typography/fonts/classes.js';
import type { Inheritance } from '../drawing/styles/inheritance.js';
import { isTrue, numberOf } from '../values.js';
import { hexIn, USUAL_PALETTE, type Palette } from './palette.js';
import { decodeExcelString } from './strings.js';

/** What a cell's `s` attribute stands for. Both numbers are indices into the workbook's lists. */
export interface CellFormat {
  readonly font: number;
  readonly fill: number;
  /** The id of its number format. */
  readonly numberFormat: number;
  /** The index of the named style that it is based on. */
  readonly namedStyle: number;
  readonly alignment: Element | undefined;
  /** Whether people may type in the cell while its sheet is protected. */
  readonly isUnlocked?: boolean;
}

export interface WorkbookStyles {
  readonly part: PartInfo | undefined;
  /** Each `x:font`, with the name of the font that it shows. */
  readonly fonts: { readonly element: Element; readonly name: string }[];
  readonly fills: Element[];
  formats: readonly CellFormat[];
  /** Those of the named styles, such as Normal and Title. */
  namedFormats: readonly CellFormat[];
  /** For each `x:cellStyle` that is one of Excel's own: its number, and the index of its format. */
  readonly builtInStyles: { readonly id: number; readonly format: number }[];
  /** The workbook's own codes, by id. */
  readonly numberFormats: Map<number, string>;
  /** For each format that a condition may apply, whether it makes text bold. */
  readonly boldWhenApplied: boolean[];
  palette: Palette;
}

/** As the input has them. All the transforms of a file share them. */
export const workbookStylesOf = oncePerFile(readWorkbookStyles);

export async function readWorkbookStyles(file: PackageReader): Promise<WorkbookStyles> {
  const part = file.format === 'excel' ? file.parts.find(({ kind }) => kind === 'styles') : undefined;
  const styles: WorkbookStyles = {
    part,
    fonts: [],
    fills: [],
    formats: [],
    namedFormats: [],
    builtInStyles: [],
    numberFormats: new Map(),
    boldWhenApplied: [],
    palette: USUAL_PALETTE,
  };
  // Conditional formats have these elements too.
  await readShared(file, part, ({ inherited }) => ({
    'x:font': (element) =>
      element.parent?.name === 'x:fonts' &&
      styles.fonts.push({ element, name: shownFontName(element, inherited) }),
    'x:fill': (fill) => fill.parent?.name === 'x:fills' && styles.fills.push(fill),
    'x:cellXfs': (list) => (styles.formats = list.children('x:xf').map(formatOf)),
    'x:cellStyleXfs': (list) => (styles.namedFormats = list.children('x:xf').map(formatOf)),
    'x:cellStyle'(style) {
      const id = numberOf(style.get('builtinId'));
      if (id !== undefined) styles.builtInStyles.push({ id, format: Number(style.get('xfId')) });
    },
    'x:numFmt': (format) =>
      format.parent?.name === 'x:numFmts' &&
      styles.numberFormats.set(Number(format.get('numFmtId')), format.get('formatCode') ?? ''),
    'x:dxf': (format) => styles.boldWhenApplied.push(hasFlag(format.child('x:font'), 'x:b')),
    'x:indexedColors': (list) => (styles.palette = list.children().map(hexIn)),
  }));
  return styles;
}

function formatOf(format: Element): CellFormat {
  return {
    font: Number(format.get('fontId') ?? 0),
    fill: Number(format.get('fillId') ?? 0),
    numberFormat: Number(format.get('numFmtId') ?? 0),
    namedStyle: Number(format.get('xfId') ?? 0),
    alignment: format.child('x:alignment'),
    isUnlocked: !isTrue(format.child('x:protection')?.get('locked') ?? '1'),
  };
}

/** A workbook that lists none has one all the same. */
export const cellFormatsOf = ({ formats }: WorkbookStyles): readonly CellFormat[] =>
  formats.length > 0 ? formats : [{ font: 0, fill: 0, numberFormat: 0, namedStyle: 0, alignment: undefined }];

export function hasFlag(font: Element | undefined, name: string): boolean {
  const flag = font?.child(name);
  return flag !== undefined && isTrue(flag.get('val') ?? '1');
}

export const formatIndexOf = (cell: Element): number => Number(cell.get('s') ?? 0);

/**
 * For an `x:font`, or a run's `x:rPr`. A link to the theme wins over the name, unless that is an East Asian name,
 * which is already the theme's font for that script.
 */
export function shownFontName(font: Element, inherited: Inheritance): string {
  const name = decodeExcelString((font.child('x:name') ?? font.child('x:rFont'))?.get('val') ?? '');
  const scheme = font.child('x:scheme')?.get('val');
  const link = scheme === 'minor' ? '+mn-lt' : scheme === 'major' ? '+mj-lt' : '';
  return (isEastAsianFont(name) ? '' : inherited.font(link)) || name;
}
