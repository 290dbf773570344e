// Text or a table that lay on a panel or in a frame, and now reaches out of it.
import { finding } from '../../../lib/findings/finding.js';
import { contains, grown, touches, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { describeOther } from './collisions.js';
import type { Described } from './fault.js';
import type { Scene } from './scene.js';
import type { Thing } from './thing.js';

/** In points. */
const UNSEEN = 3;

const inkOf = (thing: Thing): Bounds | undefined => (thing.isCell ? thing.bounds : thing.writing?.whole);

export function leftPanels(now: Scene, old: Scene): Described[] {
  const panels = now.own.filter(
    ({ fill, line, isCell, isLine }) => (line ?? typeof fill === 'object') && !isCell && !isLine,
  );
  for (const thing of now.own.filter(({ hasText }) => hasText)) {
    const ink = inkOf(thing);
    const panel = panels.find((each) => {
      if (each === thing || !ink || !touches(each.bounds, ink) || contains(grown(each.bounds, UNSEEN), ink)) {
        return false;
      }
      const [was, oldPanel] = [old.twinOf(thing), old.twinOf(each)];
      const oldInk = was && inkOf(was);
      return oldInk && oldPanel && contains(oldPanel.bounds, oldInk);
    });
    if (!panel) continue;
    const found = finding('overlap/left-panel', { what: thing.isCell ? 'table' : 'text' });
    return [
      { finding: found, about: { ...thing.about(ink), other: describeOther(panel).about, severity: 3 } },
    ];
  }
  return [];
}
