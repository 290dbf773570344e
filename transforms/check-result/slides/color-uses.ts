// Pairs each colour of a slide's content with the colour that it was.
import { groupBy } from '../../../lib/group-by.js';
import type { Fill } from '../../../lib/office/color/fill.js';
import { isTitle } from '../../../lib/office/drawing/layout/text-box.js';
import { FOOTER_TYPES } from '../../../lib/office/drawing/styles/placeholders.js';
import type { Scene } from './scene.js';
import type { Thing } from './thing.js';

/** One use of a colour, in hex. */
export interface Use {
  readonly thing: Thing;
  readonly as: 'fill' | 'line' | 'text';
  readonly old: string;
  readonly now: string;
}

/** Those of one kind. */
export type Uses = readonly [Use, ...Use[]];

/** A fill that is more translucent shows mostly its ground. */
const LEAST_OPACITY = 0.5;

export function colorUsesIn(now: Scene, old: Scene): Use[] {
  // A template gives titles and footers colours of its own.
  const content = now.own.filter(
    ({ shape, role }) => !isTitle(shape.style) && !FOOTER_TYPES.includes(role ?? ''),
  );
  return content.flatMap((thing) => usesIn(thing, old.twinOf(thing)));
}

function usesIn(thing: Thing, twin: Thing | undefined): Use[] {
  if (!twin) return [];
  const use = (as: Use['as'], old: string | undefined, now: string | undefined): Use[] =>
    old && now ? [{ thing, as, old, now }] : [];
  const hexOf = (fill: Fill | undefined): string | undefined =>
    typeof fill === 'object' && fill.opacity > LEAST_OPACITY ? fill.hex : undefined;
  const runsOf = ({ runs }: Thing) =>
    runs.flat().filter(({ words, element }) => /\S/.test(words) && !element.child('a:rPr', 'a:hlinkClick'));
  const oldRuns = groupBy(runsOf(twin), ({ words }) => words);
  return [
    ...use('fill', hexOf(twin.fill), hexOf(thing.fill)),
    ...(thing.fill ? [] : use('line', hexOf(twin.line), hexOf(thing.line))),
    ...runsOf(thing).flatMap(({ words, text }) => use('text', oldRuns.get(words)?.shift()?.text, text)),
  ];
}
