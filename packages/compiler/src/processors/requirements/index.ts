export { traceCodes } from './codes.js';
export { computeCoverage, renderCoverageMeters } from './coverage.js';
export { countOpenWork, describeUnlistedWork } from './next-bundle.js';
export { listOpenWork, type OpenWork } from './open-work.js';
export { requirementsPlugin } from './plugin.js';
export { countProgress, getProgress, isTickedOff, type Progress } from './progress.js';
export { findNamedFeatures } from './served-features.js';
export { renderTraceBadges, renderTraceLinks } from './trace-badges.js';
