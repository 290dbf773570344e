// The numbers and bullets that Word puts before paragraphs.
import type { Visitor } from '../../../engine/transform/definition.js';
import type { Element } from '../../../engine/xml/element.js';
import { numberLabel } from '../../drawing/numbering.js';
import { numberOf } from '../../values.js';
import { readLevel, type ListLevel } from '../numbering.js';
import { layerOf, type Layer } from './cascade.js';

export interface Level extends Layer, ListLevel {
  readonly start: number;
  /** What stands between the label and the text. */
  readonly suffix: string;
}

/** The levels of each list, by its id. */
export type Lists = Map<string, readonly Level[]>;

const SUFFIXES = new Map([
  ['space', ' '],
  ['nothing', ''],
]);
const DRAWING_SCHEMES = new Map([
  ['lowerLetter', 'alphaLc'],
  ['upperLetter', 'alphaUc'],
  ['lowerRoman', 'romanLc'],
  ['upperRoman', 'romanUc'],
]);
const LEVELS = 9;

/** Fills `lists`. */
export function listsReader(lists: Lists): Visitor {
  const definitions = new Map<string | undefined, Level[]>();
  function override(levels: Level[], holder: Element): Level[] {
    for (const level of holder.children('w:lvl')) {
      const index = Number(level.get('w:ilvl'));
      if (index >= 0 && index < LEVELS) levels[index] = levelOf(level);
    }
    return levels;
  }
  return {
    'w:abstractNum': (definition) =>
      definitions.set(definition.get('w:abstractNumId'), override([], definition)),
    'w:num'(list) {
      const levels = definitions.get(list.child('w:abstractNumId')?.get('w:val')) ?? [];
      lists.set(list.get('w:numId') ?? '', list.children('w:lvlOverride').reduce(override, [...levels]));
    },
  };
}

function levelOf(level: Element): Level {
  return {
    ...layerOf(level),
    ...readLevel(level),
    start: numberOf(level.child('w:start')?.get('w:val')) ?? 1,
    suffix: SUFFIXES.get(level.child('w:suff')?.get('w:val') ?? '') ?? '\t',
  };
}

/** Counts the items of one story. Its labels are close enough to measure. */
export class ListCounter {
  private readonly counts = new Map<readonly Level[], number[]>();

  next(levels: readonly Level[], index: number): string {
    const counts = this.counts.get(levels)?.slice(0, index + 1) ?? [];
    counts[index] = (counts[index] ?? 0) + 1;
    this.counts.set(levels, counts);
    return (levels[index]?.text ?? '').replace(/%(\d)/g, (_, digit: string) => {
      const { format = '', start = 1 } = levels[Number(digit) - 1] ?? {};
      const number = start + (counts[Number(digit) - 1] ?? 1) - 1;
      return format === 'none' ? '' : numberLabel(DRAWING_SCHEMES.get(format) ?? '', number);
    });
  }
}
