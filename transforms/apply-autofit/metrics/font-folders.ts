import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type * as Fontkit from 'fontkit';
import { fontKey } from '../../shared/font-classes.js';
import type { Face, FaceStyle } from './face.js';
import { sfntNames } from './font-names.js';

interface FontFile {
  readonly path: string;
  /** Within a collection. */
  readonly index: number;
}

const REGULAR_WEIGHT = 400;
const BOLD_WEIGHT = 700;
const NORMAL_WIDTH_CLASS = 5;

export function systemFontFolders(): string[] {
  const {
    WINDIR = 'C:\\Windows',
    LOCALAPPDATA = '',
    XDG_DATA_HOME = join(homedir(), '.local/share'),
  } = process.env;
  if (process.platform === 'win32') {
    const microsoft = join(LOCALAPPDATA, 'Microsoft');
    return [
      join(WINDIR, 'Fonts'),
      join(microsoft, 'Windows/Fonts'),
      join(microsoft, 'FontCache/4/CloudFonts'),
    ];
  }
  if (process.platform === 'darwin') {
    const office = '/Applications/Microsoft PowerPoint.app/Contents/Resources/DFonts';
    return ['/System/Library/Fonts', '/Library/Fonts', join(homedir(), 'Library/Fonts'), office];
  }
  return [
    '/usr/share/fonts',
    '/usr/local/share/fonts',
    join(XDG_DATA_HOME, 'fonts'),
    join(homedir(), '.fonts'),
  ];
}

/** A folder or a font that cannot be read counts as absent: the font is then estimated, and reported as such. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** fontkit is slow to load and seldom needed, and handlers cannot await an import. */
function fontsIn(path: string): Fontkit.Font[] {
  const opened = (createRequire(import.meta.url)('fontkit') as typeof Fontkit).openSync(path);
  return 'fonts' in opened ? opened.fonts : [opened];
}

/** The fonts below some folders, indexed when one is first asked for. */
export class FontFolders {
  private index: Map<string, FontFile[]> | undefined;

  constructor(private readonly folders: readonly string[]) {}

  face(key: string, style: FaceStyle): Face | undefined {
    const weight = style.bold ? BOLD_WEIGHT : REGULAR_WEIGHT;
    let best: { font: Fontkit.Font; distance: number } | undefined;
    for (const { path, index } of (this.index ??= this.scan()).get(key) ?? []) {
      const font = attempt(() => fontsIn(path)[index]);
      const distance = font && attempt(() => distanceOf(font, weight, style.italic));
      if (font && distance !== undefined && distance < (best?.distance ?? Infinity)) {
        best = { font, distance };
      }
      if (distance === 0) break;
    }
    const font = best?.font;
    return font && faceOf((font.variationAxes.wght && attempt(() => atWeight(font, weight))) ?? font);
  }

  private scan(): Map<string, FontFile[]> {
    const index = new Map<string, FontFile[]>();
    for (const folder of this.folders) {
      const files = attempt(() => readdirSync(folder, { recursive: true, encoding: 'utf8' })) ?? [];
      for (const path of files
        .filter((file) => /\.(tt[fc]|ot[fc]|woff2?)$/i.test(file))
        .sort()
        .map((file) => join(folder, file))) {
        attempt(() => sfntNames(path) ?? fontsIn(path).map(namesOf))?.forEach((names, position) => {
          for (const key of new Set(names.map(fontKey))) {
            index.set(key, [...(index.get(key) ?? []), { path, index: position }]);
          }
        });
      }
    }
    return index;
  }
}

function namesOf(font: Fontkit.Font): string[] {
  return [font.familyName, font.fullName, font.getName('preferredFamily')].filter((name) => name !== null);
}

function distanceOf(font: Fontkit.Font, weight: number, italic: boolean): number {
  const { usWeightClass, usWidthClass, fsSelection } = font['OS/2'];
  const weightGap = font.variationAxes.wght ? 0 : Math.abs(usWeightClass - weight);
  return (
    weightGap +
    (fsSelection.italic === italic ? 0 : 1000) +
    Math.abs(usWidthClass - NORMAL_WIDTH_CLASS) * 2000
  );
}

function atWeight(font: Fontkit.Font, weight: number): Fontkit.Font {
  const varied = font.getVariation({ wght: weight });
  // Some formats fail only when a glyph is first read.
  varied.glyphForCodePoint(0x20).advanceWidth.toString();
  return varied;
}

function faceOf(font: Fontkit.Font): Face {
  const advances = new Map<number, number | undefined>();
  const pairs = new Map<string, number>();
  const advance = (codePoint: number): number | undefined => {
    if (!advances.has(codePoint)) {
      const glyph = attempt(() =>
        font.hasGlyphForCodePoint(codePoint) ? font.glyphForCodePoint(codePoint) : undefined,
      );
      advances.set(codePoint, glyph && attempt(() => glyph.advanceWidth / font.unitsPerEm));
    }
    return advances.get(codePoint);
  };
  return {
    advance,
    kerning(left, right) {
      if (Math.max(left, right) > 0x7e) return 0;
      const pair = String.fromCharCode(left, right);
      if (!pairs.has(pair)) {
        const run = attempt(() => font.layout(pair, { liga: false, calt: false }));
        const unkerned = run?.glyphs.reduce((sum, glyph) => sum + glyph.advanceWidth, 0) ?? 0;
        pairs.set(pair, ((run?.advanceWidth ?? 0) - unkerned) / font.unitsPerEm);
      }
      return pairs.get(pair) ?? 0;
    },
    estimated: false,
  };
}
