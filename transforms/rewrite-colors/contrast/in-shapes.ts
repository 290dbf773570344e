// Text in shapes and tables: on its own fill, on a shape behind it, or else on the slide's background.
import { asRead } from '../../../lib/authoring/handlers.js';
import type { Contrast } from '../../../lib/findings/catalogue/colors.js';
import { finding } from '../../../lib/findings/finding.js';
import type { Element, Paint, Part, Visitor } from '../../../lib/index.js';
import { memoized } from '../../../lib/memoize.js';
import { evenOnly, fillOf, isOpaque, over } from '../../../lib/office/color/fill.js';
import { makeLinkFollowRun } from '../../../lib/office/color/link-color.js';
import { runColorsIn } from '../../../lib/office/color/run-colors.js';
import { aboutShape, aboutTableCell } from '../../../lib/office/drawing/about-shape.js';
import { rectangleOn } from '../../../lib/office/drawing/geometry.js';
import { isPrompt, isTemplate } from '../../../lib/office/drawing/shapes.js';
import { ensureChild, LIST_LEVELS } from '../../../lib/office/schema-order.js';
import { Slide, type Version } from '../../../lib/office/slide/slide.js';
import { noteFixed, paintText, slotIn, type ContrastFixer } from './fixer.js';
import { colorsOf, isUnreadable, lossOf, type Pair } from './verdict.js';

interface RunColors {
  readonly run: Element;
  readonly paint: Paint;
  readonly pair: Pair;
}

const hold = (): void => undefined;

/** Each shape is held whole, and checked at the end of its text, once all its colours have been edited. */
export class ShapeContrast {
  private readonly slide: Slide | undefined;
  private readonly prompts: Element[] = [];

  constructor(
    private readonly part: Part,
    private readonly fixer: ContrastFixer,
    /** Whether the check of the result reads the slide, and warns of what stays. */
    private readonly isCheckedLater: boolean,
  ) {
    const isOnSlide = part.kind === 'slides' || (fixer.fixes && isTemplate(part));
    this.slide = isOnSlide ? new Slide(part) : undefined;
  }

  handlers(): Visitor {
    const { part, prompts } = this;
    if (this.isCheckedLater && !this.fixer.fixes) return {};
    // Mending a layout's prompt mends all its slides at once.
    const mendsPrompts = this.fixer.fixes && part.kind === 'layouts';
    const afterText = {
      end: ({ parent: shape }: Element) =>
        shape && (isPrompt(shape, part) ? prompts.push(shape) : this.check(shape, (own) => [own])),
    };
    const afterTable = {
      end: ({ parent }: Element) =>
        parent && !isPrompt(parent, part) && this.check(parent, (frame) => frame.descendants('a:tc')),
    };
    // The shapes that follow a prompt lie behind its slides' text too.
    const afterAll = {
      needsWhole: true,
      end: () => prompts.forEach((shape) => this.check(shape, (own) => [own])),
    };
    if (part.kind === 'diagrams') return { 'dsp:sp': hold, 'dsp:txBody': afterText };
    if (part.kind === 'drawings') return { 'xdr:sp': hold, 'xdr:txBody': afterText };
    return {
      ...(this.slide?.handlers ?? { 'p:sp': hold, 'p:graphicFrame': hold }),
      'p:txBody': afterText,
      'a:graphic': afterTable,
      'p:spTree': mendsPrompts ? afterAll : undefined,
    };
  }

  /** `holdersIn` gives the shape itself, or its cells. */
  private check(shape: Element, holdersIn: (shape: Element) => Element[]): void {
    const { part } = this;
    const inPrompt = isPrompt(shape, part);
    const versions = {
      old: { colors: part.inheritedAsRead.colors, of: asRead },
      now: { colors: part.inherited.colors, of: (element: Element) => element },
    };
    const behind = memoized((version: Version) => {
      const own = this.slide?.shapeOf(shape);
      return own && this.slide?.groundOf(own, rectangleOn(own.frame), version);
    });
    let oldHolders: Element[] | undefined;
    const losses = new Map<Element, Contrast>();
    for (const [index, holder] of holdersIn(shape).entries()) {
      const after = runColors(holder, versions.now, behind);
      if (!after.some(({ pair }) => isUnreadable(pair))) continue;
      const old = (oldHolders ??= holdersIn(shape.asRead()))[index] ?? holder;
      const before = runColors(old, versions.old, behind).map(({ pair }) => pair);
      after.forEach((colors, run) => {
        // Where an earlier transform has removed runs, the others cannot be paired.
        const was = (before.length === after.length ? before[run] : undefined) ?? worstOf(before);
        const loss = lossOf(was, colors.pair);
        if (loss && !this.fix(colors, was, inPrompt) && !losses.has(holder)) losses.set(holder, loss);
      });
    }
    const [first] = losses;
    if (!first || inPrompt || this.isCheckedLater) return;
    const [holder, loss] = first;
    const row = holder.parent?.children('a:tc').filter(({ text }) => /\S/.test(text)) ?? [];
    const isWholeRow = row.length > 1 && row.every((cell) => losses.has(cell));
    part.warn(finding('low-contrast/text', loss), {
      ...(holder === shape ? aboutShape(shape) : aboutTableCell(shape, holder)),
      ...(isWholeRow && { wholeRow: true }),
      colors: colorsOf(loss),
    });
  }

  /** Returns whether it did. */
  private fix(
    { run, paint, pair: [text = '', ground = ''] }: RunColors,
    before: Pair,
    inPrompt: boolean,
  ): boolean {
    const { part } = this;
    const target = this.fixer.readableColor(
      { before, text, link: slotIn(paint, part), grounds: [ground] },
      part,
    );
    if (target === undefined) return false;
    const properties = inPrompt ? levelDefaultsOf(run) : ensureChild(run, 'a:rPr');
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

function runColors(
  holder: Element,
  version: Version,
  behind: (version: Version) => string | undefined,
): RunColors[] {
  const { colors } = version;
  const body = holder.children().find(({ name }) => name.endsWith(':txBody'));
  if (!body || !/\S/.test(body.text)) return [];
  const fill = evenOnly(fillOf(holder, colors));
  const ground = over(isOpaque(fill) ? undefined : behind(version), fill);
  const colorsOfRun = runColorsIn(holder, colors);
  return (ground === undefined ? [] : body.children('a:p'))
    .flatMap((paragraph) => paragraph.children())
    .filter((run) => /\S/.test(run.child('a:t')?.text ?? ''))
    .map((run) => {
      const { paint, text, highlight = ground } = colorsOfRun(run);
      return { run, paint, pair: [text, highlight] };
    });
}
