export * from './built-in.js';
export { rebrand, type RebrandConfig } from './rebrand/index.js';
