// HTML in which a value is text, unless it was itself made here.
import { printable } from '../words.js';

type Value = Markup | string | number | false | undefined | readonly Value[];

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export class Markup {
  constructor(readonly source: string) {}
}

export const escape = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (special) => ENTITIES[special] ?? '');

function sourceOf(value: Value): string {
  if (value instanceof Markup) return value.source;
  if (value === false || value === undefined) return '';
  return typeof value === 'object' ? value.map(sourceOf).join('') : escape(String(value));
}

const compacted = new WeakMap<TemplateStringsArray, string[]>();

/** A line break and the indentation after it are dropped, as a page may have a hundred thousand rows. */
export function markup(literals: TemplateStringsArray, ...values: Value[]): Markup {
  const pieces = compacted.get(literals) ?? literals.map((literal) => literal.replace(/\n */g, ''));
  compacted.set(literals, pieces);
  return new Markup(pieces.reduce((source, piece, index) => source + piece + sourceOf(values[index]), ''));
}
