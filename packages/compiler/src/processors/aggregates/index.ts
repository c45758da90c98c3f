export { compareNewestFirst } from './by-date.js';
export { renderDomainSections, splitByDomain, type DocumentEntry } from './by-domain.js';
export { computeCoverage, renderCoverageMeters } from './coverage.js';
export { getLeadText, renderDocumentLead, reserveUniqueAnchor, stats, tiles } from './layout.js';
export { aggregatesPlugin } from './plugin.js';
export { collectTaggings, getTagLabel, getTagUrl, type Tagging } from './tag-tree.js';
export { renderTagSections, tagsAggregate } from './tags.js';
