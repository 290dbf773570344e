// Transforms that are no part of the public API. Worker threads load them from this entry of the build.
export { checkLayout } from './apply-autofit/check-layout.js';
export { findOverflows, survey, surveyColors } from './inspect/survey.js';
