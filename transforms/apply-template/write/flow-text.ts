// Lets the paragraphs of a body take the new placeholder's sizes, bullets, margins and spacing.
import type { Element, ParagraphStyle, ShapeStyle } from '../../../lib/index.js';
import { writeGap } from '../../../lib/office/drawing/layout/write-fit.js';
import { dropChild, ensureChild, putChild, setAttributes } from '../../../lib/office/schema-order.js';
import { centipoints, emu } from '../../../lib/office/values.js';
import { sum } from '../../../lib/sum.js';
import { commonest, runsOf, type OldParagraph } from './old-text.js';
import type { IsAnimated } from './paragraph-targets.js';
import { stateIfNeeded } from './runs.js';

/** Between paragraphs, as a share of the font size. */
const LEAST_GAP = 0.35;
/** Templates style five levels. */
const LAST_LEVEL = 4;
const SPACING = ['a:lnSpc', 'a:spcBef', 'a:spcAft'];
const BULLET_LOOK = ['a:buClr', 'a:buSzPct', 'a:buFont'];
/** A size that differs from its level's by less than this share was only an attempt to make the text fit. */
export const SAME_SIZE = 0.13;
/** Of the font size: how far a bullet hangs, where the template has none. */
const HANG = 1.1;
const FIRST_OF_TWO_DIGITS = 10;
/** The same for a number, which is wider. */
const NUMBER_HANG = { oneDigit: 1.45, twoDigits: 2 };
/** Of the font size. The template has gaps between its paragraphs already. */
const BLANK_LINE = 0.5;
/** Of the font size. A paragraph that starts further in than this is nested. */
const LEAST_NESTING = 0.6;
/** Larger words in a body are at most this many times its size. */
const MOST_EMPHASIS = 1.5;

/** Some themes have a space for a bullet. */
export const hasMarker = ({ bullet: { marker } }: ParagraphStyle): boolean =>
  marker.name !== 'a:buNone' && String(marker.attributes?.char).trim() !== '';
export const hasWords = ({ runs }: OldParagraph): boolean => runs.some(({ weight }) => weight > 0);

/** Blank lines at the start only pushed the text down, and several in a row spread it out. */
export function trimBody(paragraphs: readonly OldParagraph[], isAnimated: IsAnimated): OldParagraph[] {
  const isBlank = (paragraph: OldParagraph | undefined): boolean => !paragraph || !hasWords(paragraph);
  const blanks = paragraphs.filter(
    (paragraph, index) =>
      isBlank(paragraph) && isBlank(paragraphs[index - 1]) && !isAnimated(paragraph.element),
  );
  if (blanks.length === paragraphs.length) return [...paragraphs];
  for (const { element } of blanks) element.remove();
  return paragraphs.filter((paragraph) => !blanks.includes(paragraph));
}

export function flowBody(paragraphs: readonly OldParagraph[], style: ShapeStyle): void {
  for (const level of new Set(paragraphs.map((paragraph) => paragraph.style.level))) {
    const alike = paragraphs.filter((paragraph) => paragraph.style.level === level);
    const prose = runsOf(alike).filter(({ specialFont, weight }) => specialFont === undefined && weight > 0);
    const inherited = style.level(level);
    const main = commonest(prose, ({ size }) => size) ?? alike[0]?.style.run.size ?? inherited.run.size;
    const startOf = ({ style: { marginLeft, indent } }: OldParagraph): number =>
      marginLeft + Math.min(0, indent);
    const numbers = alike.flatMap(
      ({
        style: {
          bullet: { marker },
        },
      }) => (marker.name === 'a:buAutoNum' ? Number(marker.attributes?.startAt ?? 1) : []),
    );
    const numberHang =
      numbers.length + Math.max(...numbers) > FIRST_OF_TWO_DIGITS
        ? NUMBER_HANG.twoDigits
        : NUMBER_HANG.oneDigit;
    // A deck that serves as a template may have a level that is smaller than the one under it.
    const boost = Math.max(1, style.level(Math.min(level + 1, LAST_LEVEL)).run.size / inherited.run.size);
    let leftmost = Infinity;
    for (const paragraph of alike) {
      // Some lists make their levels with margins alone.
      if (hasWords(paragraph)) leftmost = Math.min(leftmost, startOf(paragraph));
      const nesting =
        hasWords(paragraph) && startOf(paragraph) - leftmost > LEAST_NESTING * main
          ? startOf(paragraph) - leftmost
          : 0;
      flowParagraph(paragraph, inherited, (nesting * inherited.run.size) / main, numberHang);
      for (const run of paragraph.runs) {
        const share = boost * Math.min(hasWords(paragraph) ? MOST_EMPHASIS : BLANK_LINE, run.size / main);
        stateIfNeeded(
          run,
          'sz',
          centipoints(Math.max(1, Math.round(inherited.run.size * share))),
          Math.abs(share - 1) < SAME_SIZE,
        );
      }
    }
  }
}

function flowParagraph(
  paragraph: OldParagraph,
  inherited: ParagraphStyle,
  nesting: number,
  numberHang: number,
): void {
  const { element, style: old } = paragraph;
  const properties = ensureChild(element, 'a:pPr');
  const keepsAlignment =
    !hasMarker(old) &&
    old.align !== 'l' &&
    !old.align.startsWith('just') &&
    properties.get('algn') !== undefined;
  setAttributes(properties, {
    marL: undefined,
    marR: undefined,
    indent: undefined,
    algn: keepsAlignment ? old.align : undefined,
  });
  keepDirection(element, old, inherited);
  for (const name of SPACING) dropChild(properties, name);
  inheritBullet(properties, old, inherited);
  const start = inherited.marginLeft + Math.min(0, inherited.indent) + nesting;
  const hang = Math.max(
    -inherited.indent,
    inherited.run.size * (old.bullet.marker.name === 'a:buAutoNum' ? numberHang : HANG),
  );
  if (!hasMarker(old)) keepApart(paragraph, inherited);
  if (!hasMarker(old) && dropLeadingTab(paragraph)) putUnbulleted(properties, inherited.marginLeft + nesting);
  else if (!hasMarker(old) && hasMarker(inherited)) putUnbulleted(properties, start);
  else if (hasMarker(old) && (!hasMarker(inherited) || old.bullet.marker.name === 'a:buAutoNum')) {
    setAttributes(properties, { marL: emu(start + hang), indent: emu(-hang) });
  } else if (!hasMarker(old) && inherited.indent < 0) {
    setAttributes(properties, { marL: emu(Math.max(0, start)), indent: 0 });
  } else if (nesting > 0) properties.set('marL', emu(inherited.marginLeft + nesting));
  const isBare = !properties.firstElement && Object.keys(properties.toJSON().attributes ?? {}).length === 0;
  if (isBare) properties.remove();
}

/** The template's alignment suits only its own direction. */
export function keepDirection(paragraph: Element, old: ParagraphStyle, inherited: ParagraphStyle): void {
  if (old.rightToLeft === inherited.rightToLeft) return;
  setAttributes(ensureChild(paragraph, 'a:pPr'), { rtl: Number(old.rightToLeft), algn: old.align });
}

/** A tab through a hanging indent lined the paragraph up with the item above. Returns whether there was one. */
function dropLeadingTab({ style, runs: [first] }: OldParagraph): boolean {
  const text = first?.element.child('a:t');
  if (style.indent >= 0 || !text?.text.startsWith('\t')) return false;
  text.text = text.text.slice(1);
  return true;
}

/** Without a bullet, only a gap or a hanging indent told where a paragraph starts. */
function keepApart(paragraph: OldParagraph, inherited: ParagraphStyle): void {
  const gapOf = ({ spaceBefore, spaceAfter, run }: ParagraphStyle): number =>
    sum([spaceBefore, spaceAfter].map(({ unit, value }) => (unit === 'lines' ? value : value / run.size)));
  const { style: old, element } = paragraph;
  const wasApart = gapOf(old) >= LEAST_GAP || old.indent < 0;
  if (!wasApart || old.level > 0 || !hasWords(paragraph) || gapOf(inherited) >= LEAST_GAP) return;
  writeGap(element, 'a:spcBef', LEAST_GAP * inherited.run.size);
}

/** A list stays a list, and plain text stays plain. Numbers, ticks and crosses mean something, and stay too. */
export function inheritBullet(properties: Element, old: ParagraphStyle, inherited: ParagraphStyle): void {
  const { marker, font } = old.bullet;
  for (const name of [...BULLET_LOOK, 'a:buNone']) dropChild(properties, name);
  if (!hasMarker(old)) {
    if (hasMarker(inherited)) putChild(properties, { name: 'a:buNone' });
  } else if (marker.name === 'a:buAutoNum') {
    putChild(properties, marker);
    putChild(properties, { name: 'a:buFontTx' });
  } else if (isTickOrCross(old)) {
    putChild(properties, font);
    putChild(properties, marker);
  } else if (inherited.bullet.marker.name !== 'a:buChar' && inherited.bullet.marker.name !== 'a:buBlip') {
    putChild(properties, { name: 'a:buFont', attributes: { typeface: 'Arial' } });
    putChild(properties, { name: 'a:buChar', attributes: { char: '•' } });
  }
}

function isTickOrCross({ bullet: { marker, font } }: ParagraphStyle): boolean {
  const character = String(marker.attributes?.char ?? '');
  return (
    /[✓-✘☐-☒]/.test(character) ||
    (font.attributes?.typeface === 'Wingdings' && /[û-þ\uf0fb-\uf0fe]/.test(character))
  );
}

export function putUnbulleted(properties: Element, margin: number): void {
  putChild(properties, { name: 'a:buNone' });
  setAttributes(properties, { marL: emu(Math.max(0, margin)), indent: 0 });
}
