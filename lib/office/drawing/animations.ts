import type { Element } from '../../engine/xml/element.js';

const TIMELINE_NODES = ['p:par', 'p:seq', 'p:video', 'p:audio'];

/** PowerPoint offers to repair a slide that animates an absent shape, or whose timeline has an empty step. */
export function removeAnimationsOf(shapeIds: ReadonlySet<string | undefined>, timing: Element): void {
  const isGone = (element: Element): boolean => shapeIds.has(element.get('spid'));
  for (const target of timing.descendants('p:spTgt').filter(isGone)) removeStep(target);
  const builds = timing.child('p:bldLst');
  for (const build of builds?.children().filter(isGone) ?? []) build.remove();
  if (builds?.edited && !builds.firstElement) builds.remove();
  if (timing.edited && !timing.child('p:tnLst')?.firstElement) timing.remove();
}

function removeStep(inside: Element): void {
  let step = inside.parent;
  while (step && !TIMELINE_NODES.includes(step.name)) step = step.parent;
  const list = step?.parent;
  step?.remove();
  if (list && !list.firstElement) removeStep(list);
}
