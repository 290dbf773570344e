// Word fills bound content controls and some fields in from elsewhere: the document's properties, its variables, or
// custom XML. What the document shows of these changes there too.
import { each } from '../../../lib/authoring/handlers.js';
import { readShared, Survey } from '../../../lib/authoring/surveys.js';
import type { Element, OfficeFile, PartInfo, Visitor } from '../../../lib/index.js';
import { WORD_STORIES } from '../../../lib/office/word/parts.js';
import {
  bindingOf,
  holderOfValue,
  holdsText,
  isRichText,
  sourceOfBinding,
  sourceOfField,
  Stores,
  type Source,
} from '../../../lib/office/word/stores.js';
import { attributePiece, contentPiece } from '../pieces.js';
import type { Replacer } from '../replacer.js';
import { fieldCodeReader, wordsOf } from './field-codes.js';
import { codesOfList } from './lists.js';

export class Sources {
  /** By key, each source that was found, with its new text if it changes. */
  private readonly reached = new Map<string, string>();

  static async prepare(file: OfficeFile, replacer: Replacer): Promise<Sources> {
    const sources = new Sources();
    const shown = new Map([...(await sourceSurvey.read(file)).values()].flatMap((ofStory) => [...ofStory]));
    if (shown.size === 0) return sources;
    const stores = await Stores.read(file);
    const byPart = new Map<PartInfo, Source[]>();
    for (const source of shown.values()) {
      for (const part of stores.partsOf(source)) byPart.set(part, [...(byPart.get(part) ?? []), source]);
    }
    for (const [part, own] of byPart) await sources.editStore(file, part, own, replacer);
    return sources;
  }

  reachesControl(properties: Element | undefined): boolean {
    return !bindingOf(properties) || this.reaches(sourceOfControl(properties));
  }

  gainsLine(properties: Element): boolean {
    return this.reached.get(sourceOfControl(properties)?.key ?? '')?.includes('\n') ?? false;
  }

  reachesField(code: string): boolean {
    return this.reaches(sourceOfField(wordsOf(code)));
  }

  private reaches(source: Source | undefined): boolean {
    return source !== undefined && this.reached.has(source.key);
  }

  private async editStore(
    file: OfficeFile,
    store: PartInfo,
    sources: Source[],
    replacer: Replacer,
  ): Promise<void> {
    const roots = sources.flatMap((source) => source.roots);
    await readShared(file, store, () =>
      each(roots, (root) => {
        for (const source of sources) {
          const text = valueIn(root, source)?.text;
          if (text !== undefined) {
            this.reached.set(source.key, replacer.changes(text) ? replacer.preview(text) : '');
          }
        }
      }),
    );
    file.edit(store, (part) =>
      each(roots, (root) => {
        // A field and a control may show the same value, which must be replaced only once.
        const done = new Map<Element, (string | undefined)[]>();
        for (const source of sources) {
          const { attribute, codes } = source;
          const element = valueIn(root, source);
          if (!element || done.get(element)?.includes(attribute)) continue;
          done.set(element, [...(done.get(element) ?? []), attribute]);
          const piece = attribute === undefined ? contentPiece(element) : attributePiece(element, attribute);
          if (!codes?.includes(piece.text)) replacer.replace([piece], part);
        }
      }),
    );
  }
}

/** Undefined also for a control whose value is no text. */
function sourceOfControl(properties: Element | undefined): Source | undefined {
  const binding = bindingOf(properties);
  if (!properties || !binding || !holdsText(properties)) return undefined;
  return { ...sourceOfBinding(binding), codes: codesOfList(properties) };
}

/** Undefined if it is not there, or is no plain text. */
function valueIn(root: Element, source: Source): Element | undefined {
  const element = holderOfValue(root, source);
  return element && source.attribute === undefined && isRichText(element.text) ? undefined : element;
}

/** The sources that each story shows, by their keys. */
export const sourceSurvey = new Survey(
  (file) =>
    file.parts.filter(
      (part) => file.format === 'word' && WORD_STORIES.includes(part.kind) && file.isSelected(part),
    ),
  () => () => {
    const result = new Map<string, Source>();
    const add = (source: Source | undefined): unknown => source && result.set(source.key, source);
    const visitor: Visitor = {
      'w:sdtPr': (properties) => add(sourceOfControl(properties)),
      ...fieldCodeReader((code) => add(sourceOfField(wordsOf(code)))),
    };
    return { visitor, result };
  },
);
