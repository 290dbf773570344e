// The tables of a workbook that its cells refer to.
import { asEdited } from '../../../lib/authoring/as-edited.js';
import { asRead } from '../../../lib/authoring/handlers.js';
import type { Element, Inheritance, OfficeFile, PartInfo } from '../../../lib/index.js';
import { BARE_LOOK, lookOfFont } from '../../../lib/office/excel/layout/fonts.js';
import { HeldStrings, richTextOf, type RichText } from '../../../lib/office/excel/layout/rich-text.js';
import { readWorkbookStyles, type WorkbookStyles } from '../../../lib/office/excel/styles.js';
import type { Look } from '../../../lib/typography/lines/width-ratios.js';
import { inheritanceOf, type Versions } from '../versions.js';

export interface Workbook {
  readonly inherited: Versions<Inheritance>;
  /** As the earlier transforms leave them. */
  readonly styles: WorkbookStyles;
  readonly fonts: readonly Versions<Look>[];
  /** The first font, which is that of the Normal style. */
  readonly normal: Versions<Look>;
  /** By index. */
  readonly strings: readonly Versions<RichText>[];
}

export async function readWorkbook(file: OfficeFile, main: PartInfo): Promise<Workbook> {
  const inherited = await inheritanceOf(file, main);
  const styles = await readWorkbookStyles(asEdited(file));
  const fonts: Versions<Look>[] = [];
  for (const { element } of styles.fonts) {
    fonts.push({
      old: lookOfFont(asRead(element), inherited.old, fonts[0]?.old),
      now: lookOfFont(element, inherited.now, fonts[0]?.now),
    });
  }
  const normal = fonts[0] ?? { old: BARE_LOOK, now: BARE_LOOK };

  const strings = new HeldStrings<Versions<RichText>>();
  for (const part of file.parts.filter(({ kind }) => kind === 'strings')) {
    await file.readAhead(part, () => ({
      'x:si'(item) {
        if (strings.isFull) return;
        const text = versionsOfText(item, { inherited, normal });
        strings.add(text, text.now);
      },
    }));
  }
  return { inherited, styles, fonts, normal, strings: strings.all };
}

export function versionsOfText(
  holder: Element,
  { inherited, normal }: Pick<Workbook, 'inherited' | 'normal'>,
): Versions<RichText> {
  const now = richTextOf(holder, inherited.now, normal.now);
  const isSame = typeof now === 'string' && !holder.edited;
  return { old: isSame ? now : richTextOf(asRead(holder), inherited.old, normal.old), now };
}
