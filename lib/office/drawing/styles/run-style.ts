import type { Element } from '../../../engine/xml/element.js';
import { booleanOf, fractionOf, lengthOf, numberOf } from '../../values.js';

/** What decides the size of a run's text. Lengths are in points. A font may be a theme link such as `+mn-lt`. */
export interface RunStyle {
  readonly size: number;
  readonly bold: boolean;
  readonly italic: boolean;
  /** `none`, `small` or `all`. */
  readonly caps: string;
  readonly letterSpacing: number;
  /** The least size at which pairs are kerned; 0 for never. */
  readonly kerningFrom: number;
  /** Above 0 for superscript, below for subscript. */
  readonly baseline: number;
  readonly language: string;
  readonly latin: string;
  readonly ea: string;
  readonly cs: string;
  readonly sym: string;
}

export const DEFAULT_RUN: RunStyle = {
  size: 18,
  bold: false,
  italic: false,
  caps: 'none',
  letterSpacing: 0,
  kerningFrom: 0,
  baseline: 0,
  language: '',
  latin: '+mn-lt',
  ea: '+mn-ea',
  cs: '+mn-cs',
  sym: '',
};

const fontIn = (properties: Element, slot: string): string | undefined =>
  properties.child(slot)?.get('typeface') || undefined;

/** `properties` is an `a:rPr`, `a:defRPr` or `a:endParaRPr`. */
export function overrideRun(base: RunStyle, properties: Element | undefined): RunStyle {
  if (!properties) return base;
  return {
    size: numberOf(properties.get('sz'), 100) ?? base.size,
    bold: booleanOf(properties.get('b')) ?? base.bold,
    italic: booleanOf(properties.get('i')) ?? base.italic,
    caps: properties.get('cap') ?? base.caps,
    letterSpacing: lengthOf(properties.get('spc'), 100) ?? base.letterSpacing,
    kerningFrom: numberOf(properties.get('kern'), 100) ?? base.kerningFrom,
    baseline: fractionOf(properties.get('baseline')) ?? base.baseline,
    language: properties.get('lang') ?? base.language,
    latin: fontIn(properties, 'a:latin') ?? base.latin,
    ea: fontIn(properties, 'a:ea') ?? base.ea,
    cs: fontIn(properties, 'a:cs') ?? base.cs,
    sym: fontIn(properties, 'a:sym') ?? base.sym,
  };
}
