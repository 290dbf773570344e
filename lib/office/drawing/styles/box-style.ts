import type { Element } from '../../../engine/xml/element.js';
import { booleanOf, fractionOf, lengthOf, numberOf } from '../../values.js';
import type { Bounds } from '../geometry.js';
import type { Size } from '../layout/text-block.js';

/** A shape's place before rotation, in points. Inside a group, in the group's own coordinates. */
export interface Frame {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Clockwise, in degrees. */
  readonly rotation: number;
  readonly flipH: boolean;
  readonly flipV: boolean;
}

/** The box that a text is set in. Lengths are in points. */
export interface BoxStyle {
  readonly frame: Frame | undefined;
  /** The name of the preset shape, or `custom`. */
  readonly geometry: string;
  /** The preset's handles, such as `adj`, where they were moved. */
  readonly adjustments: Readonly<Record<string, number>>;
  readonly filled: boolean;
  readonly outlined: boolean;
  /** SmartArt gives its text a frame of its own, in the same coordinates. Its rotation adds to the shape's. */
  readonly textFrame: Frame | undefined;
  readonly insets: Bounds;
  readonly wrap: boolean;
  readonly columns: number;
  readonly columnGap: number;
  /** The value of `vert`. */
  readonly direction: string;
  readonly anchor: string;
  /** Of the text within the shape, in degrees. */
  readonly textRotation: number;
  readonly upright: boolean;
  /** Whether the space before the first paragraph and after the last one counts. */
  readonly spaceAtEdges: boolean;
  /** True for WordArt. */
  readonly warped: boolean;
  readonly autofit: 'none' | 'shrink' | 'resize';
  /** As fractions. Only the mode is inherited, never these. */
  readonly fontScale: number;
  readonly lineReduction: number;
}

export const DEFAULT_BOX: BoxStyle = {
  frame: undefined,
  geometry: 'rect',
  adjustments: {},
  filled: false,
  outlined: false,
  textFrame: undefined,
  insets: { left: 7.2, top: 3.6, right: 7.2, bottom: 3.6 },
  wrap: true,
  columns: 1,
  columnGap: 0,
  direction: 'horz',
  anchor: 't',
  textRotation: 0,
  upright: false,
  spaceAtEdges: false,
  warped: false,
  autofit: 'none',
  fontScale: 1,
  lineReduction: 0,
};

const ANGLE_UNITS = 60_000;

const FILLS = ['a:noFill', 'a:solidFill', 'a:gradFill', 'a:blipFill', 'a:pattFill', 'a:grpFill'];

/** The `a:solidFill`, or its like, among the children of `holder`. */
export const fillIn = (holder: Element | undefined): Element | undefined =>
  holder?.children().find(({ name }) => FILLS.includes(name));

const SLIDE_NAMES = { body: 'p:txBody', style: 'p:style', properties: 'p:spPr' };

/** Each kind of shape has these children in a namespace of its own. */
export function childNamesOf({ name }: Element): typeof SLIDE_NAMES {
  const prefix = name.slice(0, name.indexOf(':'));
  return prefix === 'p'
    ? SLIDE_NAMES
    : { body: `${prefix}:txBody`, style: `${prefix}:style`, properties: `${prefix}:spPr` };
}

/** `owner` is a `p:sp` or its like. */
export function overrideBox(base: BoxStyle, owner: Element): BoxStyle {
  const names = childNamesOf(owner);
  const shape = owner.child(names.properties);
  const style = owner.child(names.style);
  const body = owner.child(names.body, 'a:bodyPr');
  const preset = shape?.child('a:prstGeom');
  const shrink = body?.child('a:normAutofit');
  const warp = body?.child('a:prstTxWarp')?.get('prst');
  const ownMode = shrink
    ? 'shrink'
    : body?.child('a:spAutoFit')
      ? 'resize'
      : body?.child('a:noAutofit') && 'none';
  return {
    frame: frameOf(shape?.child('a:xfrm')) ?? base.frame,
    geometry: preset?.get('prst') ?? (shape?.child('a:custGeom') ? 'custom' : base.geometry),
    adjustments: preset ? adjustmentsOf(preset) : base.adjustments,
    filled: isPainted(shape, style?.child('a:fillRef')) ?? base.filled,
    outlined: isPainted(shape?.child('a:ln'), style?.child('a:lnRef')) ?? base.outlined,
    textFrame: frameOf(owner.child('dsp:txXfrm')),
    insets: {
      left: lengthOf(body?.get('lIns')) ?? base.insets.left,
      top: lengthOf(body?.get('tIns')) ?? base.insets.top,
      right: lengthOf(body?.get('rIns')) ?? base.insets.right,
      bottom: lengthOf(body?.get('bIns')) ?? base.insets.bottom,
    },
    wrap: (body?.get('wrap') ?? (base.wrap ? 'square' : 'none')) !== 'none',
    columns: numberOf(body?.get('numCol')) ?? base.columns,
    columnGap: lengthOf(body?.get('spcCol')) ?? base.columnGap,
    direction: body?.get('vert') ?? base.direction,
    anchor: body?.get('anchor') ?? base.anchor,
    textRotation: numberOf(body?.get('rot'), ANGLE_UNITS) ?? base.textRotation,
    upright: booleanOf(body?.get('upright')) ?? base.upright,
    spaceAtEdges: booleanOf(body?.get('spcFirstLastPara')) ?? base.spaceAtEdges,
    warped: warp === undefined ? base.warped : warp !== 'textNoShape',
    autofit: ownMode ?? base.autofit,
    fontScale: fractionOf(shrink?.get('fontScale')) ?? 1,
    lineReduction: fractionOf(shrink?.get('lnSpcReduction')) ?? 0,
  };
}

/** A cell has its margins, anchor and direction in its `a:tcPr`. */
export function cellBox(properties: Element | undefined): BoxStyle {
  const margin = (name: string, side: keyof BoxStyle['insets']): number =>
    lengthOf(properties?.get(name)) ?? DEFAULT_BOX.insets[side];
  return {
    ...DEFAULT_BOX,
    insets: {
      left: margin('marL', 'left'),
      top: margin('marT', 'top'),
      right: margin('marR', 'right'),
      bottom: margin('marB', 'bottom'),
    },
    anchor: properties?.get('anchor') ?? DEFAULT_BOX.anchor,
    direction: properties?.get('vert') ?? DEFAULT_BOX.direction,
  };
}

/** By the fill in `holder`, or else by the link to the theme's fills or lines. Undefined if neither says. */
function isPainted(holder: Element | undefined, themeLink: Element | undefined): boolean | undefined {
  const fill = fillIn(holder);
  if (!fill) return themeLink && themeLink.get('idx') !== '0';
  const opacity =
    fill.name === 'a:solidFill' ? fractionOf(fill.children()[0]?.child('a:alpha')?.get('val')) : 1;
  return fill.name !== 'a:noFill' && opacity !== 0;
}

/** `extent` is an `a:ext` or its like. */
export const sizeOfExtent = (extent: Element): Size => ({
  width: lengthOf(extent.get('cx')) ?? 0,
  height: lengthOf(extent.get('cy')) ?? 0,
});

export function frameOf(transform: Element | undefined): Frame | undefined {
  const offset = transform?.child('a:off');
  const extent = transform?.child('a:ext');
  if (!transform || !extent) return undefined;
  return {
    x: lengthOf(offset?.get('x')) ?? 0,
    y: lengthOf(offset?.get('y')) ?? 0,
    width: lengthOf(extent.get('cx')) ?? 0,
    height: lengthOf(extent.get('cy')) ?? 0,
    rotation: numberOf(transform.get('rot'), ANGLE_UNITS) ?? 0,
    flipH: booleanOf(transform.get('flipH')) ?? false,
    flipV: booleanOf(transform.get('flipV')) ?? false,
  };
}

function adjustmentsOf(preset: Element): Record<string, number> {
  const adjustments: Record<string, number> = {};
  for (const guide of preset.child('a:avLst')?.children() ?? []) {
    const value = numberOf(guide.get('fmla')?.replace(/^val /, ''));
    if (value !== undefined) adjustments[guide.get('name') ?? ''] = value;
  }
  return adjustments;
}
