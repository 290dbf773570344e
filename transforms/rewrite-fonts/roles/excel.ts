// Roles in Excel: cells in the Title style or a Heading style are headings.
import type { Element, Part, Visitor } from '../../../lib/index.js';
import { decodeExcelString, encodeExcelString } from '../../../lib/office/excel/strings.js';
import { formatIndexOf, type WorkbookStyles } from '../../../lib/office/excel/styles.js';
import { dropChild, putChild } from '../../../lib/office/schema-order.js';
import { isEastAsianFont } from '../../../lib/typography/fonts/classes.js';
import type { Role, Roles } from './roles.js';

/** Excel's own numbers for those styles. */
const HEADING_STYLES = [15, 16, 17, 18, 19];

export class ExcelRoles {
  /** The indices of the named styles that are headings. */
  private readonly headingStyles: Set<number>;
  /** For each font of a heading, the index that it has from now on. One that body text has too gets a copy. */
  private readonly headingFonts = new Map<number, number>();

  constructor(
    private readonly styles: WorkbookStyles,
    private readonly roles: Roles,
  ) {
    const { builtInStyles, namedFormats, formats, fonts } = styles;
    this.headingStyles = new Set(
      builtInStyles.flatMap(({ id, format }) => (HEADING_STYLES.includes(id) ? format : [])),
    );
    const uses = [...namedFormats.map(({ font }, namedStyle) => ({ font, namedStyle })), ...formats];
    const fontsOf = (isHeading: boolean): number[] =>
      uses.flatMap(({ font, namedStyle }) => (this.headingStyles.has(namedStyle) === isHeading ? font : []));
    const bodyFonts = new Set([0, ...fontsOf(false)]);
    let next = fonts.length;
    for (const font of new Set(fontsOf(true))) {
      if (font < fonts.length) this.headingFonts.set(font, bodyFonts.has(font) ? next++ : font);
    }
  }

  /** These come before the handlers that rename, so that the copies are renamed too. */
  copying(): Visitor {
    return {
      'x:fonts': (list) => {
        const fonts = list.descendants('x:font');
        const copies = [...this.headingFonts].flatMap(([old, now]) =>
          old === now ? [] : (fonts[old]?.copy() ?? []),
        );
        if (copies.length === 0) return;
        list.append(...copies);
        list.set('count', fonts.length + copies.length);
      },
    };
  }

  /** These come after them. */
  handlers(part: Part): Visitor {
    const headings = new Set(this.headingFonts.values());
    return {
      'x:fonts': {
        end: (list) =>
          list
            .descendants('x:font')
            .forEach((font, index) => this.relink(font, headings.has(index) ? 'heading' : 'body', part)),
      },
      'x:rPr': (font) => this.relink(font, 'body', part),
      'x:cellStyleXfs': (list) =>
        list.children('x:xf').forEach((format, index) => this.giveFont(format, index, part)),
      'x:cellXfs': (list) =>
        list
          .children('x:xf')
          .forEach((format) => this.giveFont(format, Number(format.get('xfId') ?? 0), part)),
    };
  }

  isHeading(cell: Element): boolean {
    const format = this.styles.formats[formatIndexOf(cell)];
    return format !== undefined && this.headingStyles.has(format.namedStyle);
  }

  private giveFont(format: Element, namedStyle: number, part: Part): void {
    if (!this.headingStyles.has(namedStyle)) return;
    const old = Number(format.get('fontId') ?? 0);
    const font = this.headingFonts.get(old) ?? old;
    if (font !== old && format.set('fontId', font)) part.count();
  }

  private relink(font: Element, role: Role, part: Part): void {
    const nameElement = font.child('x:name') ?? font.child('x:rFont');
    const stated = decodeExcelString(nameElement?.get('val') ?? '');
    const scheme = font.child('x:scheme')?.get('val');
    // A cell has a single font, so an East Asian one gives way only to another. The body font may just have put it here.
    const slot = isEastAsianFont(stated) && !this.roles.sets('body', 'ea') ? 'ea' : 'latin';
    if (slot === 'ea' && !this.roles.sets(role, slot)) return;
    const suffix = slot === 'ea' ? 'ea' : 'lt';
    const wanted = this.roles.replacementFor(
      scheme === 'major' ? `+mj-${suffix}` : scheme === 'minor' ? `+mn-${suffix}` : stated,
      role,
      part,
      slot,
    );
    const name = wanted && part.inherited.font(wanted);
    if (!name) return;
    nameElement?.set('val', encodeExcelString(name));
    if (name === wanted) dropChild(font, 'x:scheme');
    else putChild(font, { name: 'x:scheme', attributes: { val: role === 'heading' ? 'major' : 'minor' } });
    part.count();
  }
}
