export * from './lib/index.js';
export { inspect, type InspectOptions } from './transforms/inspect/index.js';
export type { Inspection } from './transforms/inspect/inspection.js';
