import { posix } from 'node:path';
import { splitRef, type Document } from '@starspec/compiler/core/document.js';
import type { Edge, Target } from '@starspec/compiler/core/edge.js';
import { groupBy, uniqueBy } from '@starspec/compiler/core/order.js';
import { outlineOf } from '@starspec/compiler/core/outline.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { ErrorCodes, ResponseError, type WorkspaceEdit } from 'vscode-languageserver';
import { declarationSpots, mentionSpot, ownId, twinsOf, valueSpot } from './names.js';
import type { Snapshot, Spot } from './snapshot.js';

/** A reference outside the spec, such as a marker in code. Its text is its target's ref. */
export type Mention = Spot & { to: Target };

export interface RenameSetting {
  /** Whether the editor can rename files. */
  movesFiles: boolean;
  mentions: readonly Mention[];
}

interface Renaming {
  spots: Spot[];
  moves: [from: string, to: string][];
}

const ID = /^[\p{L}\p{M}\p{N}][\p{L}\p{M}\p{N}._-]*$/u;

function refuse(message: string): never {
  throw new ResponseError(ErrorCodes.InvalidParams, message);
}

/** The name that renaming a target changes. Undefined for what has none of its own. */
export function nameOf(target: Target, snapshot: Snapshot): string | undefined {
  const { document, anchor } = target;
  if (!document || !snapshot.spec.documents.includes(document)) return undefined;
  return anchor ? declarationSpots(target, snapshot)[0]?.text : ownId(document);
}

function within(spot: Spot, index: number, text: string): Spot {
  return { path: spot.path, at: { line: spot.at.line, column: spot.at.column + index }, text };
}

function mentionsOf(edges: readonly Edge[], snapshot: Snapshot): Mention[] {
  return edges.flatMap((edge) => {
    const spot = mentionSpot(edge, snapshot);
    return spot ? { ...spot, to: edge.to } : [];
  });
}

function renameDocument(
  document: Document,
  name: string,
  setting: RenameSetting,
  snapshot: Snapshot,
): Renaming {
  const old = ownId(document);
  const file = posix.basename(document.path);
  const spots = declarationSpots(outlineOf(document).self, snapshot);
  const moved = setting.movesFiles && file.startsWith(`${old}.`);
  if (!moved && spots.length === 0)
    refuse(`The id is the name of ${document.path}, and this editor cannot rename files.`);
  const outside = setting.mentions.filter(({ to }) => to.document === document);
  for (const mention of [...mentionsOf(snapshot.spec.edgesTo(document), snapshot), ...outside]) {
    const [written] = splitRef(mention.text);
    const start = written.search(/[^/\\]*$/);
    const last = written.slice(start);
    // A bare name that leads to an item of the document is the item's, not the document's.
    const isBareItem = mention.to.anchor !== undefined && !mention.text.includes('#');
    if (!isBareItem && (last === file ? moved : last === old))
      spots.push(within(mention, start, old));
  }
  const to = posix.join(posix.dirname(document.path), name + file.slice(old.length));
  if (moved && snapshot.spec.source.kind(to)) refuse(`${to} exists already.`);
  return { spots, moves: moved ? [[document.path, to]] : [] };
}

/** A feature and its Gherkin file are paired by their id, so they are renamed together. */
function withCounterparts(document: Document, spec: Spec): Document[] {
  const edges = [...spec.edgesFrom(document), ...spec.edgesTo(document)];
  const pairs = edges.filter(({ kind }) => kind === 'counterpart');
  return [
    ...new Set([
      document,
      ...pairs.flatMap(({ from, to }) => [from.document, to.document ?? document]),
    ]),
  ];
}

function itemSpots(item: Target, old: string, mentions: readonly Mention[]): Spot[] {
  return mentions.flatMap((mention) => {
    const { to, text } = mention;
    const isChild = to.ref.startsWith(`${item.ref}/`);
    if (to.ref !== item.ref && !isChild) return [];
    const start = text.indexOf('#') + 1;
    const last = start + text.slice(start).search(/[^/]*$/);
    const leads = text.startsWith(`${old}${isChild ? '/' : '.'}`, start);
    // A criterion without an id of its own has its requirement's.
    const ends = text.slice(last) === old && (!isChild || !to.tag?.attributeAt.id);
    return [...(leads ? [start] : []), ...(ends ? [last] : [])].map((index) =>
      within(mention, index, old),
    );
  });
}

/** An outcome names an error without being a reference to it. */
function outcomeSpots(error: Target, old: string, snapshot: Snapshot): Spot[] {
  const { spec } = snapshot;
  if (error.tag?.name !== 'error' || spec.named('error', old).length > twinsOf(error, spec).length)
    return [];
  return ['path', 'postcondition', 'policy']
    .flatMap((name) => spec.items(name))
    .filter(({ tag }) => tag.attributes.outcome === old)
    .flatMap(({ tag, path }) => valueSpot(old, path, tag.attributeAt.outcome, snapshot) ?? []);
}

function renameItem(
  item: Target,
  old: string,
  name: string,
  setting: RenameSetting,
  snapshot: Snapshot,
): Renaming {
  const { spec } = snapshot;
  if (spec.find(item.ref.replace(/[^#/]*$/, () => name)))
    refuse(`"${name}" is taken in that document.`);
  const edges = item.document ? spec.edgesTo(item.document) : [];
  const mentions = [
    ...mentionsOf(
      edges.filter(({ to }) => to.ref.startsWith(item.ref)),
      snapshot,
    ),
    ...setting.mentions,
  ];
  const spots = [
    declarationSpots(item, snapshot),
    itemSpots(item, old, mentions),
    outcomeSpots(item, old, snapshot),
  ];
  return { spots: spots.flat(), moves: [] };
}

/** Gives a document or item another id, wherever it is written, in every format. */
export function rename(
  target: Target,
  name: string,
  setting: RenameSetting,
  snapshot: Snapshot,
): WorkspaceEdit {
  const { spec } = snapshot;
  const { document, anchor } = target;
  const old = nameOf(target, snapshot);
  if (!document || old === undefined) refuse('This has no id to rename.');
  if (!ID.test(name)) refuse(`"${name}" is not an id. Use letters, digits and hyphens.`);
  if (name === old) return {};
  if (!anchor && spec.document(`${document.type}/${name}`))
    refuse(`${document.type}/${name} exists already.`);
  const renamings = anchor
    ? twinsOf(target, spec).map((twin) => renameItem(twin, old, name, setting, snapshot))
    : withCounterparts(document, spec).map((each) => renameDocument(each, name, setting, snapshot));

  const spots = uniqueBy(
    renamings.flatMap((each) => each.spots),
    ({ path, at }) => `${path}:${at.line}:${at.column}`,
  );
  const edits = [...groupBy(spots, ({ path }) => path)].map(([path, group]) => ({
    textDocument: { uri: snapshot.uri(path), version: null },
    edits: group.map((spot) => ({ range: snapshot.location(spot).range, newText: name })),
  }));
  if (!setting.movesFiles) {
    return {
      changes: Object.fromEntries(edits.map((each) => [each.textDocument.uri, each.edits])),
    };
  }
  const moves = renamings
    .flatMap((each) => each.moves)
    .map(([from, to]) => ({
      kind: 'rename' as const,
      oldUri: snapshot.uri(from),
      newUri: snapshot.uri(to),
    }));
  return { documentChanges: [...edits, ...moves] };
}
