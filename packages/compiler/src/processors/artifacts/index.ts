export { groupLinksByKind } from './bundle.js';
export { tabulate } from './compact.js';
export type { ArtifactHandler } from './handler.js';
export { findCapabilityMembers } from './links/chain.js';
export { findLinkedDocuments } from './links/resolve-step-and-scenario.js';
export { buildChainFigureOptions } from './pages/capability.js';
export { DataView } from './pages/data-view.js';
export { buildLifecycleFigureOptions } from './pages/lifecycle.js';
export { buildLinkFacts } from './pages/links.js';
export { renderRecordTable, toNamedRecord } from './pages/record-table.js';
export { createArtifactsPlugin } from './plugin.js';
export { ArtifactDraft } from './readers/artifact-draft.js';
export type { ArtifactLink } from './readers/artifact.js';
export { createDataReader } from './readers/data-reader.js';
export { gherkinReader } from './readers/gherkin-reader.js';
export { proseReader } from './readers/prose-reader.js';
export { toArtifactId } from './readers/file-name.js';
export { linkValues } from './readers/data-links.js';
export {
  eachString,
  getDataAt,
  getJsonChild,
  getJsonEntries,
  isFlat,
  omit,
  parseData,
  pick,
  toJsonObject,
} from './readers/data.js';
export { getLinkKind, getLinkTargetTypes } from './readers/link-keys.js';
