// What slides inherit from, each read once, when first asked for, and kept as small tables.
import type { Package } from '../../../engine/package/package.js';
import type { PartKind } from '../../../engine/package/part-kinds.js';
import type { PartInfo } from '../../../engine/package/part.js';
import type { SlideIndex } from '../../../engine/package/slide-index.js';
import type { Handlers } from '../../../engine/xml/visitor.js';
import { lengthOf } from '../../values.js';
import { DEFAULT_BOX, overrideBox, type BoxStyle } from './box-style.js';
import { DEFAULT_LEVELS, overrideLevels, type Levels } from './paragraph-style.js';
import { findPlaceholder, textStyleOf, type Placeholder } from './placeholders.js';
import { tableStyleOf, type TableStyle } from './table-style.js';
import { readTemplateElements, type TemplateElements, type TextStyle } from './template-elements.js';
import { themeOf, type Theme } from './theme.js';

export interface ShapeTemplate {
  readonly box: BoxStyle;
  readonly levels: Levels;
}

type TextStyles = Record<TextStyle, Levels>;

/** A layout or a master, with all that it inherits itself already folded in. */
export interface Template {
  readonly part: PartInfo;
  readonly elements: TemplateElements;
  readonly placeholders: readonly (Placeholder & ShapeTemplate)[];
  readonly textStyles: TextStyles;
  readonly master: Template | undefined;
  readonly theme: Theme | undefined;
}

interface Defaults {
  levels: Levels;
  slideSize: { width: number; height: number } | undefined;
}

export const INHERITS_FROM: Partial<Record<PartKind, PartKind>> = {
  slides: 'layouts',
  layouts: 'masters',
  notes: 'notes-masters',
};

export class Templates {
  private readonly templates = new Map<PartInfo, Template | undefined>();
  private readonly themes = new Map<PartInfo, Theme | undefined>();
  private tableStyles: Map<string | undefined, TableStyle> | undefined;
  private presentation: Defaults | undefined;

  /** `read` shows a template to handlers, through whatever transforms it is to be seen through. */
  constructor(
    readonly contents: Package,
    readonly slides: SlideIndex,
    readonly read: (part: PartInfo, visitor: Handlers) => void,
  ) {}

  defaults(): Defaults {
    if (this.presentation) return this.presentation;
    const defaults: Defaults = (this.presentation = { levels: DEFAULT_LEVELS, slideSize: undefined });
    if (this.contents.main.kind !== 'presentation') return defaults;
    this.read(this.contents.main, {
      'p:defaultTextStyle': (list) => (defaults.levels = overrideLevels(DEFAULT_LEVELS, list)),
      'p:sldSz': (size) =>
        (defaults.slideSize = {
          width: lengthOf(size.get('cx')) ?? 0,
          height: lengthOf(size.get('cy')) ?? 0,
        }),
    });
    return defaults;
  }

  tableStyle(id: string): TableStyle | undefined {
    if (!this.tableStyles) {
      const styles = (this.tableStyles = new Map<string | undefined, TableStyle>());
      const list = this.contents.parts.find(({ kind }) => kind === 'table-styles');
      if (list) {
        this.read(list, {
          'a:tblStyle': (style) => styles.set(style.get('styleId')?.toUpperCase(), tableStyleOf(style)),
        });
      }
    }
    return this.tableStyles.get(id);
  }

  /** A slide's layout, or a layout's master. */
  templateOf(part: PartInfo): Template | undefined {
    const kind = part.kind && INHERITS_FROM[part.kind];
    const source = kind && this.contents.related(part, kind);
    if (!source) return undefined;
    if (!this.templates.has(source)) this.templates.set(source, this.readTemplate(source));
    return this.templates.get(source);
  }

  themeOf(part: PartInfo): Theme | undefined {
    if (part.kind === 'themes') return undefined;
    const source = this.contents.related(part, 'themes');
    const own = source && this.readTheme(source);
    if (own ?? part === this.contents.main) return own;
    const template = this.templateOf(part);
    if (template) return template.theme;
    const isEmbedded = part.kind === 'charts' || part.kind === 'diagrams';
    return this.themeOf((isEmbedded ? this.slides.ownerOf(part) : undefined) ?? this.contents.main);
  }

  private readTheme(source: PartInfo): Theme | undefined {
    if (!this.themes.has(source)) {
      this.themes.set(source, undefined);
      this.read(source, { 'a:fontScheme': (scheme) => this.themes.set(source, themeOf(scheme)) });
    }
    return this.themes.get(source);
  }

  private readTemplate(source: PartInfo): Template {
    const master = this.templateOf(source);
    const elements = readTemplateElements((handlers) => this.read(source, handlers));
    const levelsOf = (style: TextStyle): Levels =>
      overrideLevels(master?.textStyles[style] ?? DEFAULT_LEVELS, elements.textStyles[style]);
    const textStyles = { title: levelsOf('title'), body: levelsOf('body'), other: levelsOf('other') };
    const inherited = master ?? { placeholders: [], textStyles, master };
    const placeholders = elements.placeholders.map(([placeholder, shape]) => {
      const { box, levels } = matchPlaceholder(inherited, placeholder);
      const body = shape.child('p:txBody');
      return {
        type: placeholder.type,
        index: placeholder.index,
        size: placeholder.size,
        box: overrideBox(box, shape),
        levels: overrideLevels(levels, body?.child('a:lstStyle')),
      };
    });
    return { part: source, elements, placeholders, textStyles, master, theme: this.themeOf(source) };
  }
}

export function matchPlaceholder(
  template: Pick<Template, 'placeholders' | 'textStyles' | 'master'>,
  wanted: Placeholder,
): ShapeTemplate {
  return (
    findPlaceholder(template, wanted) ??
    (template.master
      ? matchPlaceholder(template.master, wanted)
      : { box: DEFAULT_BOX, levels: template.textStyles[textStyleOf(wanted)] })
  );
}
