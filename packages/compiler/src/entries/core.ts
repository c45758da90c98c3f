// The model: the spec, documents, tags, diagnostics and the plugin interfaces.
export { forEachNode } from '../core/ast-walker.js';
export type { AttributeSpec } from '../core/attributes.js';
export {
  applyRowRules,
  BUNDLE_INDEX_FILE,
  collectIndexRules,
  getDefaultAnchor,
  getDefaultKind,
  toTableRows,
  type BundleIndex,
  type BundleSet,
  type DocumentIndex,
  type IndexedEdge,
  type IndexedItem,
  type IndexRules,
} from '../core/bundle-index.js';
export {
  formatPlaceName,
  parsePlaceName,
  type CodePlace,
  type PlaceName,
} from '../core/code-place.js';
export { CORE_CODES, type Codes } from '../core/codes.js';
export {
  JSON_NAME,
  MODULE_NAMES,
  type Config,
  type Mode,
  type TaxonomyNode,
} from '../core/config.js';
export { CONVENTION_NAMES, CONVENTIONS, type ConventionName } from '../core/conventions.js';
export type { ContextGroup, ContextTrigger, DocumentRules } from '../core/context-rules.js';
export {
  createRelatedLocation,
  finaliseFindings,
  summarise,
  toDiagnostic,
  toFinding,
  type Diagnostic,
  type Finding,
  type Problem,
  type RelatedLocation,
  type Summary,
} from '../core/diagnostic.js';
export { flattenToFacts, joinOnOneLine, listNamesInType } from '../core/diff-facts.js';
export type { DiffItem, FieldChange, TagDiff } from '../core/diff.js';
export {
  INSTRUCTION_TYPE,
  joinRef,
  splitRef,
  STATUSES,
  type Anchor,
  type Document,
} from '../core/document.js';
export type { DocumentTarget, Edge, Item, Target } from '../core/edge.js';
export { LazyBundles, type Bundles } from '../core/lazy-bundles.js';
export { createLazyLoader } from '../core/lazy-loader.js';
export { findRootTag, getOutline } from '../core/outline.js';
export { GENERATED_MARK, resolveFileContent } from '../core/output-file.js';
export { plainText } from '../core/plain-text.js';
export { comparePositions, FILE_START, LineIndex, type Position } from '../core/position.js';
export type { Expectation } from '../core/reference.js';
export { Registry } from '../core/registry.js';
export { SCOPE_WORDS } from '../core/scope.js';
export type { SidebarEntry, SidebarGroup, SidebarItem, SidebarLink } from '../core/sidebar.js';
export { SourceError, type Source } from '../core/source.js';
export { Spec } from '../core/spec.js';
export type { Content, Tag } from '../core/tag.js';
export type { TraceInput, TraceProblem } from '../core/trace-problem.js';
export {
  formatCriterionState,
  type CodeLocation,
  type MarkedItem,
  type RequirementTrace,
  type TestLocation,
  type Traces,
  type TraceState,
} from '../core/trace-state.js';
export { isExternal, toPageSlug, toSiteUrl } from '../core/urls.js';
