import type { Check, PartCheck } from '../check.js';

export const prepareSlides =
  (_check: Check): PartCheck =>
  () =>
    undefined;
