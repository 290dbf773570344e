import type { PartInfo } from '../package/office-package.js';
import type { Element } from '../xml/element.js';
import { DEFAULT_BOX, overrideBox, type BoxStyle } from './box-style.js';
import {
  DEFAULT_LEVELS,
  levelOf,
  overrideLevel,
  overrideLevels,
  overrideParagraph,
  type ParagraphStyle,
} from './paragraph-style.js';
import { overrideRun, type RunStyle } from './run-style.js';
import {
  matchPlaceholder,
  placeholderOf,
  type Placeholder,
  type Template,
  type Templates,
} from './templates.js';
import { resolveFont, type Theme } from './theme.js';
import { numberOf } from './values.js';

/** The formatting in force in one shape or table cell. */
export interface ShapeStyle {
  readonly placeholder: Placeholder | undefined;
  /** The element that holds its paragraphs. */
  readonly textBody: Element | undefined;
  readonly box: BoxStyle;
  /** What the layout and the master give a level, from 0 to 8. */
  templateLevel(level: number): ParagraphStyle;
  /** The same, with the shape's own list style on top: what a paragraph starts from. */
  level(level: number): ParagraphStyle;
  paragraph(paragraph: Element): ParagraphStyle;
  /** `properties` is the run's `a:rPr`, or the paragraph's `a:endParaRPr`. */
  run(paragraph: ParagraphStyle, properties: Element | undefined): RunStyle;
}

/** What a part inherits. Nothing is read until it is asked for. */
export interface Inheritance {
  readonly theme: Theme | undefined;
  /** In points. */
  readonly slideSize: { readonly width: number; readonly height: number } | undefined;
  /** Follows a theme link; '' if it leads nowhere. `script` is a code such as `Jpan`. */
  font(name: string, script?: string): string;
  /** A level of the master's body text, from 0 to 8. */
  masterLevel(level: number): ParagraphStyle | undefined;
  /** The nine levels of a list style, such as a master's `p:bodyStyle`, on top of Office's defaults. */
  listStyle(list: Element | undefined): readonly ParagraphStyle[];
  /** For a DrawingML shape (`p:sp` and its like) or table cell (`a:tc`). */
  shape(shape: Element): ShapeStyle;
}

export class PartInheritance implements Inheritance {
  private found: { template?: Template | undefined; theme?: Theme | undefined } = {};

  /** Bare XML has no templates. */
  constructor(
    private readonly templates: Templates | undefined,
    private readonly part: PartInfo,
  ) {}

  get theme(): Theme | undefined {
    if (!('theme' in this.found)) this.found.theme = this.templates?.themeOf(this.part);
    return this.found.theme;
  }

  get slideSize(): Inheritance['slideSize'] {
    return this.templates?.defaults().slideSize;
  }

  private get template(): Template | undefined {
    if (!('template' in this.found)) this.found.template = this.templates?.templateOf(this.part);
    return this.found.template;
  }

  font(name: string, script?: string): string {
    return name.startsWith('+') ? resolveFont(this.theme, name, script) : name;
  }

  masterLevel(level: number): ParagraphStyle | undefined {
    const master = this.template?.master ?? this.template;
    return master && levelOf(matchPlaceholder(master, { type: 'body', index: '' }).levels, level);
  }

  listStyle(list: Element | undefined): readonly ParagraphStyle[] {
    return overrideLevels(DEFAULT_LEVELS, list);
  }

  shape(shape: Element): ShapeStyle {
    const prefix = shape.name.slice(0, shape.name.indexOf(':'));
    const textBody = shape.child(`${prefix}:txBody`);
    const placeholder = placeholderOf(shape);
    const { box, levels } =
      placeholder && this.template
        ? matchPlaceholder(this.template, placeholder)
        : { box: DEFAULT_BOX, levels: this.templates?.defaults().levels ?? DEFAULT_LEVELS };
    const collection = shape.child(`${prefix}:style`, 'a:fontRef')?.get('idx');
    const list = textBody?.child('a:lstStyle');

    const templateLevel = (index: number): ParagraphStyle =>
      withThemeFonts(levelOf(levels, index), collection);
    const level = (index: number): ParagraphStyle => overrideLevel(templateLevel(index), list);
    return {
      placeholder,
      textBody,
      box: overrideBox(box, shape.child(`${prefix}:spPr`), textBody?.child('a:bodyPr')),
      templateLevel,
      level,
      paragraph(paragraph) {
        const properties = paragraph.child('a:pPr');
        return overrideParagraph(level(numberOf(properties?.get('lvl')) ?? 0), properties);
      },
      run: (paragraph, properties) => overrideRun(paragraph.run, properties),
    };
  }
}

function withThemeFonts(style: ParagraphStyle, collection: string | undefined): ParagraphStyle {
  if (collection !== 'major' && collection !== 'minor') return style;
  const link = collection === 'major' ? '+mj' : '+mn';
  return style.run.latin === `${link}-lt`
    ? style
    : { ...style, run: { ...style.run, latin: `${link}-lt`, ea: `${link}-ea`, cs: `${link}-cs` } };
}
