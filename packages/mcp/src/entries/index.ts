// The library of bundles and the tools that answer from it.
export { listGoverningRequirements } from '../context/governing-items.js';
export { readBundleFolder } from '../folder/read-folder.js';
export type { CodeReader } from '../library/code-reader.js';
export { Library } from '../library/library.js';
export { getStatusCounts } from '../library/status.js';
export { ToolError } from '../library/tool-error.js';
export { toCachedToon } from '../library/toon.js';
export { matchTask } from '../search/match-task.js';
export { prepareSearch } from '../search/search-library.js';
export { getContext } from '../tools/get-context.js';
export { getDocument } from '../tools/get-document.js';
export { getInstructions } from '../tools/get-instructions.js';
export { getToolByName, runTool } from '../tools/registry.js';
export { search } from '../tools/search.js';
export type { Freshness, LibraryGetter, Tool } from '../tools/tool.js';
