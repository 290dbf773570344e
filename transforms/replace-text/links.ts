// A link that shows its own address must not come to show one address and lead to another.
import { posix } from 'node:path';
import { Survey, type Reading } from '../../lib/authoring/surveys.js';
import { finding } from '../../lib/findings/finding.js';
import type { Element, OfficeFile, Part, PartInfo, Visitor } from '../../lib/index.js';
import { areaOf, type Area } from '../../lib/office/excel/areas.js';
import { WORD_STORIES } from '../../lib/office/word/parts.js';
import { CellIndex } from './excel/cell-index.js';
import type { CellText } from './excel/cell-text.js';
import type { MatchedCell } from './excel/matched-cells.js';
import type { HiddenText } from './hidden-places.js';
import { replacedTarget } from './link-targets.js';
import type { Replacer } from './replacer.js';

/** What people leave out when they write an address down. */
const LEAD = /^(?:[a-z]+:\/\/|mailto:|tel:)?(?:www\.)?/i;
const ADDRESS = /[\p{L}\p{N}+][^\s<>"()]*[.@:][^\s<>"()]*[\p{L}\p{N}]/gu;
const NOT_IN_ADDRESS = /[\s<>"]|^$/;

/** Where a link leads once its text is replaced. */
export function newTarget(target: string, shown: string, part: Part, replacing: Replacing): string {
  return followedTarget(target, shown, part, replacing) ?? replacing.hidden.target(target, part);
}

export interface Replacing {
  readonly replacer: Replacer;
  readonly hidden: HiddenText;
}

/** Undefined unless the link's text shows its target, and changes. */
function followedTarget(
  target: string,
  shown: string,
  part: Part,
  { replacer, hidden }: Replacing,
): string | undefined {
  const leadOf = (address: string): string => LEAD.exec(address)?.[0] ?? '';
  const rest = target.slice(leadOf(target).length);
  for (const [address] of shown.split(/\s+/).flatMap((word) => [...word.slice(0, 2084).matchAll(ADDRESS)])) {
    const core = address.slice(leadOf(address).length);
    const after = rest.slice(core.length);
    const isShown = rest.toLowerCase().startsWith(core.toLowerCase()) && !/^[\p{L}\p{N}.@-]/u.test(after);
    if (!isShown || !replacer.changes(address)) continue;
    const replaced = replacer.preview(address);
    if (NOT_IN_ADDRESS.test(replaced)) {
      part.warn(finding('text-left/link', { target, replaced }));
      return target;
    }
    const unshown = leadOf(target).slice(0, Math.max(0, leadOf(target).length - leadOf(address).length));
    const lead = /^[a-z]+:/i.test(leadOf(replaced)) ? '' : unshown;
    const followed = lead + (replacedTarget(address, replacer, lead)?.target ?? replaced);
    return followed + hidden.target(after, part, followed);
  }
  return undefined;
}

/** Edits the lists of relationships. They may come first in the zip, so the links' texts are read ahead. */
export async function followLinks(
  file: OfficeFile,
  replacing: Replacing,
  cells: CellText | undefined,
): Promise<void> {
  const byName = new Map(file.parts.map((part) => [part.name.toLowerCase(), part]));
  let changedCells: CellIndex<MatchedCell> | undefined;
  for (const owner of file.parts.filter(
    (part) => part.kind && (part.kind === 'sheets' || file.isSelected(part)),
  )) {
    const { dir, base } = posix.parse(owner.name.toLowerCase());
    const list = byName.get(posix.join(dir, '_rels', `${base}.rels`));
    const all = file.links(owner);
    // Only links show a text, for which their part must be read.
    const hasLinks = all.some(({ type }) => type.endsWith('/hyperlink'));
    if (!list || !(hasLinks || all.some(({ address }) => address !== undefined))) continue;
    if (cells && owner.kind === 'sheets') {
      changedCells ??= new CellIndex((await cells.matchedCells()).filter(({ isReached }) => isReached));
    }
    const links = hasLinks ? (await linkSurvey.read(file, [owner])).get(owner) : undefined;
    const shown = textsOfLinks(links ?? [], owner, changedCells);
    const isSelected = file.isSelected(owner);
    file.edit(list, (part) => ({
      'rel:Relationship'(link) {
        if (!isLink(link) && !isExternal(link)) return;
        const [target = '', text = ''] = [link.get('Target'), shown.get(link.get('Id'))];
        if (!isLink(link)) {
          if (isSelected) replacing.hidden.noteLinkedFile(target, part);
          return;
        }
        const followed = followedTarget(target, text, part, replacing);
        if (followed !== undefined && link.set('Target', followed)) part.count();
        if (followed === undefined && isSelected) link.set('Target', replacing.hidden.target(target, part));
      },
    }));
  }
}

const isLink = (relationship: Element): boolean => relationship.get('Type')?.endsWith('/hyperlink') === true;
const isExternal = (relationship: Element): boolean => relationship.get('TargetMode') === 'External';

/** Text that a link shows, or in a sheet the cells that show it. */
interface ShownLink {
  readonly id: string;
  readonly text: string;
  readonly cells?: Area | undefined;
}

/** It joins the pass that is made over these parts anyway. */
export const linkSurvey = new Survey(
  ({ parts }) =>
    parts.filter(({ kind }) => kind === 'slides' || kind === 'sheets' || WORD_STORIES.includes(kind)),
  () => readLinks,
);

function readLinks(): Reading<ShownLink[]> {
  const result: ShownLink[] = [];
  const add = (id: string | undefined, text: string, cells?: Area): unknown =>
    id && result.push({ id, text, cells });
  const visitor: Visitor = {
    'w:hyperlink': (link) =>
      add(link.get('r:id'), [' ', ...link.descendants('w:t').map(({ text }) => text)].join('')),
    'a:p'(paragraph) {
      let last: string | undefined;
      for (const run of paragraph.children()) {
        const id = linkOf(run);
        add(id, (id === last ? '' : ' ') + (run.child('a:t')?.text ?? ''));
        last = id;
      }
    },
    'x:hyperlink': (link) => add(link.get('r:id'), ' ', areaOf(link.get('ref') ?? '')),
  };
  return { visitor, result };
}

/** By relationship, all that its links show, with a space between one link and the next. */
function textsOfLinks(
  links: readonly ShownLink[],
  sheet: PartInfo,
  changed: CellIndex<MatchedCell> | undefined,
): Map<string | undefined, string> {
  const texts = new Map<string | undefined, string>();
  for (const { id, text, cells } of links) {
    const ofCell = cells && changed?.firstIn({ sheet, area: cells })?.text;
    texts.set(id, (texts.get(id) ?? '') + text + (ofCell ?? ''));
  }
  return texts;
}

export const linkOf = (run: Element): string | undefined => run.child('a:rPr', 'a:hlinkClick')?.get('r:id');
