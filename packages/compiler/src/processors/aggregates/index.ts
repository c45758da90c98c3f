export { renderHomePage } from './home-page.js';
export { MCP_TOOLS } from './mcp-server-page.js';
export { aggregatesPlugin } from './plugin.js';
export {
  BUILT_IN_IDS,
  getDefaultSidebarEntries,
  JOURNAL_SECTION,
  OPEN_SECTIONS,
  STARSPEC_SECTION,
} from './sidebar-defaults.js';
