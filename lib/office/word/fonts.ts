import type { Element } from '../../engine/xml/element.js';

/** The four fonts of `w:rFonts`. Where its theme attribute is set, that wins over the name. */
export const WORD_FONTS = [
  { attribute: 'w:ascii', themeAttribute: 'w:asciiTheme', slot: 'latin', link: 'HAnsi' },
  { attribute: 'w:hAnsi', themeAttribute: 'w:hAnsiTheme', slot: 'latin', link: 'HAnsi' },
  { attribute: 'w:eastAsia', themeAttribute: 'w:eastAsiaTheme', slot: 'ea', link: 'EastAsia' },
  { attribute: 'w:cs', themeAttribute: 'w:cstheme', slot: 'cs', link: 'Bidi' },
] as const;

export type WordFont = (typeof WORD_FONTS)[number];

/** What Word assumes when a document says nothing. */
export const BARE_FONT = 'Times New Roman';

/** `minorHAnsi` as DrawingML writes it: `+mn-lt`. */
export function drawingLinkOf(wordLink: string): string {
  const slot = wordLink.endsWith('EastAsia') ? 'ea' : wordLink.endsWith('Bidi') ? 'cs' : 'lt';
  return `${wordLink.startsWith('major') ? '+mj' : '+mn'}-${slot}`;
}

/** What a `w:rPr` itself says: a name, or a theme link as DrawingML writes it. */
export function fontIn(properties: Element, { attribute, themeAttribute }: WordFont): string | undefined {
  const fonts = properties.child('w:rFonts');
  const link = fonts?.get(themeAttribute);
  return link ? drawingLinkOf(link) : fonts?.get(attribute);
}
