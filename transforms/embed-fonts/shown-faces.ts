// The fonts that the text of a deck or a document shows in after the run, each with its styles.
import { asEdited } from '../../lib/authoring/as-edited.js';
import type { OfficeFile } from '../../lib/index.js';
import { partsWithText, shownTextReader, type Show } from '../../lib/office/fonts/shown-text.js';
import { comesWithOffice } from '../../lib/typography/fonts/classes.js';
import { fontKey } from '../../lib/typography/fonts/names.js';
import { styleIndex } from '../../lib/typography/metrics/face.js';

export interface ShownFamily {
  readonly name: string;
  /** Each is a `styleIndex`. */
  readonly styles: Set<number>;
}

/** `use` gets them once the parts have been rewritten. Those that come with Office are left out. */
export async function withShownFamilies(
  file: OfficeFile,
  use: (families: ShownFamily[]) => Promise<void>,
): Promise<void> {
  const families = new Map<string, ShownFamily>();
  const show: Show = (name, style) => {
    if (name === '' || comesWithOffice(name)) return;
    const family = families.get(fontKey(name)) ?? { name, styles: new Set() };
    families.set(fontKey(name), family);
    family.styles.add(styleIndex(style));
  };
  file.readInPassing(
    partsWithText(file).filter((part) => file.isSelected(part)),
    await shownTextReader(asEdited(file), show),
    () =>
      use([...families.values()].sort((one, other) => (fontKey(one.name) < fontKey(other.name) ? -1 : 1))),
  );
}
