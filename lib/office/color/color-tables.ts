// The colours of themes and table styles. Only a run that asks about colours works them out.
import type { PartInfo } from '../../engine/package/part.js';
import type { ElementData } from '../../engine/xml/content.js';
import type { Element } from '../../engine/xml/element.js';
import type { Templates } from '../drawing/styles/templates.js';
import { ColorMaps } from './color-maps.js';
import { schemeColor } from './names.js';
import { colorIn, linkedPaint, paintIn, paintOf, stopsOf, type Paint, type ThemeFills } from './paint.js';

export interface ThemeColors {
  readonly scheme: ReadonlyMap<string, ElementData>;
  readonly fills: ThemeFills;
  /** The colours of the stops, for those of the fills that are gradients. */
  readonly gradients: ReadonlyMap<number, readonly ElementData[]>;
}

interface RegionColors {
  readonly fill: Paint | undefined;
  readonly text: Paint | undefined;
}

export const NO_THEME: ThemeColors = { scheme: new Map(), fills: new Map(), gradients: new Map() };
const FIRST_BACKGROUND = 1001;

/** "Medium Style 2 - Accent 1", which new tables get. Generators name it without storing it. */
const USUAL_TABLE_STYLE = '{5C22544A-7EE6-4342-B048-85BDC9FD1C3A}';
const paleAccent = (val: number): ElementData =>
  schemeColor('accent1', { name: 'a:tint', attributes: { val } });
const USUAL_TABLE_COLORS = new Map<string, RegionColors>([
  ['wholeTbl', { fill: paleAccent(20_000), text: schemeColor('dk1') }],
  ['band1H', { fill: paleAccent(40_000), text: undefined }],
  ...['firstRow', 'lastRow', 'firstCol', 'lastCol'].map(
    (edge) => [edge, { fill: schemeColor('accent1'), text: schemeColor('lt1') }] as const,
  ),
]);

const tablesByTemplates = new WeakMap<Templates, ColorTables>();

export class ColorTables {
  readonly maps: ColorMaps;
  private readonly themes = new Map<PartInfo, ThemeColors>();

  static of(templates: Templates): ColorTables {
    const tables = tablesByTemplates.get(templates) ?? new ColorTables(templates);
    tablesByTemplates.set(templates, tables);
    return tables;
  }

  private constructor(private readonly templates: Templates) {
    this.maps = new ColorMaps(templates);
  }

  themeOf(part: PartInfo): ThemeColors {
    const { templates } = this;
    if (part.kind === 'themes') return NO_THEME;
    const source = templates.contents.related(part, 'themes');
    const own = source ? this.readTheme(source) : NO_THEME;
    if (own.scheme.size > 0 || part === templates.contents.main) return own;
    return this.themeOf(templates.above(part) ?? templates.contents.main);
  }

  /** What a table's style gives each of the regions. Undefined if the style is not known. */
  regionsIn(id: string, regions: readonly string[]): (RegionColors | undefined)[] | undefined {
    const style = this.templates.tableStyle(id);
    const fills = (): ThemeFills => this.themeOf(this.templates.contents.main).fills;
    if (style) return regions.map((region) => regionColorsOf(style, region, fills));
    return id === USUAL_TABLE_STYLE ? regions.map((region) => USUAL_TABLE_COLORS.get(region)) : undefined;
  }

  private readTheme(source: PartInfo): ThemeColors {
    const known = this.themes.get(source);
    if (known) return known;
    const theme = {
      scheme: new Map<string, ElementData>(),
      fills: new Map<number, Paint>(),
      gradients: new Map<number, ElementData[]>(),
    };
    const noteFills = (first: number) => (list: Element) =>
      list.children().forEach((fill, index) => {
        theme.fills.set(first + index, paintOf(fill));
        if (fill.name === 'a:gradFill') theme.gradients.set(first + index, stopsOf(fill));
      });
    this.themes.set(source, theme);
    this.templates.read(source, {
      'a:clrScheme'(scheme) {
        for (const slot of scheme.parent?.name === 'a:extraClrScheme' ? [] : scheme.children()) {
          const color = colorIn(slot);
          if (color) theme.scheme.set(slot.name.replace('a:', ''), color);
        }
      },
      'a:fillStyleLst': noteFills(1),
      'a:bgFillStyleLst': noteFills(FIRST_BACKGROUND),
    });
    return theme;
  }
}

function regionColorsOf(style: Element, region: string, fills: () => ThemeFills): RegionColors {
  const cell = style.child(`a:${region}`, 'a:tcStyle');
  const fill = paintIn(cell?.child('a:fill')) ?? linkedPaint(cell?.child('a:fillRef'), fills);
  // A style with a background of its own shows that through cells that have no fill.
  const isSeeThrough = region === 'wholeTbl' && style.child('a:tblBg') && (fill ?? 'none') === 'none';
  return { fill: isSeeThrough ? 'other' : fill, text: colorIn(style.child(`a:${region}`, 'a:tcTxStyle')) };
}
