// Builds and serves the site.
export { BuildFailure, type SiteBuildError } from '../build-failure.js';
export { buildSite, checkSiteDir } from '../build-site.js';
export { getSiteFingerprint, startDevSite, type DevSite } from '../dev-site.js';
export { findAstro } from '../find-astro.js';
