// The slides, the sheets or the one document of a file, each with the parts that it draws on.
import { visitedPart } from '../../lib/authoring/surveys.js';
import type { OfficeFile, PartInfo, PartKind } from '../../lib/index.js';
import { workbookNamesOf } from '../../lib/office/excel/workbook-names.js';

export interface Page {
  /** A document has neither. */
  readonly slide?: number | undefined;
  readonly sheet?: string | undefined;
  readonly part: PartInfo;
  /** With its own, and with those that it shares: a layout, a master, a theme, styles. */
  readonly parts: ReadonlySet<PartInfo>;
}

/** A page may point to these without showing them, as a slide does to the slide that a button leads to. */
const NOT_SHOWN: readonly (PartKind | undefined)[] = ['slides', 'sheets', 'notes-masters', 'handouts'];

export async function pagesOf(file: OfficeFile): Promise<Page[]> {
  const { main } = file;
  if (!main) return [];
  if (file.format === 'word') return [{ part: main, parts: reachedFrom(file, main, new Set()) }];
  const isDeck = file.format === 'powerpoint';
  const names = isDeck ? undefined : await workbookNamesOf(file);
  // All slides take the defaults of the presentation, and all sheets the workbook's styles, strings and theme.
  const common = [main];
  for (const { target } of isDeck ? [] : file.relationships(main)) {
    if (['styles', 'strings', 'themes'].includes(target.kind ?? '')) common.push(target);
  }
  const pages: Page[] = [];
  for (const part of file.parts.filter(({ kind }) => kind === (isDeck ? 'slides' : 'sheets'))) {
    const place = names ? { sheet: names.nameOf(part) } : { slide: (await visitedPart(file, part))?.slide };
    // One that the main part does not list is never shown.
    if ((place.sheet ?? place.slide) === undefined) continue;
    pages.push({ ...place, part, parts: reachedFrom(file, part, new Set(common)) });
  }
  return pages.sort((one, other) => (one.slide ?? 0) - (other.slide ?? 0));
}

function reachedFrom(file: OfficeFile, part: PartInfo, reached: Set<PartInfo>): Set<PartInfo> {
  reached.add(part);
  for (const { target } of file.relationships(part)) {
    const isOtherLayout = part.kind === 'masters' && target.kind === 'layouts';
    if (!reached.has(target) && !isOtherLayout && !NOT_SHOWN.includes(target.kind)) {
      reachedFrom(file, target, reached);
    }
  }
  return reached;
}

/** By the name of a part, the pages that draw on it. */
export function pagesByPart(pages: readonly Page[]): Map<string, Page[]> {
  const byPart = new Map<string, Page[]>();
  for (const page of pages) {
    for (const { name } of page.parts) {
      const known = byPart.get(name);
      if (known) known.push(page);
      else byPart.set(name, [page]);
    }
  }
  return byPart;
}
