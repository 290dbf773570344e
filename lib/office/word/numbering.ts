// What Word's numbering part says: the lists of a document, and their levels.
import { oncePerFile, readShared } from '../../authoring/surveys.js';
import type { PackageReader } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import { numberOf } from '../values.js';
import { valueOf } from './elements.js';
import { wordPart } from './parts.js';
import { Layer } from './style-sheet.js';

const SUFFIXES = new Map([
  ['space', ' '],
  ['nothing', ''],
]);
const LEVELS = 9;

/** A `w:lvl`. Most levels of most lists are never used, so each property is read when it is asked for. */
export class Level extends Layer {
  get format(): string {
    return this.stated('w:numFmt') ?? 'none';
  }

  /** The bullet, or the label with `%1` and so on for its numbers. */
  get text(): string {
    return this.stated('w:lvlText') ?? '';
  }

  get font(): string {
    return this.runProperties?.child('w:rFonts')?.get('w:ascii') ?? '';
  }

  get start(): number {
    return numberOf(this.stated('w:start')) ?? 1;
  }

  /** What stands between the label and the text. */
  get suffix(): string {
    return SUFFIXES.get(this.stated('w:suff') ?? '') ?? '\t';
  }

  private stated(name: string): string | undefined {
    return valueOf(this.element?.child(name));
  }
}

/** By their index. A list need not define all. */
export type Levels = readonly (Level | undefined)[];

export interface Numbering {
  /** The levels of each list, by its id. */
  readonly lists: ReadonlyMap<string, Levels>;
  /** Every level that is defined, whether a list uses it or not. */
  readonly levels: readonly Level[];
  /** The highest id of a definition, or -1. */
  readonly lastDefinition: number;
}

/** As the input has it. All the transforms of a file share it. */
export const numberingOf = oncePerFile(readNumbering);

export async function readNumbering(file: PackageReader): Promise<Numbering> {
  const numbering = { lists: new Map<string, Level[]>(), levels: [] as Level[], lastDefinition: -1 };
  const definitions = new Map<string | undefined, Level[]>();
  function override(levels: Level[], holder: Element): Level[] {
    for (const element of holder.children('w:lvl')) {
      const index = Number(element.get('w:ilvl'));
      if (index >= 0 && index < LEVELS) numbering.levels.push((levels[index] = new Level(element)));
    }
    return levels;
  }
  await readShared(file, wordPart(file, 'numbering'), () => ({
    'w:abstractNum'(definition) {
      const id = definition.get('w:abstractNumId');
      definitions.set(id, override([], definition));
      numbering.lastDefinition = Math.max(numbering.lastDefinition, Number(id) || 0);
    },
    'w:num'(list) {
      const defined = definitions.get(valueOf(list.child('w:abstractNumId'))) ?? [];
      const levels = list.children('w:lvlOverride').reduce(override, [...defined]);
      numbering.lists.set(list.get('w:numId') ?? '', levels);
    },
  }));
  return numbering;
}
