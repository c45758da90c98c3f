// Where documents and items are declared and mentioned in the text.
import { posix } from 'node:path';
import type { Document } from '@starspec/compiler/core/document.js';
import { declarationsOf } from '@starspec/compiler/core/domains.js';
import type { Edge, Item, Target } from '@starspec/compiler/core/edge.js';
import { outlineOf, rootOf } from '@starspec/compiler/core/outline.js';
import { FILE_START, type Position } from '@starspec/compiler/core/position.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { covers, type Snapshot, type Spot } from './snapshot.js';

export interface Named {
  target: Target;
  spot: Spot;
}

/** The value after an attribute's name or a key, at whose start `at` points. */
export function valueSpot(
  text: string,
  path: string,
  at: Position | undefined,
  snapshot: Snapshot,
): Spot | undefined {
  if (!at) return undefined;
  const rest = snapshot
    .text(at.file ?? path)
    .line(at.line)
    .slice(at.column - 1);
  return snapshot.spot(text, path, { ...at, column: at.column + rest.search(/[=:]/) + 1 });
}

export function mentionSpot({ from, reference }: Edge, snapshot: Snapshot): Spot | undefined {
  const { text, at, textAt = at } = reference;
  const spellings = [text, encodeURI(text), text.replaceAll('/', '\\')];
  return spellings
    .map((each) => snapshot.spot(each, from.path, textAt))
    .find((spot) => spot !== undefined);
}

export function itemOf({ document, tag }: Target): Item | undefined {
  return tag && document && outlineOf(document).byKey.get(tag.key);
}

/** The id that a document gives itself. One that shares it has a ref built from its path. */
export function ownId({ id, path }: Document): string {
  const name = posix.basename(path);
  return id.endsWith(name) ? name.replace(/\..*/, '') : id;
}

/** Where a target's id is written. A root tag repeats the document's. */
export function declarationSpots(target: Target, snapshot: Snapshot): Spot[] {
  const { document, tag, anchor, path } = target;
  if (!document) return [];
  if (tag?.anchor) {
    const at = tag.attributeAt[snapshot.spec.registry.identityOf(tag.name) ?? ''];
    return [valueSpot(tag.writtenId ?? tag.id ?? '', path, at, snapshot) ?? []].flat();
  }
  if (anchor) {
    const at = document.anchors.find((each) => each.anchor === anchor)?.at;
    const spot = at && snapshot.spot(`#${anchor} %}`, path, at);
    return spot ? [{ path, at: { ...spot.at, column: spot.at.column + 1 }, text: anchor }] : [];
  }
  const root = rootOf(document);
  const places = [document.keyAt.id, root?.anchor ? undefined : root?.attributeAt.id];
  return places.flatMap((at) => valueSpot(ownId(document), path, at, snapshot) ?? []);
}

export function definitionOf(target: Target, snapshot: Snapshot): Spot {
  const { path, tag, document, anchor } = target;
  const at = tag?.at ?? document?.anchors.find((each) => each.anchor === anchor)?.at ?? FILE_START;
  return declarationSpots(target, snapshot)[0] ?? { path: at.file ?? path, at, text: '' };
}

/** A name that a feature and its domain both declare is one name. */
export function twinsOf(target: Target, spec: Spec): Target[] {
  const item = target.tag?.anchor ? itemOf(target) : undefined;
  return item ? declarationsOf(item, spec) : [target];
}

export function edgesTo(target: Target, spec: Spec): readonly Edge[] {
  if (target.document && !target.anchor) return spec.edgesTo(target.document);
  return twinsOf(target, spec).flatMap((twin) => spec.edgesToItem(twin));
}

/** In `type/id#item`, the part before the `#` names the document. */
function partAt(to: Target, spot: Spot, { column }: Position): Named {
  const hash = spot.text.indexOf('#');
  if (hash <= 0 || !to.document || column > spot.at.column + hash) return { target: to, spot };
  return { target: outlineOf(to.document).self, spot: { ...spot, text: spot.text.slice(0, hash) } };
}

/** What the reference or the declaration under the cursor names. */
export function namedAt(path: string, at: Position, snapshot: Snapshot): Named | undefined {
  const document = snapshot.spec.documentAt(path);
  if (!document) return undefined;
  const near = (other: Position): boolean => Math.abs(other.line - at.line) < 30;
  for (const edge of snapshot.spec.edgesFrom(document)) {
    const spot = near(edge.reference.at) ? mentionSpot(edge, snapshot) : undefined;
    if (spot?.path === path && covers(spot, at)) return partAt(edge.to, spot, at);
  }
  const { self, byAnchor } = outlineOf(document);
  for (const target of [self, ...byAnchor.values()]) {
    const spot = declarationSpots(target, snapshot).find(
      (each) => each.path === path && covers(each, at),
    );
    if (spot) return { target, spot };
  }
  return undefined;
}
