// Pictures that Office shows as a red cross. A run copies them as they are, and so never notices.
import { each } from '../../lib/authoring/handlers.js';
import { visitedPart } from '../../lib/authoring/surveys.js';
import { finding, type Finding } from '../../lib/findings/finding.js';
import type { OfficeFile, PartInfo } from '../../lib/index.js';
import { HOLDERS, referenceOf } from '../../lib/office/pictures/holders.js';
import { DamagedPicture, PORTABLE_FORMATS } from '../../lib/pictures/codecs.js';
import { formatOf, isRasterType } from '../../lib/pictures/formats.js';
import type { Picture } from '../../lib/pictures/picture.js';
import { pagesByPart, pagesOf } from './pages.js';

export interface Damage {
  /** The part that shows the picture. */
  readonly holder: PartInfo;
  readonly picture: PartInfo;
}

/** Office reads kinds of TIFF and BMP that deckpipe does not, so a failure to decode those proves nothing. */
export const showsDamage = ({ format }: Picture, error: Error): boolean =>
  error instanceof DamagedPicture && PORTABLE_FORMATS.includes(format);

/** Whether its bytes fail their checksum, or are no picture at all. One that is too big to read is not judged. */
export function isLost(file: OfficeFile, picture: PartInfo): boolean {
  const bytes = file.bytesOf(picture);
  if (!bytes) return (file.entryOf(picture)?.size ?? 0) <= file.limits.lookupBytes;
  return formatOf(bytes) === undefined && isRasterType(picture.contentType);
}

/** Warns on each slide and sheet that shows one. In a document, it names the part, such as a header. */
export async function warnOfDamage(file: OfficeFile, damage: readonly Damage[]): Promise<void> {
  const found = damage.map(({ holder, picture }): [PartInfo, Finding] => [
    holder,
    finding('picture-damaged/damaged', { picture: picture.name }),
  ]);
  for (const part of file.parts) {
    if (await lacksPicture(file, part)) found.push([part, finding('picture-damaged/missing')]);
  }
  if (found.length === 0) return;
  const byPart = pagesByPart(await pagesOf(file));
  const told = new Set<string>();
  for (const [holder, fault] of found) {
    for (const { part: page, sheet } of byPart.get(holder.name) ?? []) {
      const place = file.format === 'word' || holder.kind === 'notes' ? holder : page;
      const key = `${place.name} ${fault.message}`;
      if (!told.has(key)) (await visitedPart(file, place))?.warn(fault, { sheet });
      told.add(key);
    }
  }
}

/** Whether it names a picture that is neither in the file nor linked to. */
async function lacksPicture(file: OfficeFile, part: PartInfo): Promise<boolean> {
  if (!part.kind || part.kind === 'sheets' || part.kind === 'strings' || !file.isSelected(part)) return false;
  const xml = file.bytesOf(part);
  if (xml && !xml.includes('blip') && !xml.includes('imagedata')) return false;
  const known = new Set([
    ...file.relationships(part).map(({ id }) => id),
    ...file.links(part).flatMap(({ id, address }) => (address === undefined ? [] : id)),
  ]);
  let isLacking = false;
  await file.read(part, () =>
    each(
      HOLDERS,
      (holder) => (isLacking ||= referenceOf(holder)?.ids.every((id) => !known.has(id)) ?? false),
    ),
  );
  return isLacking;
}
