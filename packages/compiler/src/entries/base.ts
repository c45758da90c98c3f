// Small helpers with no dependencies, which `starspec --help` can afford to load.
export { findCodeCache } from '../core/code-cache.js';
export { formatErrorText } from '../core/error-text.js';
export {
  collectStrings,
  isObject,
  scalarToText,
  splitIntoNames,
  toArray,
  type Json,
  type JsonObject,
} from '../core/json.js';
export { MAX_DEPTH, MAX_FILE_BYTES } from '../core/limits.js';
export { matchAt } from '../core/match-at.js';
export { addTo, compareCodes, compareLabels, groupBy, uniqueBy } from '../core/order.js';
export { findPackageRoot, readPackageVersion } from '../core/package-root.js';
export { isInside, joinProjectPath } from '../core/paths.js';
export { findClosestMatches, suggestCorrection } from '../core/suggest.js';
export { getErrorMessage, UsageError } from '../core/usage-error.js';
export {
  capitalise,
  formatCount,
  formatFirstFew,
  formatSeries,
  humanise,
  prependArticle,
  toKebabCase,
  truncateLine,
} from '../core/words.js';
