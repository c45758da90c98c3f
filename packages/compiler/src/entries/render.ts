// Builds pages and bundles, and writes Markdown, MDX and TOON.
export type { Graph } from '../diagrams/model/graph-model.js';
export { unescapeXml } from '../diagrams/svg/escape.js';
export { BundleBuilder, getDocumentSummary, normaliseRows } from '../render/bundle-builder.js';
export {
  bullets,
  code,
  heading,
  hyperlink,
  joinChildren,
  paragraph,
  strong,
  table,
} from '../render/elements.js';
export {
  toBlockContent,
  toNodes,
  toPhrasingContent,
  type Child,
} from '../render/markdown/children.js';
export { PORTABLE_MARKDOWN } from '../render/markdown/dialects.js';
export { writeMarkdown } from '../render/markdown/write.js';
export { toToon } from '../render/toon.js';
