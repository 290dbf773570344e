// Tells each change where a person would look for it, and counts it against the pages that show it.
import { visitedPart } from '../../../lib/authoring/surveys.js';
import type { BatchOptions, OfficeFile, Part, PartInfo, Warning } from '../../../lib/index.js';
import { pagesByPart, pagesOf, type Page } from '../pages.js';
import { Tallies } from '../tallies.js';
import type { WordSearch } from './cell-values.js';
import type { Change } from './change.js';
import { pageKey } from './score.js';
import { ShownValues } from './shown-values.js';

export type Scope = Pick<BatchOptions, 'slides' | 'parts'>;

/** If one of these is off brand, so is every page on it. */
const TEMPLATES = ['layouts', 'masters', 'themes'];
/** A link's target is kept in a list beside the part that has the link. */
const LIST_OF_LINKS = /_rels\/(.*)\.rels$/;

export async function placeChanges(
  file: OfficeFile,
  { changes, warnings }: { changes: readonly Change[]; warnings: readonly Warning[] },
  scope: Scope,
  oldWordsIn: WordSearch,
): Promise<void> {
  const isInScope = ({ parts }: Page): boolean =>
    [...parts].some((part) => part.kind && file.isSelected(part));
  const pages = (await pagesOf(file)).filter((page) => scope.slides === undefined || isInScope(page));
  const byPart = pagesByPart(pages);
  const byName = new Map(file.parts.map((part) => [part.name, part]));
  const shown = new ShownValues(file, pages, oldWordsIn);
  const teller = new Teller(file);
  const offBrand = new Set<Page>();

  for (const change of changes) {
    const part = byName.get(change.part.replace(LIST_OF_LINKS, '$1')) ?? file.main;
    if (!part || scope.parts?.every((kind) => kind !== part.kind)) continue;
    const showing = await pagesShowing(change, part, byPart.get(part.name) ?? [], shown);
    if (!showing || (showing.length === 0 && scope.slides !== undefined)) continue;
    for (const page of showing) offBrand.add(page);
    await teller.tell(change, part, showing);
  }
  for (const page of pages) {
    file.tally('pages', { page: pageKey(page), isOffBrand: Number(offBrand.has(page)) });
  }

  // It may be the old logo, which only a person can tell.
  for (const { code, variant, message, reason = message, data, part: name = '' } of warnings) {
    const part = code === 'picture-left' && variant === 'near-miss' ? byName.get(name) : undefined;
    if (part && file.isSelected(part)) {
      (await visitedPart(file, part))?.warn({ code, variant, message: reason, data });
    }
  }
}

/** Empty for what lies in the file but on no page, such as a logo on an unused layout. Undefined for what is no fault. */
async function pagesShowing(
  change: Change,
  part: PartInfo,
  pages: readonly Page[],
  shown: ShownValues,
): Promise<readonly Page[] | undefined> {
  const isFont = change.finding.code === 'off-brand-font' && change.value !== undefined;
  // Of the words in these, only a sheet's name belongs to a page.
  if (!isFont && (part.kind === 'workbook' || part.kind === 'presentation')) {
    return pages.filter(({ sheet }) => sheet !== undefined && sheet === change.finding.data?.text);
  }
  if (pages.length === 0) return isFont ? undefined : [];
  const showing: Page[] = [];
  for (const page of pages) {
    if ((await shown.isOn(page, part, change)) === false) continue;
    if (TEMPLATES.includes(part.kind ?? '')) return pages;
    showing.push(page);
  }
  return showing.length > 0 ? showing : undefined;
}

/** Warns once of each thing in each place. */
class Teller {
  private readonly told = new Set<string>();
  private readonly places = new Map<PartInfo, { part: Part; place: string }>();

  constructor(private readonly file: OfficeFile) {}

  async tell({ finding }: Change, info: PartInfo, pages: readonly Page[]): Promise<void> {
    const key = `${info.name} ${finding.message}`;
    const known = this.told.has(key) ? undefined : (this.places.get(info) ?? (await this.read(info)));
    if (!known) return;
    this.told.add(key);
    const { part, place } = known;
    const sheets = info.kind === 'themes' ? [] : pages.flatMap(({ sheet }) => sheet ?? []);
    const slides = pages.flatMap(({ slide }) => slide ?? []);
    for (const sheet of sheets.length > 0 ? sheets : [undefined]) {
      part.warn({ ...finding, data: { ...finding.data, place: onSheet(place, sheet), slides } }, { sheet });
    }
  }

  private async read(info: PartInfo): Promise<{ part: Part; place: string } | undefined> {
    const part = await visitedPart(this.file, info);
    if (!part) return undefined;
    const tallies = new Tallies(part);
    if (info.kind === 'layouts' || info.kind === 'masters') {
      await this.file.read(info, () => ({ 'p:cSld': { start: (slide) => tallies.name(slide.get('name')) } }));
    }
    const known = { part, place: info.kind === undefined ? info.name : tallies.place };
    this.places.set(info, known);
    return known;
  }
}

function onSheet(place: string, sheet: string | undefined): string {
  if (sheet === undefined) return place;
  return ['cells', 'styles', 'workbook'].includes(place)
    ? `sheet "${sheet}"`
    : `${place} of sheet "${sheet}"`;
}
