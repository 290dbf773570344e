// The little of Word's style sheet that transforms need: fonts, size, and whether a style is a list.
import type { OfficeFile } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import { lengthOf } from '../values.js';
import { fontIn, WORD_FONTS } from './fonts.js';
import { relatedPart } from './parts.js';

const TRUE = ['1', 'true', 'on'];
const BARE_SIZE = 10;
const LONGEST_CHAIN = 32;

export function isOn(flag: Element, attribute = 'w:val', unstated = true): boolean {
  const value = flag.get(attribute);
  return value === undefined ? unstated : TRUE.includes(value);
}

export function runText(run: Element): string {
  return run
    .children('w:t')
    .map(({ text }) => text)
    .join('');
}

export class WordStyles {
  private readonly styles = new Map<string | undefined, Element>();
  private defaults: Element | undefined;
  private paragraphDefaults: Element | undefined;
  private normal: string | undefined;

  static async read(file: OfficeFile): Promise<WordStyles> {
    const sheet = new WordStyles();
    const part = relatedPart(file, file.main, 'styles');
    if (!part) return sheet;
    await file.read(part, () => ({
      'w:rPrDefault': (defaults) => (sheet.defaults = defaults.child('w:rPr')),
      'w:pPrDefault': (defaults) => (sheet.paragraphDefaults = defaults),
      'w:style'(style) {
        const id = style.get('w:styleId') ?? '';
        sheet.styles.set(id, style);
        if (style.get('w:type') === 'paragraph' && isOn(style, 'w:default', false)) {
          sheet.normal = id;
        }
      },
    }));
    return sheet;
  }

  /** In points. */
  get bodySize(): number {
    return (
      lengthOf(
        this.runProperty(undefined, undefined, (properties) => properties.child('w:sz')?.get('w:val')),
        2,
      ) ?? BARE_SIZE
    );
  }

  /** The first answer of the run, its style, its paragraph's style and the document's defaults. */
  runProperty<Value = string>(
    run: Element | undefined,
    paragraph: Element | undefined,
    pick: (properties: Element) => Value | undefined,
  ): Value | undefined {
    const own = run?.child('w:rPr');
    const styles = [...this.chain(own?.child('w:rStyle')?.get('w:val')), ...this.paragraphChain(paragraph)];
    for (const properties of [own, ...styles.map((style) => style.child('w:rPr')), this.defaults]) {
      const value = properties && pick(properties);
      if (value) return value;
    }
    return undefined;
  }

  /**
   * Whether bold, italic or the like shows. The run's own word is final, but a character style turns round what the
   * paragraph's style says (ECMA-376, part 1, 17.7.3).
   */
  toggle(
    run: Element,
    paragraph: Element | undefined,
    stated: (properties: Element) => boolean | undefined,
  ): boolean {
    const own = run.child('w:rPr');
    const firstOf = (...holders: (Element | undefined)[]): boolean | undefined =>
      holders.map((properties) => properties && stated(properties)).find((value) => value !== undefined);
    const [ofRun, ofParagraph] = [
      this.chain(own?.child('w:rStyle')?.get('w:val')),
      this.paragraphChain(paragraph),
    ].map((chain) => firstOf(...chain.map((style) => style.child('w:rPr'))));
    const byStyles = firstOf(this.defaults)
      ? (ofRun ?? ofParagraph ?? true)
      : (ofRun ?? false) !== (ofParagraph ?? false);
    return firstOf(own) ?? byStyles;
  }

  /** What a cell's table style says. `cellStyle` is its id, and then the regions that hold the cell, a line each. */
  tableProperty(cellStyle: string, holder: string, name: string): Element | undefined {
    if (cellStyle === '') return undefined;
    const [id, ...regions] = cellStyle.split('\n');
    const chain = this.chain(id);
    const ofRegions = regions
      .toReversed()
      .flatMap((region) =>
        chain.flatMap((style) =>
          style.children('w:tblStylePr').filter((each) => each.get('w:type') === region),
        ),
      );
    return [...ofRegions, ...chain].map((layer) => layer.child(holder, name)).find(Boolean);
  }

  /** Whether any table style has this element, for any of its regions. */
  isInTableStyles(name: string): boolean {
    return [...this.styles.values()].some(
      (style) => style.get('w:type') === 'table' && style.descendants(name).length > 0,
    );
  }

  /** A name, or a theme link as DrawingML writes it. */
  font(
    run: Element | undefined,
    paragraph: Element | undefined,
    font: (typeof WORD_FONTS)[number],
  ): string | undefined {
    return this.runProperty(run, paragraph, (properties) => fontIn(properties, font));
  }

  /** The paragraph's own property of that path, or its style's. */
  paragraphProperty(paragraph: Element, ...path: string[]): string | undefined {
    return this.paragraphElements(paragraph, ...path)
      .map((element) => element.get('w:val'))
      .find((value) => value !== undefined);
  }

  /** Every statement of that property, from the paragraph's own to its furthest style's. */
  paragraphElements(paragraph: Element, ...path: string[]): Element[] {
    const holders = [
      this.propertiesOf(paragraph),
      ...this.paragraphChain(paragraph).map((style) => style.child('w:pPr')),
    ];
    return holders.flatMap(
      (holder) => path.reduce<Element | undefined>((parent, name) => parent?.child(name), holder) ?? [],
    );
  }

  /** Those of its styles and of the document's defaults, the nearest first. */
  inheritedElements(paragraph: Element, name: string): Element[] {
    return [...this.paragraphChain(paragraph), this.paragraphDefaults].flatMap(
      (holder) => holder?.child('w:pPr', name) ?? [],
    );
  }

  /** Of the style that a paragraph names, and of those that it is based on. One that is not defined goes by its id. */
  styleNames(paragraph: Element): string[] {
    const own = paragraph.child('w:pPr', 'w:pStyle')?.get('w:val');
    const ids = [own, ...this.chain(own).map((style) => style.child('w:basedOn')?.get('w:val'))];
    return ids.flatMap((id) => this.styles.get(id)?.child('w:name')?.get('w:val') ?? id ?? []);
  }

  isRightToLeft(paragraph: Element | undefined): boolean {
    const flag =
      paragraph &&
      (this.propertiesOf(paragraph)?.child('w:bidi') ?? this.inheritedElements(paragraph, 'w:bidi')[0]);
    return flag !== undefined && isOn(flag);
  }

  private paragraphChain(paragraph: Element | undefined): Element[] {
    const properties = paragraph && this.propertiesOf(paragraph);
    return this.chain(properties?.child('w:pStyle')?.get('w:val') ?? this.normal);
  }

  /** Each run asks, so a paragraph without any must not be searched to its end. They come first. */
  private propertiesOf(paragraph: Element): Element | undefined {
    const first = paragraph.firstElement;
    return first?.name === 'w:pPr' ? first : undefined;
  }

  private chain(id: string | undefined): Element[] {
    const chain = [];
    for (let style = this.styles.get(id); style && chain.length < LONGEST_CHAIN;) {
      chain.push(style);
      style = this.styles.get(style.child('w:basedOn')?.get('w:val'));
    }
    return chain;
  }
}

export function paragraphOf({ parent }: Element): Element | undefined {
  return parent && (parent.name === 'w:p' ? parent : paragraphOf(parent));
}
