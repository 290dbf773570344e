// The part of a shape that its text may fill. The formulas are those of ECMA-376's preset shape definitions.
import type { Point } from '../boxes/groups.js';
import type { BoxStyle, Frame } from '../styles/box-style.js';
import type { Size } from './text-block.js';

/** `handle` gives an adjustment as a fraction; `short` is the shorter side. */
type Area = (
  shape: Size & { short: number; handle: (name: string, preset: number) => number },
) => [width: number, height: number];

const CORNER = 1 - Math.SQRT1_2;

const share =
  (across: number, down: number): Area =>
  ({ width, height }) => [width * across, height * down];
const inset =
  (name: string, preset: number, across: number, down = across): Area =>
  ({ width, height, short, handle }) => [
    width - short * handle(name, preset) * across,
    height - short * handle(name, preset) * down,
  ];
const arrow =
  (heads: number): Area =>
  ({ width, height, short, handle }) => [
    width - heads * short * handle('adj2', 0.5) * handle('adj1', 0.5),
    height * handle('adj1', 0.5),
  ];
const turned =
  (area: Area): Area =>
  (shape) =>
    area({ ...shape, width: shape.height, height: shape.width }).reverse() as [number, number];

const AREAS: [presets: string, area: Area][] = [
  ['roundRect flowChartAlternateProcess', inset('adj', 1 / 6, 2 * CORNER)],
  ['wedgeRoundRectCallout', inset('adj3', 1 / 6, 2 * CORNER)],
  ['round2DiagRect', inset('adj1', 1 / 6, 2 * CORNER)],
  ['round2SameRect', inset('adj1', 1 / 6, 2 * CORNER, CORNER)],
  ['round1Rect', inset('adj', 1 / 6, CORNER, 0)],
  ['snip1Rect', inset('adj', 1 / 6, 0.5)],
  ['ellipse flowChartConnector wedgeEllipseCallout donut smileyFace', share(Math.SQRT1_2, Math.SQRT1_2)],
  ['diamond flowChartDecision triangle rtTriangle flowChartExtract flowChartMerge', share(0.5, 0.5)],
  ['octagon', inset('adj', CORNER, 1)],
  ['plaque', inset('adj', 1 / 6, Math.SQRT2)],
  ['bevel', inset('adj', 0.125, 2)],
  ['frame', inset('adj1', 0.125, 2)],
  ['cube', inset('adj', 0.25, 1)],
  ['can', inset('adj', 0.25, 0, 1.5)],
  ['foldedCorner', inset('adj', 1 / 6, 0, 1)],
  ['homePlate', inset('adj', 0.5, 0.5, 0)],
  ['chevron', inset('adj', 0.5, 2, 0)],
  ['rightArrow leftArrow', arrow(1)],
  ['leftRightArrow notchedRightArrow', arrow(2)],
  ['upArrow downArrow', turned(arrow(1))],
  ['upDownArrow', turned(arrow(2))],
  ['cloud cloudCallout', share(0.653, 0.652)],
  ['flowChartTerminator', share(0.906, 0.707)],
  ['flowChartDocument', share(1, 0.802)],
  ['flowChartPredefinedProcess', share(0.75, 1)],
  ['flowChartInputOutput flowChartPreparation flowChartManualOperation', share(0.6, 1)],
  ['flowChartMagneticDisk', share(1, 0.5)],
  ['parallelogram', slanted((slope) => [(5 - 5 * slope) / 6, (5 - 5 * slope) / 6])],
  ['trapezoid', slanted((slope) => [1 - (4 * slope) / 3, 1 - (2 * slope) / 3])],
  ['hexagon', slanted((slope) => [(5 - 4 * slope) / 6, (5 - 4 * slope) / 6])],
];

/** For shapes whose sides lean in by `slope`, a share of the width. */
function slanted(shares: (slope: number) => [number, number]): Area {
  return (shape) => share(...shares((shape.short * shape.handle('adj', 0.25)) / shape.width))(shape);
}

const AREA_BY_PRESET = new Map(
  AREAS.flatMap(([presets, area]) => presets.split(' ').map((preset) => [preset, area])),
);

/** Quarter turns, clockwise, from the shape's axes to those of its text. */
export function textTurns(box: BoxStyle): number {
  const byDirection = box.direction === 'horz' ? 0 : box.direction === 'vert270' ? 3 : 1;
  const byRotation = box.upright ? -(box.frame?.rotation ?? 0) : box.textRotation;
  return (((byDirection + Math.round(byRotation / 90)) % 4) + 4) % 4;
}

export function alongText(box: BoxStyle, { width, height }: Size): Size {
  return textTurns(box) % 2 === 0 ? { width, height } : { width: height, height: width };
}

/** For a shape of the given size. Any other shape is taken to be its bounding box, which errs on the side of leaving it. */
export function textArea(box: BoxStyle, size: Size): Size {
  const handle = (name: string, preset: number): number => (box.adjustments[name] ?? preset * 1e5) / 1e5;
  const area = AREA_BY_PRESET.get(box.geometry);
  const [width, height] = area?.({ short: Math.min(size.width, size.height), handle, ...size }) ?? [
    size.width,
    size.height,
  ];
  const { left, top, right, bottom } = box.insets;
  return alongText(box, { width: width - left - right, height: height - top - bottom });
}

/** A member that lies on its side has its width stretched as its group's height is. */
export function alongFrame({ x, y }: Point, { rotation }: Frame): Point {
  return Math.round(rotation / 90) % 2 === 0 ? { x, y } : { x: y, y: x };
}
