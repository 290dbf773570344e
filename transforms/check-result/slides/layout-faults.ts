// All that can be seen to be wrong in one version of a slide, without knowing the other.
import { isTitle } from '../../../lib/office/drawing/layout/text-box.js';
import type { Check } from '../check.js';
import { artworkFaultsOf } from './artwork.js';
import { collisionsOf } from './collisions.js';
import { hiddenLettersOf, hiderAt, lettersOnDrawings, overflowOf } from './covering.js';
import type { Fault } from './fault.js';
import { coatsBehind, coatsOf } from './ground.js';
import { groundFaultsOf } from './legibility.js';
import { offSlideIn } from './off-slide.js';
import type { Scene } from './scene.js';
import { stretchesOf } from './stretches.js';
import type { Thing } from './thing.js';

interface Scope extends Pick<Check, 'invisibleBoxes'> {
  /** Without it, what counts only if it is new may be left out. */
  readonly isCompared: boolean;
}

export async function faultsIn(scene: Scene, scope: Scope): Promise<Fault[]> {
  const faults = [...offSlideIn(scene), ...(scope.isCompared ? await artworkFaultsOf(scene) : [])];
  for (const thing of scene.own) faults.push(...(await faultsOfText(thing, scene, scope)));
  return faults;
}

async function faultsOfText(thing: Thing, scene: Scene, { invisibleBoxes }: Scope): Promise<Fault[]> {
  const { writing } = thing;
  if (!writing) return [];
  const index = scene.all.indexOf(thing);
  const stretches = stretchesOf(writing, scene.bounds);
  const behind = await coatsBehind(index + 1, writing.whole, scene);
  const isBody = writing.lines.length > 1 && !isTitle(thing.shape.style);
  const inFront = await coatsOf(scene.all.slice(index + 1), writing.whole, scene);
  const hidden = hiddenLettersOf(thing, stretches, inFront);
  if (inFront.length > 0 && stretches.every(({ middle }) => hiderAt(inFront, middle))) return hidden;
  return [
    ...collisionsOf(thing, writing, scene),
    ...groundFaultsOf(thing, stretches, behind, scene),
    ...hidden,
    ...lettersOnDrawings(thing, stretches, [...inFront, ...behind]),
    ...overflowOf(thing, stretches, behind, invisibleBoxes && isBody),
  ];
}
