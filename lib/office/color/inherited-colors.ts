import type { PartInfo } from '../../engine/package/part.js';
import type { ElementData } from '../../engine/xml/content.js';
import type { Element } from '../../engine/xml/element.js';
import { childNamesOf } from '../drawing/styles/box-style.js';
import { placeholderOf } from '../drawing/styles/placeholders.js';
import { REGIONS, regionsOf } from '../drawing/styles/table-style.js';
import type { Templates } from '../drawing/styles/templates.js';
import { booleanOf, numberOf } from '../values.js';
import { noteStatedMap, overrideIn, USUAL_MAP } from './color-maps.js';
import {
  ColorTables,
  layersOf,
  NO_THEME,
  type ShapePaints,
  type TemplateColors,
  type ThemeColors,
} from './color-tables.js';
import { backgroundOf, colorIn, levelPaint, paintIn, paintOfShape, type Paint } from './paint.js';

/** The colours that a part inherits. */
export interface Colors {
  /** The theme's, by slot: `dk1`, `lt1`, `accent1` and so on. Empty if there is none, and for a theme itself. */
  readonly theme: ReadonlyMap<string, ElementData>;
  /** The slot that each role, such as `tx1`, has in this part. */
  readonly map: ReadonlyMap<string, string>;
  /** `own` is the part's `p:bg`, if it has one. */
  background(own?: Element): Paint;
  /** For a DrawingML shape, or a cell of a table that is held whole. */
  shape(shape: Element): ShapeColors;
}

export interface ShapeColors {
  readonly fill: Paint;
  /** `properties` is the run's `a:rPr`. */
  text(paragraph: Element, properties: Element | undefined): Paint;
}

/** With the value `tx`, a link has the colour of its run. */
const LINK_COLOR = '{http://schemas.microsoft.com/office/drawing/2018/hyperlinkcolor}hlinkClr';

const role = (val: string): ElementData => ({ name: 'a:schemeClr', attributes: { val } });
const [TEXT, BACKGROUND, LINK] = [role('tx1'), role('bg1'), role('hlink')];

export class PartColors implements Colors {
  private readonly tables: ColorTables | undefined;
  /** Of a slide that is held. */
  private root: Element | undefined;
  private found: {
    theme?: ThemeColors;
    map?: Colors['map'] | undefined;
    template?: TemplateColors | undefined;
  } = {};

  constructor(
    templates: Templates | undefined,
    private readonly part: PartInfo,
  ) {
    this.tables = templates && ColorTables.of(templates);
  }

  get theme(): Colors['theme'] {
    return this.themeColors.scheme;
  }

  get map(): Colors['map'] {
    const { tables, part, root } = this;
    if (root) return overrideIn(root) ?? (this.found.map ??= tables?.maps.inheritedBy(part) ?? USUAL_MAP);
    return (this.found.map ??= tables?.maps.of(part) ?? USUAL_MAP);
  }

  follow(root: Element): void {
    this.root = root;
    this.found.map = undefined;
    noteStatedMap(this.part, root);
  }

  background(own?: Element): Paint {
    return (
      (own && backgroundOf(own, () => this.themeColors.fills)) ?? this.template?.background ?? BACKGROUND
    );
  }

  shape(shape: Element): ShapeColors {
    const names = childNamesOf(shape);
    const list = shape.child(names.body, 'a:lstStyle');
    const { fill, text, layers } = shape.name === 'a:tc' ? this.ofCell(shape) : this.ofShape(shape);
    return {
      fill: fill ?? layers.find((layer) => layer.fill)?.fill ?? 'none',
      text(paragraph, properties) {
        const link = properties?.child('a:hlinkClick');
        if (link && link.descendants(LINK_COLOR)[0]?.get('val') !== 'tx') return LINK;
        const own = paragraph.child('a:pPr');
        const level = numberOf(own?.get('lvl')) ?? 0;
        return (
          paintIn(properties) ??
          paintIn(own?.child('a:defRPr')) ??
          levelPaint(list, level) ??
          text ??
          layers.find(({ levels }) => levels[level])?.levels[level] ??
          TEXT
        );
      },
    };
  }

  private get themeColors(): ThemeColors {
    return (this.found.theme ??= this.tables?.themeOf(this.part) ?? NO_THEME);
  }

  private get template(): TemplateColors | undefined {
    if (!('template' in this.found)) this.found.template = this.tables?.templateOf(this.part);
    return this.found.template;
  }

  private ofShape(shape: Element): Sources {
    const placeholder = placeholderOf(shape);
    const template = placeholder && this.template;
    return {
      fill: booleanOf(shape.get('useBgFill')) ? 'other' : paintOfShape(shape, () => this.themeColors.fills),
      text: colorIn(shape.child(childNamesOf(shape).style, 'a:fontRef')),
      layers: template
        ? layersOf(template, placeholder)
        : [{ fill: undefined, levels: this.tables?.defaults() ?? [] }],
    };
  }

  private ofCell(cell: Element): Sources {
    const id = cell.parent?.parent?.child('a:tblPr', 'a:tableStyleId')?.text.trim().toUpperCase();
    const style = id === undefined ? undefined : this.tables?.tableStyle(id);
    const regions = style ? regionsOf(cell, REGIONS).map((region) => style.get(region)) : [];
    // One of PowerPoint's own styles may be named without being stored.
    const unknown = id !== undefined && !style ? 'other' : undefined;
    return {
      fill: paintIn(cell.child('a:tcPr')) ?? regions.findLast((region) => region?.fill)?.fill ?? unknown,
      text: regions.findLast((region) => region?.text)?.text ?? unknown,
      layers: [{ fill: undefined, levels: this.template?.textStyles.other ?? [] }],
    };
  }
}

/** What a shape or its style says, and then what it inherits. */
interface Sources {
  readonly fill: Paint | undefined;
  readonly text: Paint | undefined;
  readonly layers: readonly ShapePaints[];
}
