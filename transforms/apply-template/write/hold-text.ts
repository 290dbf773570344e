// Keeps a text as it was set, at another scale, by stating all that it would inherit differently now.
import type { BoxStyle, Element, ParagraphStyle, Part, ShapeStyle } from '../../../lib/index.js';
import { LINE_HEIGHT } from '../../../lib/office/drawing/layout/text-block.js';
import { putSpacing } from '../../../lib/office/drawing/layout/write-fit.js';
import { ensureChild, isSame, putChild, setAttributes } from '../../../lib/office/schema-order.js';
import { centipoints, emu } from '../../../lib/office/values.js';
import { inheritBullet, keepDirection } from './flow-text.js';
import { propertiesOf, runsOf, type OldText } from './old-text.js';
import { keepSpecialFont } from './runs.js';

const INSETS = {
  left: ['lIns', 'marL'],
  top: ['tIns', 'marT'],
  right: ['rIns', 'marR'],
  bottom: ['bIns', 'marB'],
} as const;
const AUTOFITS = { none: 'a:noAutofit', shrink: 'a:normAutofit', resize: 'a:spAutoFit' };
const SPACINGS = [
  ['a:lnSpc', 'lineSpacing'],
  ['a:spcBef', 'spaceBefore'],
  ['a:spcAft', 'spaceAfter'],
] as const;
/** In points. A length that differs by less from what it inherits is not stated. */
const SAME = 0.05;
/** The same for a spacing, in lines or in points. */
const SAME_SPACING = 0.005;
/** In points. Small sizes are rounded to finer steps. */
const SIZE_STEPS = { small: 0.25, large: 0.5, leastLarge: 12 };
/** In steps. It keeps a size that is whole but for a rounding error from losing a step. */
const NEARLY = 0.01;
/** Indents shrink by this share of what their text does, so that the levels stay apart. */
const INDENT_FOLLOWS = 2 / 3;

/** Rounded down, so that no line gets longer than its share of the box. */
export function scaledSize(size: number, scale: number): number {
  const step = size * scale < SIZE_STEPS.leastLarge ? SIZE_STEPS.small : SIZE_STEPS.large;
  return scale === 1 ? size : Math.max(1, Math.floor((size * scale) / step + NEARLY) * step);
}

export function holdText(old: OldText, part: Part, scale: number): void {
  const style = part.inherited.shape(old.shape);
  holdBox(old, style, scale);
  for (const { element, style: before, runs } of old.paragraphs) {
    holdParagraph(element, before, style, { scale, reduction: old.box.lineReduction, part });
    const paragraph = style.paragraph(element);
    for (const run of runs) {
      const properties = propertiesOf(run);
      const now = style.run(paragraph, properties);
      keepSpecialFont(run, now);
      if (run.style.letterSpacing !== 0) {
        properties.set('spc', centipoints(run.style.letterSpacing * scale));
      }
      if (style.placeholder || old.shape.name === 'a:tc') continue;
      if (now.bold !== run.style.bold) properties.set('b', Number(run.style.bold));
      if (now.italic !== run.style.italic) properties.set('i', Number(run.style.italic));
    }
  }
  writeSizes(old, scale);
}

/** It is rounded at each step, as it was when `factor` was tried. */
export const fittedSize = (size: number, scale: number, factor: number): number =>
  scaledSize(scaledSize(size, scale), factor);

export function writeSizes({ paragraphs }: OldText, scale: number, factor = 1): void {
  const stated = (size: number): number => centipoints(fittedSize(size, scale, factor));
  for (const run of runsOf(paragraphs)) propertiesOf(run).set('sz', stated(run.size));
  // An equation has properties for its bars and brackets too.
  for (const { element, runs } of paragraphs) {
    const size = runs.find((run) => run.element.name === 'm:r')?.size;
    if (size === undefined) continue;
    for (const control of element.descendants('m:ctrlPr')) control.child('a:rPr')?.set('sz', stated(size));
  }
}

/** For text that had to shrink more than its frame: its lines stay as far apart as they were. */
export function spreadLines({ paragraphs, shape }: OldText, part: Part, factor: number): void {
  const style = part.inherited.shape(shape);
  for (const { element } of paragraphs) {
    const now = style.paragraph(element);
    for (const [name, key] of SPACINGS) {
      if (now[key].unit === 'lines' && now[key].value > 0) {
        putSpacing(element, name, { unit: 'lines', value: now[key].value / factor }, part);
      }
    }
  }
}

/** A font scale leaves indents, and gaps in points, as they are. Beside much smaller letters they would gape. */
export function tighten(style: ShapeStyle, scale: number, part: Part): void {
  for (const paragraph of style.textBody?.children('a:p') ?? []) {
    const now = style.paragraph(paragraph);
    const share = 1 - INDENT_FOLLOWS * (1 - scale);
    if (now.marginLeft > 0) {
      setAttributes(ensureChild(paragraph, 'a:pPr'), {
        marL: emu(now.marginLeft * share),
        indent: emu(now.indent * share),
      });
    }
    for (const [name, key] of SPACINGS) {
      const { unit, value } = now[key];
      if (unit !== 'points' || value === 0) continue;
      const lines = { unit: 'lines', value: value / (LINE_HEIGHT * now.run.size) } as const;
      putSpacing(
        paragraph,
        name,
        key === 'lineSpacing' ? lines : { unit, value: value * scale * scale },
        part,
      );
    }
  }
}

function holdBox({ shape, box }: OldText, { box: now, textBody }: ShapeStyle, scale: number): void {
  const isCell = shape.name === 'a:tc';
  const holder = isCell ? ensureChild(shape, 'a:tcPr') : textBody?.child('a:bodyPr');
  if (!holder) return;
  for (const [side, names] of Object.entries(INSETS) as [
    keyof BoxStyle['insets'],
    readonly [string, string],
  ][]) {
    const inset = box.insets[side] * scale;
    if (Math.abs(inset - now.insets[side]) > SAME) holder.set(names[isCell ? 1 : 0], emu(inset));
  }
  if (isCell) return;
  if (now.anchor !== box.anchor) holder.set('anchor', box.anchor);
  if (now.direction !== box.direction) holder.set('vert', box.direction);
  if (now.wrap !== box.wrap) holder.set('wrap', box.wrap ? 'square' : 'none');
  if (now.spaceAtEdges !== box.spaceAtEdges) holder.set('spcFirstLastPara', Number(box.spaceAtEdges));
  if (box.columns > 1 || now.columns > 1) {
    setAttributes(holder, { numCol: box.columns, spcCol: emu(box.columnGap * scale) });
  }
  // The font scale is now in the sizes.
  if (box.autofit === 'shrink' || now.autofit !== box.autofit) {
    putChild(holder, { name: AUTOFITS[box.autofit] });
  }
}

interface Scaling {
  readonly scale: number;
  readonly reduction: number;
  readonly part: Part;
}

function holdParagraph(
  paragraph: Element,
  old: ParagraphStyle,
  style: ShapeStyle,
  { scale, reduction, part }: Scaling,
): void {
  const now = style.paragraph(paragraph);
  const properties = (): Element => ensureChild(paragraph, 'a:pPr');
  for (const [name, key] of [
    ['marL', 'marginLeft'],
    ['marR', 'marginRight'],
    ['indent', 'indent'],
  ] as const) {
    if (Math.abs(old[key] * scale - now[key]) > SAME) properties().set(name, emu(old[key] * scale));
  }
  if (now.align !== old.align) properties().set('algn', old.align);
  keepDirection(paragraph, old, now);
  if (paragraph.text.includes('\t')) {
    properties().set('defTabSz', emu(old.tabSize * scale));
    const children = old.tabs.map(({ position, align }) => ({
      name: 'a:tab',
      attributes: { pos: emu(position * scale), algn: align },
    }));
    if (old.tabs.length + now.tabs.length > 0) putChild(properties(), { name: 'a:tabLst', children });
  }
  for (const [name, key] of SPACINGS) {
    const { unit, value } = old[key];
    const wanted =
      unit === 'points' ? value * scale : Math.max(0, value - (key === 'lineSpacing' ? reduction : 0));
    const isRight =
      Math.abs(wanted - now[key].value) < SAME_SPACING && (unit === now[key].unit || wanted === 0);
    if (!isRight) putSpacing(paragraph, name, { unit, value: wanted }, part);
  }
  if (style.placeholder) {
    inheritBullet(properties(), old, style.level(old.level));
    if (style.level(old.level).bullet.size.name === 'a:buSzPts') {
      putChild(properties(), { name: 'a:buSzPct', attributes: { val: part.percent(1) } });
    }
    return;
  }
  const { marker, font, size } = old.bullet;
  // A picture bullet of the old master's has gone with it.
  const isLost = marker.name === 'a:buBlip' && now.bullet.marker.name !== 'a:buBlip';
  if (isLost) inheritBullet(properties(), old, now);
  else if (!isSame(marker, now.bullet.marker)) {
    for (const choice of [font, marker]) putChild(properties(), choice);
  }
  if (size.name === 'a:buSzPts') {
    putChild(properties(), {
      name: size.name,
      attributes: { val: Math.max(centipoints(1), Math.round(Number(size.attributes?.val) * scale)) },
    });
  }
}

export const toHalfPoints = (size: number): number => Math.round(2 * size) / 2;
