import { ancestorOf, walk } from '../../authoring/handlers.js';
import type { Element } from '../../engine/xml/element.js';

const TIMELINE_NODES = ['p:par', 'p:seq', 'p:video', 'p:audio'];
const TARGETS = ['p:spTgt', 'p:inkTgt'];

/**
 * PowerPoint offers to repair a slide that animates an absent shape, whose timeline has an empty step, or that lists
 * a build with no effect. A shape that is a trigger takes the effects that it starts with it.
 */
export function removeAnimationsOf(shapeIds: ReadonlySet<string | undefined>, timing: Element): void {
  const isGone = (element: Element): boolean => shapeIds.has(element.get('spid'));
  const builds = timing.child('p:bldLst');
  const targets = TARGETS.flatMap((name) => timing.descendants(name)).filter(isGone);
  for (const target of targets) removeStep(target);
  if (targets.length > 0) {
    removeStaleConditions(timing);
    removeIdleBuilds(timing);
  }
  for (const build of builds?.children().filter(isGone) ?? []) build.remove();
  if (builds?.edited && !builds.firstElement) builds.remove();
  if (timing.edited && !timing.child('p:tnLst')?.firstElement) timing.remove();
}

function removeStep(inside: Element): void {
  const step = ancestorOf(inside, ...TIMELINE_NODES);
  const list = step?.parent;
  step?.remove();
  if (list && !list.firstElement) removeStep(list);
}

/** A step that waited for one that has gone waits no more. */
function removeStaleConditions(timing: Element): void {
  const ids = new Set(timing.descendants('p:cTn').map((node) => node.get('id')));
  for (const condition of timing.descendants('p:cond')) {
    const [awaited, list] = [condition.child('p:tn'), condition.parent];
    if (!awaited || ids.has(awaited.get('val'))) continue;
    condition.remove();
    if (!list?.firstElement) list?.remove();
  }
}

/** An effect belongs to a build by its shape and its `grpId`. */
function removeIdleBuilds(timing: Element): void {
  const keyOf = (shape: Element, group: Element): string => [shape.get('spid'), group.get('grpId')].join();
  const used = new Set<string>();
  for (const effect of timing.descendants('p:cTn').filter((node) => node.get('grpId') !== undefined)) {
    walk(effect, (element) => TARGETS.includes(element.name) && used.add(keyOf(element, effect)));
  }
  for (const build of timing.child('p:bldLst')?.children() ?? []) {
    if (!used.has(keyOf(build, build))) build.remove();
  }
}
