// The masters of the notes pages and the handouts. Their old logo and name would be printed on every page.
import { picturesOf, relatedOfKind } from '../../../lib/authoring/related.js';
import type { Element, OfficeFile, PackageReader, PartInfo, Visitor } from '../../../lib/index.js';
import { membersOf } from '../../../lib/office/slide/shape-tree.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import { MARKING_REMOVER, markingIn, typedWordsOf } from '../markings/shapes.js';
import type { Removals } from '../plan/removals.js';
import { pictureIdsIn, placeholderMarkOf } from '../slide/items.js';
import { importPaperTheme } from '../template/paper-theme.js';
import type { Template } from '../template/read-template.js';
import { linkFonts } from '../write/runs.js';
import { point } from './point.js';

const MASTERS = [
  { kind: 'notes-masters', root: 'p:notesMaster' },
  { kind: 'handouts', root: 'p:handoutMaster' },
] as const;
/** How much two page sizes may differ for one's master to suit the other, as A4 and Letter do. */
const LIKE_SIZE = 0.12;

const isMarking = (shape: Element): boolean => markingIn(shape) !== undefined;

/** A deck's own gives way to the template's. If there is none that suits, it takes the theme and loses its artwork. */
export async function swapPrintMasters(
  file: OfficeFile,
  main: PartInfo,
  source: PackageReader,
  template: Template,
  removals: Removals,
): Promise<void> {
  for (const { kind, root } of MASTERS) {
    const own = relatedOfKind(file, main, kind);
    if (!own) continue;
    const { hasMarking, words, pictures } = await readOld(file, own, root);
    for (const text of words) file.tally('removedWords', firstWords(text), 0);
    removals.noteArtwork(picturesOf(file, own));
    const theirs = source.main && relatedOfKind(source, source.main, kind);
    if (theirs && !hasMarking && (await arePagesAlike(file, source))) {
      const copy = file.importPart(source, theirs);
      for (const { source: user, id } of file.referrers(own)) file.retarget(user, id, copy);
      file.edit(copy, () => MARKING_REMOVER);
      file.removePart(own);
      continue;
    }
    point(file, own, await importPaperTheme(file, template), 'theme');
    for (const { id } of file.relationships(own)) if (pictures.includes(id)) file.unrelate(own, id);
    file.edit(own, (): Visitor => ({ [root]: clear }));
  }
}

async function readOld(
  file: OfficeFile,
  master: PartInfo,
  rootName: string,
): Promise<{ hasMarking: boolean; words: string[]; pictures: string[] }> {
  let found = { hasMarking: false, words: [] as string[], pictures: [] as string[] };
  await file.read(master, () => ({
    [rootName](root: Element) {
      const shapes = membersOf(root.child('p:cSld', 'p:spTree'));
      const artwork = shapes.filter((shape) => !placeholderMarkOf(shape) && !isMarking(shape));
      const background = root.child('p:cSld')?.children('p:bg') ?? [];
      found = {
        hasMarking: shapes.some(isMarking),
        words: artwork.map(typedWordsOf).filter(Boolean),
        pictures: [...artwork, ...background].flatMap(pictureIdsIn),
      };
    },
  }));
  return found;
}

function clear(master: Element): void {
  master.child('p:cSld', 'p:bg', 'p:bgPr')?.parent?.remove();
  for (const shape of membersOf(master.child('p:cSld', 'p:spTree')).filter((each) => !isMarking(each))) {
    const mark = placeholderMarkOf(shape);
    if (!mark) shape.remove();
    else if (['hdr', 'ftr'].includes(mark.get('type') ?? '')) {
      for (const run of shape.descendants('a:r')) run.remove();
    }
  }
  linkFonts(master);
}

async function arePagesAlike(...files: [PackageReader, PackageReader]): Promise<boolean> {
  const sizes: number[][] = [];
  for (const file of files) {
    const note = (size: Element): unknown => sizes.push([size.get('cx'), size.get('cy')].map(Number));
    if (file.main) await file.read(file.main, () => ({ 'p:notesSz': note }));
  }
  const [one = [], other = []] = sizes;
  return one.every((length, side) => Math.abs(length / (other[side] ?? length) - 1) < LIKE_SIZE);
}
