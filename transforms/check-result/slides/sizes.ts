// Text and figures that have become much smaller, and a title that its body now outweighs.
import { best } from '../../../lib/best.js';
import { finding } from '../../../lib/findings/finding.js';
import { areaOf, around } from '../../../lib/office/drawing/geometry.js';
import { stepOf } from '../../../lib/office/drawing/layout/steps.js';
import { isTitle } from '../../../lib/office/drawing/layout/text-box.js';
import { paragraphsOf, runsOf } from '../../../lib/office/drawing/shapes.js';
import { FOOTER_TYPES } from '../../../lib/office/drawing/styles/placeholders.js';
import { sum } from '../../../lib/sum.js';
import type { Described } from './fault.js';
import type { Scene } from './scene.js';
import type { Thing } from './thing.js';

/** Sizes are compared as they would be on a slide of this height, in points. */
const USUAL_HEIGHT = 540;
/** Text is much smaller if it ends below one of these sizes, with less than that share of its old size. */
const TOO_SMALL = [
  { size: 12, share: 0.8 },
  { size: 18, share: 0.72 },
  { size: Infinity, share: 0.66 },
];
/** A template may well have smaller titles than the old one. */
const TITLE_SHARE = 0.5;
/** The sizes under which much smaller text has a severity of 4, and of 3. */
const [ILLEGIBLE, TINY] = [7, 9];
/** A few small labels are no reason to open a slide, unless they are half of its text. */
const LEAST_LETTERS = 60;
/** Less is a figure or a quotation, which may be larger than its title. */
const BODY_LETTERS = 20;
/** A figure that took this share of the slide, and has less than that share of its old width. */
const FIGURE = { leastArea: 0.04, share: 0.5 };
/** From this share of its title's size on, a body competes with it. */
const OUTWEIGHS = 0.99;

interface Sized {
  readonly thing: Thing;
  /** That of most of its letters, in points. */
  readonly size: number;
  readonly largest: number;
  readonly letters: number;
}

/** It takes no measuring. */
function sizedOf(thing: Thing, { inherited }: Scene): Sized {
  const style = thing.isCell ? inherited.shape(thing.element) : thing.shape.style;
  const letters = new Map<number, number>();
  for (const paragraph of paragraphsOf(style)) {
    for (const [run, { size }] of runsOf(paragraph, style)) {
      letters.set(size, (letters.get(size) ?? 0) + run.text.trim().length);
    }
  }
  const [size = 0] = best([...letters], ([, count]) => count) ?? [];
  const { sizeOf } = stepOf(style.box);
  return {
    thing,
    size: sizeOf(size),
    largest: sizeOf(Math.max(size, ...letters.keys())),
    letters: sum([...letters.values()]),
  };
}

const textsOf = (scene: Scene): Sized[] =>
  scene.own
    .filter(({ hasText, role }) => hasText && !FOOTER_TYPES.includes(role ?? ''))
    .map((thing) => sizedOf(thing, scene));

/** Text that newly falls under `minFontSize` counts, however little it is. */
export function sizeChanges(now: Scene, old: Scene, minFontSize: number): Described[] {
  const [texts, oldTexts] = [textsOf(now), textsOf(old)];
  const outweighed = outweighedTitle(texts);
  return [
    ...smallerText(texts, oldTexts, { now, old }, minFontSize),
    ...(outweighed && !outweighedTitle(oldTexts) ? [outweighed] : []),
    ...smallerFigure(now, old),
  ];
}

function smallerText(
  texts: readonly Sized[],
  oldTexts: readonly Sized[],
  { now, old }: Record<'now' | 'old', Scene>,
  minFontSize: number,
): Described[] {
  const oldSizes = new Map(oldTexts.map(({ thing, size }) => [thing.key, size]));
  const shrunk = texts.flatMap(({ thing, size: after, letters }) => {
    const stated = oldSizes.get(thing.key) ?? 0;
    const before = (stated * now.bounds.bottom) / old.bounds.bottom;
    const shown = (after * USUAL_HEIGHT) / now.bounds.bottom;
    const isHeading = isTitle(thing.shape.style);
    const breaksLimit = after < minFontSize && stated >= minFontSize;
    const isSmaller = isHeading
      ? after < TITLE_SHARE * before
      : TOO_SMALL.some(({ size, share }) => shown < size && after < share * before);
    // These count however short they are.
    const weight = isHeading || breaksLimit ? letters + LEAST_LETTERS : letters;
    return isSmaller || breaksLimit ? { thing, before, after, shown, letters: weight } : [];
  });
  const worst = best(shrunk, ({ letters }) => letters);
  if (!worst || lettersOf(shrunk) < Math.min(LEAST_LETTERS, lettersOf(texts) / 2)) return [];
  const sizes = { before: toTenths(worst.before), after: toTenths(worst.after) };
  const about = worst.thing.about(around(shrunk.map(({ thing }) => thing.writing?.whole ?? thing.bounds)));
  return [
    {
      finding: finding('small-text/shrunk', sizes),
      about: { ...about, sizes, severity: worst.shown < ILLEGIBLE ? 4 : worst.shown < TINY ? 3 : 2 },
    },
  ];
}

const lettersOf = (texts: readonly { letters: number }[]): number => sum(texts.map(({ letters }) => letters));

const toTenths = (size: number): number => Math.round(size * 10) / 10;

function outweighedTitle(texts: readonly Sized[]): Described | undefined {
  const title = texts.find(({ thing }) => isTitle(thing.shape.style));
  const body = best(
    texts.filter((text) => text !== title),
    ({ letters }) => letters,
  );
  if (!title || !body || body.letters < BODY_LETTERS || body.size < OUTWEIGHS * title.largest) {
    return undefined;
  }
  return {
    finding: finding('small-text/title', { title: toTenths(title.largest), body: toTenths(body.size) }),
    about: title.thing.about(title.thing.writing?.whole),
  };
}

function smallerFigure(now: Scene, old: Scene): Described[] {
  const shareOf = ({ bounds }: Thing, scene: Scene): number => areaOf(bounds) / areaOf(scene.bounds);
  const figures = now.own.flatMap((thing) => {
    const twin = thing.fill === 'picture' && old.twinOf(thing);
    if (!twin || shareOf(twin, old) < FIGURE.leastArea) return [];
    const share =
      Math.sqrt(areaOf(thing.bounds) / areaOf(twin.bounds)) * (old.bounds.bottom / now.bounds.bottom);
    return share < FIGURE.share ? { thing, share } : [];
  });
  const worst = best(figures, ({ share }) => 1 - share);
  return worst
    ? [
        {
          finding: finding('small-figure/shrunk', { percent: Math.round(100 * worst.share) }),
          about: worst.thing.about(),
        },
      ]
    : [];
}
