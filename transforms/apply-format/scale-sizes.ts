// Scales font sizes where they are stated, so that what inherited its size still does.
import { counting, each } from '../../lib/authoring/handlers.js';
import { clamp } from '../../lib/clamp.js';
import type { Element, OfficeFile, Part, Visitor } from '../../lib/index.js';
import { isPrompt, isTemplate } from '../../lib/office/drawing/shapes.js';
import { ensureChild, RUN_PROPERTIES, TEXT_RUNS } from '../../lib/office/schema-order.js';
import { centipoints } from '../../lib/office/values.js';
import type { Cascade } from '../../lib/office/word/cascade.js';
import { isHistory, paragraphOf } from '../../lib/office/word/elements.js';
import { WORD_STORIES, wordPart } from '../../lib/office/word/parts.js';

/** In hundredths of a point, and in Word's half points. */
const DRAWING_RANGE = [100, 400_000] as const;
const WORD_RANGE = [2, 3276] as const;
const BARE_HALF_POINTS = '20';

export interface Scaling {
  readonly factor: number;
  /** Whether Word's styles are scaled too. */
  readonly reachesStyles: boolean;
}

export function scalingOf(factor: number, file: OfficeFile): Scaling {
  const styles = wordPart(file, 'styles');
  return { factor, reachesStyles: !file.main || (styles !== undefined && file.isSelected(styles)) };
}

/** A size that comes from out of scope, or from Office's own default, is first written on the run as it is, and then scaled like any other. */
export function sizeScaling(part: Part, { factor, reachesStyles }: Scaling, cascade: Cascade): Visitor {
  const scale = (attribute: string, [least, most]: readonly [number, number]) =>
    counting(part, (element) => {
      // Strict documents may give a unit.
      const [, amount, unit = ''] = /^\s*([\d.]+)([a-z]*)\s*$/.exec(element.get(attribute) ?? '') ?? [];
      if (amount === undefined || isHistory(element)) return false;
      const scaled = Number(amount) * factor;
      const value = unit ? `${Number(scaled.toFixed(2))}${unit}` : clamp(Math.round(scaled), least, most);
      return element.set(attribute, value);
    });
  const visitor: Visitor = {
    ...each(RUN_PROPERTIES, scale('sz', DRAWING_RANGE)),
    'a:buSzPts': scale('val', DRAWING_RANGE),
    ...each(['w:sz', 'w:szCs'], scale('w:val', WORD_RANGE)),
  };
  if (factor === 1 || part.name === '') return visitor;
  if (part.format === 'word' && WORD_STORIES.includes(part.kind)) {
    const hasDefault = cascade.runProperty(undefined, undefined, sizeIn('w:sz')) !== undefined;
    if (reachesStyles && hasDefault) return visitor;
    return { ...visitor, 'w:p': () => undefined, 'w:r': (run) => stateWordSize(run, cascade, reachesStyles) };
  }
  if (part.kind !== 'slides' && part.kind !== 'notes' && !isTemplate(part)) return visitor;
  return {
    ...visitor,
    ...each(['p:sp', 'p:graphicFrame'], () => undefined),
    ...each(TEXT_RUNS, (run) => stateSize(run.parent, run, 'a:rPr', part)),
    'a:p'(paragraph) {
      const isBlankLine = paragraph.text.trim() === '' && paragraph.parent?.text.trim() !== '';
      if (isBlankLine) stateSize(paragraph, paragraph, 'a:endParaRPr', part);
    },
  };
}

function stateSize(paragraph: Element | undefined, owner: Element, properties: string, part: Part): void {
  const body = paragraph?.parent;
  const shape = body?.parent;
  if (!paragraph || !body || !shape || owner.child(properties)?.get('sz') !== undefined) return;
  const level = Number(paragraph.child('a:pPr')?.get('lvl') ?? 0);
  const local = [paragraph.child('a:pPr'), body.child('a:lstStyle', `a:lvl${level + 1}pPr`)];
  if (local.some((holder) => holder?.child('a:defRPr')?.get('sz') !== undefined)) return;
  if (isPrompt(shape, part)) return;
  const { size } = part.inherited.shape(shape).templateLevel(level).run;
  if (size !== part.inheritedAsRead.shape(shape).templateLevel(level).run.size) return;
  ensureChild(owner, properties).set('sz', centipoints(size));
}

const sizeIn = (name: string) => (properties: Element) => properties.child(name)?.get('w:val');

function stateWordSize(run: Element, cascade: Cascade, reachesStyles: boolean): void {
  if (!run.child('w:t')) return;
  const isComplex = run.child('w:rPr', 'w:rtl') ?? run.child('w:rPr', 'w:cs');
  for (const name of isComplex ? ['w:sz', 'w:szCs'] : ['w:sz']) {
    const inherited = cascade.runProperty(run, paragraphOf(run), sizeIn(name));
    if (run.child('w:rPr', name) ?? (inherited !== undefined && reachesStyles)) continue;
    ensureChild(ensureChild(run, 'w:rPr'), name).set('w:val', inherited ?? BARE_HALF_POINTS);
  }
}
