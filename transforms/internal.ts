// Transforms that are no part of the public API. Worker threads load them from this entry of the build.
export { auditBrand } from './inspect/audit/index.js';
export { survey, surveyColors } from './inspect/survey.js';
export { noteTheme } from './note-theme.js';
