import type { Element, ElementData, OfficeFile, Part } from '../../lib/index.js';
import type { Numbering } from '../../lib/office/word/numbering.js';
import { addWordPart, wordPart } from '../../lib/office/word/parts.js';
import { newLevel, outlineLevel, valued } from './word-levels.js';
import type { Outline } from './word-outlines.js';

const LEVELS = [0, 1, 2, 3, 4, 5, 6, 7, 8];

/** The lists and definitions that a document's typed lists need. */
export class NewLists {
  /** By scheme or outline; the definition for bullets has neither. */
  private readonly newDefinitions = new Map<string | Outline | undefined, number>();
  private readonly outlines = new Map<Outline, number>();
  private readonly newLists: ElementData[] = [];
  private bullets: number | undefined;

  /** The highest id in use. */
  private lastList = 0;

  constructor(private readonly numbering: Numbering) {
    for (const list of numbering.lists.keys()) this.reserve(list);
  }

  /** Also for an id that text refers to though no list has it: a new list must not capture that text. */
  reserve(list: string): void {
    this.lastList = Math.max(this.lastList, Number(list) || 0);
  }

  bulletList(): number {
    return (this.bullets ??= this.addList(undefined, []));
  }

  numberedList(scheme: string, level: number, start: number): number {
    const children = [valued('w:startOverride', start)];
    return this.addList(scheme, [{ name: 'w:lvlOverride', attributes: { 'w:ilvl': level }, children }]);
  }

  /** It gets a definition of its own, because Word counts the lists of one definition as one. */
  outlineList(outline: Outline): number {
    const list = this.outlines.get(outline) ?? this.addList(outline, []);
    this.outlines.set(outline, list);
    return list;
  }

  /** Adds the new definitions to the numbering part, which is made if there is none. */
  write(file: OfficeFile, restyle: (level: Element, part: Part) => unknown): void {
    if (this.newLists.length === 0 || !file.main) return;
    file.edit(wordPart(file, 'numbering') ?? addWordPart(file, file.main, 'numbering'), (part) => ({
      // Definitions go before the first list, and lists after the last. The part is small, as it has no text.
      'w:numbering': (root) => {
        const definitions = [...this.newDefinitions].map(([kind, id]) => ({
          name: 'w:abstractNum',
          attributes: { 'w:abstractNumId': id },
          children: [
            valued('w:multiLevelType', typeof kind === 'object' ? 'multilevel' : 'hybridMultilevel'),
            ...LEVELS.map((level) =>
              typeof kind === 'object'
                ? outlineLevel(level, kind, file.strict)
                : newLevel(level, kind, file.strict),
            ),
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

  private addList(kind: string | Outline | undefined, overrides: ElementData[]): number {
    const definition =
      this.newDefinitions.get(kind) ?? this.numbering.lastDefinition + this.newDefinitions.size + 1;
    this.newDefinitions.set(kind, definition);
    const list = this.lastList + this.newLists.length + 1;
    this.newLists.push({
      name: 'w:num',
      attributes: { 'w:numId': list },
      children: [valued('w:abstractNumId', definition), ...overrides],
    });
    return list;
  }
}
