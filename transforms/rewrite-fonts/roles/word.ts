// Roles in Word: paragraphs in a title or heading style are headings.
import type { Element, Part, Visitor } from '../../../lib/index.js';
import { memoized } from '../../../lib/memoize.js';
import { ensureChild, setAttributes } from '../../../lib/office/schema-order.js';
import type { Cascade } from '../../../lib/office/word/cascade.js';
import { paragraphOf, styleIdOf, valueOf } from '../../../lib/office/word/elements.js';
import { fontIn, WORD_FONTS, type WordFont } from '../../../lib/office/word/fonts.js';
import type { Style } from '../../../lib/office/word/style-sheet.js';
import type { Role, Roles, RoleSlot } from './roles.js';

const [ASCII, HIGH_ANSI, EAST_ASIAN] = WORD_FONTS;
const FONTS_OF_SLOT = { latin: [ASCII, HIGH_ANSI], ea: [EAST_ASIAN] };
const HEADING_NAME = /^(title|heading [1-9]|toc heading)$/i;
const BODY_NAME = /sub-?title|^(toc [1-9]|caption|normal|body text|list paragraph)$/i;
/** A style of the author's own needs such a name, and an outline level or a large size. Numbered clauses have levels too. */
const HEADING_WORD = /head|titl|titre|titel|überschrift|kop|rubrik/i;
/** In points. */
const LARGE_SIZE = 14;

export class WordRoles {
  private readonly roleOf = memoized((id: string | undefined) => this.findRole(id ?? ''));

  constructor(
    private readonly cascade: Cascade,
    private readonly roles: Roles,
  ) {}

  /** They come after the handlers that rename. */
  handlers(part: Part): Visitor {
    const whole = (end: (element: Element) => void): Visitor[string] => ({ needsWhole: true, end });
    return {
      'w:rPrDefault': whole((defaults) => this.relink(defaults.child('w:rPr'), 'body', part)),
      'w:style': whole((style) => this.settleStyle(style, part)),
      'w:lvl': whole((level) =>
        this.relink(level.child('w:rPr'), this.roleOf(valueOf(level.child('w:pStyle'))), part),
      ),
      // Held for the sake of its style.
      'w:p': () => undefined,
      'w:rPr': { end: (properties) => this.settleRun(properties, part) },
    };
  }

  /** The run's paragraph must be held. */
  isHeading(run: Element): boolean {
    return this.roleOfRun(valueOf(run.child('w:rPr', 'w:rStyle')), paragraphOf(run)) === 'heading';
  }

  private roleOfRun(style: string | undefined, paragraph: Element | undefined): Role {
    if (this.roleOf(style) === 'heading') return 'heading';
    return this.roleOf(this.cascade.paragraphStyle(styleIdOf(paragraph)));
  }

  /** A character style that belongs to a paragraph style has the role of that. */
  private findRole(id: string): Role {
    const { chainOf } = this.cascade;
    const links = chainOf(id).map(({ type, link }) => (type === 'character' ? link : undefined));
    const chain = chainOf(links.findLast(Boolean) ?? id);
    return chain.map((style) => this.ownRoleOf(style)).findLast(Boolean) ?? 'body';
  }

  /** Undefined if it leaves that to the style that it is based on. */
  private ownRoleOf({ type, name = '', layer }: Style): Role | undefined {
    if (type === 'character') return undefined;
    if (HEADING_NAME.test(name)) return 'heading';
    if (BODY_NAME.test(name)) return 'body';
    if (!HEADING_WORD.test(name)) return undefined;
    const { size = 0, latin } = layer.run;
    // One that has the heading font already stays a heading when autofit has made it smaller.
    const hasHeadingFont = latin === this.roles.fontOf('heading');
    return layer.paragraph.isHeading || size >= LARGE_SIZE || hasHeadingFont ? 'heading' : undefined;
  }

  private settleStyle(style: Element, part: Part): void {
    const id = style.get('w:styleId') ?? '';
    const known = this.cascade.sheet.styles.get(id);
    const role = this.roleOf(id);
    for (const properties of style.descendants('w:rPr')) this.relink(properties, role, part);
    const inherited = known?.type === 'character' ? 'body' : this.roleOf(known?.basedOn);
    if (role === inherited) return;
    for (const slot of this.roles.slots) this.state(ensureChild(style, 'w:rPr'), role, slot, part);
  }

  private settleRun(properties: Element, part: Part): void {
    const paragraph = paragraphOf(properties);
    const own = valueOf(properties.child('w:rStyle'));
    if (!paragraph || (own === undefined && !properties.child('w:rFonts'))) return;
    const role = this.roleOfRun(own, paragraph);
    this.relink(properties, role, part);
    if (role === this.roleOf(own)) return;
    // A character style such as Strong may bring the body font into a heading.
    const styles = this.cascade.chainOf(own ?? '').filter(({ type }) => type === 'character');
    for (const slot of this.roles.slots) {
      const brought = styles.map(({ layer }) => layer.run[slot]).findLast(Boolean);
      if (brought && (this.roles.isOfRole(brought) || this.roles.isFree(brought, slot))) {
        this.state(properties, role, slot, part);
      }
    }
  }

  private relink(properties: Element | undefined, role: Role, part: Part): void {
    const fonts = properties?.child('w:rFonts');
    if (!properties || !fonts) return;
    for (const slot of this.roles.slots) {
      for (const stated of FONTS_OF_SLOT[slot]) {
        const font = this.roles.replacementFor(fontIn(properties, stated) ?? '', role, part, slot);
        if (font !== undefined && write(fonts, stated, font)) part.count();
      }
    }
  }

  /** Where no font is stated yet. */
  private state(properties: Element, role: Role, slot: RoleSlot, part: Part): void {
    if (!this.roles.mustState(role, slot)) return;
    for (const empty of FONTS_OF_SLOT[slot].filter((each) => fontIn(properties, each) === undefined)) {
      if (write(ensureChild(properties, 'w:rFonts'), empty, this.roles.fontOf(role, slot))) part.count();
    }
  }
}

/** `font` is a name, or a link as DrawingML writes it. */
function write(fonts: Element, { attribute, themeAttribute, link }: WordFont, font: string): boolean {
  const collection = font.startsWith('+mj') ? 'major' : font.startsWith('+mn') ? 'minor' : undefined;
  return setAttributes(fonts, {
    [attribute]: collection ? undefined : font,
    [themeAttribute]: collection && collection + link,
  });
}
