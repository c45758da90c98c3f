import { fileURLToPath } from 'node:url';
import type { ConfigOptions } from '@starspec/compiler/config/load.js';
import type { Position } from '@starspec/compiler/core/position.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { errorText } from '@starspec/compiler/error-text.js';
import { packageVersion } from '@starspec/compiler/package-root.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  CodeActionKind,
  createConnection,
  MessageType,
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
import { complete } from './completion.js';
import { diagnosticsOf, quickFixes } from './diagnostics.js';
import { hover } from './hover.js';
import { namedAt } from './names.js';
import { definitions, references } from './navigation.js';
import { nameOf, rename, type Mention } from './rename.js';
import type { Snapshot } from './snapshot.js';
import { documentSymbols, flatSymbols, workspaceSymbols } from './symbols.js';
import { Workspace, type WorkspaceListener } from './workspace.js';

export interface ServerOptions extends ConfigOptions {
  /** Finds the references outside the spec, which a rename has to follow too. */
  mentions(spec: Spec): Promise<Mention[]>;
}

/** The protocol allows the options of rename and code actions only to a client that knows them. */
const capabilitiesFor = ({ textDocument }: ClientCapabilities): ServerCapabilities => ({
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
function publisher(connection: Connection): WorkspaceListener {
  let sent = new Map<string, string>();
  return {
    checked(snapshot) {
      const current = diagnosticsOf(snapshot);
      const texts = new Map([...current].map(([uri, list]) => [uri, JSON.stringify(list)]));
      for (const uri of new Set([...sent.keys(), ...current.keys()])) {
        if (sent.get(uri) === texts.get(uri)) continue;
        void connection.sendDiagnostics({ uri, diagnostics: current.get(uri) ?? [] });
      }
      sent = texts;
    },
    failed(error) {
      const message = `StarSpec ${errorText(error).trim()}`;
      void connection.sendNotification(ShowMessageNotification.type, {
        type: MessageType.Error,
        message,
      });
    },
  };
}

function answerRequests(
  connection: Connection,
  workspace: Workspace,
  client: InitializeParams,
  options: ServerOptions,
): void {
  type Request = { textDocument: { uri: string }; position?: Place };
  const inFile =
    <P extends Request, R>(
      answer: (path: string, at: Position, snapshot: Snapshot, params: P) => R,
    ) =>
    async (params: P): Promise<Awaited<R> | null> => {
      const snapshot = await workspace.current();
      const path = workspace.pathOf(params.textDocument.uri);
      if (!snapshot || path === undefined) return null;
      const at = snapshot.text(path).position(params.position ?? { line: 0, character: 0 });
      return await answer(path, at, snapshot, params);
    };
  const edits = client.capabilities.workspace?.workspaceEdit;
  const movesFiles = edits?.resourceOperations?.includes('rename') === true;
  const showsTrees =
    client.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;

  connection.onCompletion(inFile(complete));
  connection.onHover(inFile(hover));
  connection.onDefinition(inFile(definitions));
  connection.onReferences(
    inFile((path, at, snapshot, { context }) =>
      references(path, at, context.includeDeclaration, snapshot),
    ),
  );
  connection.onDocumentSymbol(
    inFile((path, _, snapshot) => {
      const tree = documentSymbols(path, snapshot);
      return showsTrees ? tree : flatSymbols(tree, snapshot.uri(path));
    }),
  );
  connection.onCodeAction(
    inFile((path, _, snapshot, { range }) => quickFixes(path, range, snapshot)),
  );
  connection.onPrepareRename(
    inFile((path, at, snapshot) => {
      const named = namedAt(path, at, snapshot);
      const placeholder = named && nameOf(named.target, snapshot);
      return named && placeholder
        ? { range: snapshot.location(named.spot).range, placeholder }
        : null;
    }),
  );
  const renameAt = inFile(async (path, at, snapshot, { newName }: RenameParams) => {
    const target = namedAt(path, at, snapshot)?.target;
    if (!target) return null;
    const mentions = await options.mentions(snapshot.spec);
    return rename(target, newName, { movesFiles, mentions }, snapshot);
  });
  connection.onRenameRequest((params) => workspace.catchUp().then(() => renameAt(params)));
  connection.onWorkspaceSymbol(async ({ query }) => {
    const snapshot = await workspace.current();
    return snapshot ? workspaceSymbols(query, snapshot) : null;
  });
}

/** Serves the project at `options.root`, else the editor's folder, until the editor exits. */
export function serveEditor(options: ServerOptions): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  connection.onInitialize((client) => {
    const folder = client.workspaceFolders?.[0]?.uri ?? client.rootUri;
    const root = options.root ?? (folder?.startsWith('file:') ? fileURLToPath(folder) : '.');
    const workspace = new Workspace({ ...options, root }, publisher(connection));
    connection.onInitialized(() => workspace.start());
    connection.onShutdown(() => workspace.close());
    documents.onDidChangeContent(({ document }) =>
      workspace.edit(document.uri, document.getText()),
    );
    documents.onDidClose(({ document }) => workspace.edit(document.uri));
    documents.onDidSave(() => workspace.start());
    answerRequests(connection, workspace, client, options);
    return {
      capabilities: capabilitiesFor(client.capabilities),
      serverInfo: { name: 'starspec', version: packageVersion() },
    };
  });
  documents.listen(connection);
  connection.listen();
}
