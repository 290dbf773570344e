import type { Check, PartCheck } from '../check.js';

export const prepareDocument =
  (_check: Check): PartCheck =>
  () =>
    undefined;
