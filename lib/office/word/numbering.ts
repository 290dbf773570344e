import type { PartInfo } from '../../engine/package/part.js';
import type { OfficeFile } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import { relatedPart } from './parts.js';

export interface ListLevel {
  readonly format: string;
  readonly text: string;
  readonly font: string;
}

export function readLevel(level: Element): ListLevel {
  return {
    format: level.child('w:numFmt')?.get('w:val') ?? 'none',
    text: level.child('w:lvlText')?.get('w:val') ?? '',
    font: level.child('w:rPr', 'w:rFonts')?.get('w:ascii') ?? '',
  };
}

/** A document's lists and their definitions, as the input has them. */
export class WordNumbering {
  /** The highest ids in use. */
  lastDefinition = -1;
  lastList = 0;
  private readonly levels = new Map<string | undefined, ListLevel[]>();
  private readonly definitionOf = new Map<string | undefined, string | undefined>();

  private constructor(readonly part: PartInfo | undefined) {}

  static async read(file: OfficeFile): Promise<WordNumbering> {
    const numbering = new WordNumbering(relatedPart(file, file.main, 'numbering'));
    if (!numbering.part) return numbering;
    await file.read(numbering.part, () => ({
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
}
