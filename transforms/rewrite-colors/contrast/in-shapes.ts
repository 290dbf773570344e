// Text in shapes and tables: on its own fill, on a shape behind it, or else on the slide's background.
import type { Contrast } from '../../../lib/findings/catalogue/colors.js';
import { finding } from '../../../lib/findings/finding.js';
import type { Colors, Element, Paint, Part, Visitor } from '../../../lib/index.js';
import { makeLinkFollowRun } from '../../../lib/office/color/link-color.js';
import { shownColor } from '../../../lib/office/color/values.js';
import { aboutShape, aboutTableCell } from '../../../lib/office/drawing/about-shape.js';
import { isTemplate } from '../../../lib/office/drawing/shapes.js';
import { placeholderOf } from '../../../lib/office/drawing/styles/templates.js';
import { ensureChild, LIST_LEVELS } from '../../../lib/office/schema-order.js';
import { paintText, slotIn } from './drawing-colors.js';
import { noteFixed, type ContrastCare } from './readable.js';
import { Underlays, type Ground } from './underlays.js';
import { colorsOf, isUnreadable, lossOf, type Pair } from './verdict.js';

interface RunColors {
  readonly run: Element;
  readonly paint: Paint;
  readonly pair: Pair;
}

/** Each shape is held whole, and checked at the end of its text, once all its colours have been edited. */
export class ShapeContrast {
  private readonly counts = new Map<string, number>();
  private background: Element | undefined;
  private underlays: Underlays | undefined;

  constructor(
    private readonly part: Part,
    private readonly care: ContrastCare,
  ) {}

  handlers(): Visitor {
    const { counts, part } = this;
    const hold = ({ name }: Element): unknown => counts.set(name, (counts.get(name) ?? 0) + 1);
    const afterText = { end: ({ parent }: Element) => parent && this.check(parent, (shape) => [shape]) };
    const afterTable = {
      end: ({ parent }: Element) => parent && this.check(parent, (frame) => frame.descendants('a:tc')),
    };
    if (part.kind === 'diagrams') return { 'dsp:sp': hold, 'dsp:txBody': afterText };
    if (part.kind === 'drawings') return { 'xdr:sp': hold, 'xdr:txBody': afterText };
    return {
      'p:bg': (element) => (this.background = element),
      'p:sp': hold,
      'p:txBody': afterText,
      'p:graphicFrame': hold,
      'a:graphic': afterTable,
    };
  }

  /** `holdersIn` gives the shape itself, or its cells. */
  private check(shape: Element, holdersIn: (shape: Element) => Element[]): void {
    const { part, care } = this;
    // A template's placeholder shows only a prompt. Mending a layout's mends all its slides at once.
    const isPrompt = isTemplate(part) && shape.firstElement?.child('p:nvPr', 'p:ph') !== undefined;
    if (isPrompt && !(care.fixes && part.kind === 'layouts')) return;
    let asRead: Element[] | undefined;
    const losses = new Map<Element, Contrast>();
    for (const [index, holder] of holdersIn(shape).entries()) {
      const { after, behind } = this.colorsNow(shape, holder);
      if (!after.some(({ pair }) => isUnreadable(pair))) continue;
      const old = (asRead ??= holdersIn(shape.asRead()))[index] ?? holder;
      const before = runColors(old, part.inheritedAsRead.colors, () => behind()[0]).map(({ pair }) => pair);
      after.forEach((colors, run) => {
        // Where an earlier transform has removed runs, the others cannot be paired.
        const was = (before.length === after.length ? before[run] : undefined) ?? worstOf(before);
        const loss = lossOf(was, colors.pair);
        if (loss && !this.fix(colors, was, isPrompt) && !losses.has(holder)) losses.set(holder, loss);
      });
    }
    const [first] = losses;
    if (!first || isPrompt) return;
    const [holder, loss] = first;
    const row = holder.parent?.children('a:tc').filter(({ text }) => /\S/.test(text)) ?? [];
    const isWholeRow = row.length > 1 && row.every((cell) => losses.has(cell));
    part.warn(finding('low-contrast/text', loss), {
      ...(holder === shape ? aboutShape(shape) : aboutTableCell(shape, holder)),
      ...(isWholeRow && { wholeRow: true }),
      colors: colorsOf(loss),
    });
  }

  /** What lies behind a shape is read ahead only if it has text and no fill. */
  private colorsNow(shape: Element, holder: Element): { after: RunColors[]; behind: () => Ground } {
    const { part, care, background } = this;
    const [old, now] = [part.inheritedAsRead.colors, part.inherited.colors];
    const isOnSlide = part.kind === 'slides' || (care.fixes && isTemplate(part));
    const ofBackground = (colors: Colors, own: Element | undefined): string | undefined =>
      isOnSlide ? shownColor(colors.background(own), colors) : undefined;
    const behind = (): Ground =>
      (isOnSlide ? this.underlayOf(shape) : undefined) ?? [
        ofBackground(old, background?.asRead()),
        ofBackground(now, background),
      ];
    return { after: runColors(holder, now, () => behind()[1]), behind };
  }

  private underlayOf(shape: Element): Ground | undefined {
    const { part } = this;
    this.underlays ??= new Underlays(part, this.care.recoloring);
    const frame =
      isTemplate(part) && placeholderOf(shape) ? part.inherited.shape(shape).box.frame : undefined;
    return frame
      ? this.underlays.groundAt(frame)
      : this.underlays.groundOf(shape.name, (this.counts.get(shape.name) ?? 0) - 1);
  }

  /** Returns whether it did. */
  private fix(
    { run, paint, pair: [text = '', ground = ''] }: RunColors,
    before: Pair,
    isPrompt: boolean,
  ): boolean {
    const { part } = this;
    const target = this.care.readableColor(
      { before, text, link: slotIn(paint, part), grounds: [ground] },
      part,
    );
    if (target === undefined) return false;
    const properties = isPrompt ? levelDefaultsOf(run) : ensureChild(run, 'a:rPr');
    if (!properties) return false;
    paintText(properties, target, part);
    makeLinkFollowRun(properties);
    noteFixed(part, text, target);
    return true;
  }
}

/** Of the level that a run's paragraph has, in its shape's own list style. */
function levelDefaultsOf({ parent: paragraph }: Element): Element | undefined {
  const list = paragraph?.parent?.child('a:lstStyle');
  const level = LIST_LEVELS[Number(paragraph?.child('a:pPr')?.get('lvl') ?? 0)];
  return list && level ? ensureChild(ensureChild(list, level), 'a:defRPr') : undefined;
}

const worstOf = (pairs: readonly Pair[]): Pair =>
  pairs.find(isUnreadable) ?? pairs[0] ?? [undefined, undefined];

/** `behind` is asked only for a shape without a fill. */
function runColors(holder: Element, colors: Colors, behind: () => string | undefined): RunColors[] {
  const body = holder.children().find(({ name }) => name.endsWith(':txBody'));
  if (!body || !/\S/.test(body.text)) return [];
  const shape = colors.shape(holder);
  const ground = shape.fill === 'none' ? behind() : shownColor(shape.fill, colors);
  const found: RunColors[] = [];
  for (const paragraph of ground === undefined ? [] : body.children('a:p')) {
    for (const run of paragraph.children()) {
      if (!/\S/.test(run.child('a:t')?.text ?? '')) continue;
      const properties = run.child('a:rPr');
      const marker: Paint | undefined = properties?.child('a:highlight')?.children()[0]?.toJSON();
      const paint = shape.text(paragraph, properties);
      found.push({
        run,
        paint,
        pair: [shownColor(paint, colors), marker ? shownColor(marker, colors) : ground],
      });
    }
  }
  return found;
}
