import type { OfficeFile } from '../engine/transform/definition.js';

/** Whether the run ends with a check of this file's selected parts. A transform then leaves their faults to that. */
export const isCheckedLater = (file: OfficeFile): boolean =>
  file.main !== undefined && !file.isEmbedded && file.transforms.some(({ name }) => name === 'checkResult');
