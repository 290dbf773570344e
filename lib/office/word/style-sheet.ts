// What Word's styles part says. `cascade.ts` adds it up.
import { readShared } from '../../authoring/surveys.js';
import type { PackageReader } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import { isOn, valueOf } from './elements.js';
import { statedParagraph, statedRun, type ParagraphFormat, type RunFormat, type Stated } from './formats.js';
import { wordPart } from './parts.js';

/** What the defaults, a style, a region of a table style or a level of a list says. */
export class Layer {
  private statedRun: Stated<RunFormat> | undefined;
  private statedParagraph: Stated<ParagraphFormat> | undefined;

  constructor(
    readonly element?: Element,
    readonly runProperties = element?.child('w:rPr'),
    readonly paragraphProperties = element?.child('w:pPr'),
  ) {}

  get run(): Stated<RunFormat> {
    return (this.statedRun ??= statedRun(this.runProperties));
  }

  get paragraph(): Stated<ParagraphFormat> {
    return (this.statedParagraph ??= statedParagraph(this.paragraphProperties));
  }

  /** The layer as it will be once these formats are written. Its elements stay as they are. */
  with(run: Stated<RunFormat> | undefined, paragraph: Stated<ParagraphFormat> | undefined): Layer {
    const layer = new Layer(this.element, this.runProperties, this.paragraphProperties);
    layer.statedRun = { ...this.run, ...run };
    layer.statedParagraph = { ...this.paragraph, ...paragraph };
    return layer;
  }
}

export interface Style {
  readonly type: string;
  /** Word's own styles have English names, whatever language it shows them in. */
  readonly name: string | undefined;
  readonly basedOn: string;
  /** The id of its twin: a paragraph style's character style, or the reverse. */
  readonly link: string | undefined;
  readonly layer: Layer;
  /** Of a table style, by `firstRow` and so on. */
  readonly regions: ReadonlyMap<string, Layer>;
}

export interface StyleSheet {
  defaults: Layer;
  /** The id of the paragraph style that applies where none is named. */
  normal: string;
  readonly styles: Map<string, Style>;
}

export async function readStyleSheet(file: PackageReader): Promise<StyleSheet> {
  const sheet: StyleSheet = { defaults: new Layer(), normal: '', styles: new Map() };
  await readShared(file, wordPart(file, 'styles'), () => ({
    'w:docDefaults': (defaults) =>
      (sheet.defaults = new Layer(
        defaults,
        defaults.child('w:rPrDefault', 'w:rPr'),
        defaults.child('w:pPrDefault', 'w:pPr'),
      )),
    'w:style'(element) {
      const id = element.get('w:styleId') ?? '';
      // Nothing can use a style without an id, and '' stands for a paragraph that names none.
      if (id === '') return;
      const style = styleOf(element);
      sheet.styles.set(id, style);
      if (style.type === 'paragraph' && isOn(element, 'w:default', false)) sheet.normal = id;
    },
  }));
  return sheet;
}

function styleOf(style: Element): Style {
  return {
    type: style.get('w:type') ?? 'paragraph',
    name: valueOf(style.child('w:name')),
    basedOn: valueOf(style.child('w:basedOn')) ?? '',
    link: valueOf(style.child('w:link')),
    layer: new Layer(style),
    regions: new Map(
      style.children('w:tblStylePr').map((region) => [region.get('w:type') ?? '', new Layer(region)]),
    ),
  };
}
