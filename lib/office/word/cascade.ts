// How Word's styles add up: the defaults, the table's style, the paragraph's, the run's, and last what is set directly.
import { oncePerFile } from '../../authoring/surveys.js';
import type { PackageReader } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import { memoized } from '../../memoize.js';
import { isOn, propertiesOf, styleIdOf, valueOf } from './elements.js';
import { fontIn, type WordFont } from './fonts.js';
import {
  BARE_PARAGRAPH,
  BARE_RUN,
  overrideParagraph,
  statedParagraph,
  type ParagraphFormat,
  type RunFormat,
  type Stated,
} from './formats.js';
import { settingsOf, type WordSettings } from './settings.js';
import { readStyleSheet, type Layer, type Style, type StyleSheet } from './style-sheet.js';

/** A cell's table style, and then the regions of it that apply, with a line break between. '' outside tables. */
export type CellStyle = string;

export interface Formats {
  readonly run: RunFormat;
  readonly paragraph: ParagraphFormat;
}

/** Ends a circle of styles that are based on each other. */
const LONGEST_CHAIN = 32;
/** The sizes at which Normal may give way to a table's style (MS-DOCX 2.3.1). */
const YIELDING_SIZES = [11, 12];
const TOGGLES = ['bold', 'italic', 'caps', 'smallCaps', 'isHidden'] as const;

/** As the input has it. All the transforms of a file share it. */
export const cascadeOf = oncePerFile(readCascade);

export async function readCascade(file: PackageReader): Promise<Cascade> {
  return new Cascade(await readStyleSheet(file), await settingsOf(file));
}

export function withLayers(base: Formats, layers: readonly Layer[]): Formats {
  return layers.reduce<Formats>(
    ({ run, paragraph }, layer) => ({
      run: { ...run, ...layer.run },
      paragraph: overrideParagraph(paragraph, layer.paragraph),
    }),
    base,
  );
}

/**
 * A character style that sets bold, italic or the like turns round what the run inherits, unless the defaults set it
 * too (ECMA-376, part 1, 17.7.3). Table and paragraph styles simply set it in Word (MS-OI29500, on 17.7.6 and 17.7.8).
 */
function toggled(byDefault: boolean, inherited: boolean, ofCharacterStyle: boolean | undefined): boolean {
  if (ofCharacterStyle === undefined) return inherited;
  return byDefault ? ofCharacterStyle : ofCharacterStyle !== inherited;
}

/** Gives whole formats, for the room that text takes, and single elements, for any other property. */
export class Cascade {
  readonly defaults: Formats;
  /** The style, after those that it is based on. */
  readonly chainOf = memoized((id): readonly Style[] => this.followChain(id));
  private readonly formats = memoized((cell) => memoized((style) => this.resolve(style, cell)));
  /** All that a paragraph inherits from, the nearest first. */
  private readonly nearestLayers = memoized((cell) =>
    memoized((style) => [this.sheet.defaults, ...this.styleLayersOf(style, cell)].reverse()),
  );

  constructor(
    readonly sheet: StyleSheet,
    readonly settings: WordSettings,
  ) {
    this.defaults = withLayers({ run: BARE_RUN, paragraph: BARE_PARAGRAPH }, [sheet.defaults]);
  }

  /** What a paragraph of that style starts from. */
  ofParagraph(style = '', cell: CellStyle = ''): Formats {
    return this.formats(cell)(style);
  }

  /** `base` is from `ofParagraph`. */
  ofRun(base: RunFormat, own: Stated<RunFormat>): RunFormat {
    if (own.style === undefined) return { ...base, ...own };
    const styled: Stated<RunFormat> = {};
    for (const { run } of this.layersOf(own.style)) Object.assign(styled, run);
    for (const key of TOGGLES) styled[key] = toggled(this.defaults.run[key], base[key], styled[key]);
    return { ...base, ...styled, ...own };
  }

  /** Of a `w:p`, without the indents of its list. */
  formatOf(paragraph: Element): ParagraphFormat {
    const own = statedParagraph(propertiesOf(paragraph));
    return overrideParagraph(this.ofParagraph(own.style).paragraph, own);
  }

  /** The first answer that `pick` gets from a `w:rPr`, starting with the run's own. With no paragraph, of Normal. */
  runProperty<Value = string>(
    run: Element | undefined,
    paragraph: Element | undefined,
    pick: (properties: Element) => Value | undefined,
    cell: CellStyle = '',
  ): Value | undefined {
    const own = run?.child('w:rPr');
    return (
      (own && (pick(own) ?? firstAnswer(this.characterLayersOf(own), pick))) ??
      firstAnswer(this.inheritedBy(paragraph, cell), pick)
    );
  }

  /** Whether bold, italic or the like shows. `stated` tells what one `w:rPr` says of it. */
  toggle(
    run: Element,
    paragraph: Element | undefined,
    stated: (properties: Element) => boolean | undefined,
  ): boolean {
    const own = run.child('w:rPr');
    const byDefault = firstAnswer([this.sheet.defaults], stated) ?? false;
    const inherited = firstAnswer(this.inheritedBy(paragraph), stated) ?? false;
    const ofCharacterStyle = own && firstAnswer(this.characterLayersOf(own), stated);
    return (own && stated(own)) ?? toggled(byDefault, inherited, ofCharacterStyle);
  }

  /** A name, or a theme link as DrawingML writes it. */
  font(run: Element | undefined, paragraph: Element | undefined, font: WordFont): string | undefined {
    return this.runProperty(run, paragraph, (properties) => fontIn(properties, font) || undefined);
  }

  /** That child of the nearest `w:pPr` that has it. */
  paragraphProperty(paragraph: Element | undefined, name: string, cell: CellStyle = ''): Element | undefined {
    return propertiesOf(paragraph)?.child(name) ?? this.inheritedProperties(paragraph, name, cell)[0];
  }

  /** That child of each `w:pPr` that the paragraph inherits from, the nearest first. */
  inheritedProperties(paragraph: Element | undefined, name: string, cell: CellStyle = ''): Element[] {
    return this.inheritedBy(paragraph, cell).flatMap((layer) => layer.paragraphProperties?.child(name) ?? []);
  }

  /** That child of the nearest `w:tcPr` in the table's style that has it. */
  cellProperty(cell: CellStyle, name: string): Element | undefined {
    return this.tableLayersOf(cell)
      .map(({ element }) => element?.child('w:tcPr', name))
      .findLast(Boolean);
  }

  isRightToLeft(paragraph: Element | undefined): boolean {
    const flag = paragraph && this.paragraphProperty(paragraph, 'w:bidi');
    return flag !== undefined && isOn(flag);
  }

  /** A paragraph that names no style, or one that is not defined, is in Normal. */
  paragraphStyle(id: string): string {
    return this.sheet.styles.has(id) ? id : this.sheet.normal;
  }

  layersOf(id: string): Layer[] {
    return this.chainOf(id).map(({ layer }) => layer);
  }

  tableLayersOf(cell: CellStyle): Layer[] {
    const [id = '', ...regions] = cell.split('\n');
    const ofRegion = (region: string): Layer[] =>
      this.chainOf(id).flatMap((style) => style.regions.get(region) ?? []);
    return [...this.layersOf(id), ...regions.flatMap(ofRegion)];
  }

  /** Of every table style and its regions, for a question about cells whose table is not known. */
  get allTableLayers(): Layer[] {
    return [...this.sheet.styles.values()].flatMap(({ type, layer, regions }) =>
      type === 'table' ? [layer, ...regions.values()] : [],
    );
  }

  private inheritedBy(paragraph: Element | undefined, cell: CellStyle = ''): readonly Layer[] {
    return this.nearestLayers(cell)(styleIdOf(paragraph));
  }

  /** For a run's `w:rPr`, the nearest first. */
  private characterLayersOf(properties: Element): Layer[] {
    return this.layersOf(valueOf(properties.child('w:rStyle')) ?? '').reverse();
  }

  private styleLayersOf(style: string, cell: CellStyle): Layer[] {
    return [...this.tableLayersOf(cell), ...this.layersOf(this.paragraphStyle(style))];
  }

  private followChain(id: string): Style[] {
    const { styles } = this.sheet;
    const chain: Style[] = [];
    for (
      let style = styles.get(id);
      style && chain.length < LONGEST_CHAIN;
      style = styles.get(style.basedOn)
    ) {
      chain.unshift(style);
    }
    return chain;
  }

  private resolve(style: string, cell: CellStyle): Formats {
    const formats = withLayers(this.defaults, this.styleLayersOf(style, cell));
    const size = this.takesYieldingSize(style) ? this.sizeOfTable(this.tableLayersOf(cell)) : undefined;
    return size === undefined ? formats : { ...formats, run: { ...formats.run, size } };
  }

  private takesYieldingSize(style: string): boolean {
    const { styles, normal } = this.sheet;
    const sizing = this.layersOf(this.paragraphStyle(style)).findLast(({ run }) => run.size !== undefined);
    const isOfNormal = sizing === styles.get(normal)?.layer;
    return this.settings.normalYields && isOfNormal && YIELDING_SIZES.includes(sizing?.run.size ?? 0);
  }

  /** A table's style that formats text at all also passes on the size of the defaults. */
  private sizeOfTable(layers: readonly Layer[]): number | undefined {
    const formatsText = layers.some(({ run, paragraph }) => Object.keys({ ...run, ...paragraph }).length > 0);
    const stated = layers.findLast(({ run }) => run.size !== undefined)?.run.size;
    const { size } = this.defaults.run;
    return stated ?? (formatsText && size !== BARE_RUN.size ? size : undefined);
  }
}

function firstAnswer<Value>(
  layers: readonly Layer[],
  pick: (properties: Element) => Value | undefined,
): Value | undefined {
  for (const { runProperties } of layers) {
    const value = runProperties && pick(runProperties);
    if (value !== undefined) return value;
  }
  return undefined;
}
