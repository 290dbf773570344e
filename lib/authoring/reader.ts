import type { OfficeFile, TransformDefinition } from '../engine/transform/definition.js';

/** A transform that only looks at the package. With no origin, it runs on the thread that made it. */
export const reader = (
  name: string,
  prepare: (file: OfficeFile) => Promise<unknown>,
): TransformDefinition => ({
  name,
  isObserver: true,
  parts: [],
  prepare,
  visit: () => undefined,
});
