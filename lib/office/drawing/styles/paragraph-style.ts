import type { ElementData } from '../../../engine/xml/content.js';
import type { Element } from '../../../engine/xml/element.js';
import { attributeOf, LIST_LEVELS } from '../../schema-order.js';
import { booleanOf, fractionOf, lengthOf, numberOf } from '../../values.js';
import { DEFAULT_RUN, overrideRun, type RunStyle } from './run-style.js';

export interface Spacing {
  readonly unit: 'lines' | 'points';
  readonly value: number;
}

/** The four choices that make a bullet, each as the element that states it. */
export interface BulletStyle {
  /** `a:buNone`, `a:buChar`, `a:buAutoNum` or `a:buBlip`. */
  readonly marker: ElementData;
  /** `a:buFontTx` or `a:buFont`. */
  readonly font: ElementData;
  /** `a:buSzTx`, `a:buSzPct` or `a:buSzPts`. */
  readonly size: ElementData;
  /** `a:buClrTx` or `a:buClr`. */
  readonly color: ElementData;
}

/** Lengths are in points. */
export interface ParagraphStyle {
  /** From 0 to 8. */
  readonly level: number;
  readonly marginLeft: number;
  readonly marginRight: number;
  readonly indent: number;
  readonly align: string;
  readonly rightToLeft: boolean;
  readonly tabSize: number;
  readonly tabs: readonly { readonly position: number; readonly align: string }[];
  readonly lineSpacing: Spacing;
  readonly spaceBefore: Spacing;
  readonly spaceAfter: Spacing;
  readonly bullet: BulletStyle;
  /** What its runs start from. */
  readonly run: RunStyle;
}

const bare = (name: string): ElementData => ({ name, attributes: {}, children: [] });
const NO_SPACE: Spacing = { unit: 'points', value: 0 };

/** Missing margins are 0 in Office, whatever the standard's prose says. */
const DEFAULT_PARAGRAPH: ParagraphStyle = {
  level: 0,
  marginLeft: 0,
  marginRight: 0,
  indent: 0,
  align: 'l',
  rightToLeft: false,
  tabSize: 72,
  tabs: [],
  lineSpacing: { unit: 'lines', value: 1 },
  spaceBefore: NO_SPACE,
  spaceAfter: NO_SPACE,
  bullet: {
    marker: bare('a:buNone'),
    font: bare('a:buFontTx'),
    size: bare('a:buSzTx'),
    color: bare('a:buClrTx'),
  },
  run: DEFAULT_RUN,
};

const BULLET_CHOICES = new Map<string, keyof BulletStyle>([
  ...['a:buNone', 'a:buChar', 'a:buAutoNum', 'a:buBlip'].map((name) => [name, 'marker'] as const),
  ...['a:buFontTx', 'a:buFont'].map((name) => [name, 'font'] as const),
  ...['a:buSzTx', 'a:buSzPct', 'a:buSzPts'].map((name) => [name, 'size'] as const),
  ...['a:buClrTx', 'a:buClr'].map((name) => [name, 'color'] as const),
]);

/** `properties` is an `a:pPr` or a list level. */
export function overrideParagraph(base: ParagraphStyle, properties: Element | undefined): ParagraphStyle {
  if (!properties) return base;
  let { tabs, lineSpacing, spaceBefore, spaceAfter, run } = base;
  let ownBullet: { -readonly [Choice in keyof BulletStyle]: ElementData } | undefined;
  for (const child of properties.children()) {
    const choice = BULLET_CHOICES.get(child.name);
    if (choice) (ownBullet ??= { ...base.bullet })[choice] = child.toJSON();
    else if (child.name === 'a:lnSpc') lineSpacing = spacingOf(child) ?? lineSpacing;
    else if (child.name === 'a:spcBef') spaceBefore = spacingOf(child) ?? spaceBefore;
    else if (child.name === 'a:spcAft') spaceAfter = spacingOf(child) ?? spaceAfter;
    else if (child.name === 'a:defRPr') run = overrideRun(run, child);
    else if (child.name === 'a:tabLst') {
      tabs = child
        .children('a:tab')
        .map((tab) => ({ position: lengthOf(tab.get('pos')) ?? 0, align: tab.get('algn') ?? 'l' }));
    }
  }
  return {
    level: base.level,
    marginLeft: lengthOf(properties.get('marL')) ?? base.marginLeft,
    marginRight: lengthOf(properties.get('marR')) ?? base.marginRight,
    indent: lengthOf(properties.get('indent')) ?? base.indent,
    align: properties.get('algn') ?? base.align,
    rightToLeft: booleanOf(properties.get('rtl')) ?? base.rightToLeft,
    tabSize: lengthOf(properties.get('defTabSz')) ?? base.tabSize,
    tabs,
    lineSpacing,
    spaceBefore,
    spaceAfter,
    bullet: ownBullet ?? base.bullet,
    run,
  };
}

function spacingOf(element: Element): Spacing | undefined {
  const lines = fractionOf(element.child('a:spcPct')?.get('val'));
  if (lines !== undefined) return { unit: 'lines', value: lines };
  const points = numberOf(element.child('a:spcPts')?.get('val'), 100);
  return points === undefined ? undefined : { unit: 'points', value: points };
}

/** The nine levels of a list style. */
export type Levels = readonly ParagraphStyle[];

export const DEFAULT_LEVELS: Levels = LIST_LEVELS.map((_, level) => ({ ...DEFAULT_PARAGRAPH, level }));

export function levelOf(levels: Levels, level: number): ParagraphStyle {
  return levels[Math.min(Math.max(Math.trunc(level), 0), levels.length - 1)] ?? DEFAULT_PARAGRAPH;
}

export function overrideLevel(base: ParagraphStyle, list: Element | undefined): ParagraphStyle {
  return overrideParagraph(base, list?.child(LIST_LEVELS[base.level] ?? ''));
}

export function overrideLevels(base: Levels, list: Element | undefined): Levels {
  return list ? base.map((level) => overrideLevel(level, list)) : base;
}

/** In points, beside text of the given size. */
export function bulletSizeOf({ size }: BulletStyle, textSize: number): number {
  const value = attributeOf(size, 'val');
  return size.name === 'a:buSzPts' ? Number(value) / 100 : textSize * (fractionOf(value) ?? 1);
}
