// The language server, and the rename that it shares with the command line.
export { planRename, type RenameHooks, type RenamePlan } from '../rename-plan.js';
export type { RenamePreview } from '../rename-preview.js';
export type { RenameMention } from '../rename-edits.js';
export { Snapshot } from '../snapshot.js';
export type { FileRewrite } from '../workspace-edit.js';

/** The protocol library is large, and a rename in a shell does not need it. */
export const loadLanguageServer = (): Promise<typeof import('../server.js')> =>
  import('../server.js');
