import type { Item } from '@starspec/compiler/core/edge.js';
import { addTo } from '@starspec/compiler/core/order.js';
import { outlineOf } from '@starspec/compiler/core/outline.js';
import {
  SymbolKind,
  type DocumentSymbol,
  type SymbolInformation,
  type WorkspaceSymbol,
} from 'vscode-languageserver';
import { definitionOf } from './names.js';
import type { Snapshot } from './snapshot.js';

const MAX_FOUND = 200;

const KINDS = new Map<string, SymbolKind>([
  ['action', SymbolKind.Function],
  ['operation', SymbolKind.Method],
  ['event', SymbolKind.Event],
  ['property', SymbolKind.Property],
  ['component', SymbolKind.Class],
  ['setting', SymbolKind.Variable],
  ['error', SymbolKind.Constant],
]);

/** The tags that have an id or hold others, as a tree, and the headings, scenarios and operations. */
export function documentSymbols(path: string, snapshot: Snapshot): DocumentSymbol[] {
  const document = snapshot.spec.documentAt(path);
  if (!document) return [];
  const text = snapshot.text(path);
  const children = new Map<Item | undefined, Item[]>();
  for (const item of outlineOf(document).items)
    if (!item.tag.at.file) addTo(children, item.parent, item);

  const symbolsIn = (parent: Item | undefined): DocumentSymbol[] =>
    (children.get(parent) ?? []).flatMap((item) => {
      const { name, id, at, end } = item.tag;
      const inner = symbolsIn(item);
      if (!id && inner.length === 0) return [];
      const start = text.place(at);
      // A branch that follows its step counts as inside it, and a parent has to span its children.
      const last = [text.place(end), ...inner.map(({ range }) => range.end)].reduce((a, b) =>
        (a.line - b.line || a.character - b.character) >= 0 ? a : b,
      );
      const kind = id ? (KINDS.get(name) ?? SymbolKind.Object) : SymbolKind.Namespace;
      const places = { range: { start, end: last }, selectionRange: text.range(at, 2) };
      return { name: id ?? name, detail: id && name, kind, ...places, children: inner };
    });
  const anchors = document.anchors.map(({ title, anchor, kind, at }): DocumentSymbol => {
    const range = text.range(at, text.line(at.line).length);
    return {
      name: title || anchor || kind,
      detail: kind,
      kind: SymbolKind.String,
      range,
      selectionRange: range,
    };
  });
  return [...symbolsIn(undefined), ...anchors].sort(
    (a, b) => a.range.start.line - b.range.start.line,
  );
}

/** The same for a client that cannot show a tree. */
export function flatSymbols(
  symbols: readonly DocumentSymbol[],
  uri: string,
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, containerName, location: { uri, range } },
    ...flatSymbols(children, uri, name),
  ]);
}

export function workspaceSymbols(query: string, snapshot: Snapshot): WorkspaceSymbol[] {
  const wanted = query.toLowerCase();
  return snapshot.spec.documents
    .flatMap((document) => [outlineOf(document).self, ...outlineOf(document).byAnchor.values()])
    .filter(({ ref, title }) => `${ref} ${title}`.toLowerCase().includes(wanted))
    .slice(0, MAX_FOUND)
    .map((target) => ({
      name: target.ref,
      containerName: target.document.title,
      kind: target.anchor
        ? (KINDS.get(target.tag?.name ?? '') ?? SymbolKind.Object)
        : SymbolKind.File,
      location: snapshot.location(definitionOf(target, snapshot)),
    }));
}
