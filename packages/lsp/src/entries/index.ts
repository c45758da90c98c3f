// The language server.
export type { RenameMention } from '../rename.js';
export { serveEditor } from '../server.js';
