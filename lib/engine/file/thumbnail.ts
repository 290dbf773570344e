// A thumbnail goes once the page that it shows has changed. The lists that name it come first in the zip, so that must
// be known before anything is written: the page's parts are edited ahead of their turn, until one of them shows a change.
import { UNSEEN_REMOVERS } from '../../office/unseen.js';
import type { Bookkeeping } from '../package/bookkeeping.js';
import { contentTypeHandlers } from '../package/content-types.js';
import { firstPageStarts, pageFrom } from '../package/first-page.js';
import { LinkList } from '../package/links.js';
import type { PackageGraph } from '../package/package-graph.js';
import { CONTENT_TYPES, partKey, relationshipsNameOf } from '../package/part-names.js';
import { ROOT_PART, type PartInfo, type Relationship, type StoredPart } from '../package/part.js';
import type { TransformChain } from '../transform/chain.js';
import { Rewriter } from '../xml/rewriter.js';
import type { EarlyEdit } from './early-edits.js';

type EditEarly = (part: StoredPart) => Promise<EarlyEdit>;

/** Gives the parts to leave out, and has the chain take them off the package's lists. */
export async function dropStaleThumbnails(
  graph: PackageGraph,
  chain: TransformChain,
  editEarly: EditEarly,
): Promise<PartInfo[]> {
  if (chain.settings.transforms.every(({ keepsLook }) => keepsLook)) return [];
  // One that a transform has supplied is up to date.
  const links = graph
    .relationships(ROOT_PART.name)
    .filter(
      ({ type, target }) =>
        type.endsWith('/thumbnail') && !graph.isNew(target) && !graph.replacementOf(target),
    );
  if (links.length === 0 || !(await hasNewFirstPage(graph, chain, editEarly))) return [];
  const parts = links.map(({ target }) => target).filter((part) => !isAlsoContent(part, graph));
  chain.addBookkeeping(unlisting(links, parts, graph));
  return parts;
}

async function hasNewFirstPage(
  graph: PackageGraph,
  chain: TransformChain,
  editEarly: EditEarly,
): Promise<boolean> {
  const seen = new Set<string>();
  for (const start of firstPageStarts(graph.input, chain.views.asRead?.slides)) {
    const { parts, links } = pageFrom(start, graph.input);
    if (graph.version > 0 && pageFrom(start, graph).links !== links) return true;
    const stored = parts.flatMap(({ name }) => (seen.has(name) ? [] : (graph.find(name) ?? [])));
    if (stored.some((part) => graph.replacementOf(part))) return true;
    // The smallest first, so that a large part is seldom read twice.
    for (const part of stored.sort((one, other) => one.entry.size - other.entry.size)) {
      seen.add(part.name);
      if (part.kind && showsChange(part, await editEarly(part), graph, chain)) return true;
    }
  }
  return false;
}

function showsChange(
  part: StoredPart,
  { report, bytes }: EarlyEdit,
  graph: PackageGraph,
  { settings }: TransformChain,
): boolean {
  if (report.status !== 'changed') return false;
  const editors = settings.transforms.filter(({ name }) => report.counts[name]);
  if (editors.length > 0 && editors.every(({ keepsLook }) => keepsLook)) return false;
  const shown = (xml: Buffer): Buffer =>
    new Rewriter([{ name: 'thumbnail', visitor: UNSEEN_REMOVERS }], settings.limits).rewrite(xml, true);
  const before = bytes && graph.bytesOf(part);
  return !before || !shown(before).equals(shown(bytes));
}

/** Finding out reads every list of relationships, so a part among the file's properties is taken not to be. */
const isAlsoContent = (part: PartInfo, graph: PackageGraph): boolean =>
  !/^docProps\//i.test(part.name) && graph.referrers(part).some(({ source }) => source !== ROOT_PART);

/** An edit of the graph would do the same, at the cost of settling the whole package. */
function unlisting(
  links: readonly Relationship[],
  dropped: readonly PartInfo[],
  graph: PackageGraph,
): Bookkeeping {
  const list = new LinkList([]);
  for (const { id } of links) list.remove(id);
  const changes = {
    parts: graph.parts.filter((part) => !dropped.includes(part)),
    changedParts: new Map<string, StoredPart>(),
    removedParts: new Map(dropped.map((part) => [partKey(part.name), part])),
  };
  const makers = new Map([
    [partKey(CONTENT_TYPES), () => contentTypeHandlers(changes)],
    [partKey(relationshipsNameOf(ROOT_PART.name)), () => list.handlers()],
  ]);
  return (name) => {
    const make = makers.get(partKey(name));
    return make ? [make()] : [];
  };
}
