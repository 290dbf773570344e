// The outline of a shape that was drawn by hand.
import type { Element } from '../../engine/xml/element.js';
import type { Polygon } from '../drawing/geometry.js';
import { pointOn, type Point } from '../drawing/groups.js';
import { childNamesOf, type Frame } from '../drawing/styles/box-style.js';
import { numberOf } from '../values.js';

/** A curve becomes this many straight lines. */
const CURVE_STEPS = 4;
/** More make a map or a traced picture, whose edges tell little. */
const MOST_COMMANDS = 200;

/** One polygon for each closed path, as it lies on the slide. Undefined if a path is open, or has arcs or formulas. */
export function freeformOf(shape: Element, frame: Frame): Polygon[] | undefined {
  const paths = shape.child(childNamesOf(shape).properties, 'a:custGeom', 'a:pathLst')?.children() ?? [];
  const polygons: Point[][] = [];
  for (const path of paths) {
    const [width, height] = [numberOf(path.get('w')), numberOf(path.get('h'))];
    const commands = path.children();
    if (!width || !height || commands.length > MOST_COMMANDS || !path.child('a:close')) return undefined;
    for (const command of commands) {
      const points = command.children('a:pt').map((point) =>
        pointOn(frame, {
          x: (Number(point.get('x')) / width) * frame.width,
          y: (Number(point.get('y')) / height) * frame.height,
        }),
      );
      if (command.name === 'a:arcTo' || points.some(({ x, y }) => Number.isNaN(x + y))) return undefined;
      const open = polygons.at(-1);
      if (command.name === 'a:moveTo' || !open) polygons.push(points);
      else open.push(...(points.length > 1 ? curveThrough([...open.slice(-1), ...points]) : points));
    }
  }
  return polygons.length > 0 ? polygons.filter((polygon) => polygon.length > 0) : undefined;
}

const curveThrough = (controls: readonly Point[]): Point[] =>
  Array.from({ length: CURVE_STEPS }, (_, step) => pointOfCurve(controls, (step + 1) / CURVE_STEPS));

/** De Casteljau's algorithm. */
function pointOfCurve(controls: readonly Point[], share: number): Point {
  const between = controls.slice(1).map((to, index) => {
    const from = controls[index] as Point;
    return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
  });
  return between.length > 0 ? pointOfCurve(between, share) : (controls[0] as Point);
}
