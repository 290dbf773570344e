// All that can be seen to be wrong in one version of a slide, without knowing the other.
import { coveredArtwork } from './artwork.js';
import { collisionsOf, tablesOffSlide } from './collisions.js';
import { hiddenLettersOf, overflowOf } from './covering.js';
import type { Fault } from './fault.js';
import { coatsBehind, coatsOf } from './ground.js';
import { groundFaultsOf } from './legibility.js';
import type { Scene } from './scene.js';
import { stretchesOf } from './stretches.js';
import type { Thing } from './thing.js';

/** Without `isCompared`, what counts only if it is new may be left out. */
export async function faultsIn(scene: Scene, isCompared: boolean): Promise<Fault[]> {
  const faults = [...tablesOffSlide(scene), ...(isCompared ? await coveredArtwork(scene) : [])];
  for (const thing of scene.own) faults.push(...(await faultsOfText(thing, scene, isCompared)));
  return faults;
}

async function faultsOfText(thing: Thing, scene: Scene, isCompared: boolean): Promise<Fault[]> {
  const { writing } = thing;
  if (!writing) return [];
  const index = scene.all.indexOf(thing);
  const stretches = stretchesOf(writing, scene.bounds);
  const behind = await coatsBehind(index + 1, writing.whole, scene);
  const inFront = isCompared ? await coatsOf(scene.all.slice(index + 1), writing.whole, scene) : [];
  return [
    ...collisionsOf(thing, writing, scene),
    ...groundFaultsOf(thing, stretches, behind, scene),
    ...hiddenLettersOf(thing, stretches, inFront),
    ...overflowOf(thing, stretches, behind),
  ];
}
