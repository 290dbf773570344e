// Writes the built-in advance widths, from the openly licensed metric twins of Office's usual fonts.
// Usage: node scripts/font-widths.js FOLDER...    (folders that hold the twins; see docs/autofit-accuracy.md)
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openSync } from 'fontkit';

const TWINS = {
  calibri: 'Carlito',
  arial: 'Liberation Sans',
  'times new roman': 'Liberation Serif',
  'courier new': 'Liberation Mono',
  cambria: 'Caladea',
  georgia: 'Gelasio',
};
const STYLES = ['Regular', 'Bold', 'Italic', 'Bold Italic'];
const UNITS_PER_EM = 2048;
/** Latin, Greek, Cyrillic, Hebrew, Vietnamese, punctuation, arrows and operators, shapes. */
const RANGES = [
  [0x20, 0x24f],
  [0x370, 0x45f],
  [0x490, 0x491],
  [0x5d0, 0x5ea],
  [0x1ea0, 0x1ef9],
  [0x2000, 0x2122],
  [0x2190, 0x2265],
  [0x25a0, 0x25ff],
];

const fonts = process.argv
  .slice(2)
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
  .filter((path) => path.endsWith('.ttf'))
  .map((path) => openSync(path));

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const characters = RANGES.flatMap(([first, last]) => range(first, last)).filter(
  (code) => !/\p{Cc}|\p{Cn}/u.test(String.fromCodePoint(code)),
);
const ascii = String.fromCodePoint(...range(0x20, 0x7e));

function face(family, style) {
  const font = fonts.find(
    ({ familyName, subfamilyName }) => familyName === family && subfamilyName === style,
  );
  if (!font) throw new Error(`${family} ${style} is in none of the folders`);
  const units = (width) => Math.round((width * UNITS_PER_EM) / font.unitsPerEm);
  const widths = characters.map((code) =>
    font.hasGlyphForCodePoint(code) ? units(font.glyphForCodePoint(code).advanceWidth) : '',
  );
  const kerning = [...ascii].flatMap((left) =>
    [...ascii].flatMap((right) => {
      const { advanceWidth, glyphs } = font.layout(left + right, {
        liga: false,
        clig: false,
        dlig: false,
        calt: false,
        ccmp: false,
      });
      const shift = units(advanceWidth - glyphs.reduce((sum, glyph) => sum + glyph.advanceWidth, 0));
      return shift === 0 ? [] : [`${left}${right}${shift}`];
    }),
  );
  return {
    from: `${family} ${style} ${/\d[\d.]*/.exec(font.version)[0]}`,
    widths: widths.join(),
    kerning: kerning.join('\n'),
  };
}

const families = Object.fromEntries(
  Object.entries(TWINS).map(([name, twin]) => [name, STYLES.map((style) => face(twin, style))]),
);
const table = { unitsPerEm: UNITS_PER_EM, characters: String.fromCodePoint(...characters), families };
writeFileSync(
  new URL('../transforms/apply-autofit/metrics/widths.json', import.meta.url),
  `${JSON.stringify(table, null, 1)}\n`,
);
