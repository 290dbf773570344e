// Warns where the new picture is in the right place, but does not look right there.
import { finding } from '../../lib/findings/finding.js';
import type { About, Part } from '../../lib/index.js';
import { contrast } from '../../lib/office/color/values.js';
import type { Bounds } from '../../lib/office/drawing/geometry.js';
import { outlineColorsOf, type PictureFingerprint } from '../../lib/pictures/fingerprint.js';
import { isPaper } from '../../lib/pictures/ink.js';
import { areaOf, sizeOf, type Size } from '../../lib/pictures/raster.js';
import type { Swap } from './swap.js';

export interface Result {
  /** Of the old frame, in points. */
  readonly size: Size;
  /** The old ink and the new picture, in fractions of that frame. */
  readonly ink: Bounds;
  readonly place: Bounds;
  /** In hex, where it is one known colour. */
  readonly ground?: string | undefined;
}

const [LIGHT, DARK] = ['FFFFFF', '202020'];
const LEAST_CONTRAST = 1.6;
/** The share of a logo's outline that may vanish, as its pale details do. */
const MOST_LOST = 0.45;
const SAMPLES = 200;
/** A new picture is too small with less than that share of the old area, and a side of fewer points than that. */
const SMALL = { share: 0.35, points: 12 };

export function checkResult(
  part: Part,
  { rule }: Swap,
  { size, ink, place, ground }: Result,
  about: About = {},
): void {
  const [old, now] = [rule.old.fingerprint, rule.replacement?.fingerprint];
  const shownOn = ground ?? groundFor(old);
  const mayLose = (on: string): number => Math.max(MOST_LOST, lostShare(old, on) + 0.1);
  if (shownOn && now?.isCutOut && lostShare(now, shownOn) > mayLose(shownOn)) {
    part.warn(finding('picture-contrast/faint', { rule: rule.label }), about);
  } else if (now && shownOn && old?.isCutOut && hasPaper(now) && contrast(shownOn, LIGHT) > LEAST_CONTRAST) {
    part.warn(finding('picture-contrast/white-box', { rule: rule.label }), about);
  }
  const side = Math.min(sizeOf(place).width * size.width, sizeOf(place).height * size.height);
  if (side < SMALL.points && areaOf(place) < SMALL.share * areaOf(ink)) {
    part.warn(finding('picture-small/proportions', { rule: rule.label }), about);
  }
}

const hasPaper = ({ isCutOut, inner, extent, ground }: PictureFingerprint): boolean =>
  !isCutOut && !inner && isPaper(ground) && areaOf(extent) < 1;

/** The old logo could be seen, so its colours tell of a ground that is a picture or a gradient. */
function groundFor(old: PictureFingerprint | undefined): string | undefined {
  if (!old?.isCutOut) return undefined;
  const [onLight, onDark] = [lostShare(old, LIGHT), lostShare(old, DARK)];
  return Math.abs(onLight - onDark) < MOST_LOST ? undefined : onLight < onDark ? LIGHT : DARK;
}

const outlines = new WeakMap<PictureFingerprint, string[]>();

/** The share of a cut-out's outline that cannot be told from that ground. */
function lostShare(fingerprint: PictureFingerprint | undefined, ground: string): number {
  if (!fingerprint?.isCutOut) return 0;
  const colors = outlines.get(fingerprint) ?? sampledOutline(fingerprint);
  outlines.set(fingerprint, colors);
  return colors.filter((color) => contrast(color, ground) < LEAST_CONTRAST).length / (colors.length || 1);
}

function sampledOutline(fingerprint: PictureFingerprint): string[] {
  const colors = outlineColorsOf(fingerprint);
  const step = Math.ceil(colors.length / SAMPLES);
  return colors
    .filter((_, at) => at % step === 0)
    .map((rgb) => Buffer.from(rgb).toString('hex').toUpperCase());
}
