// Decides what becomes of each picture in a file, and edits the package to suit.
import type { OfficeFile, Part } from '../../lib/index.js';
import { partsWithPictures, type PartWithPictures, type PictureUse } from '../../lib/office/pictures/uses.js';
import { WHOLE } from '../../lib/pictures/raster.js';
import { BoundPictures } from './bound-pictures.js';
import { FilePictures } from './file-pictures.js';
import { LeftPictures } from './left-pictures.js';
import { outcomeOf, type Match, type Matcher } from './matcher.js';
import { measureFor } from './places/excel.js';
import { swapHandlers } from './places/index.js';
import type { Swap } from './swap.js';

type OtherLink = PartWithPictures['others'][number];

/** What has to change in one part. */
interface PartPlan extends PartWithPictures {
  readonly matchedUses: Map<PictureUse, Match>;
  readonly matchedLinks: Map<OtherLink, Match>;
}

export async function replaceIn(file: OfficeFile, matcher: Matcher): Promise<void> {
  const pictures = new FilePictures(file, matcher);
  const left = new LeftPictures();
  const bound = new BoundPictures(file, pictures);
  const plans: PartPlan[] = [];
  for await (const found of partsWithPictures(file)) {
    const plan = await planFor(found, pictures, left);
    for (const address of found.linked) left.noteLinked(found.part, address);
    for (const use of found.uses) await bound.follow(found.part, use, plan.matchedUses.get(use));
    if (plan.matchedUses.size + plan.matchedLinks.size > 0) plans.push(plan);
  }
  left.warn();
  bound.editStores();
  // Only now, as each edit makes the package resolve its relationships again.
  for (const plan of plans) await carryOut(plan, file, pictures);
}

async function planFor(
  found: PartWithPictures,
  pictures: FilePictures,
  left: LeftPictures,
): Promise<PartPlan> {
  const plan: PartPlan = { ...found, matchedUses: new Map(), matchedLinks: new Map() };
  for (const use of found.uses) {
    const verdict = await pictures.judge(use.picture, use.shown, use.svg);
    if (verdict.kind === 'copy' && !use.isPreview) plan.matchedUses.set(use, verdict);
    else if (verdict.kind !== 'vector' || !use.isPreview) {
      left.note(found.part, use.picture, verdict, use.count);
    }
  }
  for (const link of found.others) {
    const verdict = await pictures.judge(link.target, WHOLE);
    if (verdict.kind === 'copy' && (link.isStale || isInCell(found.part, verdict))) {
      plan.matchedLinks.set(link, verdict);
    } else if (!link.isStale) left.note(found.part, link.target, verdict);
  }
  return plan;
}

/** Excel fits a picture that lies in a cell by itself, so it is enough to point to the new one. */
const isInCell = ({ contentType }: Part, { rule }: Match): boolean =>
  /richvaluerel/i.test(contentType) && rule.replacement !== undefined;

async function carryOut(
  { part, uses, matchedUses, matchedLinks }: PartPlan,
  file: OfficeFile,
  pictures: FilePictures,
): Promise<void> {
  const swaps = new Map<string, Swap>();
  for (const [use, match] of matchedUses) {
    const { replacement } = match.rule;
    const [id, svgId] = [replacement?.stored, replacement?.svg].map(
      (picture) => picture && file.relate(part, pictures.partFor(picture), 'image'),
    );
    swaps.set(use.key, { ...match, shown: use.shown, id, svgId });
    part.tally(outcomeOf(match), match.rule.label, use.count);
  }
  const emptiesControl = [...matchedUses].some(
    ([{ controls }, { rule }]) => !rule.replacement && [...controls].some(({ isForPicture }) => isForPicture),
  );
  const measure = part.kind === 'drawings' ? await measureFor(file, part) : undefined;
  if (swaps.size > 0) file.edit(part, (visited) => swapHandlers(visited, swaps, { measure, emptiesControl }));

  const keptIds = new Set(uses.flatMap((use) => (matchedUses.has(use) ? [] : use.ids)));
  const oldIds = new Set([...matchedUses.keys()].flatMap(({ ids }) => ids));
  for (const id of oldIds) if (!keptIds.has(id)) unrelateIfThere(file, part, id);

  for (const [link, match] of matchedLinks) {
    const { replacement } = match.rule;
    if (replacement && !link.isStale) file.retarget(part, link.id, pictures.partFor(replacement.stored));
    else file.unrelate(part, link.id);
    part.count();
    if (!link.isStale) part.tally(outcomeOf(match), match.rule.label);
  }
}

function unrelateIfThere(file: OfficeFile, part: Part, id: string): void {
  try {
    file.unrelate(part, id);
  } catch {
    // A twin or a link may have lost its relationship before this run.
  }
}
