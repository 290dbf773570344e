// What a font's name tells about it.

const SYMBOL =
  /wingdings|webdings|dingbat|symbol|marlett|monotype sorts|\bicons?\b|icon(s|font)$|glyphicons|font ?awesome|emoji|mdl2|\bmt extra\b|ms outlook|reference specialty|ornaments|barcode/i;
const MATH = /\bmath\b|^stix|^euclid\b|^cm(mi|sy|ex)\d|^ms[ab]m\d/i;
const MONOSPACE =
  /mono(?!type|ton)|courier|consol|\bcode\b|coding|menlo|monaco|typewriter|fixed|terminal|cascadia|iosevka|^hack\b|^cousine|^ocr|letter gothic|anonymous pro|pragmata|prestige elite|^ricty|^cmtt/i;
const EAST_ASIAN =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]|^ms (p|ui )?(gothic|mincho)|meiryo|^yu (gothic|mincho)|hiragino|simsun|simhei|yahei|jhenghei|mingliu|dengxian|kaiti|fangsong|pingfang|malgun|gulim|dotum|batang|nanum|\bcjk\b|source han|noto (sans|serif) (jp|kr|sc|tc)\b/iu;
/** Tools that swap a name often leave the old font's pitch and character set behind. These are never believed. */
const PLAIN_TEXT =
  /^(arial|aptos|calibri|cambria|candara|century|corbel|franklin|garamond|georgia|gill sans|helvetica|inter|lato|open sans|palatino|roboto|segoe ui|tahoma|times|trebuchet|verdana)\b/i;

export type SpecialFont = 'symbol' | 'monospace';

/** `hint` is what the document says of the font, which helps with names that are not known here. */
export function specialClassOf(name: string, hint?: SpecialFont): SpecialFont | undefined {
  if (SYMBOL.test(name) || MATH.test(name)) return 'symbol';
  if (MONOSPACE.test(name)) return 'monospace';
  return PLAIN_TEXT.test(name) ? undefined : hint;
}

export function isEastAsianFont(name: string): boolean {
  return EAST_ASIAN.test(name);
}

/** Font names match without regard to case, Unicode normal form or stray spaces. */
export function fontKey(name: string): string {
  return name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}
