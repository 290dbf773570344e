// Word's List Bullet and List Number styles show a marker only if they are tied to a list. Generators often omit that.
import type { Element } from '../../lib/index.js';
import type { Cascade } from '../../lib/office/word/cascade.js';
import { styleIdOf } from '../../lib/office/word/elements.js';
import { NO_LIST, type ParagraphFormat } from '../../lib/office/word/formats.js';
import type { Numbering } from '../../lib/office/word/numbering.js';
import { readMarker } from './markers.js';
import type { Line } from './typed-lists.js';
import { textOf, type WordItem } from './word-typed-lists.js';

/** Built-in styles have these names in every language. */
const LIST_STYLE = /^list ?(bullet|number|continue) ?([2-5])?$/i;

interface ListStyle {
  readonly kind: string;
  readonly level: number;
}

function listStyleOf(paragraph: Element, cascade: Cascade): ListStyle | undefined {
  const own = styleIdOf(paragraph);
  const bases = cascade.chainOf(own).map(({ basedOn }) => basedOn);
  const ids = [own, ...bases.reverse()];
  // A style that is not defined goes by its id.
  for (const name of ids.map((id) => cascade.sheet.styles.get(id)?.name ?? id)) {
    const [, kind, number = '1'] = LIST_STYLE.exec(name) ?? [];
    if (kind) return { kind: kind.toLowerCase(), level: Number(number) - 1 };
  }
  return undefined;
}

/** Collects the paragraphs of one story that have a list style but show no marker. */
export class UntiedParagraphs {
  /** By the ordinal of the paragraph. */
  readonly items = new Map<number, WordItem>();
  /** For each level, the ordinal at which its running numbers began. */
  private firsts: (number | undefined)[] = [];

  constructor(
    private readonly cascade: Cascade,
    private readonly numbering: Numbering,
  ) {}

  see(paragraph: Element, ordinal: number, { blank }: Line, { list }: ParagraphFormat): void {
    if (blank) return;
    const { kind, level = 0 } = listStyleOf(paragraph, this.cascade) ?? {};
    // Other text ends a numbered list, and an item ends those that are nested in the one before it.
    this.firsts = this.firsts.slice(0, kind === undefined ? 0 : level + 1);
    if (kind === undefined || kind === 'continue' || readMarker(textOf(paragraph))) return;
    // List 0 is how an author takes the marker off.
    const membership = this.cascade.paragraphProperty(paragraph, 'w:numPr');
    if (list === NO_LIST ? membership?.child('w:numId') : this.numbering.lists.has(list)) return;
    const numbered =
      kind === 'number'
        ? { scheme: 'arabicPeriod', number: 1, first: (this.firsts[level] ??= ordinal) }
        : undefined;
    this.items.set(ordinal, { length: 0, prefix: '', doubled: false, level, numbered });
  }
}
