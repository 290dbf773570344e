// The colours of themes, masters, layouts and table styles. Only a run that asks about colours works them out.
import type { PartInfo } from '../../engine/package/part.js';
import type { ElementData } from '../../engine/xml/content.js';
import type { Element } from '../../engine/xml/element.js';
import { findPlaceholder, textStyleOf, type Placeholder } from '../drawing/styles/placeholders.js';
import { REGIONS } from '../drawing/styles/table-style.js';
import type { TextStyle } from '../drawing/styles/template-elements.js';
import { INHERITS_FROM, type Template, type Templates } from '../drawing/styles/templates.js';
import { ColorMaps } from './color-maps.js';
import {
  backgroundOf,
  colorIn,
  levelPaints,
  linkedPaint,
  paintIn,
  paintOf,
  paintOfShape,
  type LevelPaints,
  type Paint,
  type ThemeFills,
} from './paint.js';

export interface ThemeColors {
  readonly scheme: ReadonlyMap<string, ElementData>;
  readonly fills: ThemeFills;
}

export interface ShapePaints {
  readonly fill: Paint | undefined;
  readonly levels: LevelPaints;
}

export interface TemplateColors {
  readonly placeholders: (Placeholder & ShapePaints)[];
  readonly textStyles: Record<TextStyle, LevelPaints>;
  readonly master: TemplateColors | undefined;
  readonly background: Paint | undefined;
}

/** By region of the table. */
type TableColors = ReadonlyMap<string, RegionColors>;

interface RegionColors {
  readonly fill: Paint | undefined;
  readonly text: Paint | undefined;
}

export const NO_THEME: ThemeColors = { scheme: new Map(), fills: new Map() };
const FIRST_BACKGROUND = 1001;

/** "Medium Style 2 - Accent 1", which new tables get. Generators name it without storing it. */
const USUAL_TABLE_STYLE = '{5C22544A-7EE6-4342-B048-85BDC9FD1C3A}';
const link = (val: string, ...children: ElementData[]): ElementData => ({
  name: 'a:schemeClr',
  attributes: { val },
  children,
});
const paleAccent = (val: number): ElementData => link('accent1', { name: 'a:tint', attributes: { val } });
const USUAL_TABLE_COLORS: TableColors = new Map<string, RegionColors>([
  ['wholeTbl', { fill: paleAccent(20_000), text: link('dk1') }],
  ['band1H', { fill: paleAccent(40_000), text: undefined }],
  ...['firstRow', 'lastRow', 'firstCol', 'lastCol'].map(
    (edge) => [edge, { fill: link('accent1'), text: link('lt1') }] as const,
  ),
]);

const tablesByTemplates = new WeakMap<Templates, ColorTables>();

export class ColorTables {
  readonly maps: ColorMaps;
  private readonly themes = new Map<PartInfo, ThemeColors>();
  private readonly byTemplate = new Map<Template, TemplateColors>();
  private tableStyles: Map<string | undefined, TableColors> | undefined;
  private defaultLevels: LevelPaints | undefined;

  static of(templates: Templates): ColorTables {
    const tables = tablesByTemplates.get(templates) ?? new ColorTables(templates);
    tablesByTemplates.set(templates, tables);
    return tables;
  }

  private constructor(private readonly templates: Templates) {
    this.maps = new ColorMaps(templates);
  }

  themeOf(part: PartInfo): ThemeColors {
    const { contents, slides } = this.templates;
    if (part.kind === 'themes') return NO_THEME;
    const source = contents.related(part, 'themes');
    const own = source ? this.readTheme(source) : NO_THEME;
    if (own.scheme.size > 0 || part === contents.main) return own;
    const isEmbedded = part.kind === 'charts' || part.kind === 'diagrams';
    return this.themeOf((isEmbedded ? slides.ownerOf(part) : this.sourceOf(part)) ?? contents.main);
  }

  /** A slide's layout, or a layout's master. */
  templateOf(part: PartInfo): TemplateColors | undefined {
    const template = this.templates.templateOf(part);
    if (template && !this.byTemplate.has(template)) this.byTemplate.set(template, this.colorsOf(template));
    return template && this.byTemplate.get(template);
  }

  /** For text that is in no placeholder. */
  defaults(): LevelPaints {
    const { main } = this.templates.contents;
    if (this.defaultLevels) return this.defaultLevels;
    this.defaultLevels = [];
    if (main.kind === 'presentation') {
      this.templates.read(main, { 'p:defaultTextStyle': (list) => (this.defaultLevels = levelPaints(list)) });
    }
    return this.defaultLevels;
  }

  tableStyle(id: string): TableColors | undefined {
    if (!this.tableStyles) {
      const styles = (this.tableStyles = new Map<string | undefined, TableColors>());
      const list = this.templates.contents.parts.find(({ kind }) => kind === 'table-styles');
      if (list) {
        const fills = (): ThemeFills => this.themeOf(list).fills;
        this.templates.read(list, {
          'a:tblStyle': (style) =>
            styles.set(style.get('styleId')?.toUpperCase(), tableColorsOf(style, fills)),
        });
      }
    }
    return this.tableStyles.get(id) ?? (id === USUAL_TABLE_STYLE ? USUAL_TABLE_COLORS : undefined);
  }

  private sourceOf(part: PartInfo): PartInfo | undefined {
    const kind = part.kind && INHERITS_FROM[part.kind];
    return kind && this.templates.contents.related(part, kind);
  }

  private readTheme(source: PartInfo): ThemeColors {
    const known = this.themes.get(source);
    if (known) return known;
    const theme = { scheme: new Map<string, ElementData>(), fills: new Map<number, Paint>() };
    const noteFills = (first: number) => (list: Element) =>
      list.children().forEach((fill, index) => theme.fills.set(first + index, paintOf(fill)));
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

  private colorsOf({ part, elements: { placeholders, textStyles, background } }: Template): TemplateColors {
    const master = this.templateOf(part);
    const fills = (): ThemeFills => this.themeOf(part).fills;
    return {
      placeholders: placeholders.map(([placeholder, shape]) => {
        const levels = levelPaints(shape.child('p:txBody', 'a:lstStyle'));
        const styled = colorIn(shape.child('p:style', 'a:fontRef'));
        return {
          ...placeholder,
          fill: paintOfShape(shape, fills),
          levels: levels.map((paint) => paint ?? styled),
        };
      }),
      textStyles: master?.textStyles ?? {
        title: levelPaints(textStyles.title),
        body: levelPaints(textStyles.body),
        other: levelPaints(textStyles.other),
      },
      master,
      background: background ? backgroundOf(background, fills) : master?.background,
    };
  }
}

/** What a placeholder inherits, the nearest first. */
export function layersOf(template: TemplateColors, wanted: Placeholder): ShapePaints[] {
  const own = findPlaceholder(template, wanted);
  const above = template.master
    ? layersOf(template.master, own ?? wanted)
    : [{ fill: undefined, levels: template.textStyles[textStyleOf(wanted)] }];
  return own ? [own, ...above] : above;
}

function tableColorsOf(style: Element, fills: () => ThemeFills): TableColors {
  return new Map(
    ['wholeTbl', ...REGIONS].map((name) => {
      const cell = style.child(`a:${name}`, 'a:tcStyle');
      const fill = paintIn(cell?.child('a:fill')) ?? linkedPaint(cell?.child('a:fillRef'), fills);
      // A style with a background of its own shows that through cells that have no fill.
      const isSeeThrough = name === 'wholeTbl' && style.child('a:tblBg') && (fill ?? 'none') === 'none';
      return [
        name,
        { fill: isSeeThrough ? 'other' : fill, text: colorIn(style.child(`a:${name}`, 'a:tcTxStyle')) },
      ];
    }),
  );
}
