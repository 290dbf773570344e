// The colours of a run of DrawingML text.
import type { Element } from '../../engine/xml/element.js';
import { shadeOf, type Shade } from './fill.js';
import type { Colors } from './inherited-colors.js';
import { colorIn, type Paint } from './paint.js';
import { shownColor } from './values.js';

export interface RunColors {
  readonly paint: Paint;
  /** In hex. Undefined unless it is plain and opaque. */
  readonly text: string | undefined;
  /** With its opacity. Undefined for a gradient or the like. */
  readonly shade: Shade | undefined;
  readonly highlight: string | undefined;
}

/** `holder` is a shape or a cell. What it returns takes one of its runs or fields. */
export function runColorsIn(holder: Element, colors: Colors): (run: Element) => RunColors {
  const shape = colors.shape(holder);
  return (run) => {
    const properties = run.child('a:rPr');
    const marker = colorIn(properties?.child('a:highlight'));
    const paint = shape.text(run.parent ?? run, properties);
    const shade = typeof paint === 'string' ? undefined : shadeOf(paint, colors);
    return { paint, shade, text: shownColor(paint, colors), highlight: marker && shownColor(marker, colors) };
  };
}
