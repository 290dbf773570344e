// The places and units that several properties share.
import type { ElementData } from '../../lib/index.js';
import type { Color } from '../../lib/office/color/names.js';
import { centipoints, emu, twips } from '../../lib/office/values.js';
import { attribute, child, shared, valued, type Place } from './property.js';
import type { Border, Choice, Highlight, Spacing, TabStop } from './value-types.js';

export const halves = (points: number): number => Math.round(points * 2);

export const flagAttribute = (name: string): Place<boolean> => attribute<boolean>(name, Number);
export const lengthAttribute = (name: string): Place<number> => attribute(name, emu);
export const choiceAttribute = (name: string): Place<Choice> => attribute(name, ({ drawing }) => drawing);
export const toggle = (name: string): Place<boolean> => valued(name, (on) => (on ? undefined : 0));
export const wordChoice = (name: string): Place<Choice> =>
  valued(name, ({ word }, { strict }) => flavoured(word, strict));

const OPPOSITE_SIDES: Record<string, string> = { left: 'right', right: 'left' };

/** In a right-to-left paragraph Word's "left" is the side where lines start, which is the right one. */
export const wordAlign: Place<Choice> = {
  ...wordChoice('w:jc'),
  write(properties, value, file) {
    const opposite = file.cascade.isRightToLeft(properties.parent) ? OPPOSITE_SIDES[value.word] : undefined;
    return wordChoice('w:jc').write(properties, { ...value, word: opposite ?? value.word }, file);
  },
};

const STRICT_NAMES: Record<string, string> = {
  left: 'start',
  right: 'end',
  lrTb: 'tb',
  tbRl: 'rl',
  btLr: 'lr',
  tbRlV: 'rlV',
  tbLrV: 'lrV',
  lrTbV: 'tbV',
};

/** Strict renamed the sides and the text directions. */
function flavoured(name: string, strict: boolean): string {
  return (strict ? STRICT_NAMES[name] : undefined) ?? name;
}

export const drawingSpacing = (name: string): Place<Spacing> =>
  child(name, (value, { percent }) => ({
    children: [
      'lines' in value
        ? { name: 'a:spcPct', attributes: { val: percent(value.lines) } }
        : { name: 'a:spcPts', attributes: { val: centipoints(value.points) } },
    ],
  }));

/** Lines and automatic spacing both win over a length, so they go when one is set. */
export const wordSpace = (side: 'before' | 'after'): Place<Spacing> =>
  shared('w:spacing', [`w:${side}`, `w:${side}Lines`, `w:${side}Autospacing`], (value) =>
    'lines' in value
      ? { [`w:${side}Lines`]: Math.round(value.lines * 100), [`w:${side}`]: Math.round(value.lines * 240) }
      : { [`w:${side}`]: twips(value.points) },
  );

export const wordLineSpacing: Place<Spacing> = shared('w:spacing', ['w:line', 'w:lineRule'], (value) =>
  'lines' in value
    ? { 'w:line': Math.round(value.lines * 240), 'w:lineRule': 'auto' }
    : { 'w:line': twips(value.points), 'w:lineRule': 'exact' },
);

export const wordMargin = (side: 'left' | 'right'): Place<number> =>
  shared(
    'w:ind',
    [side, flavoured(side, true)].flatMap((name) => [`w:${name}`, `w:${name}Chars`]),
    (points, { strict }) => ({ [`w:${flavoured(side, strict)}`]: twips(points) }),
  );

export const wordIndent: Place<number> = shared(
  'w:ind',
  ['w:firstLine', 'w:firstLineChars', 'w:hanging', 'w:hangingChars'],
  (points) => ({ [points < 0 ? 'w:hanging' : 'w:firstLine']: twips(Math.abs(points)) }),
);

export const drawingTabs: Place<TabStop[] | 'none'> = child('a:tabLst', (stops) => ({
  children:
    stops === 'none'
      ? []
      : stops.map(({ position, align }) => ({
          name: 'a:tab',
          attributes: { pos: emu(position), algn: align.drawing },
        })),
}));

export const wordTabs: Place<TabStop[] | 'none'> = child('w:tabs', (stops, { strict }) =>
  stops === 'none'
    ? undefined
    : {
        children: stops.map(({ position, align }) => ({
          name: 'w:tab',
          attributes: { 'w:val': flavoured(align.word, strict), 'w:pos': twips(position) },
        })),
      },
);

export const solidFill = ({ drawing }: Color): ElementData => ({ name: 'a:solidFill', children: [drawing] });

export const drawingBorder = (name: string): Place<Border | 'none'> =>
  child(name, (value) =>
    value === 'none'
      ? { children: [{ name: 'a:noFill' }] }
      : {
          attributes: { w: emu(value.width), cmpd: value.style.word === 'double' ? 'dbl' : undefined },
          children: [
            solidFill(value.color),
            { name: 'a:prstDash', attributes: { val: value.style.drawing } },
          ],
        },
  );

/** A paragraph's borders keep "left" and "right" in Strict too. */
const sideName = (container: string, side: string, strict: boolean): string =>
  `w:${flavoured(side, strict && container !== 'w:pBdr')}`;

export const wordBorder = (container: string, side: string): Place<Border | 'none'> =>
  child(`${container}/w:${side}`, (value, { strict, wordPalette }) => ({
    name: sideName(container, side, strict),
    attributes:
      value === 'none'
        ? { 'w:val': 'nil' }
        : {
            'w:val': value.style.word,
            'w:sz': Math.round(value.width * 8),
            'w:space': 0,
            'w:color': wordPalette(value.color),
            'w:themeColor': value.color.word.theme,
          },
  }));

export const wordCellMargin = (side: string): Place<number> =>
  child(`w:tcMar/w:${side}`, (points, { strict }) => ({
    name: sideName('w:tcMar', side, strict),
    attributes: { 'w:w': twips(points), 'w:type': 'dxa' },
  }));

const wordMarker = valued<string>('w:highlight', String);
const wordShading = child<Color>('w:shd', (color, { wordPalette }) => ({
  attributes: {
    'w:val': 'clear',
    'w:color': 'auto',
    'w:fill': wordPalette(color),
    'w:themeFill': color.word.theme,
  },
}));

/** A colour that Word cannot highlight in becomes shading, which looks the same. */
export const wordHighlight: Place<Highlight | 'none'> = {
  xmlName: wordMarker.xmlName,
  clear: (properties) => [wordMarker.clear(properties), wordShading.clear(properties)].includes(true),
  write(properties, value, file) {
    if (value === 'none') return wordMarker.write(properties, value, file);
    if (value.highlightName !== undefined) return wordMarker.write(properties, value.highlightName, file);
    return [wordMarker.clear(properties), wordShading.write(properties, value, file)].includes(true);
  },
};
