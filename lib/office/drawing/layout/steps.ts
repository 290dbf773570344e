import type { Sizing } from '../../../typography/lines/sizing.js';

/** A sizing that PowerPoint can store with a box. */
export interface Step extends Sizing {
  readonly fontScale: number;
}

export const FULL_SIZE: Step = { fontScale: 1, lineReduction: 0, sizeOf: (size) => size };

/** PowerPoint rounds a scaled size to whole points, half up. */
export function stepOf({ fontScale, lineReduction }: Pick<Step, 'fontScale' | 'lineReduction'>): Step {
  if (fontScale === 1 && lineReduction === 0) return FULL_SIZE;
  const sizeOf = (size: number): number =>
    fontScale === 1 ? size : Math.max(1, Math.round(size * fontScale + 1e-9));
  return { fontScale, lineReduction, sizeOf };
}

const step = (percent: number, reduction: number): Step =>
  stepOf({ fontScale: percent / 100, lineReduction: reduction / 100 });

/** The values that PowerPoint stores, in the order that it tries them. */
export const TITLE_STEPS: readonly Step[] = [FULL_SIZE, step(90, 0)];
export const BODY_STEPS: readonly Step[] = [
  FULL_SIZE,
  step(100, 10),
  step(92.5, 0),
  step(92.5, 10),
  step(92.5, 20),
  step(85, 10),
  ...[85, 77.5, 70, 62.5, 55, 47.5, 40, 32.5, 25].map((percent) => step(percent, 20)),
];

/** Below 0 if `left` is the gentler step. */
export function compareSteps(left: Step, right: Step): number {
  return (
    Math.round((right.fontScale - left.fontScale) * 1e5) ||
    Math.round((left.lineReduction - right.lineReduction) * 1e5)
  );
}
