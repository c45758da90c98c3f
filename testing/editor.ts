import { spawn } from 'node:child_process';
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type Diagnostic,
  type InitializeResult,
  type Location,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { BIN } from './cli.js';

export function edited(text: string, edits: TextEdit[]): string {
  return TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);
}

/** Applies an edit to the files on disk. */
export function applyEdit({ changes = {}, documentChanges = [] }: WorkspaceEdit): void {
  const change = (uri: string, edits: TextEdit[]) =>
    writeFileSync(fileURLToPath(uri), edited(readFileSync(fileURLToPath(uri), 'utf8'), edits));
  for (const [uri, edits] of Object.entries(changes)) change(uri, edits);
  for (const each of documentChanges) {
    if ('edits' in each) change(each.textDocument.uri, each.edits as TextEdit[]);
    else if (each.kind === 'rename') renameSync(new URL(each.oldUri), new URL(each.newUri));
  }
}

/** An editor that talks to the built `starspec lsp` over JSON-RPC. */
export async function openEditor(root: string, capabilities: object = {}) {
  const child = spawn(process.execPath, [BIN, 'lsp', '--stdio'], {
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const uriOf = (path: string) => pathToFileURL(join(root, path)).href;
  const published = new Map<string, Diagnostic[]>();
  const messages: string[] = [];
  const buffers = new Map<string, string>();
  connection.onNotification(
    'textDocument/publishDiagnostics',
    ({ uri, diagnostics }) => void published.set(uri, diagnostics),
  );
  connection.onNotification('window/showMessage', ({ message }) => void messages.push(message));
  connection.listen();
  const { capabilities: offered } = await connection.sendRequest<InitializeResult>('initialize', {
    processId: process.pid,
    rootUri: uriOf('.'),
    capabilities,
  });
  await connection.sendNotification('initialized', {});

  const textOf = (uri: string) => buffers.get(uri) ?? readFileSync(new URL(uri), 'utf8');
  const notify = (method: string, path: string, more: object = {}, rest: object = {}) =>
    connection.sendNotification(`textDocument/${method}`, {
      textDocument: { uri: uriOf(path), ...more },
      ...rest,
    });
  let version = 0;
  return {
    messages,
    offered,
    request: connection.sendRequest.bind(connection),
    diagnostics: (path: string) => published.get(uriOf(path)) ?? [],
    async type(path: string, text: string) {
      const isOpen = buffers.has(uriOf(path));
      buffers.set(uriOf(path), text);
      if (isOpen)
        await notify('didChange', path, { version: ++version }, { contentChanges: [{ text }] });
      else await notify('didOpen', path, { version: ++version, languageId: 'markdoc', text });
    },
    save: (path: string) => notify('didSave', path),
    close: (path: string) => (buffers.delete(uriOf(path)), notify('didClose', path)),
    /** Asks about the place in a file where `around` has its `‸`. */
    ask<R>(method: string, path: string, around = '‸', more: object = {}): Promise<R> {
      const text = textOf(uriOf(path));
      const start = text.indexOf(around.replace('‸', ''));
      if (start === -1) throw new Error(`${path} does not hold ${around}`);
      const position = TextDocument.create('', '', 0, text).positionAt(start + around.indexOf('‸'));
      const place = { position, range: { start: position, end: position } };
      return connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri: uriOf(path) },
        ...place,
        ...more,
      });
    },
    /** A location as "path:line text". */
    read: ({ uri, range }: Location) =>
      `${decodeURI(uri.slice(uriOf('.').length + 1))}:${range.start.line + 1} ${TextDocument.create('', '', 0, textOf(uri)).getText(range)}`,
    uriOf,
    async quit() {
      await connection.sendRequest('shutdown');
      const exited = new Promise((resolve) => child.on('exit', resolve));
      await connection.sendNotification('exit');
      return exited;
    },
  };
}
