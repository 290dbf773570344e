export * from './lib/index.js';
// These take the place of lib's own, and add the option of a review page.
export {
  inspect,
  rewrite,
  rewriteAll,
  type BatchOptions,
  type InspectOptions,
  type RewriteOptions,
} from './review/index.js';
export type { ReportOptions } from './review/options.js';
export type { Inspection } from './transforms/inspect/index.js';
