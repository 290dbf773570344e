// A pivot table knows its items by their text. At a refresh, a cell with new text would be a new item: one that is
// not hidden, grouped or sorted as the old one was. So the cache's items change with the cells.
import { each } from '../../../lib/authoring/handlers.js';
import { readShared } from '../../../lib/authoring/surveys.js';
import { finding } from '../../../lib/findings/finding.js';
import type { Element, OfficeFile, Part, PartInfo, Visitor } from '../../../lib/index.js';
import { decodeExcelString, encodeExcelAttribute, folded } from '../../../lib/office/excel/strings.js';
import { partsOfType } from '../../../lib/office/excel/tables.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import type { Copies } from './copies.js';

const LONGEST_ITEM = 255;
/** What a pivot table writes into its cells, besides its items. */
const CAPTIONS: Record<string, string[]> = {
  'x:pivotTableDefinition': ['dataCaption', 'grandTotalCaption', 'rowHeaderCaption', 'colHeaderCaption'],
  'x:pivotField': ['name', 'subtotalCaption'],
  'x:dataField': ['name'],
  'x:item': ['n'],
};

export const pivotCaches = (file: OfficeFile): PartInfo[] => partsOfType(file, /pivotCacheDefinition/i);

export async function editPivots(file: OfficeFile, copies: Copies): Promise<void> {
  const fieldNames = new Set<string>();
  for (const cache of pivotCaches(file)) {
    const source = { isOwn: true };
    await readShared(file, cache, () => ({
      'x:cacheSource': (element) => (source.isOwn = isOwnSource(element)),
      'x:cacheField': { start: (field) => fieldNames.add(folded(textOf(field, 'name'))) },
    }));
    file.edit(cache, (part) =>
      each(['x:sharedItems', 'x:groupItems'], (list) =>
        followItems(list.children('x:s'), source.isOwn, part, copies),
      ),
    );
    for (const { type, target } of source.isOwn ? file.relationships(cache) : []) {
      if (!type.endsWith('/pivotCacheRecords')) continue;
      file.edit(target, () => ({
        'x:s': (value) => write(value, 'v', copies.newTextOf(textOf(value, 'v'))),
      }));
    }
  }
  for (const table of partsOfType(file, /pivotTable\+xml/i)) {
    file.edit(table, (part) => ({
      ...captionHandlers(part, copies, fieldNames),
      ...labelFilterCheck(part, copies),
    }));
  }
}

function isOwnSource(source: Element): boolean {
  return source.get('type') === 'worksheet' && source.child('x:worksheetSource')?.get('r:id') === undefined;
}

const textOf = (element: Element, attribute: string): string =>
  decodeExcelString(element.get(attribute) ?? '');

function write(element: Element, attribute: string, text: string): void {
  const isAllowed = text !== '' && text.length <= LONGEST_ITEM;
  if (isAllowed && text !== textOf(element, attribute)) element.set(attribute, encodeExcelAttribute(text));
}

/** Excel asks to repair a cache in which two items of a field differ at most in letter case. */
function followItems(items: readonly Element[], hasOwnSource: boolean, part: Part, copies: Copies): void {
  const taken = new Set(items.map((item) => folded(textOf(item, 'v'))));
  const left: string[] = [];
  for (const item of items) {
    const text = textOf(item, 'v');
    const wanted = hasOwnSource ? copies.newTextOf(text) : text;
    if (folded(wanted) === folded(text) || !taken.has(folded(wanted))) write(item, 'v', wanted);
    const newText = textOf(item, 'v');
    taken.add(folded(newText));
    const isLeft = newText === text && copies.changesInCells(text);
    if (isLeft || (hasOwnSource && copies.missedBy(text, newText) !== undefined)) left.push(text);
  }
  if (left[0] === undefined) return;
  part.warn(finding('text-left/pivot-item', { text: firstWords(left[0]), hasOwnSource }));
}

function captionHandlers(part: Part, copies: Copies, fieldNames: ReadonlySet<string>): Visitor {
  const start = (element: Element): void => {
    for (const attribute of CAPTIONS[element.name] ?? []) {
      const text = textOf(element, attribute);
      if (!copies.changesInCells(text)) continue;
      if (!fieldNames.has(folded(copies.newTextOf(text)))) write(element, attribute, copies.newTextOf(text));
      if (textOf(element, attribute) !== text) continue;
      part.warn(finding('text-left/pivot-caption', { text: firstWords(text) }));
    }
  };
  return Object.fromEntries(Object.keys(CAPTIONS).map((name) => [name, { start }]));
}

/** A label filter holds its text in several forms, and is left as it is. */
function labelFilterCheck(part: Part, copies: Copies): Visitor {
  return {
    'x:filters'(filters) {
      for (const filter of [...filters.descendants('x:customFilter'), ...filters.descendants('x:filter')]) {
        const value = textOf(filter, 'val');
        if (value === '' || copies.missedBy(value) === undefined) continue;
        part.warn(finding('text-left/pivot-filter', { text: firstWords(value) }));
      }
    },
  };
}
