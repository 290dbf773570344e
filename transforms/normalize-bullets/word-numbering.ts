import type { Element, ElementData, OfficeFile, Part, PartInfo } from '../../lib/index.js';
import { addWordPart } from '../shared/word-parts.js';
import { newLevel, readLevel, valued, type ListLevel } from './word-levels.js';

const LEVELS = [0, 1, 2, 3, 4, 5, 6, 7, 8];

/** A document's list definitions: those that it has, and those that its typed lists need. */
export class WordNumbering {
  private readonly levels = new Map<string | undefined, ListLevel[]>();
  private readonly definitionOf = new Map<string | undefined, string | undefined>();
  private lastDefinition = -1;
  private lastList = 0;
  /** By scheme; the one for bullets has none. */
  private readonly newDefinitions = new Map<string | undefined, number>();
  private readonly newLists: ElementData[] = [];
  private bullets: number | undefined;

  private constructor(private readonly part: PartInfo | undefined) {}

  static async read(file: OfficeFile, part: PartInfo | undefined): Promise<WordNumbering> {
    const numbering = new WordNumbering(part);
    if (part) {
      await file.read(part, () => ({
        'w:abstractNum'(definition) {
          const id = definition.get('w:abstractNumId');
          numbering.levels.set(id, definition.children('w:lvl').map(readLevel));
          numbering.lastDefinition = Math.max(numbering.lastDefinition, Number(id) || 0);
        },
        'w:num'(list) {
          numbering.definitionOf.set(list.get('w:numId'), list.child('w:abstractNumId')?.get('w:val'));
          numbering.reserve(list.get('w:numId'));
        },
      }));
    }
    return numbering;
  }

  levelOf(list: string, level: number): ListLevel | undefined {
    return this.levels.get(this.definitionOf.get(list))?.[level];
  }

  has(list: string | undefined): boolean {
    return list !== undefined && this.definitionOf.has(list);
  }

  /** Also for an id that text refers to though no list has it: a new list must not capture that text. */
  reserve(list: string | undefined): void {
    this.lastList = Math.max(this.lastList, Number(list) || 0);
  }

  bulletList(): number {
    return (this.bullets ??= this.addList(undefined, []));
  }

  numberedList(scheme: string, level: number, start: number): number {
    return this.addList(scheme, [
      {
        name: 'w:lvlOverride',
        attributes: { 'w:ilvl': level },
        children: [valued('w:startOverride', start)],
      },
    ]);
  }

  /** Adds the new definitions to the numbering part, which is made if there is none. */
  write(file: OfficeFile, restyle: (level: Element, part: Part) => unknown): void {
    if (this.newLists.length === 0 || !file.main) return;
    file.edit(this.part ?? addWordPart(file, file.main, 'numbering'), (part) => ({
      // Definitions go before the first list, and lists after the last. The part is small, as it has no text.
      'w:numbering': (root) => {
        const definitions = [...this.newDefinitions].map(([scheme, id]) => ({
          name: 'w:abstractNum',
          attributes: { 'w:abstractNumId': id },
          children: [
            valued('w:multiLevelType', 'hybridMultilevel'),
            ...LEVELS.map((level) => newLevel(level, scheme, file.strict)),
          ],
        }));
        const before = new Set(root.children());
        const insert = (follower: Element | undefined, content: ElementData[]): void =>
          follower ? follower.insertBefore(...content) : root.append(...content);
        const cleanup = root.child('w:numIdMacAtCleanup');
        insert(root.child('w:num') ?? cleanup, definitions);
        insert(cleanup, this.newLists);
        for (const added of root.children('w:abstractNum')) {
          if (!before.has(added)) added.children('w:lvl').forEach((level) => restyle(level, part));
        }
      },
    }));
  }

  private addList(scheme: string | undefined, overrides: ElementData[]): number {
    const definition = this.newDefinitions.get(scheme) ?? ++this.lastDefinition;
    this.newDefinitions.set(scheme, definition);
    this.newLists.push({
      name: 'w:num',
      attributes: { 'w:numId': ++this.lastList },
      children: [valued('w:abstractNumId', definition), ...overrides],
    });
    return this.lastList;
  }
}
