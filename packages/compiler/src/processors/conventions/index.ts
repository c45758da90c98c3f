export type { Citation, FeatureMention } from './citations/citation.js';
export { getFeatureIndex, type FeatureIndex } from './citations/feature-index.js';
export { findAttachedMention } from './citations/mentions.js';
export type { CitationSyntax } from './citations/syntax.js';
export { replaceNoBreakSpaces } from './markdown/spaces.js';
export { createConventionsPlugin } from './plugin.js';
