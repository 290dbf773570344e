// Word can give an indent in characters, and a space in lines or as automatic. Each of these wins over a length,
// even when it is inherited and the length is the paragraph's own. Only a 0 on the paragraph turns it off.
import { ancestorOf } from '../../lib/authoring/handlers.js';
import type { Element } from '../../lib/index.js';
import type { Cascade } from '../../lib/office/word/cascade.js';
import { NO_LIST } from '../../lib/office/word/formats.js';
import type { Numbering } from '../../lib/office/word/numbering.js';
import type { Layer } from '../../lib/office/word/style-sheet.js';

const OVERRIDE = /(Chars|Lines|Autospacing)$/;

const isSet = (value: string | undefined): boolean => !['0', 'false', 'off'].includes(value ?? '0');

export class WordOverrides {
  /** Those that any list level or table style has. Which one applies to a paragraph is not worked out. */
  private readonly ofLists: Set<string>;
  private readonly ofTables: Set<string>;

  constructor(
    private readonly cascade: Cascade,
    { levels }: Numbering,
  ) {
    this.ofLists = new Set(levels.flatMap(attributesSetIn));
    this.ofTables = new Set(cascade.allTableLayers.flatMap(attributesSetIn));
  }

  /** `name` is `w:ind` or `w:spacing`. */
  mayInherit(paragraph: Element, name: string, attribute: string): boolean {
    if (!OVERRIDE.test(attribute)) return false;
    const stated = this.cascade.inheritedProperties(paragraph, name).map((element) => element.get(attribute));
    return (
      isSet(stated.find((value) => value !== undefined)) ||
      (this.ofLists.has(attribute) && this.cascade.formatOf(paragraph).list !== NO_LIST) ||
      (this.ofTables.has(attribute) && ancestorOf(paragraph, 'w:tc') !== undefined)
    );
  }
}

function attributesSetIn({ paragraphProperties }: Layer): string[] {
  return ['w:ind', 'w:spacing'].flatMap((name) => {
    const element = paragraphProperties?.child(name);
    return Object.keys(element?.toJSON().attributes ?? {}).filter((attribute) =>
      isSet(element?.get(attribute)),
    );
  });
}
