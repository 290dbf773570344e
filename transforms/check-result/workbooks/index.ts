import type { Check, PartCheck } from '../check.js';

export const prepareWorkbook =
  (_check: Check): PartCheck =>
  () =>
    undefined;
