// What a paragraph shows, run by run.
import type { Element } from '../../../engine/xml/element.js';
import { lengthOf } from '../../values.js';
import { VML_SHAPES, vmlSizeOf } from '../../vml.js';
import { propertiesOf } from '../elements.js';
import { statedParagraph, statedRun, type ParagraphFormat, type RunFormat, type Stated } from '../formats.js';

export interface RunContent {
  /** What holds its `w:rPr`: a run, or for the paragraph mark the `w:pPr`, if there is one. */
  readonly holder: Element | undefined;
  readonly stated: Stated<RunFormat>;
  /** With "\n" for any break. */
  readonly text: string;
  /** A picture or the like that stands in the line, in points. */
  readonly object: { readonly width: number; readonly height: number } | undefined;
}

export interface ParagraphContent {
  readonly stated: Stated<ParagraphFormat>;
  readonly runs: readonly RunContent[];
  readonly mark: RunContent;
  /** Whether a picture, an equation or a phonetic guide stands in a line, which it may make taller than its text. */
  readonly hasTallContent: boolean;
  readonly breaksPage: boolean;
  readonly endsSection: boolean;
}

const SIGNS = new Map([
  ['w:tab', '\t'],
  ['w:ptab', ' '],
  ['w:br', '\n'],
  ['w:cr', '\n'],
  ['w:noBreakHyphen', '\u2011'],
  ['w:sym', '\u2003'],
  ['w:footnoteReference', '1'],
  ['w:endnoteReference', '1'],
  ['w:footnoteRef', '1'],
  ['w:endnoteRef', '1'],
]);
/** An equation's bars and brackets have run properties too. */
const RUNS = ['w:r', 'm:r', 'm:ctrlPr'];
const WITHOUT_RUNS = ['w:pPr', 'w:sdtPr', 'w:sdtEndPr'];
const NO_SIZE = { width: 0, height: 0 };

export function contentOf(paragraph: Element): ParagraphContent {
  const properties = propertiesOf(paragraph);
  const runs: RunContent[] = [];
  let breaksPage = false;
  let hasTallContent = false;

  function readRun(holder: Element): void {
    let stated: RunContent['stated'] | undefined;
    let text = '';
    let object: RunContent['object'];
    for (const child of holder.children()) {
      const { name } = child;
      if (name === 'w:rPr') stated = statedRun(child);
      else if (name === 'w:t' || name === 'm:t') text += child.text;
      else if (SIGNS.has(name)) text += SIGNS.get(name) ?? '';
      else object ??= inlineSizeOf(child);
      hasTallContent ||= object !== undefined || name === 'w:ruby';
      breaksPage ||= name === 'w:br' && child.get('w:type') === 'page';
    }
    if (stated ?? holder.name === 'w:r') runs.push({ holder, stated: stated ?? {}, text, object });
  }
  function readRuns(parent: Element): void {
    for (const child of parent.children()) {
      hasTallContent ||= child.name === 'm:oMath';
      if (RUNS.includes(child.name)) readRun(child);
      else if (!WITHOUT_RUNS.includes(child.name)) readRuns(child);
    }
  }
  readRuns(paragraph);
  return {
    stated: statedParagraph(properties),
    runs,
    mark: { holder: properties, stated: statedRun(properties?.child('w:rPr')), text: '', object: undefined },
    hasTallContent,
    breaksPage,
    endsSection: properties?.child('w:sectPr') !== undefined,
  };
}

function inlineSizeOf(element: Element): RunContent['object'] {
  if (element.name === 'w:object' || element.name === 'w:pict') {
    const shape = element.children().find(({ name }) => VML_SHAPES.includes(name));
    if (shape) {
      return /position:\s*absolute/.test(shape.get('style') ?? '')
        ? undefined
        : (vmlSizeOf(shape) ?? NO_SIZE);
    }
  }
  const inner =
    element.name === 'mc:AlternateContent'
      ? element.child('mc:Choice')?.firstElement
      : element.child('w:drawing');
  if (inner) return inlineSizeOf(inner);
  const extent = element.child('wp:inline', 'wp:extent');
  return extent && { width: lengthOf(extent.get('cx')) ?? 0, height: lengthOf(extent.get('cy')) ?? 0 };
}
