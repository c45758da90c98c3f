import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { groupBy } from '@starspec/compiler/base';
import type { Snapshot, TextSpan } from './snapshot.js';

/** The spans that are all replaced by one new text, and the files that are moved afterwards. */
export interface Replacement {
  spots: TextSpan[];
  newText: string;
  moves?: [from: string, to: string][];
}

/**
 * If the editor takes `documentChanges`, the edits of each open file carry its version, so that the
 * editor can refuse them after more has been typed.
 */
export function toWorkspaceEdit(
  { spots, newText, moves = [] }: Replacement,
  takesDocumentChanges: boolean,
  snapshot: Snapshot,
): WorkspaceEdit {
  const files = [...groupBy(spots, ({ path }) => path)].map(([path, group]) => ({
    textDocument: { uri: snapshot.uri(path), version: snapshot.open.get(path)?.version ?? null },
    edits: group.map((span): TextEdit => ({ range: snapshot.toLocation(span).range, newText })),
  }));
  if (!takesDocumentChanges) {
    return {
      changes: Object.fromEntries(files.map((each) => [each.textDocument.uri, each.edits])),
    };
  }
  const renames = moves.map(([from, to]) => ({
    kind: 'rename' as const,
    oldUri: snapshot.uri(from),
    newUri: snapshot.uri(to),
  }));
  return { documentChanges: [...files, ...renames] };
}
