import type { PartInfo } from '../../engine/package/part.js';
import type { ElementData } from '../../engine/xml/content.js';
import type { Element } from '../../engine/xml/element.js';
import { childNamesOf } from '../drawing/styles/box-style.js';
import {
  findPlaceholder,
  placeholderOf,
  textStyleOf,
  type Placeholder,
} from '../drawing/styles/placeholders.js';
import { REGIONS, regionsOf, tableStyleIdOf } from '../drawing/styles/table-style.js';
import type { Template, Templates } from '../drawing/styles/templates.js';
import { isTrue, numberOf } from '../values.js';
import { noteStatedMap, overrideIn, USUAL_MAP } from './color-maps.js';
import { ColorTables, NO_THEME, type ThemeColors } from './color-tables.js';
import { schemeColor } from './names.js';
import {
  backgroundOf,
  colorIn,
  levelPaint,
  paintIn,
  paintOfShape,
  withLinkColor,
  type Paint,
  type ThemeFills,
} from './paint.js';

/** The colours that a part inherits. */
export interface Colors {
  /** The theme's, by slot: `dk1`, `lt1`, `accent1` and so on. Empty if there is none, and for a theme itself. */
  readonly theme: ReadonlyMap<string, ElementData>;
  /** The slot that each role, such as `tx1`, has in this part. */
  readonly map: ReadonlyMap<string, string>;
  /** `own` is the part's `p:bg`, if it has one. */
  background(own?: Element): Paint;
  /** @internal The stops of the theme's gradient that an `a:fillRef` or a `p:bgRef` links to, if it does. */
  gradient(link: Element): ElementData[];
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

const [TEXT, LINK] = [schemeColor('tx1'), schemeColor('hlink')];
/** Plugins get it as it is, and released ones expect no list of children. */
const BACKGROUND: ElementData = { name: 'a:schemeClr', attributes: { val: 'bg1' } };

/** What a shape says of its colours, or a placeholder or text style that it inherits from. */
interface Layer {
  readonly fill?: Paint | undefined;
  /** Its list style, which wins over `text`. */
  readonly list?: Element | undefined;
  readonly text?: Paint | undefined;
}

export class PartColors implements Colors {
  private readonly tables: ColorTables | undefined;
  /** Of a slide that is held. */
  private root: Element | undefined;
  private found: { theme?: ThemeColors; map?: Colors['map'] | undefined; template?: Template | undefined } =
    {};

  constructor(
    private readonly templates: Templates | undefined,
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
    const stated = own && backgroundOf(own, this.fillsOf(this.part));
    if (stated) return stated;
    const template = this.template?.elements.background ? this.template : this.template?.master;
    const inherited = template?.elements.background;
    return (inherited && backgroundOf(inherited, this.fillsOf(template.part))) ?? BACKGROUND;
  }

  gradient(link: Element): ElementData[] {
    const stops = this.themeColors.gradients.get(Number(link.get('idx'))) ?? [];
    return stops.flatMap((stop) => withLinkColor(stop, link) ?? []);
  }

  shape(shape: Element): ShapeColors {
    const layers = shape.name === 'a:tc' ? this.ofCell(shape) : this.ofShape(shape);
    return {
      fill: layers.find((layer) => layer.fill)?.fill ?? 'none',
      text(paragraph, properties) {
        const link = properties?.child('a:hlinkClick');
        if (link && link.descendants(LINK_COLOR)[0]?.get('val') !== 'tx') return LINK;
        const own = paragraph.child('a:pPr');
        const level = numberOf(own?.get('lvl')) ?? 0;
        let paint = paintIn(properties) ?? paintIn(own?.child('a:defRPr'));
        for (const { list, text } of layers) paint ??= levelPaint(list, level) ?? text;
        return paint ?? TEXT;
      },
    };
  }

  private get themeColors(): ThemeColors {
    return (this.found.theme ??= this.tables?.themeOf(this.part) ?? NO_THEME);
  }

  private get template(): Template | undefined {
    return (this.found.template ??= this.templates?.templateOf(this.part));
  }

  private fillsOf(part: PartInfo): () => ThemeFills {
    return () => (part === this.part ? this.themeColors : (this.tables?.themeOf(part) ?? NO_THEME)).fills;
  }

  private layerOf(shape: Element, owner: PartInfo): Layer {
    const { body, style } = childNamesOf(shape);
    return {
      fill: paintOfShape(shape, this.fillsOf(owner)),
      list: shape.child(body, 'a:lstStyle'),
      text: colorIn(shape.child(style, 'a:fontRef')),
    };
  }

  /** The nearest first. */
  private ofShape(shape: Element): Layer[] {
    const own = {
      ...this.layerOf(shape, this.part),
      ...(isTrue(shape.get('useBgFill')) && { fill: 'other' as const }),
    };
    const placeholder = placeholderOf(shape);
    const template = placeholder && this.template;
    return template
      ? [own, ...this.ofPlaceholder(template, placeholder)]
      : [own, { list: this.templates?.defaults().list }];
  }

  private ofPlaceholder(template: Template, wanted: Placeholder): Layer[] {
    const own = findPlaceholder(template, wanted);
    const above = template.master
      ? this.ofPlaceholder(template.master, own ?? wanted)
      : [{ list: template.elements.textStyles[textStyleOf(wanted)] }];
    return own ? [this.layerOf(own.shape, template.part), ...above] : above;
  }

  private ofCell(cell: Element): Layer[] {
    const id = tableStyleIdOf(cell);
    const regions = id === undefined ? [] : this.tables?.regionsIn(id, regionsOf(cell, REGIONS));
    const master = this.template?.master ?? this.template;
    return [
      { fill: paintIn(cell.child('a:tcPr')), list: cell.child('a:txBody', 'a:lstStyle') },
      // One of PowerPoint's own styles may be named without being stored.
      ...(regions?.map((region) => region ?? {}).reverse() ?? [{ fill: 'other', text: 'other' } as const]),
      { list: master?.elements.textStyles.other },
    ];
  }
}
