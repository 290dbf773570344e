// Generators forget to give parts their content types. LibreOffice still reads such a part, by its relationship.
import type { PartKind } from './part-kinds.js';

/** What a part gets from its extension alone. */
const GENERIC_TYPE = /^((application|text)\/(xml|octet-stream|plain)\s*(;.*)?)?$/i;

/** For each kind of part, how the types of the relationships that lead to it end. */
const RELATIONSHIP_TYPES: Partial<Record<PartKind, string[]>> = {
  slides: ['slide'],
  layouts: ['slideLayout'],
  masters: ['slideMaster'],
  notes: ['notesSlide'],
  'notes-masters': ['notesMaster'],
  handouts: ['handoutMaster'],
  'table-styles': ['tableStyles'],
  themes: ['theme', 'themeOverride'],
  charts: ['chart', 'chartEx', 'chartStyle', 'chartUserShapes'],
  diagrams: ['diagramData', 'diagramDrawing', 'diagramLayout', 'diagramQuickStyle'],
  drawings: ['drawing'],
  vml: ['vmlDrawing'],
  comments: ['comments'],
  document: ['glossaryDocument'],
  headers: ['header'],
  footers: ['footer'],
  footnotes: ['footnotes', 'endnotes'],
  styles: ['styles', 'stylesWithEffects'],
  numbering: ['numbering'],
  settings: ['settings'],
  'font-table': ['fontTable'],
  sheets: ['worksheet', 'chartsheet', 'dialogsheet', 'xlMacrosheet', 'xlIntlMacrosheet'],
  strings: ['sharedStrings'],
  revisions: ['revisionLog'],
  properties: ['extended-properties', 'extendedProperties'],
};

export function isGenericType(contentType: string): boolean {
  return GENERIC_TYPE.test(contentType);
}

export function kindOfRelationship(type: string): PartKind | undefined {
  const ending = type.slice(type.lastIndexOf('/') + 1);
  return Object.entries(RELATIONSHIP_TYPES).find(([, endings]) => endings.includes(ending))?.[0] as
    PartKind | undefined;
}
