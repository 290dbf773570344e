import type { Element } from '../../../engine/xml/element.js';
import { numberOf } from '../../values.js';
import { cellBox, childNamesOf, overrideBox, type BoxStyle } from './box-style.js';
import { levelOf, overrideLevel, overrideParagraph, type ParagraphStyle } from './paragraph-style.js';
import type { Placeholder } from './placeholders.js';
import { overrideRun, type RunStyle } from './run-style.js';
import type { ShapeTemplate } from './templates.js';

/** The formatting in force in one shape or table cell. */
export interface ShapeStyle {
  readonly placeholder: Placeholder | undefined;
  /** The element that holds its paragraphs. */
  readonly textBody: Element | undefined;
  /** As it was when first asked for. */
  readonly box: BoxStyle;
  /** What the layout and the master give a level, from 0 to 8. */
  templateLevel(level: number): ParagraphStyle;
  /** The same, with the shape's own list style on top: what a paragraph starts from. */
  level(level: number): ParagraphStyle;
  paragraph(paragraph: Element): ParagraphStyle;
  /** `properties` is the run's `a:rPr`, or the paragraph's `a:endParaRPr`. */
  run(paragraph: ParagraphStyle, properties: Element | undefined): RunStyle;
}

export class ResolvedShape implements ShapeStyle {
  readonly textBody: Element | undefined;
  /** The theme fonts that the shape's style asks for. */
  private readonly themeLink: string | undefined;
  private resolvedBox: BoxStyle | undefined;

  constructor(
    private readonly shape: Element,
    readonly placeholder: Placeholder | undefined,
    private readonly template: ShapeTemplate,
    private readonly fromTable?: Partial<RunStyle>,
  ) {
    const names = childNamesOf(shape);
    this.textBody = shape.child(names.body);
    const collection = shape.child(names.style, 'a:fontRef')?.get('idx');
    this.themeLink = collection === 'major' ? '+mj' : collection === 'minor' ? '+mn' : undefined;
  }

  get box(): BoxStyle {
    const { shape, template } = this;
    return (this.resolvedBox ??=
      shape.name === 'a:tc' ? cellBox(shape.child('a:tcPr')) : overrideBox(template.box, shape));
  }

  templateLevel(level: number): ParagraphStyle {
    const style = levelOf(this.template.levels, level);
    if (this.fromTable) return { ...style, run: { ...style.run, ...this.fromTable } };
    const link = this.themeLink;
    if (link === undefined || style.run.latin.startsWith(link)) return style;
    return { ...style, run: { ...style.run, latin: `${link}-lt`, ea: `${link}-ea`, cs: `${link}-cs` } };
  }

  level(level: number): ParagraphStyle {
    return overrideLevel(this.templateLevel(level), this.textBody?.child('a:lstStyle'));
  }

  paragraph(paragraph: Element): ParagraphStyle {
    const properties = paragraph.child('a:pPr');
    return overrideParagraph(this.level(numberOf(properties?.get('lvl')) ?? 0), properties);
  }

  run(paragraph: ParagraphStyle, properties: Element | undefined): RunStyle {
    return overrideRun(paragraph.run, properties);
  }
}
