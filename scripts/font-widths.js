// Writes the built-in widths: widths.json from open fonts, and average-widths.json from Capsize's metrics.
// Usage: node scripts/font-widths.js NODE_MODULES FONT_FOLDER...    (docs/font-metrics.md lists what they must hold)
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { openSync } from 'fontkit';

/** Open fonts that were drawn to the widths of a closed one, by how their PostScript names start. */
const TWINS = {
  Calibri: 'Carlito',
  Arial: 'LiberationSans',
  'Arial Narrow': 'LiberationSansNarrow',
  'Times New Roman': 'LiberationSerif',
  'Courier New': 'LiberationMono',
  Cambria: 'Caladea',
  Georgia: 'Gelasio',
  Tahoma: 'WineTahoma',
  'Century Gothic': 'URWGothic',
  'Palatino Linotype': 'P052',
  'Bookman Old Style': 'URWBookman',
  'Century Schoolbook': 'C059',
  'Comic Sans MS': 'ComicRelief',
};
const GOOGLE_FONTS =
  `Barlow, DM Sans, IBM Plex Sans, Inter, Lato, Lora, Manrope, Merriweather, Montserrat, Mulish, Noto Sans,
  Nunito, Nunito Sans, Open Sans, Oswald, Playfair Display, Poppins, PT Sans, Raleway, Roboto, Rubik, Source Sans 3,
  Work Sans`.split(/,\s+/);
/** The styles in the order of `styleIndex`, each by how its PostScript name may end. */
const STYLES = [
  /^(Regular|Roman|Book|Light|)$/,
  /^(Bold|Demi)$/,
  /^(Book|Light)?(Italic|Oblique)$/,
  /^(Bold|Bd|Demi)(Ita(lic)?|Oblique)$/,
];
const GOOGLE_STYLES = ['400Regular', '700Bold', '400Regular_Italic', '700Bold_Italic'];
const UNITS_PER_EM = 2048;
const MISSING = -1;
/** Latin, Greek, Cyrillic, Hebrew, Vietnamese, punctuation, arrows and operators, shapes. */
const RANGES = [
  [0x20, 0x7e],
  [0xa0, 0x24f],
  [0x370, 0x45f],
  [0x490, 0x491],
  [0x5d0, 0x5ea],
  [0x1ea0, 0x1ef9],
  [0x2000, 0x2122],
  [0x2190, 0x2265],
  [0x25a0, 0x25ff],
];

const [modules, ...folders] = process.argv.slice(2).map((path) => resolve(path));
const capsize = createRequire(join(modules, 'x'))(
  '@capsizecss/metrics/entireMetricsCollection',
).entireMetricsCollection;
const range = ([first, last]) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const characters = RANGES.flatMap(range);
const ascii = range(RANGES[0]).map((code) => String.fromCharCode(code));
const fontFiles = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => /\.[to]tf$/.test(file))
    .sort()
    .map((file) => join(folder, file));
const googleFiles = (name) =>
  fontFiles(join(modules, '@expo-google-fonts', name.toLowerCase().replaceAll(' ', '-')));

/** The width of each character, then the kerning of each pair of ASCII characters. */
function numbersOf(font) {
  const units = (width) => Math.round((width * UNITS_PER_EM) / font.unitsPerEm);
  const features = { liga: false, clig: false, dlig: false, calt: false, ccmp: false };
  const kerning = (pair) => {
    const { advanceWidth, glyphs } = font.layout(pair, { ...features });
    return units(advanceWidth - glyphs.reduce((sum, glyph) => sum + glyph.advanceWidth, 0));
  };
  return [
    ...characters.map((code) =>
      font.hasGlyphForCodePoint(code) ? units(font.glyphForCodePoint(code).advanceWidth) : MISSING,
    ),
    ...ascii.flatMap((left) => ascii.map((right) => kerning(left + right))),
  ];
}

function pack(styles) {
  const bytes = Buffer.alloc(styles.flat().length * 2);
  styles.flat().forEach((number, index) => bytes.writeInt16LE(number, index * 2));
  return brotliCompressSync(bytes).toString('base64');
}

const thousandths = (lengths, { unitsPerEm }) =>
  lengths.map((length) => Math.round((1000 * length) / unitsPerEm));
const capsizeVertical = (font) => thousandths([font.ascent, -font.descent, font.lineGap], font);

/** As `verticalMetricsOf` in font-file.ts chooses them, which is how Word does. */
function verticalOf(font) {
  const { 'OS/2': os2, hhea } = font;
  if (os2.fsSelection.useTypoMetrics) {
    return thousandths([os2.typoAscender, -os2.typoDescender, os2.typoLineGap], font);
  }
  const gap = hhea.ascent - hhea.descent + hhea.lineGap - os2.winAscent - os2.winDescent;
  return thousandths([os2.winAscent, os2.winDescent, Math.max(0, gap)], font);
}

/** A family without italics is slanted by the program that shows it, which keeps its widths. */
function familyOf([regular, bold, italic = regular, boldItalic = bold], isTwin) {
  const from = `${regular.familyName} ${/\d[\d.]*/.exec(regular.version)[0]}`;
  return {
    from,
    isTwin,
    vertical: verticalOf(regular),
    data: pack([regular, bold, italic, boldItalic].map(numbersOf)),
  };
}

const openFonts = [...folders.flatMap(fontFiles), ...['Gelasio', 'Comic Relief'].flatMap(googleFiles)].map(
  (path) => openSync(path),
);

function twin(stem) {
  const styleOf = ({ postscriptName }) =>
    new RegExp(`^${stem}(?:-|(?=Bold)|$)(.*)`).exec(postscriptName)?.[1] ?? '?';
  const fonts = STYLES.map((style) => openFonts.find((font) => style.test(styleOf(font))));
  if (!fonts[0] || !fonts[1]) throw new Error(`${stem} is in none of the folders`);
  return familyOf(fonts, true);
}

function googleFont(name) {
  const paths = GOOGLE_STYLES.map((style) =>
    googleFiles(name).find((path) => path.endsWith(`_${style}.ttf`)),
  );
  return familyOf(
    paths.map((path) => path && openSync(path)),
    false,
  );
}

/** anafanafo has measurements of the real font, in pixels at one size, with no kerning. */
function verdana() {
  const styles = [
    ['11px-normal', 11],
    ['10px-bold', 10],
  ].map(([name, size]) => {
    const rows = JSON.parse(readFileSync(join(modules, `anafanafo/data/verdana-${name}.json`)));
    const pixels = (code) => rows.find(([first, last]) => first <= code && code <= last)?.[2];
    const widths = characters.map((code) =>
      pixels(code) === undefined ? MISSING : Math.round((pixels(code) / size) * UNITS_PER_EM),
    );
    return [...widths, ...Array(ascii.length ** 2).fill(0)];
  });
  return { from: 'anafanafo', isTwin: true, data: pack([...styles, ...styles]) };
}

/** A line for each family: its name, its class, the average width of each upright weight and its vertical metrics, in thousandths. */
function averages() {
  return Object.values(capsize).map(({ familyName, category, variants, ...font }) => {
    const weights = Object.entries(variants ?? { regular: font }).filter(
      ([name]) => !name.includes('italic'),
    );
    const widths = weights.map(
      ([name, { xWidthAvg, unitsPerEm }]) =>
        `${name.replace('regular', '400')}:${Math.round((1000 * xWidthAvg) / unitsPerEm)}`,
    );
    return [familyName.toLowerCase(), category, widths.join(), capsizeVertical(font).join()].join('|');
  });
}

// Their twins have their widths but not their heights, which Capsize has from the fonts themselves.
const withOwnHeights = (name, family) =>
  ['georgia', 'tahoma', 'verdana'].includes(name)
    ? { ...family, vertical: capsizeVertical(capsize[name]) }
    : family;

function write(name, value) {
  writeFileSync(
    new URL(`../lib/typography/metrics/${name}`, import.meta.url),
    `${JSON.stringify(value, null, 1)}\n`,
  );
}

const families = [
  ...Object.entries(TWINS).map(([name, stem]) => [name, twin(stem)]),
  ['Verdana', verdana()],
  ...GOOGLE_FONTS.map((name) => [name, googleFont(name)]),
];
write('widths.json', {
  unitsPerEm: UNITS_PER_EM,
  ranges: RANGES,
  families: Object.fromEntries(
    families.map(([name, family]) => [name.toLowerCase(), withOwnHeights(name.toLowerCase(), family)]),
  ),
});
write('average-widths.json', averages());
