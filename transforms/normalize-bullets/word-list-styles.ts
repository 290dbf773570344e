// Word's List Bullet and List Number styles show a marker only if they are tied to a list. Generators often omit that.
import type { Element, OfficeFile } from '../../lib/index.js';
import { relatedPart, type WordStyles } from '../shared/word-styles.js';
import { readMarker } from './markers.js';
import type { Line } from './typed-lists.js';
import type { WordNumbering } from './word-numbering.js';
import { textOf, type WordItem } from './word-typed-lists.js';

/** Built-in styles have these names in every language. A style that is not defined is known by its id. */
const LIST_STYLE = /^list ?(bullet|number|continue) ?([2-5])?$/i;
const LONGEST_CHAIN = 32;

interface ListStyle {
  readonly kind: string;
  readonly level: number;
}

export type ListStyleOf = (paragraph: Element) => ListStyle | undefined;

export async function readListStyles(file: OfficeFile): Promise<ListStyleOf> {
  const styles = new Map<string | undefined, { name: string | undefined; base: string | undefined }>();
  const part = relatedPart(file, file.main, 'styles');
  if (part) {
    await file.read(part, () => ({
      'w:style': (style) =>
        styles.set(style.get('w:styleId'), {
          name: style.child('w:name')?.get('w:val'),
          base: style.child('w:basedOn')?.get('w:val'),
        }),
    }));
  }
  return (paragraph) => {
    let id = paragraph.child('w:pPr', 'w:pStyle')?.get('w:val');
    for (let depth = 0; id !== undefined && depth < LONGEST_CHAIN; depth++, id = styles.get(id)?.base) {
      const [, kind, number = '1'] = LIST_STYLE.exec(styles.get(id)?.name ?? id) ?? [];
      if (kind) return { kind: kind.toLowerCase(), level: Number(number) - 1 };
    }
    return undefined;
  };
}

/** Collects the paragraphs of one story that have a list style but show no marker. */
export class UntiedParagraphs {
  /** By the ordinal of the paragraph. */
  readonly items = new Map<number, WordItem>();
  /** For each level, the ordinal at which its running numbers began. */
  private firsts: (number | undefined)[] = [];

  constructor(
    private readonly listStyleOf: ListStyleOf,
    private readonly styles: WordStyles,
    private readonly numbering: WordNumbering,
  ) {}

  see(paragraph: Element, ordinal: number, { blank }: Line): void {
    if (blank) return;
    const { kind, level = 0 } = this.listStyleOf(paragraph) ?? {};
    // Other text ends a numbered list, and an item ends those that are nested in the one before it.
    this.firsts = this.firsts.slice(0, kind === undefined ? 0 : level + 1);
    if (kind === undefined || kind === 'continue' || readMarker(textOf(paragraph))) return;
    // List 0 is how an author takes the marker off.
    const list = this.styles.paragraphProperty(paragraph, 'w:numPr', 'w:numId');
    if (list === '0' || this.numbering.has(list)) return;
    const numbered =
      kind === 'number'
        ? { scheme: 'arabicPeriod', number: 1, first: (this.firsts[level] ??= ordinal) }
        : undefined;
    this.items.set(ordinal, { length: 0, prefix: '', doubled: false, level, numbered });
  }
}
