import { fileURLToPath } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  CodeActionKind,
  createConnection,
  ErrorCodes,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type InitializeParams,
  type Position as Place,
  type RenameParams,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { formatErrorText, readPackageVersion, UsageError } from '@starspec/compiler/base';
import type { ConfigOptions } from '@starspec/compiler/config';
import type { Position } from '@starspec/compiler/core';
import { complete } from './completion.js';
import { getDiagnosticsByUri, getQuickFixes } from './diagnostics.js';
import { getHover } from './hover.js';
import { findNameAt } from './names.js';
import { findDefinitionLocations, findReferenceLocations } from './navigation.js';
import { planRename, type RenameHooks } from './rename-plan.js';
import { getRenamableName } from './rename-edits.js';
import { Snapshot } from './snapshot.js';
import { findWorkspaceSymbols, flattenSymbols, getDocumentSymbols } from './symbols.js';
import { toWorkspaceEdit } from './workspace-edit.js';
import { Workspace, type WorkspaceListener } from './workspace.js';

export type LanguageServerOptions = ConfigOptions & RenameHooks;

function toResponseError(error: unknown): never {
  if (!(error instanceof UsageError)) throw error;
  throw new ResponseError(ErrorCodes.InvalidParams, `${error.message} ${error.hint ?? ''}`.trim());
}

/**
 * The protocol allows options for rename and code actions only if the client declares support for
 * them.
 */
const getServerCapabilities = ({ textDocument }: ClientCapabilities): ServerCapabilities => ({
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [...'% /"#$('] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  codeActionProvider: textDocument?.codeAction?.codeActionLiteralSupport
    ? { codeActionKinds: [CodeActionKind.QuickFix] }
    : true,
});

/** Sends each file's diagnostics when they have changed, and an empty list when they are gone. */
function createDiagnosticsPublisher(connection: Connection): WorkspaceListener {
  let sent = new Map<string, string>();
  return {
    checked(snapshot) {
      const current = getDiagnosticsByUri(snapshot);
      const texts = new Map([...current].map(([uri, list]) => [uri, JSON.stringify(list)]));
      for (const uri of new Set([...sent.keys(), ...current.keys()])) {
        if (sent.get(uri) === texts.get(uri)) continue;
        void connection.sendDiagnostics({ uri, diagnostics: current.get(uri) ?? [] });
      }
      sent = texts;
    },
    failed(error) {
      const message = `StarSpec ${formatErrorText(error).trim()}`;
      void connection.sendNotification(ShowMessageNotification.type, {
        type: MessageType.Error,
        message,
      });
    },
  };
}

function registerHandlers(
  connection: Connection,
  workspace: Workspace,
  client: InitializeParams,
  options: LanguageServerOptions,
): void {
  type DocumentRequest = { textDocument: { uri: string }; position?: Place };
  const createFileHandler =
    <P extends DocumentRequest, R>(
      handle: (path: string, at: Position, snapshot: Snapshot, params: P) => R,
    ) =>
    async (params: P): Promise<Awaited<R> | null> => {
      const snapshot = await workspace.getSnapshot();
      const path = workspace.uriToPath(params.textDocument.uri);
      if (!snapshot || path === undefined) return null;
      const at = snapshot.text(path).fromLspPosition(params.position ?? { line: 0, character: 0 });
      return await handle(path, at, snapshot, params);
    };
  const edits = client.capabilities.workspace?.workspaceEdit;
  const movesFiles = edits?.resourceOperations?.includes('rename') === true;
  const takesDocumentChanges = movesFiles || edits?.documentChanges === true;
  const supportsSymbolTrees =
    client.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;

  connection.onCompletion(createFileHandler(complete));
  connection.onHover(createFileHandler(getHover));
  connection.onDefinition(createFileHandler(findDefinitionLocations));
  connection.onReferences(
    createFileHandler((path, at, snapshot, { context }) =>
      findReferenceLocations(path, at, context.includeDeclaration, snapshot),
    ),
  );
  connection.onDocumentSymbol(
    createFileHandler((path, _, snapshot) => {
      const tree = getDocumentSymbols(path, snapshot);
      return supportsSymbolTrees ? tree : flattenSymbols(tree, snapshot.uri(path));
    }),
  );
  connection.onCodeAction(
    createFileHandler((path, _, snapshot, { range }) =>
      getQuickFixes(path, range, takesDocumentChanges, snapshot),
    ),
  );
  connection.onPrepareRename(
    createFileHandler((path, at, snapshot) => {
      const occurrence = findNameAt(path, at, snapshot);
      const placeholder = occurrence && getRenamableName(occurrence.target, snapshot);
      return occurrence && placeholder
        ? { range: snapshot.toLocation(occurrence.spot).range, placeholder }
        : null;
    }),
  );
  const renameAt = createFileHandler(
    async (path, at, { spec, open }, { newName }: RenameParams) => {
      // Code is not watched, so the texts that an earlier request read from disk may be outdated.
      const snapshot = new Snapshot(spec, open);
      const target = findNameAt(path, at, snapshot)?.target;
      const { project } = workspace;
      if (!target || !project) return null;
      const context = { snapshot, project, movesFiles, hooks: options };
      const { replacement } = await planRename(target, newName, context).catch(toResponseError);
      const { spots, rewrites = [] } = replacement;
      if ([...spots, ...rewrites].some((each) => workspace.hasChangedSince(snapshot, each.path))) {
        throw new ResponseError(LSPErrorCodes.ContentModified, 'A file has changed. Rename again.');
      }
      return toWorkspaceEdit(replacement, takesDocumentChanges, snapshot);
    },
  );
  connection.onRenameRequest((params) => workspace.syncWithDisk().then(() => renameAt(params)));
  connection.onWorkspaceSymbol(async ({ query }) => {
    const snapshot = await workspace.getSnapshot();
    return snapshot ? findWorkspaceSymbols(query, snapshot) : null;
  });
}

/**
 * Serves the project at `options.root`, or in the editor's folder by default, until the editor
 * exits.
 */
export function serveEditor(options: LanguageServerOptions): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  connection.onInitialize((client) => {
    const folder = client.workspaceFolders?.[0]?.uri ?? client.rootUri;
    const root = options.root ?? (folder?.startsWith('file:') ? fileURLToPath(folder) : '.');
    const workspace = new Workspace({ ...options, root }, createDiagnosticsPublisher(connection));
    connection.onInitialized(() => workspace.start());
    connection.onShutdown(() => workspace.close());
    documents.onDidChangeContent(({ document }) =>
      workspace.edit(document.uri, { text: document.getText(), version: document.version }),
    );
    documents.onDidClose(({ document }) => workspace.edit(document.uri));
    documents.onDidSave(() => workspace.start());
    registerHandlers(connection, workspace, client, options);
    return {
      capabilities: getServerCapabilities(client.capabilities),
      serverInfo: { name: 'starspec', version: readPackageVersion() },
    };
  });
  documents.listen(connection);
  connection.listen();
}
