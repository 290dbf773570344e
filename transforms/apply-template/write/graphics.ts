// Charts and SmartArt lie in parts of their own, and follow the scale and the ground of their slide.
import { each } from '../../../lib/authoring/handlers.js';
import type { Element, Part, Visitor } from '../../../lib/index.js';
import { shadeOf } from '../../../lib/office/color/fill.js';
import { colorIn } from '../../../lib/office/color/paint.js';
import { contrast } from '../../../lib/office/color/values.js';
import { TextMeasurer } from '../../../lib/office/drawing/layout/measure-text.js';
import { RUN_PROPERTIES } from '../../../lib/office/schema-order.js';
import { readingOf } from '../../../lib/office/slide/measured-shape.js';
import { centipoints, numberOf } from '../../../lib/office/values.js';
import { VML_SHAPES } from '../../../lib/office/vml.js';
import { itemsOf } from '../slide/items.js';
import { FreeContent } from './free-content.js';
import { newColorsOf, oldGroundOf, prepareRecoloring } from './grounds.js';
import { scaledSize } from './hold-text.js';
import { moveVmlShape } from './move-shapes.js';
import { linkFonts } from './runs.js';
import type { SlideSetting } from './setting.js';
import { DESIGNED, readableOn, solid } from './text-colors.js';

/** Of a chart that states none. */
const CHART_SIZE = 10;
const AFTER_CHART_TEXT = ['c:externalData', 'c:printSettings', 'c:userShapes', 'c:extLst'];

export function graphicHandlers(part: Part, setting: SlideSetting): Visitor {
  const { plan, fonts } = setting;
  const { scale } = plan.move;
  const colors = { old: part.inheritedAsRead.colors, now: newColorsOf(part, plan) };
  const ground = plan.layout.artwork.colorAt(plan.room);

  function moveDrawing(tree: Element): void {
    const reading = readingOf(part.inheritedAsRead, fonts);
    const free = new FreeContent(new Map(itemsOf(tree, reading).map((item) => [item, undefined])), reading, {
      scale,
      x: 0,
      y: 0,
    });
    const keepColors = prepareRecoloring(free, colors, () => ({
      old: oldGroundOf(undefined, colors.old),
      now: ground,
    }));
    free.write(part, new TextMeasurer(fonts, part.inherited), plan.layout.slide);
    keepColors();
  }

  let hasOwnGround = false;
  function scaleText(properties: Element): void {
    const size = numberOf(properties.get('sz'), 100) ?? (isChartDefault(properties) ? CHART_SIZE : undefined);
    if (size !== undefined) properties.set('sz', centipoints(scaledSize(size, scale)));
    linkFonts(properties);
    const fill =
      part.kind === 'charts' && !hasOwnGround && !liesOnData(properties)
        ? properties.child('a:solidFill')
        : undefined;
    const hex = shadeOf(colorIn(fill), colors.now)?.hex;
    if (hex !== undefined && contrast(hex, ground) < DESIGNED) {
      fill?.replaceWith(solid(readableOn(ground, hex, colors.now)));
    }
  }

  if (part.kind === 'vml') return each(VML_SHAPES, (shape) => moveVmlShape(shape, plan));
  if (/diagramDrawing/i.test(part.contentType)) return { 'dsp:spTree': moveDrawing };
  if (part.kind !== 'charts') return each(RUN_PROPERTIES, scaleText);
  let needsDefault = scale !== 1;
  part.readAhead({
    'c:txPr': (text) => (needsDefault &&= text.parent?.name !== 'c:chartSpace'),
    'c:spPr': (look) =>
      (hasOwnGround ||= look.parent?.name === 'c:chartSpace' && look.child('a:solidFill') !== undefined),
  });
  function addDefault(put: (content: { markup: string }) => void): void {
    const size = centipoints(scaledSize(CHART_SIZE, scale));
    if (needsDefault) {
      put({
        markup: `<c:txPr><a:bodyPr/><a:lstStyle/><a:p><a:pPr><a:defRPr sz="${size}"/></a:pPr></a:p></c:txPr>`,
      });
    }
    needsDefault = false;
  }
  return {
    ...each(RUN_PROPERTIES, scaleText),
    ...each(
      AFTER_CHART_TEXT,
      (next) => next.parent?.name === 'c:chartSpace' && addDefault((text) => next.insertBefore(text)),
    ),
    'c:clrMapOvr': (map) => map.remove(),
    'c:chartSpace': { end: (chart) => addDefault((text) => chart.append(text)) },
  };
}

const ancestorsOf = ({ parent }: Element): string[] => (parent ? [parent.name, ...ancestorsOf(parent)] : []);

const isChartDefault = (properties: Element): boolean =>
  properties.name === 'a:defRPr' && ancestorsOf(properties).slice(2).join() === 'c:txPr,c:chartSpace';

/** A label may lie on its bar, and was coloured for that. */
const liesOnData = (properties: Element): boolean => ancestorsOf(properties).includes('c:dLbls');
