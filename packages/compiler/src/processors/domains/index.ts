export { callRef } from './api.js';
export { renderDomainSections, splitByDomain, type DocumentEntry } from './by-domain.js';
export { getDeclarationEdges } from './declarations.js';
export { createIdCheck, suggestSingularName } from './english-names.js';
export { buildErGraph, getErFigureOptions } from './er-diagram.js';
export { createItemNode, createLinkNode, resolveTargetItem } from './item-nodes.js';
export {
  getApiDeclarations,
  getCanonicalItem,
  getDocumentDomains,
  getDocumentFeatures,
  getDomainRefs,
  getDomainTitle,
} from './membership.js';
export { model } from './model.js';
export { domainsPlugin } from './plugin.js';
export { findReactions, resolveReaction, type Reaction } from './reactions.js';
export { apiItemRef } from './resolve-api-item.js';
export { resolveItem } from './resolve-item.js';
export { HTTP_METHODS, parseRoute, removeParameterNames } from './route.js';
