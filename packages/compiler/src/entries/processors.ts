// What the subjects offer to other packages.
export { MCP_TOOLS } from '../processors/aggregates/index.js';
export { DataView, findCapabilityMembers } from '../processors/artifacts/index.js';
export { CODES } from '../processors/codes.js';
export {
  findAttachedMention,
  getFeatureIndex,
  replaceNoBreakSpaces,
  type Citation,
  type CitationSyntax,
  type FeatureIndex,
  type FeatureMention,
} from '../processors/conventions/index.js';
export { getApiDeclarations, getDeclarationEdges } from '../processors/domains/index.js';
export { buildGuideIndexFiles } from '../processors/guides/index.js';
export {
  countOpenWork,
  describeUnlistedWork,
  getProgress,
  isTickedOff,
  listOpenWork,
  traceCodes,
  type OpenWork,
  type Progress,
} from '../processors/requirements/index.js';
export { buildComponentFragments, CATALOGUE } from '../processors/surfaces/index.js';
