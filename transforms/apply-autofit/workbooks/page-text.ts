// A page header or footer holds its fonts and sizes as codes, among its text.
import { asRead } from '../../../lib/authoring/handlers.js';
import { clamp } from '../../../lib/clamp.js';
import type { Element } from '../../../lib/index.js';
import {
  decodeExcelString,
  encodeExcelString,
  LONGEST_PAGE_TEXT,
  PAGE_TEXT_TOKEN,
} from '../../../lib/office/excel/strings.js';
import type { Versions } from '../versions.js';
import type { Sizer } from './sizer.js';
import type { Workbook } from './workbook.js';

const SECTION_CODE = /^&[LCR]$/;
const FONT_CODE = /^&"([^",]*)/;
const SIZE_CODE = /^&\d+$/;
const STYLE_CODE = /^&[KBIUESXYOH]/i;

interface State {
  fonts: Versions<string>;
  /** The size that the input gives the text, and the size that the new codes give it so far. */
  stated: number;
  shown: number;
  /** Where a size code stands that no text has followed yet. */
  unusedCode?: number | undefined;
}

const tokensOf = ({ text }: Element): string[] => decodeExcelString(text).match(PAGE_TEXT_TOKEN) ?? [];

/** Returns whether it changed. Each section starts in the Normal font, and so at its new size. */
export function resizePageText(element: Element, { normal }: Workbook, sizer: Sizer): boolean {
  const oldNames = tokensOf(asRead(element)).flatMap((token) => FONT_CODE.exec(token)?.[1] ?? []);
  const normalFonts = { old: normal.old.font, now: normal.now.font };
  const start = (): State => ({
    fonts: normalFonts,
    stated: normal.now.size,
    shown: sizer.kept(normal).size,
  });
  const tokens = tokensOf(element);
  let state = start();

  function sizeText(index: number, text: string): void {
    const wanted = sizer.keptSize(state.fonts, state.stated);
    if (wanted !== state.shown) {
      const code = `&${wholePoints(wanted, state.stated, sizer.settings.minFontSize)}`;
      if (state.unusedCode !== undefined) tokens[state.unusedCode] = code;
      // A digit would become part of the size.
      else tokens[index] = `${code}${/^\d/.test(text) ? ' ' : ''}${text}`;
    }
    state = { ...state, shown: wanted, unusedCode: undefined };
  }

  tokens.forEach((token, index) => {
    const name = FONT_CODE.exec(token)?.[1];
    if (name !== undefined) {
      const old = oldNames.shift() ?? name;
      state.fonts = name === '-' || name === '+' ? normalFonts : { old, now: name };
    } else if (SECTION_CODE.test(token)) state = start();
    else if (SIZE_CODE.test(token)) {
      const size = Number(token.slice(1));
      state = { ...state, stated: size, shown: size, unusedCode: index };
    } else if (!STYLE_CODE.test(token)) sizeText(index, token);
  });
  const text = tokens.join('');
  if (text === decodeExcelString(element.text) || text.length > LONGEST_PAGE_TEXT) return false;
  element.text = encodeExcelString(text);
  return true;
}

function wholePoints(wanted: number, stated: number, least: number): number {
  return clamp(Math.floor(wanted + 0.4), Math.max(Math.ceil(least), 1), Math.round(stated));
}
