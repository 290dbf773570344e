// Keeps text readable when the ground or the theme's colours change under it.
import type { Colors, ElementData } from '../../../lib/index.js';
import { linkTo } from '../../../lib/office/color/color-use.js';
import { shadeOf } from '../../../lib/office/color/fill.js';
import { makeLinkFollowRun } from '../../../lib/office/color/link-color.js';
import { colorIn } from '../../../lib/office/color/paint.js';
import {
  firstReadable,
  GOOD_CONTRAST,
  isDark,
  LEAST_CONTRAST,
  PLAIN_COLORS,
  tintsOf,
} from '../../../lib/office/color/readable.js';
import { contrast, isHex, isNeutral, linkedColor } from '../../../lib/office/color/values.js';
import { fillIn } from '../../../lib/office/drawing/styles/box-style.js';
import { putChild } from '../../../lib/office/schema-order.js';
import { lettersIn, propertiesOf, runsOf, statedProperties, type OldRun, type OldText } from './old-text.js';

/** What a text lay on and lies on, in hex. Undefined on a picture. */
export interface Grounds {
  readonly old: string | undefined;
  readonly now: string | undefined;
}

/** The template's own colours stay down to this contrast. */
export const DESIGNED = 2;
/** Below this contrast, words cannot be seen at all. */
const UNSEEN = 1.03;
/** A ground with more contrast than this to the old one is another ground. */
const OTHER_GROUND = 1.5;
/** On a like ground, text may lose a tenth of its contrast. */
const KEPT_CONTRAST = 0.9;
/** A colour with less contrast than this to white or to black only served as white or black. */
const NEARLY_PLAIN = 1.3;

export const typed = (val: string): ElementData => ({ name: 'a:srgbClr', attributes: { val } });
const linked = (val: string): ElementData => ({ name: 'a:schemeClr', attributes: { val } });
export const solid = (color: ElementData): ElementData => ({ name: 'a:solidFill', children: [color] });

/** A colour keeps its hue if it can. Otherwise the theme's text or background colour takes over. */
export function readableOn(ground: string, hex: string, colors: Colors): ElementData {
  const hasHue = !isNeutral(hex) && Math.min(contrast(hex, 'FFFFFF'), contrast(hex, '000000')) > NEARLY_PLAIN;
  const targets = [...(hasHue ? tintsOf(hex) : []), ...PLAIN_COLORS];
  // Black or white is good on any ground.
  const target = firstReadable(targets, [ground], GOOD_CONTRAST, colors) ?? '000000';
  return isHex(target) ? typed(target) : linked(linkTo(target, colors) ?? target);
}

export function keepReadable({ shape, paragraphs }: OldText, grounds: Grounds, colors: Colors): void {
  const paints = colors.shape(shape);
  const isPlaceholder = shape.child('p:nvSpPr', 'p:nvPr', 'p:ph') !== undefined;
  const hasOwnGround =
    fillIn(shape.child('p:spPr'))?.name === 'a:solidFill' || shape.child('p:style') !== undefined;
  const usualContrast = Math.min(
    GOOD_CONTRAST,
    contrast(linkedColor('tx1', colors) ?? '000000', linkedColor('bg1', colors) ?? 'FFFFFF'),
  );
  for (const { element, runs } of paragraphs) {
    for (const run of runs.filter(({ weight }) => weight > 0)) {
      const properties = statedProperties(run);
      const paint = paints.text(element, properties);
      const hex = typeof paint === 'string' ? undefined : shadeOf(paint, colors)?.hex;
      const highlight = shadeOf(colorIn(properties?.child('a:highlight')), colors)?.hex;
      const [was, ground] = highlight ? [highlight, highlight] : [grounds.old, grounds.now];
      if (isConcealed(run, paragraphs, grounds.old)) {
        // Both clear and in the colour of the ground, since some viewers ignore the first.
        const unseen = { name: 'a:alpha', attributes: { val: 0 } };
        recolor(run, { ...typed(ground ?? run.color ?? 'FFFFFF'), children: [unseen] });
        continue;
      }
      if (hex === undefined) continue;
      if (ground === undefined) {
        if (run.color !== undefined && isDark(run.color) !== isDark(hex)) recolor(run, typed(run.color));
        continue;
      }
      const had = was && run.color ? contrast(run.color, was) : GOOD_CONTRAST;
      // The template's own colour on the template's own ground is its designer's choice.
      const isDesigned =
        (isPlaceholder && !hasOwnGround && !fillIn(properties)) ||
        properties?.child('a:hlinkClick') !== undefined;
      const isNewGround = was !== undefined && contrast(was, ground) > OTHER_GROUND;
      const least = isDesigned
        ? Math.min(DESIGNED, KEPT_CONTRAST * had)
        : isNewGround
          ? Math.min(usualContrast, Math.max(had, DESIGNED))
          : Math.min(LEAST_CONTRAST, KEPT_CONTRAST * had);
      if (contrast(hex, ground) >= least) continue;
      const inherited = isPlaceholder ? paints.text(element, undefined) : 'none';
      const usual = typeof inherited === 'string' ? undefined : shadeOf(inherited, colors)?.hex;
      const isUsualBetter =
        typeof inherited !== 'string' &&
        usual &&
        isNeutral(hex) &&
        contrast(usual, ground) >= DESIGNED &&
        !highlight &&
        !hasOwnGround;
      recolor(run, isUsualBetter ? inherited : readableOn(ground, hex, colors));
    }
  }
}

/** Words in the colour of their highlight, or of their ground among words that can be read on it, were hidden on purpose. */
function isConcealed(
  { color, highlight }: OldRun,
  paragraphs: OldText['paragraphs'],
  ground: string | undefined,
): boolean {
  const behind = highlight ?? ground;
  if (color === undefined || behind === undefined || contrast(color, behind) > UNSEEN) return false;
  const isReadable = (other: OldRun): boolean =>
    other.weight > 0 && other.color !== undefined && contrast(other.color, behind) >= GOOD_CONTRAST;
  return (
    highlight !== undefined ||
    lettersOf(paragraphs, isReadable) > lettersOf(paragraphs, (other) => other.color === color)
  );
}

const lettersOf = (paragraphs: OldText['paragraphs'], counts: (run: OldRun) => boolean): number =>
  lettersIn(runsOf(paragraphs).filter(counts));

function recolor(run: OldRun, color: ElementData): void {
  const properties = propertiesOf(run);
  putChild(properties, solid(color));
  makeLinkFollowRun(properties);
}
