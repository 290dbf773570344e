import { each } from '../../../lib/authoring/handlers.js';
import { finding } from '../../../lib/findings/finding.js';
import type { Element, OfficeFile, Part, Visitor } from '../../../lib/index.js';
import { cascadeOf, type Cascade } from '../../../lib/office/word/cascade.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import type { HiddenText } from '../hidden-places.js';
import type { Replacing } from '../links.js';
import { atMost, attributePiece, oneLine, seamChecker, textOfPieces } from '../pieces.js';
import type { Replacer } from '../replacer.js';
import { hasDeletedMatch } from './deleted-text.js';
import { codeOf, keepsNewText, replaceInFieldCode, wordsOf } from './field-codes.js';
import { LISTS, replaceInList } from './lists.js';
import { Sources } from './sources.js';
import { DELETIONS, ParagraphText, type Stretch } from './stretches.js';
import { textPiece } from './write-text.js';

/** A control's title, and what an old form field offers or explains, with the most characters that each may have. */
const LABELS: Record<string, number> = {
  'w:alias': 255,
  'w:listEntry': 255,
  'w:helpText': 255,
  'w:statusText': 138,
};
const LONGEST_LABEL = 255;

export class WordText {
  static async prepare(file: OfficeFile, { replacer, hidden }: Replacing): Promise<WordText> {
    return new WordText(replacer, hidden, await cascadeOf(file), await Sources.prepare(file, replacer));
  }

  private constructor(
    readonly replacer: Replacer,
    readonly hidden: HiddenText,
    private readonly cascade: Cascade,
    private readonly sources: Sources,
  ) {}

  handlers(part: Part): Visitor {
    const { replacer, sources } = this;
    /** A control that holds paragraphs streams past, so its properties are kept for them. */
    const controls = new WeakMap<Element, Element>();
    const checkSeam = seamChecker(part, replacer);
    const replaceIn = (element: Element, attribute: string, most: number): unknown =>
      replacer.replace([attributePiece(element, attribute)], part, atMost(most));
    return {
      ...each(Object.keys(LABELS), (label) => replaceIn(label, 'w:val', LABELS[label.name] ?? 0)),
      'w:textInput': (input) =>
        input.children('w:default').forEach((text) => replaceIn(text, 'w:val', LONGEST_LABEL)),
      ...each(LISTS, (list) => replaceInList(list, part, replacer)),
      'w:hyperlink': (link) => replaceIn(link, 'w:tooltip', LONGEST_LABEL),
      'w:lvlText': (label) => this.replaceInListLabel(label, part),
      'w:sdtPr'(properties) {
        if (properties.parent) controls.set(properties.parent, properties);
        // Word takes line breaks out of a bound control that allows none.
        if (sources.gainsLine(properties)) properties.child('w:text')?.set('w:multiLine', '1');
      },
      'w:p': (paragraph) => {
        let control: Element | undefined;
        for (let above = paragraph.parent; above; above = above.parent) {
          if (DELETIONS.has(above.name)) return this.noteDeleted(paragraph, true, part);
          control ??= controls.get(above);
        }
        const text = new ParagraphText(paragraph, control, (element) =>
          textPiece(element, paragraph, this.cascade),
        );
        if (text.deletions > 0) this.noteDeleted(paragraph, false, part);
        checkSeam(
          paragraph,
          text.stretches.map(({ pieces }) => pieces),
        );
        this.replaceInParagraph(text, part);
      },
    };
  }

  private noteDeleted(paragraph: Element, isDeleted: boolean, part: Part): void {
    if (hasDeletedMatch(paragraph, isDeleted, this.replacer)) this.hidden.tallyLeft('deleted-text', part);
  }

  private replaceInParagraph({ stretches, fields }: ParagraphText, part: Part): void {
    for (const stretch of stretches) {
      if (this.replacer.replace(stretch.pieces, part)) this.warnIfRefilled(stretch, part);
    }
    for (const field of fields) replaceInFieldCode(field, part, this);
  }

  private warnIfRefilled({ pieces, field, control }: Stretch, part: Part): void {
    const words = (): string => firstWords(textOfPieces(pieces));
    if (!this.sources.reachesControl(control)) {
      part.warn(finding('text-left/bound-control', { text: words() }));
    } else if (field && !keepsNewText(field) && !this.sources.reachesField(codeOf(field))) {
      const [type = ''] = wordsOf(codeOf(field));
      part.warn(finding('text-left/field', { text: words(), field: firstWords(type) }));
    }
  }

  /** The words around a list's numbers, as in "Article %1". */
  private replaceInListLabel(label: Element, part: Part): void {
    const tokens = (label.get('w:val') ?? '').split(/(%\d)/);
    tokens.forEach((text, index) => {
      // A lone character is a bullet or a full stop.
      if (!/\p{L}.|.\p{L}/u.test(text)) return;
      const piece = oneLine({ text, write: (replaced = '') => (tokens[index] = replaced) });
      if (this.replacer.replace([piece], part)) label.set('w:val', tokens.join(''));
    });
  }
}
