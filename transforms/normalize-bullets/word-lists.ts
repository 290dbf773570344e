import type { Element, OfficeFile, Part, PartInfo, Visitor } from '../../lib/index.js';
import { dropChild, ensureChild, isSame, putChild } from '../../lib/office/schema-order.js';
import { cascadeOf } from '../../lib/office/word/cascade.js';
import { wordPaletteOf } from '../../lib/office/word/colors.js';
import { numberingOf } from '../../lib/office/word/numbering.js';
import { storiesOf } from '../../lib/office/word/parts.js';
import { isSymbolFont } from './glyphs.js';
import type { HouseStyle } from './house-style.js';
import { keptBullet, restyleLevel, valued, type LevelContext } from './word-levels.js';
import { UntiedParagraphs } from './word-list-styles.js';
import { NewLists } from './word-new-lists.js';
import { findWordItems, piecesOf, textOf, type WordItem } from './word-typed-lists.js';

/** What one document needs: its typed items by part, each with the list that it joins. */
interface WordPlan {
  readonly contextOf: (part: Part) => LevelContext;
  readonly items: ReadonlyMap<string, ReadonlyMap<number, WordItem & { list: number | undefined }>>;
}

export async function planWordLists(file: OfficeFile, house: HouseStyle): Promise<WordPlan> {
  const cascade = await cascadeOf(file);
  const numbering = await numberingOf(file);
  const items = new Map<string, Map<number, WordItem & { list: number | undefined }>>();
  const stories = new Map<PartInfo, Map<number, WordItem>>();
  const newLists = new NewLists(numbering);
  for (const story of storiesOf(file)) {
    const untied = new UntiedParagraphs(cascade, numbering);
    const typed = await findWordItems(file, story, (paragraph, ordinal, line, format) => {
      newLists.reserve(format.list);
      untied.see(paragraph, ordinal, line, format);
    });
    stories.set(story, new Map([...untied.items, ...typed]));
  }
  for (const [story, found] of stories) {
    const lists = new Map<number, number>();
    const listOf = ({ numbered, level, doubled, outline }: WordItem): number | undefined => {
      if (outline) return newLists.outlineList(outline);
      if (!numbered) return doubled ? undefined : newLists.bulletList();
      const list =
        lists.get(numbered.first) ??
        newLists.numberedList(house.scheme(level) ?? numbered.scheme, level, numbered.number);
      lists.set(numbered.first, list);
      return list;
    };
    const inOrder = [...found].sort(([left], [right]) => left - right);
    items.set(
      story.name,
      new Map(inOrder.map(([ordinal, item]) => [ordinal, { ...item, list: listOf(item) }])),
    );
  }
  const bodySize = cascade.ofParagraph().run.size;
  const contextOf = (part: Part): LevelContext => ({
    bodySize,
    palette: wordPaletteOf(part),
    strict: file.strict,
  });
  newLists.write(file, (level, part) => restyleLevel(level, house, contextOf(part)));
  return { contextOf, items };
}

export function wordHandlers(part: Part, house: HouseStyle, plan: WordPlan): Visitor | undefined {
  if (part.kind === 'numbering' && !house.isEmpty) {
    return {
      // Held whole, so that a level can see the others.
      'w:abstractNum': () => undefined,
      'w:lvl'(level) {
        const kept = house.changesBullets ? keptBullet(level, house) : undefined;
        if (kept !== undefined) part.tally('left', kept);
        if (restyleLevel(level, house, plan.contextOf(part))) part.count();
      },
    };
  }
  const items = plan.items.get(part.name);
  if (!items?.size) return undefined;
  let ordinal = 0;
  return {
    'w:p'(paragraph) {
      const item = items.get(ordinal++);
      if (!item || !textOf(paragraph).startsWith(item.prefix)) return;
      if (item.list !== undefined) {
        const children = [valued('w:ilvl', item.level), valued('w:numId', item.list)];
        putChild(ensureChild(paragraph, 'w:pPr'), { name: 'w:numPr', children });
      }
      const isTyped = item.length > 0;
      if (isTyped && item.list !== undefined) replaceTypedLook(paragraph);
      cutStart(paragraph, item.length);
      part.tally(isTyped ? 'converted' : 'added', (item.numbered ?? item.outline) ? 'numbers' : 'bullets');
      part.count();
    },
  };
}

function replaceTypedLook(paragraph: Element): void {
  const properties = ensureChild(paragraph, 'w:pPr');
  // An indent made by hand would override the list's.
  for (const side of ['left', 'start', 'hanging', 'firstLine']) {
    for (const unit of ['', 'Chars']) properties.child('w:ind')?.set(`w:${side}${unit}`, undefined);
  }
  if (isSame(properties.child('w:ind')?.toJSON(), { name: 'w:ind' })) dropChild(properties, 'w:ind');

  // A real marker looks like the paragraph mark, so that takes over from the typed one.
  const typed = piecesOf(paragraph)
    .find(({ text }) => /\S/.test(text))
    ?.element.parent?.child('w:rPr');
  for (const name of ['w:rFonts', 'w:b', 'w:i', 'w:color', 'w:sz']) {
    const look = typed?.child(name);
    if (look && !isSymbolFont(look.get('w:ascii') ?? '')) {
      putChild(ensureChild(properties, 'w:rPr'), look.toJSON());
    } else dropChild(properties.child('w:rPr'), name);
  }
}

function cutStart(paragraph: Element, length: number): void {
  let left = length;
  for (const { element, text } of piecesOf(paragraph)) {
    if (left <= 0) return;
    const run = element.parent;
    if (text.length > left) element.text = text.slice(left);
    else element.remove();
    if (run?.children().every(({ name }) => name === 'w:rPr')) run.remove();
    left -= text.length;
  }
}
