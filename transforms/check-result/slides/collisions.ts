// Text that meets other text or a line, and words that are cut.
import type { Other } from '../../../lib/findings/catalogue/layout.js';
import { finding } from '../../../lib/findings/finding.js';
import type { About } from '../../../lib/index.js';
import { isOpaque } from '../../../lib/office/color/fill.js';
import {
  around,
  contains,
  grown,
  pieceOf,
  regionOf,
  sharedArea,
  touches,
  type Bounds,
} from '../../../lib/office/drawing/geometry.js';
import { sum } from '../../../lib/sum.js';
import { severityOfLetters, type Fault } from './fault.js';
import type { Scene } from './scene.js';
import type { Thing } from './thing.js';
import { lettersIn, type TextLine, type Writing } from './writing.js';

/** Only some letters reach the top or the foot of their line, so it takes this many to be sure that two touch. */
const GRAZING = 2;
/** A pile of texts is judged by so many of them. */
const MOST_NEIGHBOURS = 12;
/** Anything longer is an address or a hash, which nobody expects to stay whole. */
const LONGEST_WORD = 40;
/** In points. A cut word of this size is seen at once. */
const LARGE_TEXT = 14;
/** In points. A copy of a text that lies this near to it is its shadow, or a step of an animation. */
const SAME_PLACE = 3;

export function describeOther(thing: Thing): { other: Other; about: About['other'] } {
  const { shape, shapeId, text, outline } = thing.about(thing.fill ? thing.bounds : thing.writing?.whole);
  const kind = thing.isCell ? 'table' : thing.isLine ? 'connector' : thing.shape.kind;
  return {
    other: { kind, name: shape ?? '', text, on: thing.on },
    about: { shape, shapeId, ...(text && { text }), outline },
  };
}

/** The key of a fault between the two. */
export const meetingOf = (one: Thing, other: Thing): string => `meets ${[one.key, other.key].sort().join()}`;

/** For the text of `thing`, at `area`. */
export function collision(thing: Thing, neighbour: Thing, amount: number, area: Bounds | undefined): Fault {
  return {
    key: meetingOf(thing, neighbour),
    amount,
    describe() {
      const { other, about } = describeOther(neighbour);
      const what = thing.isCell ? 'table' : 'text';
      return {
        finding: neighbour.on
          ? finding('over-artwork/text', { what, other })
          : finding('overlap/collision', { what, other }),
        about: { ...thing.about(area), other: about, severity: severityOfLetters(amount) },
      };
    },
  };
}

export function collisionsOf(thing: Thing, writing: Writing, scene: Scene): Fault[] {
  const index = scene.all.indexOf(thing);
  const behind = scene.all.slice(0, index);
  // What an opaque thing covers meets nothing in front of that.
  const shown = behind.slice(1 + behind.findLastIndex((each) => covers(each, writing.whole)));
  const exposed = covers(thing, writing.whole) ? [] : shown;
  const texts = exposed.filter((other) => other.writing && touches(other.writing.whole, writing.whole));
  const lines = [...exposed, ...scene.all.slice(index + 1)].filter(
    (other) => other.line && touches(grown(other.bounds, 1), writing.whole),
  );
  return [
    ...texts.slice(-MOST_NEIGHBOURS).flatMap((other) => overprint(thing, writing, other)),
    ...lines.slice(-MOST_NEIGHBOURS).flatMap((other) => strikes(thing, writing, other)),
    ...cutWords(thing, writing),
  ];
}

const covers = (thing: Thing, area: Bounds): boolean =>
  isOpaque(thing.fill) && !thing.picture && thing.surrounds(area);

function overprint(thing: Thing, writing: Writing, other: Thing): Fault[] {
  const theirs = other.writing;
  const isCopy =
    other.element.text === thing.element.text &&
    theirs &&
    contains(grown(writing.whole, SAME_PLACE), theirs.whole);
  if (!theirs || isCopy) return [];
  // Text grows down and to the right, so it is the one that starts first that runs into the other.
  const startsFirst =
    other.on !== undefined || writing.whole.top + writing.whole.left < theirs.whole.top + theirs.whole.left;
  const faultOf = (amount: number): Fault =>
    startsFirst
      ? collision(thing, other, amount, writing.whole)
      : collision(other, thing, amount, theirs.whole);
  const sharedBy = (part: 'core' | 'band'): number => {
    const region = regionOf(theirs.lines.map((line) => line[part]));
    return sum(writing.lines.map((line) => lettersIn(sharedArea(regionOf([line[part]]), region), line)));
  };
  const grazing = faultOf(sharedBy('band') / GRAZING);
  return [faultOf(sharedBy('core')), { ...grazing, key: `grazing ${grazing.key}`, countsOnlyIfNew: true }];
}

/** A line through words, or the outline of another shape. */
function strikes(thing: Thing, { lines }: Writing, other: Thing): Fault[] {
  const strokes = regionOf(other.edges.strokes.map(pieceOf));
  const struck = lines.map((line) => struckLetters(sharedArea(regionOf([line.core]), strokes), line));
  const hit = around(lines.filter((_, index) => struck[index]).map(({ core }) => core));
  return hit ? [{ ...collision(thing, other, sum(struck), hit), countsOnlyIfNew: true }] : [];
}

/** A stroke is 1.5 pt wide. One that crosses a line of text once strikes a letter. */
const struckLetters = (area: number, { size }: TextLine): number => area / (0.75 * size);

function cutWords(thing: Thing, writing: Writing): Fault[] {
  const { cutWords: words, whole, lines } = writing;
  const severity = lines.some(({ size }) => size >= LARGE_TEXT) ? 5 : 4;
  return words
    .filter((word) => word.length <= LONGEST_WORD && !/[/@\\]|[a-z]\.[a-z]/.test(word))
    .map((word) => ({
      key: `cut ${thing.key} ${word}`,
      amount: 1,
      countsOnlyIfNew: !writing.plainlyCutWords.includes(word),
      describe: () => ({
        finding: finding('cut-word/box', { word }),
        about: { ...thing.about(whole), severity },
      }),
    }));
}
