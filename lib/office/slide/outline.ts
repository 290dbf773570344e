// The room that a box takes on its slide.
import {
  around,
  pieceOf,
  rectangleOn,
  regionOf,
  type Bounds,
  type Polygon,
  type Region,
} from '../drawing/geometry.js';
import { pointOn } from '../drawing/groups.js';
import type { BoxStyle, Frame } from '../drawing/styles/box-style.js';
import type { SlideBox } from './slide-box.js';

type Outlined = Pick<SlideBox, 'kind' | 'frame' | 'geometry' | 'adjustments' | 'filled' | 'outlined'>;

/** Points as shares of the frame's width and height. */
type Path = readonly (readonly [x: number, y: number])[];

const ELLIPSE: Path = Array.from({ length: 16 }, (_, step) => [
  (1 + Math.cos((step * Math.PI) / 8)) / 2,
  (1 + Math.sin((step * Math.PI) / 8)) / 2,
]);
const DIAMOND: Path = [
  [0.5, 0],
  [1, 0.5],
  [0.5, 1],
  [0, 0.5],
];
const STRAIGHT: Path = [
  [0, 0],
  [1, 1],
];

/** The shapes that leave much of their frame empty. Any other is taken to fill it. */
const OUTLINES = new Map<string, Path>([
  ['ellipse', ELLIPSE],
  ['flowChartConnector', ELLIPSE],
  ['wedgeEllipseCallout', ELLIPSE],
  ['diamond', DIAMOND],
  ['flowChartDecision', DIAMOND],
  [
    'triangle',
    [
      [0.5, 0],
      [1, 1],
      [0, 1],
    ],
  ],
  [
    'rtTriangle',
    [
      [0, 0],
      [1, 1],
      [0, 1],
    ],
  ],
]);

const RECTANGLES = /rect(Callout)?$|^flowChart(Alternate|Predefined)?Process$/i;

const LINE_WIDTH = 1.5;

/** Where a callout points unless its handles say otherwise, from its middle. */
const CALLOUT_TIP = { adj1: -20_833, adj2: 62_500 };
/** A handle's value for the whole width or height. */
const WHOLE_SIDE = 100_000;

/** The upright rectangle around a frame, and around the tip of a callout. */
export function extentOf(frame: Frame, { geometry, adjustments }: BoxStyle): Bounds {
  const rectangle = rectangleOn(frame);
  if (!geometry.endsWith('Callout') || !/^(wedge|cloud)/.test(geometry)) return rectangle;
  const { adj1, adj2 } = { ...CALLOUT_TIP, ...adjustments };
  const tip = { x: frame.width * (0.5 + adj1 / WHOLE_SIDE), y: frame.height * (0.5 + adj2 / WHOLE_SIDE) };
  return around([rectangle, pieceOf([pointOn(frame, tip)])]) ?? rectangle;
}

/** Undefined for a box that shows nothing but its text. */
export function outlineOf(box: Outlined): Region | undefined {
  if (box.kind === 'shape' && !box.filled && !box.outlined) return undefined;
  const onSlide = (path: Path): Polygon =>
    path.map(([x, y]) => pointOn(box.frame, { x: x * box.frame.width, y: y * box.frame.height }));
  const line = lineOf(box);
  if (line) return regionOf(strokesOf(onSlide(line)).map(pieceOf));
  const outline = box.geometry === 'roundRect' ? roundedOutline(box) : OUTLINES.get(box.geometry);
  return regionOf([outline ? pieceOf(onSlide(outline)) : rectangleOn(box.frame)]);
}

/** Whether it is a line, whose outline is then its stroke. */
export const isLine = (box: Outlined): boolean => lineOf(box) !== undefined;

/** Whether `outlineOf` gives its true edge, and not just its frame. */
export const hasKnownOutline = ({ geometry }: Pick<Outlined, 'geometry'>): boolean =>
  OUTLINES.has(geometry) || RECTANGLES.test(geometry);

/** Each corner is cut off by a line that touches its arc. */
function roundedOutline({ frame: { width, height }, adjustments }: Outlined): Path {
  const radius = Math.min(width, height) * Math.min(0.5, (adjustments.adj ?? 16_667) / WHOLE_SIDE);
  const cut = radius * (2 - Math.SQRT2);
  const [x, y] = [cut / width, cut / height];
  return [
    [x, 0],
    [1 - x, 0],
    [1, y],
    [1, 1 - y],
    [1 - x, 1],
    [x, 1],
    [0, 1 - y],
    [0, y],
  ];
}

/** A curved connector is taken to run as its bent twin does. */
function lineOf({ kind, geometry, adjustments, frame }: Outlined): Path | undefined {
  const [first, second, third] = ['adj1', 'adj2', 'adj3'].map(
    (name) => (adjustments[name] ?? 50_000) / WHOLE_SIDE,
  ) as [number, number, number];
  switch (/^(?:bent|curved)Connector(\d)$/.exec(geometry)?.[1]) {
    case '2':
      return [
        [0, 0],
        [1, 0],
        [1, 1],
      ];
    case '3':
      return [
        [0, 0],
        [first, 0],
        [first, 1],
        [1, 1],
      ];
    case '4':
      return [
        [0, 0],
        [first, 0],
        [first, second],
        [1, second],
        [1, 1],
      ];
    case '5':
      return [
        [0, 0],
        [first, 0],
        [first, second],
        [third, second],
        [third, 1],
        [1, 1],
      ];
    default: {
      const isFlat = Math.min(frame.width, frame.height) < LINE_WIDTH;
      return kind === 'connector' || geometry === 'line' || geometry === 'straightConnector1' || isFlat
        ? STRAIGHT
        : undefined;
    }
  }
}

export function strokesOf(points: Polygon): Polygon[] {
  return points.slice(1).map((to, index) => {
    const from = points[index] ?? to;
    const scale = LINE_WIDTH / 2 / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
    const [x, y] = [(from.y - to.y) * scale, (to.x - from.x) * scale];
    return [
      { x: from.x + x, y: from.y + y },
      { x: to.x + x, y: to.y + y },
      { x: to.x - x, y: to.y - y },
      { x: from.x - x, y: from.y - y },
    ];
  });
}
