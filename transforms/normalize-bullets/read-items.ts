// A DrawingML text body as a list of items, before anything is changed.
import type { Element, ElementData, Inheritance, ParagraphStyle, ShapeStyle } from '../../lib/index.js';
import { paragraphsOf } from '../../lib/office/drawing/shapes.js';
import { attributeOf, isSame } from '../../lib/office/schema-order.js';
import { specialClassOf } from '../../lib/typography/fonts/classes.js';
import { hasBullet } from './glyphs.js';
import { hasReading, readMarker, readOutlineMarker, type Marker } from './markers.js';
import { findTypedItems, type TypedItem } from './typed-lists.js';

export interface Item {
  readonly paragraph: Element;
  readonly style: ParagraphStyle;
  /** With "\n" for a line break. */
  readonly text: string;
  /** Whether its text starts like a list item, whatever its neighbours say. */
  readonly looksTyped: boolean;
  /** Set where its text starts with a typed list marker. */
  readonly typed: TypedItem | undefined;
}

/** Lists are not typed into these. */
const SINGLE_LINE_PLACEHOLDERS = ['title', 'ctrTitle', 'dt', 'ftr', 'hdr', 'sldNum'];

const OUTLINE_SCHEME = 'arabicPeriod';

export const mayHoldList = ({ placeholder }: ShapeStyle): boolean =>
  !SINGLE_LINE_PLACEHOLDERS.includes(placeholder?.type ?? '');

export function readItems(shape: ShapeStyle, inherited: Inheritance): Item[] {
  const items = paragraphsOf(shape).map((paragraph): Item => ({
    paragraph,
    style: shape.paragraph(paragraph),
    text: textOf(paragraph),
    looksTyped: false,
    typed: undefined,
  }));
  const markers = mayHoldList(shape) ? items.map((item) => markerOf(item, shape, inherited)) : [];
  return markers.some(Boolean) ? withTypedMarkers(items, markers) : items;
}

function withTypedMarkers(items: readonly Item[], found: readonly (Marker | undefined)[]): Item[] {
  // An item after a line break cannot be converted, and a list that is half converted looks worse than before.
  const afterBreaks = new Set(
    items.flatMap(({ text }) => text.split('\n').slice(1)).map((line) => readMarker(line)?.glyph),
  );
  // Nor can "1.1" be a real number here, so the "1." above it stays typed too.
  const isOutline = items.some(({ text }) => {
    const [parent, own] = readOutlineMarker(text)?.numbers ?? [];
    return own === 1 && found.some((marker) => hasReading(marker, OUTLINE_SCHEME, parent));
  });
  const mustStay = ({ glyph, certain, readings }: Marker): boolean =>
    glyph === '' ? isOutline && readings[0]?.scheme === OUTLINE_SCHEME : !certain && afterBreaks.has(glyph);
  const markers = found.map((marker) => (marker && mustStay(marker) ? undefined : marker));
  const typed = findTypedItems(
    items.map((item, index) => ({
      marker: markers[index],
      blank: item.text.trim() === '',
      level: item.style.level,
      bulleted: hasBullet(item.style),
    })),
  );
  return items.map((item, index) => ({ ...item, looksTyped: !!markers[index], typed: typed.get(index) }));
}

function textOf(paragraph: Element): string {
  let text = '';
  for (const child of paragraph.children()) {
    if (child.name === 'a:br') text += '\n';
    else if (child.name === 'a:r') text += child.child('a:t')?.text ?? '';
    // A field or an equation stands for text that cannot be cut.
    else if (child.name !== 'a:pPr' && child.name !== 'a:endParaRPr') text += '\u00aa';
  }
  return text;
}

function markerOf(item: Item, shape: ShapeStyle, inherited: Inheritance): Marker | undefined {
  const { paragraph, style, text } = item;
  const marker = readMarker(text);
  if (!marker || (marker.glyph !== '' && style.bullet.marker.name === 'a:buAutoNum')) return undefined;
  // A dot in a colour of its own is the key to a chart.
  const [first, second] = paragraph.children('a:r').filter((run) => /\S/.test(run.text));
  const colorOf = (run: Element | undefined) => run?.child('a:rPr', 'a:solidFill')?.toJSON();
  if (first?.text.trim() === marker.glyph && colorOf(first) && !isSame(colorOf(first), colorOf(second))) {
    return undefined;
  }
  // In a code font, "- name: x" is YAML and "1. " a line number.
  return isCode(item, shape, inherited) ? undefined : marker;
}

export function isCode({ paragraph, style }: Item, shape: ShapeStyle, inherited: Inheritance): boolean {
  const last = paragraph.children('a:r').findLast((run) => /\S/.test(run.text));
  return [firstRunProperties(paragraph), last?.child('a:rPr')].every(
    (properties) => specialClassOf(inherited.font(shape.run(style, properties).latin)) === 'monospace',
  );
}

export function firstRunProperties(paragraph: Element): Element | undefined {
  const run = paragraph.child('a:r') ?? paragraph.child('a:fld');
  return run ? run.child('a:rPr') : paragraph.child('a:endParaRPr');
}

export function schemeIn(marker: ElementData): string | undefined {
  return marker.name === 'a:buAutoNum' ? attributeOf(marker, 'type') : undefined;
}

/** Takes off a typed marker, which may be spread over several runs. */
export function cutStart(paragraph: Element, length: number): void {
  let left = length;
  for (const run of paragraph.children('a:r')) {
    const text = run.child('a:t');
    if (left <= 0 || !text) continue;
    const kept = text.text.slice(left);
    left -= text.text.length;
    if (kept === '') run.remove();
    else text.text = kept;
  }
}
