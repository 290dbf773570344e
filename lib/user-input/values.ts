// Values as users type them. Each parser returns undefined for what it cannot read.

const POINTS_PER_UNIT: Record<string, number> = { pt: 1, in: 72, cm: 72 / 2.54, mm: 72 / 25.4 };

/** In points. Only 0 needs no unit. */
export function parseLength(text: string): number | undefined {
  if (text.trim() === '0') return 0;
  const [, amount, unit = ''] = /^\s*([+-]?\d*\.?\d+)\s*(pt|in|cm|mm)\s*$/i.exec(text) ?? [];
  return amount === undefined ? undefined : Number(amount) * (POINTS_PER_UNIT[unit.toLowerCase()] ?? 1);
}

/** As a fraction. */
export function parsePercent(text: string): number | undefined {
  const amount = /^\s*([+-]?\d*\.?\d+)\s*%\s*$/.exec(text)?.[1];
  return amount === undefined ? undefined : Number(amount) / 100;
}

export function within(value: number | undefined, least: number, most: number): number | undefined {
  return value !== undefined && value >= least && value <= most ? value : undefined;
}

export const COLOR_HELP =
  'a hex colour such as C00000, or a theme colour: tx1, tx2, bg1, bg2, accent1 to accent6, hlink, folHlink';

/** Word and Excel, like Windows itself, stop at this length. */
const LONGEST_FONT_NAME = 31;

/** A no-break space, pasted from a web page, would name a font that nobody has. */
export function typedFontName(text: string): string {
  return text
    .normalize()
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[ \u00a0\u202f]+/g, ' ')
    .trim();
}

/** Why Office cannot hold this font name, if it cannot. */
export function fontNameProblem(name: string): string | undefined {
  if (name === '') return 'the font name is empty';
  if (/[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(name)) {
    return `the font name ${JSON.stringify(name)} holds a control character`;
  }
  if (name.length > LONGEST_FONT_NAME) {
    return `"${name}" is longer than the ${LONGEST_FONT_NAME} characters that Office allows a font name`;
  }
  return undefined;
}
