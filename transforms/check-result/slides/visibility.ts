// Logos, lines and shapes that can no longer be seen on their ground, and a slide that shows nothing.
import { finding } from '../../../lib/findings/finding.js';
import { contrast, distance } from '../../../lib/office/color/values.js';
import { areaOf, centreOf, grown } from '../../../lib/office/drawing/geometry.js';
import { pointOn } from '../../../lib/office/drawing/groups.js';
import { fillsSlide } from '../../../lib/office/slide/furniture.js';
import { ALPHA } from '../../../lib/pictures/raster.js';
import type { Described } from './fault.js';
import { coatsBehind, hexOf, paintOf, sampleAt } from './ground.js';
import type { Scene } from './scene.js';
import type { Thing } from './thing.js';

/** By CIEDE2000. What differed from its ground by more than `seen`, and now by less than `unseen`, has vanished. */
const DIFFERENCE = { seen: 22, unseen: 10 };
/** A line that is about as light as its ground needs so much more of a difference than a fill does. */
const THIN = 2.4;
/** What is more translucent is only a tint of its ground. */
const LEAST_OPACITY = 0.3;
/** A picture with less clear ground than this share is a photograph or a screenshot. */
const LEAST_CLEAR = 0.1;
/** A picture's strokes are fine, and need this contrast. */
const LEAST_CONTRAST = 1.8;
/** A ground that changes by less hides nothing more. */
const OTHER_GROUND = 1.3;
/** As between a dark ground and a light one. */
const OPPOSITE_GROUND = 7;
/** A picture is sampled at so many points along each side. */
const SAMPLES = 24;
/** A picture has vanished once this much more of its ink has. */
const LOST_SHARE = 0.4;
/** In square points. Less is a speck or a sliver. */
const LEAST_AREA = 60;
/** A drawing of more parts has them on each other, and is judged by its first. */
const MOST_THINGS = 200;

async function groundOf(thing: Thing, scene: Scene): Promise<string | undefined> {
  const centre = centreOf(thing.bounds);
  const spot = grown({ left: centre.x, top: centre.y, right: centre.x, bottom: centre.y }, 1);
  const sample = sampleAt(await coatsBehind(scene.all.indexOf(thing), spot, scene), centre);
  return sample && hexOf(sample.rgb);
}

/** Of its fill or its line, whichever stands out more. */
function differenceOf({ fill, line }: Thing, ground: string): number {
  const [ofFill, ofLine] = [fill, line].map((paint) =>
    typeof paint === 'object' && paint.opacity > LEAST_OPACITY ? paint.hex : ground,
  ) as [string, string];
  const thinness = contrast(ofLine, ground) < LEAST_CONTRAST ? THIN : 1;
  return Math.max(distance(ofFill, ground), distance(ofLine, ground) / thinness);
}

/** The share of a picture's ink that cannot be told from the ground. 0 for one that has no clear parts. */
async function unseenShareOf(thing: Thing, ground: string, scene: Scene): Promise<number> {
  const { frame } = thing.shape;
  const paint = await paintOf(thing, frame, scene);
  const steps = Array.from({ length: SAMPLES }, (_, step) => (step + 0.5) / SAMPLES);
  const ink = steps
    .flatMap((y) => steps.map((x) => paint(pointOn(frame, { x: x * frame.width, y: y * frame.height }))))
    .flatMap((color) =>
      color && color[ALPHA] > LEAST_OPACITY ? hexOf((color[0] << 16) | (color[1] << 8) | color[2]) : [],
    );
  const isCutOut = ink.length > 0 && ink.length < (1 - LEAST_CLEAR) * SAMPLES ** 2;
  return isCutOut ? ink.filter((hex) => contrast(hex, ground) < LEAST_CONTRAST).length / ink.length : 0;
}

async function hasVanished(thing: Thing, twin: Thing, now: Scene, old: Scene): Promise<boolean> {
  const ground = await groundOf(thing, now);
  if (!ground || (!thing.picture && differenceOf(thing, ground) >= DIFFERENCE.unseen)) return false;
  const oldGround = await groundOf(twin, old);
  if (!oldGround) return false;
  if (!thing.picture) return differenceOf(twin, oldGround) > DIFFERENCE.seen;
  // The rule that replaces a picture checks the new one.
  const isSame = twin.picture && old.rasters.digestOf(twin.picture) === now.rasters.digestOf(thing.picture);
  if (!isSame || contrast(ground, oldGround) < OTHER_GROUND) return false;
  // A vector drawing's colours are not known, but were chosen for its old ground. Not every viewer draws its fill.
  if (!(await now.rasters.of(thing.picture))) return contrast(ground, oldGround) > OPPOSITE_GROUND;
  if (thing.shape.style.box.filled) return false;
  return (await unseenShareOf(thing, ground, now)) > LOST_SHARE + (await unseenShareOf(twin, oldGround, old));
}

/** A panel that goes is not missed while the words on it still show. A frame or a callout is. */
const isMissed = ({ picture, line, hasText, isCell }: Thing): boolean =>
  !isCell && (!hasText || (picture ?? line) !== undefined);

export async function vanishedThings(now: Scene, old: Scene): Promise<Described[]> {
  if (now.own.length === 0 && old.own.some(({ hasText, picture }) => hasText || picture)) {
    return [{ finding: finding('empty-slide/emptied'), about: {} }];
  }
  for (const thing of now.own
    .filter(({ fill, line, picture }) => picture ?? (fill !== 'picture' && (fill ?? line)))
    .slice(0, MOST_THINGS)) {
    const twin = old.twinOf(thing);
    const isFigure = areaOf(grown(thing.bounds, 1)) > LEAST_AREA && !fillsSlide(thing, now.bounds);
    if (twin && isFigure && isMissed(thing) && (await hasVanished(thing, twin, now, old))) {
      const found = thing.picture
        ? finding('picture-contrast/vanished')
        : finding('low-contrast/shape', { isLine: thing.isLine });
      return [{ finding: found, about: thing.about() }];
    }
  }
  return [];
}
