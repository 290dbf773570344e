// With `w:linkStyles`, Word loads the styles of the attached template each time that it opens the document.
import { createHash } from 'node:crypto';
import { asEdited } from '../../authoring/as-edited.js';
import type { OfficeFile } from '../../engine/transform/definition.js';
import { cascadeOf, readCascade, type Cascade } from './cascade.js';
import { isOn } from './elements.js';
import { numberingOf, readNumbering, type Numbering } from './numbering.js';
import { wordPart } from './parts.js';
import { settingsOf } from './settings.js';

/** Turns that off if the transforms so far change a style. */
export async function unlinkChangedStyles(file: OfficeFile): Promise<void> {
  const settings = wordPart(file, 'settings');
  const bytes = settings && file.bytesOf(settings);
  // Few documents have it, so the others are not parsed. Without its zeros, UTF-16 reads as ASCII.
  if (!settings || !bytes?.toString('latin1').replaceAll('\0', '').includes('linkStyles')) return;
  if (!(await settingsOf(file)).linksStyles) return;
  const edited = asEdited(file);
  const before = digestOf(await cascadeOf(file), await numberingOf(file));
  if (before === digestOf(await readCascade(edited), await readNumbering(edited))) return;
  file.edit(settings, (part) => ({
    'w:linkStyles'(link) {
      if (!isOn(link)) return;
      link.remove();
      part.tally('turnedOff', 'linkStyles');
    },
  }));
}

/** Of the styles, and of the list levels that belong to a style. */
function digestOf({ sheet }: Cascade, { levels }: Numbering): string {
  const styles = [...sheet.styles.values()].map(({ layer }) => layer);
  const layers = [sheet.defaults, ...styles, ...levels.filter(({ element }) => element?.child('w:pStyle'))];
  const hash = createHash('sha256');
  for (const { element } of layers) hash.update(JSON.stringify(element ?? null));
  return hash.digest('hex');
}
