// Takes off the runs what only stood in for the old template, and keeps what sets words apart.
import { walk } from '../../../lib/authoring/handlers.js';
import type { Element, RunStyle, ShapeStyle } from '../../../lib/index.js';
import { isNeutral, toneOf } from '../../../lib/office/color/values.js';
import { dropChild, putChild } from '../../../lib/office/schema-order.js';
import { specialClassOf } from '../../../lib/typography/fonts/classes.js';
import {
  commonest,
  lettersIn,
  propertiesOf,
  runsOf,
  statedProperties,
  type OldParagraph,
  type OldRun,
} from './old-text.js';

const FLAGS = [
  ['b', 'bold'],
  ['i', 'italic'],
] as const;
const EFFECTS = ['a:ln', 'a:effectLst', 'a:effectDag'];
/** A heading with this share of its letters in bold was bold as a whole. */
const MOSTLY_BOLD = 0.75;
/** In lightness, from 0 to 100. A grey that lies closer to the middle is no ink. */
const MIDDLE_GREY = { lightness: 50, spread: 22 };

/** Each font that the element names becomes the theme's, but for code and symbols. */
export function linkFonts(root: Element): void {
  walk(root, (properties) => {
    const latin = properties.child('a:latin');
    const name = latin?.get('typeface');
    if (!latin || name === undefined || name.startsWith('+') || specialClassOf(name)) return;
    latin.replaceWith({ name: 'a:latin', attributes: { typeface: '+mn-lt' } });
    dropLikeFonts(properties, name);
  });
}

/** A font for other scripts stays, unless it is only the Latin one again. */
function dropLikeFonts(properties: Element, name: string | undefined): void {
  for (const font of ['a:ea', 'a:cs', 'a:sym'].flatMap((slot) => properties.children(slot))) {
    if (font.get('typeface') === name || font.get('typeface')?.startsWith('+')) font.remove();
  }
}

/** Sets an attribute of a run only if it would not inherit that value. */
export function stateIfNeeded(run: OldRun, name: string, value: string | number, isInherited: boolean): void {
  if (isInherited) statedProperties(run)?.set(name, undefined);
  else propertiesOf(run).set(name, value);
}

export function keepSpecialFont(run: OldRun, inherited: RunStyle): void {
  const typeface = run.specialFont;
  if (
    typeface === undefined ||
    typeface.startsWith('+') ||
    typeface === inherited.latin ||
    statedProperties(run)?.child('a:latin')
  ) {
    return;
  }
  putChild(propertiesOf(run), { name: 'a:latin', attributes: { typeface } });
}

/** For the text of a placeholder. `style` is what it inherits now. */
export function inheritLook(
  paragraphs: readonly OldParagraph[],
  style: ShapeStyle,
  isHeading: boolean,
): void {
  const words = runsOf(paragraphs).filter(({ weight }) => weight > 0);
  const unlinked = words.filter((run) => !statedProperties(run)?.child('a:hlinkClick'));
  const prose = unlinked.filter(({ specialFont }) => specialFont === undefined);
  const mainColor = commonest(prose.length > 0 ? prose : unlinked, ({ color }) => color);
  const isEverywhere = (key: 'bold' | 'italic'): boolean =>
    words.every((run) => run.style[key] === words[0]?.style[key]);
  const uniform = {
    bold:
      isEverywhere('bold') ||
      (isHeading && lettersIn(words.filter((run) => run.style.bold)) >= MOSTLY_BOLD * lettersIn(words)),
    italic: isEverywhere('italic') && (isHeading || !words[0]?.style.italic),
  };
  const mainIsNeutral = mainColor !== undefined && isInk(mainColor);

  for (const { element, style: old, runs } of paragraphs) {
    element.child('a:pPr', 'a:defRPr')?.remove();
    const inherited = style.level(old.level).run;
    for (const run of runs) {
      for (const [name, key] of FLAGS) {
        stateIfNeeded(
          run,
          name,
          Number(run.style[key]),
          uniform[key] || run.weight === 0 || run.style[key] === inherited[key],
        );
      }
      keepSpecialFont(run, inherited);
      const properties = statedProperties(run);
      if (!properties) continue;
      if (run.specialFont === undefined) dropFont(properties);
      for (const name of ['spc', 'kern', ...(isHeading || properties.get('cap') === 'none' ? ['cap'] : [])]) {
        properties.set(name, undefined);
      }
      for (const effect of EFFECTS) properties.child(effect)?.remove();
      const isPlain =
        run.color === mainColor || run.color === undefined || (mainIsNeutral && isInk(run.color));
      if (isPlain && !properties.child('a:highlight')?.firstElement) dropChild(properties, 'a:solidFill');
    }
  }
}

function dropFont(properties: Element): void {
  dropLikeFonts(properties, properties.child('a:latin')?.get('typeface'));
  properties.child('a:latin')?.remove();
}

/** Black, white or nearly so. A middle grey plays words down, and stays. */
const isInk = (hex: string): boolean =>
  isNeutral(hex) && Math.abs(toneOf(hex).lightness - MIDDLE_GREY.lightness) > MIDDLE_GREY.spread;
