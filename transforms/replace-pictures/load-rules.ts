// Reads the pictures that the rules name, once for all files.
import { basename } from 'node:path';
import { usageError } from '../../lib/errors.js';
import type { Bounds } from '../../lib/office/drawing/geometry.js';
import { toPng, toPortable, UnreadablePicture } from '../../lib/pictures/codecs.js';
import { fingerprintOf, type PictureFingerprint } from '../../lib/pictures/fingerprint.js';
import { isMetafile, type PictureFormat } from '../../lib/pictures/formats.js';
import { visiblePartOf } from '../../lib/pictures/ink.js';
import { metafileSize } from '../../lib/pictures/metafiles.js';
import { orientedRaster, UPRIGHT, type Orientation } from '../../lib/pictures/orientation.js';
import { Picture } from '../../lib/pictures/picture.js';
import { sizeOf, WHOLE, type Size } from '../../lib/pictures/raster.js';
import { faultsOfSvg, type SvgFaults } from '../../lib/pictures/svg-faults.js';
import { busynessOf, type Busyness } from '../../lib/pictures/top-band.js';
import type { ReadBytes } from '../../lib/user-input/rule-bytes.js';
import type { PictureRule } from './rules.js';

interface OldPicture {
  readonly hash: string;
  /** Upright. Undefined for one that is known by its bytes alone. */
  readonly fingerprint: PictureFingerprint | undefined;
  readonly busyness: Busyness | undefined;
  /** Its copies may be stored as it is, and have lost the tag that says so. */
  readonly orientation: Orientation;
}

export interface NewPicture {
  /** Of the picture that the rule names. */
  readonly hash: string;
  /** What goes into a file. For an SVG, its fallback. */
  readonly stored: Picture;
  readonly svg: Picture | undefined;
  readonly fingerprint: PictureFingerprint | undefined;
  /** Of the stored picture, in pixels. */
  readonly size: Size;
  /** What is shown: all of it, or its ink if it has wide clear margins. */
  readonly shown: Bounds;
  /** Of what is shown: its width over its height. */
  readonly aspect: number;
}

export interface LoadedRule {
  /** Names the rule in reports. */
  readonly label: string;
  readonly old: OldPicture;
  /** Undefined removes the old picture. */
  readonly replacement: NewPicture | undefined;
}

/** Sharp on a cover slide, in a viewer that does not draw SVG. */
const FALLBACK_SIDE = 1600;
/** Narrower margins are not worth a crop. */
const LEAST_MARGINS = 0.03;

/** Each rule's old file by its name, or by its path where two have one name. */
export function labelsOf(rules: readonly PictureRule[]): string[] {
  const paths = rules.map(({ from }, index) => (typeof from === 'string' ? from : `picture ${index + 1}`));
  const isShared = (path: string): boolean =>
    paths.some((other) => other !== path && basename(other) === basename(path));
  return paths.map((path) => (isShared(path) ? path : basename(path)));
}

export async function loadRules(
  rules: readonly PictureRule[],
  mostPixels: number,
  read: ReadBytes,
): Promise<LoadedRule[]> {
  const labels = labelsOf(rules);
  const loaded: LoadedRule[] = [];
  const replacements = new Map<PictureRule['to'], NewPicture | undefined>([['', undefined]]);
  for (const [index, { from, to, source }] of rules.entries()) {
    const where = source === undefined ? '' : `${source}: `;
    const old = await load(read, from, `${where}the old picture`, mostPixels, oldPictureOf);
    if (!replacements.has(to)) {
      replacements.set(to, await load(read, to, `${where}the new picture`, mostPixels, newPictureOf));
    }
    loaded.push({ label: labels[index] ?? '', old, replacement: replacements.get(to) });
  }
  return withoutRepeats(loaded);
}

async function load<Loaded>(
  read: ReadBytes,
  given: string | Uint8Array,
  role: string,
  mostPixels: number,
  make: (picture: Picture, mostPixels: number) => Promise<Loaded>,
): Promise<Loaded> {
  const what = typeof given === 'string' ? `${role} ${given}` : role;
  const bytes = await read(given, what);
  try {
    return await make(new Picture(bytes, mostPixels), mostPixels);
  } catch (error) {
    throw error instanceof UnreadablePicture
      ? usageError(`${what} cannot be used, as ${error.message}.`)
      : error;
  }
}

function knownFormatOf({ format }: Picture): PictureFormat {
  if (!format) throw new UnreadablePicture('it is not a PNG, JPEG, GIF, TIFF, BMP, WebP, SVG, EMF or WMF');
  return format;
}

async function oldPictureOf(picture: Picture): Promise<OldPicture> {
  const { hash, bytes } = picture;
  const format = knownFormatOf(picture);
  if (isMetafile(format)) return { hash, fingerprint: undefined, busyness: undefined, orientation: UPRIGHT };
  // What is left of it could be taken for another logo, such as the symbol alone.
  const fault = format === 'svg' && faultsOfSvg(bytes).drawing;
  if (fault) throw new UnreadablePicture(fault);
  const { orientation, ...stored } = await picture.decode();
  const raster = orientedRaster(stored, orientation);
  const fingerprint = fingerprintOf(raster);
  return {
    hash,
    fingerprint,
    busyness: fingerprint && busynessOf(raster, (fingerprint.inner ?? fingerprint).extent),
    orientation,
  };
}

async function newPictureOf(given: Picture, mostPixels: number): Promise<NewPicture> {
  const { hash, bytes } = given;
  const format = knownFormatOf(given);
  if (isMetafile(format)) {
    const size = metafileSize(bytes, format);
    if (!size) throw new UnreadablePicture('it states no size. Export it as an SVG or a PNG');
    const aspect = size.width / size.height;
    return { hash, stored: given, svg: undefined, fingerprint: undefined, size, shown: WHOLE, aspect };
  }
  const svg = format === 'svg' ? given : undefined;
  const { drawing, text }: SvgFaults = svg ? faultsOfSvg(bytes) : {};
  const fault = drawing ?? text;
  if (fault) throw new UnreadablePicture(fault);
  const converted = svg ? toPng(bytes, FALLBACK_SIDE, mostPixels) : toPortable(bytes, mostPixels);
  const stored = new Picture(await converted, mostPixels);
  const pixels = await stored.decode();
  const visible = visiblePartOf(pixels);
  if (!visible) throw new UnreadablePicture('it shows nothing');
  const shown = Math.min(sizeOf(visible).width, sizeOf(visible).height) < 1 - LEAST_MARGINS ? visible : WHOLE;
  const size = pixels.stored;
  const aspect = (size.width * sizeOf(shown).width) / (size.height * sizeOf(shown).height);
  return { hash, stored, svg, fingerprint: fingerprintOf(pixels), size, shown, aspect };
}

/** A rule may be given twice, but not with two results. A chain of rules would change a file on every pass. */
function withoutRepeats(rules: readonly LoadedRule[]): LoadedRule[] {
  const resultOf = ({ replacement }: LoadedRule): string | undefined => replacement?.hash;
  return rules.filter((rule) => {
    const first = rules.find(({ old }) => old.hash === rule.old.hash) ?? rule;
    if (resultOf(first) !== resultOf(rule)) {
      throw usageError(`the old picture ${rule.label} has two new ones. Keep one rule.`);
    }
    if (rules.some((other) => resultOf(other) === rule.old.hash)) {
      throw usageError(
        `${rule.label} is both an old and a new picture. Give each old picture its final new one.`,
      );
    }
    return first === rule;
  });
}
