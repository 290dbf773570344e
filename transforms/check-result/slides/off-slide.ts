// Text and tables that pass the edge of the slide.
import { finding } from '../../../lib/findings/finding.js';
import { groupBy } from '../../../lib/group-by.js';
import {
  around,
  centreOf,
  contains,
  holds,
  regionOf,
  sharedArea,
  touches,
} from '../../../lib/office/drawing/geometry.js';
import { sum } from '../../../lib/sum.js';
import { severityOfLetters, type Described, type Fault } from './fault.js';
import type { Scene } from './scene.js';
import type { Thing } from './thing.js';
import { lettersIn } from './writing.js';

/** In points. A table that passes the edge by less is not seen to. */
const EDGE_TOLERANCE = 6;

function lettersLostBy({ writing }: Thing, { bounds }: Scene): number {
  if (!writing || contains(bounds, writing.whole)) return 0;
  const slide = regionOf([{ ...bounds, corners: undefined }]);
  return sum(
    writing.lines.map((line) => {
      const core = regionOf([line.core]);
      return lettersIn(core.area - sharedArea(core, slide), line);
    }),
  );
}

export function offSlideIn(scene: Scene): Fault[] {
  const tables = groupBy(
    scene.own.filter(({ isCell }) => isCell),
    ({ shape }) => shape,
  );
  const texts = scene.own.filter(({ isCell, hasText }) => hasText && !isCell);
  return [
    ...[...tables.values()].flatMap((cells) => tableOffSlide(cells, scene)),
    ...texts.map((thing) => textOffSlide(thing, scene)),
  ];
}

function textOffSlide(thing: Thing, scene: Scene): Fault {
  const amount = lettersLostBy(thing, scene);
  const lines = thing.writing?.lines ?? [];
  return {
    key: `off ${thing.key}`,
    amount,
    // Text that lies mostly off the slide was parked beside it.
    countsOnlyIfNew: !lines.some(({ core }) => holds(scene.bounds, centreOf(core))),
    describe: () => ({
      finding: finding('off-slide/content', { what: 'text' }),
      about: { ...thing.about(thing.writing?.whole), severity: severityOfLetters(amount) },
    }),
  };
}

function tableOffSlide(cells: readonly [Thing, ...Thing[]], scene: Scene): Fault[] {
  const [[first], outline, slide] = [cells, around(cells.map(({ bounds }) => bounds)), scene.bounds];
  if (!outline || !touches(outline, slide)) return [];
  const below = outline.bottom - slide.bottom;
  const points = Math.max(below, outline.right - slide.right, -outline.left);
  function describe(): Described {
    const losesText = cells.some((cell) => lettersLostBy(cell, scene) >= 1);
    return {
      finding: finding(points === below ? 'overflow/tall-table' : 'off-slide/wide-table', {
        points: Math.round(points),
      }),
      about: { ...first.about(outline), cell: undefined, text: undefined, severity: losesText ? 5 : 2 },
    };
  }
  return [{ key: `table off ${first.key}`, amount: points / EDGE_TOLERANCE, describe }];
}
