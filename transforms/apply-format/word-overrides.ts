// Word can give an indent in characters, and a space in lines or as automatic. Each of these wins over a length,
// even when it is inherited and the length is the paragraph's own. Only a 0 on the paragraph turns it off.
import { each } from '../../lib/authoring/handlers.js';
import type { Element, OfficeFile } from '../../lib/index.js';
import type { WordStyles } from '../../lib/office/word/styles.js';

const OVERRIDE = /(Chars|Lines|Autospacing)$/;

const isSet = (value: string | undefined): boolean => !['0', 'false', 'off'].includes(value ?? '0');

export class WordOverrides {
  /** Those that any list level or table style has. Which one applies to a paragraph is not worked out. */
  private readonly ofLists = new Set<string>();
  private readonly ofTables = new Set<string>();

  static async read(file: OfficeFile, styles: WordStyles): Promise<WordOverrides> {
    const overrides = new WordOverrides(styles);
    const sheets =
      file.format === 'word'
        ? file.parts.filter(({ kind }) => kind === 'styles' || kind === 'numbering')
        : [];
    for (const part of sheets) {
      await file.read(part, () => each(['w:ind', 'w:spacing'], (element) => overrides.note(element)));
    }
    return overrides;
  }

  private constructor(private readonly styles: WordStyles) {}

  /** `name` is `w:ind` or `w:spacing`. */
  mayInherit(paragraph: Element, name: string, attribute: string): boolean {
    if (!OVERRIDE.test(attribute)) return false;
    const stated = this.styles.inheritedElements(paragraph, name).map((element) => element.get(attribute));
    return (
      isSet(stated.find((value) => value !== undefined)) ||
      (this.ofLists.has(attribute) &&
        isSet(this.styles.paragraphProperty(paragraph, 'w:numPr', 'w:numId'))) ||
      (this.ofTables.has(attribute) && liesIn(paragraph, ({ name: above }) => above === 'w:tc'))
    );
  }

  private note(element: Element): void {
    const isOfList = liesIn(element, ({ name }) => name === 'w:lvl');
    if (!isOfList && !liesIn(element, (above) => above.get('w:type') === 'table')) return;
    for (const attribute of Object.keys(element.toJSON().attributes ?? {})) {
      if (isSet(element.get(attribute))) (isOfList ? this.ofLists : this.ofTables).add(attribute);
    }
  }
}

function liesIn({ parent }: Element, test: (ancestor: Element) => boolean): boolean {
  return parent !== undefined && (test(parent) || liesIn(parent, test));
}
