// A document carries dozens of styles that none of its text has.
import { each } from '../../../lib/authoring/handlers.js';
import type { OfficeFile } from '../../../lib/index.js';
import { colorPlaces } from '../../../lib/office/color/places/index.js';
import { isTrue } from '../../../lib/office/values.js';
import { storiesOf } from '../../../lib/office/word/parts.js';

/** Stands for the document's defaults, which lie outside any style. */
const DEFAULTS = '';

/** In hex: those of the styles that the text has, and of those that they are based on. */
export async function colorsOfUsedStyles(file: OfficeFile): Promise<Set<string>> {
  const used = new Set([DEFAULTS]);
  for (const story of storiesOf(file)) {
    await file.read(story, () =>
      each(['w:pStyle', 'w:rStyle', 'w:tblStyle'], (link) => used.add(link.get('w:val') ?? DEFAULTS)),
    );
  }
  const bases = new Map<string, string>();
  const colors = new Map<string, Set<string>>();
  let style = DEFAULTS;
  const { handlersFor } = await colorPlaces({
    hasLinks: false,
    // Asking the part keeps the engine from repeating this call without making it.
    typed(hex, { kind }) {
      if (kind) colors.set(style, (colors.get(style) ?? new Set()).add(hex));
      return undefined;
    },
  })(file);
  for (const styles of file.parts.filter(({ kind }) => kind === 'styles')) {
    style = DEFAULTS;
    await file.read(styles, (part) => ({
      ...handlersFor(part),
      'w:style': {
        start(element) {
          style = element.get('w:styleId') ?? DEFAULTS;
          if (isTrue(element.get('w:default') ?? '0')) used.add(style);
        },
      },
      'w:basedOn': (link) => bases.set(style, link.get('w:val') ?? DEFAULTS),
    }));
  }
  // The loop also comes to those that it adds.
  for (const id of used) used.add(bases.get(id) ?? DEFAULTS);
  return new Set([...used].flatMap((id) => [...(colors.get(id) ?? [])]));
}
