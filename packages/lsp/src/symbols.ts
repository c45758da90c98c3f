import {
  SymbolKind,
  type DocumentSymbol,
  type SymbolInformation,
  type WorkspaceSymbol,
} from 'vscode-languageserver';
import { addTo } from '@starspec/compiler/base';
import { getOutline, type Item } from '@starspec/compiler/core';
import { findDefinitionSpan } from './names.js';
import type { Snapshot } from './snapshot.js';

const MAX_RESULTS = 200;

const KINDS = new Map<string, SymbolKind>([
  ['action', SymbolKind.Function],
  ['operation', SymbolKind.Method],
  ['event', SymbolKind.Event],
  ['property', SymbolKind.Property],
  ['component', SymbolKind.Class],
  ['setting', SymbolKind.Variable],
  ['error', SymbolKind.Constant],
]);

/**
 * Returns a tree of the tags that have an id or contain other symbols, along with the headings,
 * scenarios and operations.
 */
export function getDocumentSymbols(path: string, snapshot: Snapshot): DocumentSymbol[] {
  const document = snapshot.spec.documentAt(path);
  if (!document) return [];
  const text = snapshot.text(path);
  const children = new Map<Item | undefined, Item[]>();
  for (const item of getOutline(document).items)
    if ((item.tag.at.file ?? document.path) === path) addTo(children, item.parent, item);

  const buildChildSymbols = (parent: Item | undefined): DocumentSymbol[] =>
    (children.get(parent) ?? []).flatMap((item) => {
      const { name, id, at, end } = item.tag;
      const inner = buildChildSymbols(item);
      if (!id && inner.length === 0) return [];
      const start = text.toLspPosition(at);
      // A branch that follows its step counts as inside it, and a parent has to span its children.
      const last = [text.toLspPosition(end), ...inner.map(({ range }) => range.end)].reduce(
        (a, b) => ((a.line - b.line || a.character - b.character) >= 0 ? a : b),
      );
      const kind = id ? (KINDS.get(name) ?? SymbolKind.Object) : SymbolKind.Namespace;
      const ranges = { range: { start, end: last }, selectionRange: text.toLspRange(at, 2) };
      return { name: id ?? name, detail: id && name, kind, ...ranges, children: inner };
    });
  const ownAnchors = document.anchors.filter(({ at }) => (at.file ?? document.path) === path);
  const anchors = ownAnchors.map(({ title, anchor, kind, at }): DocumentSymbol => {
    const range = text.toLspRange(at, text.line(at.line).length);
    return {
      name: title || anchor || kind,
      detail: kind,
      kind: SymbolKind.String,
      range,
      selectionRange: range,
    };
  });
  return [...buildChildSymbols(undefined), ...anchors].sort(
    (a, b) => a.range.start.line - b.range.start.line,
  );
}

/** Flattens a symbol tree for a client that cannot show one. */
export function flattenSymbols(
  symbols: readonly DocumentSymbol[],
  uri: string,
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, containerName, location: { uri, range } },
    ...flattenSymbols(children, uri, name),
  ]);
}

export function findWorkspaceSymbols(query: string, snapshot: Snapshot): WorkspaceSymbol[] {
  const wanted = query.toLowerCase();
  return snapshot.spec.documents
    .flatMap((document) => [getOutline(document).self, ...getOutline(document).byAnchor.values()])
    .filter(({ ref, title }) => `${ref} ${title}`.toLowerCase().includes(wanted))
    .slice(0, MAX_RESULTS)
    .map((target) => ({
      name: target.ref,
      containerName: target.document.title,
      kind: target.anchor
        ? (KINDS.get(target.tag?.name ?? '') ?? SymbolKind.Object)
        : SymbolKind.File,
      location: snapshot.toLocation(findDefinitionSpan(target, snapshot)),
    }));
}
