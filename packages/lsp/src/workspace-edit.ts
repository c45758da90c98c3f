import type { TextDocumentEdit, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { groupBy } from '@starspec/compiler/base';
import type { Snapshot, TextSpan } from './snapshot.js';

export interface FileRewrite {
  path: string;
  text: string;
  /** The refs whose records the new text no longer has. */
  dropped: string[];
}

/** The spans that are all replaced by one new text, and the files that are moved afterwards. */
export interface Replacement {
  spots: TextSpan[];
  newText: string;
  moves?: [from: string, to: string][];
  /** Files whose whole text is replaced. */
  rewrites?: FileRewrite[];
}

/**
 * If the editor takes `documentChanges`, the edits of each open file carry its version, so that the
 * editor can refuse them after more has been typed.
 */
export function toWorkspaceEdit(
  { spots, newText, moves = [], rewrites = [] }: Replacement,
  takesDocumentChanges: boolean,
  snapshot: Snapshot,
): WorkspaceEdit {
  const editFile = (path: string, edits: TextEdit[]): TextDocumentEdit & { edits: TextEdit[] } => ({
    textDocument: { uri: snapshot.uri(path), version: snapshot.open.get(path)?.version ?? null },
    edits,
  });
  const files = [
    ...[...groupBy(spots, ({ path }) => path)].map(([path, group]) =>
      editFile(
        path,
        group.map((span) => ({ range: snapshot.toLocation(span).range, newText })),
      ),
    ),
    ...rewrites.map(({ path, text }) =>
      editFile(path, [{ range: snapshot.text(path).getFullRange(), newText: text }]),
    ),
  ];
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
