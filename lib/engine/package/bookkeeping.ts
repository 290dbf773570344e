// Makes an edited package sound: no part that the run orphaned, no relationship to an absent part, no id that names
// no relationship, and a content type for each part and no other.
import { checkInheritance, listNewTemplates, relateNewTemplates } from '../../office/drawing/master-lists.js';
import { referenceRemovers, slideReferenceRemovers } from '../../office/references.js';
import type { Handlers } from '../xml/visitor.js';
import { contentTypeHandlers } from './content-types.js';
import type { PackageGraph } from './package-graph.js';
import { CONTENT_TYPES, isList, partKey, relationshipsNameOf } from './part-names.js';
import { isSmall, namesOfElementsWith } from './part-xml.js';
import { ROOT_PART } from './part.js';

/** Gives the handlers that a part needs after those of all transforms. */
export type Bookkeeping = (name: string) => Handlers[];

export const NO_BOOKKEEPING: Bookkeeping = () => [];

/** Call it once, after the last edit. */
export async function settlePackage(graph: PackageGraph): Promise<Bookkeeping> {
  if (graph.version === 0) return NO_BOOKKEEPING;
  relateNewTemplates(graph);
  removeOrphans(graph);
  checkInheritance(graph);

  // Handlers have state, and a part may be read more than once, so each reading makes its own.
  const makers = new Map<string, (() => Handlers)[]>();
  const add = (name: string, make: () => Handlers): unknown =>
    makers.set(partKey(name), [...(makers.get(partKey(name)) ?? []), make]);
  add(CONTENT_TYPES, () => contentTypeHandlers(graph));
  for (const source of [ROOT_PART, ...graph.parts]) {
    if (!graph.find(relationshipsNameOf(source.name))) continue;
    const list = graph.linksOf(source.name);
    for (const { id, targetName } of list.links) {
      if (targetName !== undefined && graph.removedParts.has(partKey(targetName))) list.remove(id);
    }
    if (list.isEdited) add(relationshipsNameOf(source.name), () => list.handlers());
    const { lostIds } = list;
    const content =
      lostIds.size > 0 && /xml|vml/i.test(source.contentType) ? graph.contentOf(source) : undefined;
    if (content && source.kind === 'slides' && isSmall(content.entry)) {
      add(source.name, () => slideReferenceRemovers(lostIds));
      continue;
    }
    const names = content ? await namesOfElementsWith(lostIds, source, content, graph.limits) : [];
    if (names.length > 0) add(source.name, () => referenceRemovers(names, lostIds));
  }
  for (const [name, make] of listNewTemplates(graph)) add(name, make);
  return (name) => makers.get(partKey(name))?.map((make) => make()) ?? [];
}

/** What nothing led to in the input either is not this run's doing, and stays. */
function removeOrphans(graph: PackageGraph): void {
  const reached = graph.reachedFrom(ROOT_PART);
  const unreached = graph.parts.filter((part) => !reached.has(part) && !isList(part));
  const reachedBefore = new Set([...graph.input.reachedFrom(ROOT_PART)].map(({ name }) => name));
  // The main part of a file whose first relationship is missing still counts, with all that it reaches.
  const kept = reached.has(graph.main) ? reached : graph.reachedFrom(graph.main);
  for (const part of unreached) {
    if (!kept.has(part) && (graph.isNew(part) || reachedBefore.has(part.name))) graph.remove(part);
  }
}
