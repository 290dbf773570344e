// What slides inherit from, each read once, when first asked for, and kept as small tables.
import type { Package } from '../../../engine/package/package.js';
import type { PartKind } from '../../../engine/package/part-kinds.js';
import type { PartInfo } from '../../../engine/package/part.js';
import type { SlideIndex } from '../../../engine/package/slide-index.js';
import type { Element } from '../../../engine/xml/element.js';
import type { Handlers } from '../../../engine/xml/visitor.js';
import type { Size } from '../layout/text-block.js';
import { DEFAULT_BOX, overrideBox, sizeOfExtent, type BoxStyle } from './box-style.js';
import { DEFAULT_LEVELS, overrideLevels, type Levels } from './paragraph-style.js';
import { findPlaceholder, textStyleOf, type Placeholder } from './placeholders.js';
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
  readonly placeholders: readonly (Placeholder & ShapeTemplate & { readonly shape: Element })[];
  readonly textStyles: TextStyles;
  readonly master: Template | undefined;
}

interface Defaults {
  /** The `p:defaultTextStyle`, for text that is in no placeholder. */
  list?: Element;
  levels: Levels;
  slideSize?: Size;
}

export const INHERITS_FROM: Partial<Record<PartKind, PartKind>> = {
  slides: 'layouts',
  layouts: 'masters',
  notes: 'notes-masters',
};

export class Templates {
  private readonly templates = new Map<PartInfo, Template | undefined>();
  private readonly themes = new Map<PartInfo, Theme | undefined>();
  private tableStyles: Map<string | undefined, Element> | undefined;
  private presentation: Defaults | undefined;

  /** `read` shows a template to handlers, through whatever transforms it is to be seen through. */
  constructor(
    readonly contents: Package,
    readonly slides: SlideIndex,
    readonly read: (part: PartInfo, visitor: Handlers) => void,
  ) {}

  defaults(): Defaults {
    if (this.presentation) return this.presentation;
    const defaults: Defaults = (this.presentation = { levels: DEFAULT_LEVELS });
    if (this.contents.main.kind !== 'presentation') return defaults;
    this.read(this.contents.main, {
      'p:defaultTextStyle': (list) =>
        Object.assign(defaults, { list, levels: overrideLevels(DEFAULT_LEVELS, list) }),
      'p:sldSz': (size) => (defaults.slideSize = sizeOfExtent(size)),
    });
    return defaults;
  }

  /** The `a:tblStyle` with that id, in capitals. */
  tableStyle(id: string): Element | undefined {
    if (!this.tableStyles) {
      const styles = (this.tableStyles = new Map<string | undefined, Element>());
      const list = this.contents.parts.find(({ kind }) => kind === 'table-styles');
      if (list) {
        this.read(list, { 'a:tblStyle': (style) => styles.set(style.get('styleId')?.toUpperCase(), style) });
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
    return this.themeOf(this.above(part) ?? this.contents.main);
  }

  /** A slide's layout, a layout's master, or the slide that shows a chart or SmartArt. */
  above(part: PartInfo): PartInfo | undefined {
    if (part.kind === 'charts' || part.kind === 'diagrams') return this.slides.ownerOf(part);
    const kind = part.kind && INHERITS_FROM[part.kind];
    return kind && this.contents.related(part, kind);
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
      return {
        ...placeholder,
        shape,
        box: overrideBox(box, shape),
        levels: overrideLevels(levels, shape.child('p:txBody', 'a:lstStyle')),
      };
    });
    return { part: source, elements, placeholders, textStyles, master };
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
