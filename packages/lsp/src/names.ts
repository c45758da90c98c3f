// This module finds where documents and items are declared and mentioned in the text.
import { posix } from 'node:path';
import {
  comparePositions,
  FILE_START,
  findRootTag,
  getOutline,
  type Document,
  type Edge,
  type Item,
  type Position,
  type Spec,
  type Target,
} from '@starspec/compiler/core';
import { getApiDeclarations } from '@starspec/compiler/processors';
import { spanContains, type Snapshot, type TextSpan } from './snapshot.js';

export interface NameOccurrence {
  target: Target;
  spot: TextSpan;
}

/** Finds a value after the attribute name or key that starts at `at`. */
export function findValueSpan(
  text: string,
  path: string,
  at: Position | undefined,
  snapshot: Snapshot,
): TextSpan | undefined {
  if (!at) return undefined;
  const rest = snapshot
    .text(at.file ?? path)
    .line(at.line)
    .slice(at.column - 1);
  return snapshot.findSpan(text, path, { ...at, column: at.column + rest.search(/[=:]/) + 1 });
}

export function findMentionSpan(
  { from, reference }: Edge,
  snapshot: Snapshot,
): TextSpan | undefined {
  const { text, at, textAt = at } = reference;
  const spellings = [text, encodeURI(text), text.replaceAll('/', '\\')];
  return spellings
    .map((each) => snapshot.findSpan(each, from.path, textAt))
    .find((spot) => spot !== undefined);
}

function getOutlineItem({ document, tag }: Target): Item | undefined {
  return tag && document && getOutline(document).byKey.get(tag.key);
}

/**
 * Returns the id that a document gives itself. This differs from `id` if two documents share an id,
 * because the ref is then built from the path.
 */
export function getDeclaredId({ id, path }: Document): string {
  const name = posix.basename(path);
  return id.endsWith(name) ? name.replace(/\..*/, '') : id;
}

/** Finds every place where a target's id is declared. A root tag repeats its document's id. */
export function findDeclarationSpans(target: Target, snapshot: Snapshot): TextSpan[] {
  const { document, tag, anchor, path } = target;
  if (!document) return [];
  if (tag?.anchor) {
    const at = tag.attributeAt[snapshot.spec.registry.identityOf(tag.name) ?? ''];
    const text = tag.writtenId ?? tag.id ?? '';
    if (document.format === 'mdoc') return [findValueSpan(text, path, at, snapshot) ?? []].flat();
    // A reader gives the position of the value itself, and may derive an id that is not written.
    const span = at && snapshot.findSpan(text, path, at);
    return span && comparePositions(span.at, at) === 0 ? [span] : [];
  }
  if (anchor) {
    const at = document.anchors.find((each) => each.anchor === anchor)?.at;
    const spot = at && snapshot.findSpan(`#${anchor} %}`, path, at);
    return spot ? [{ path, at: { ...spot.at, column: spot.at.column + 1 }, text: anchor }] : [];
  }
  const root = findRootTag(document);
  const places = [document.keyAt.id, root?.anchor ? undefined : root?.attributeAt.id];
  return places.flatMap((at) => findValueSpan(getDeclaredId(document), path, at, snapshot) ?? []);
}

export function findDefinitionSpan(target: Target, snapshot: Snapshot): TextSpan {
  const { path, tag, document, anchor } = target;
  const at = tag?.at ?? document?.anchors.find((each) => each.anchor === anchor)?.at ?? FILE_START;
  return findDeclarationSpans(target, snapshot)[0] ?? { path: at.file ?? path, at, text: '' };
}

/**
 * Returns all declarations of a target, because a name that both a feature and its domain declare
 * is a single name.
 */
export function findEquivalentTargets(target: Target, spec: Spec): Target[] {
  const item = target.tag?.anchor ? getOutlineItem(target) : undefined;
  return item ? getApiDeclarations(item, spec) : [target];
}

export function findIncomingEdges(target: Target, spec: Spec): readonly Edge[] {
  if (target.document && !target.anchor) return spec.edgesTo(target.document);
  return findEquivalentTargets(target, spec).flatMap((equivalent) => spec.edgesToItem(equivalent));
}

/** In `type/id#item`, the part before the `#` names the document. */
function narrowToCursor(to: Target, spot: TextSpan, { column }: Position): NameOccurrence {
  const hash = spot.text.indexOf('#');
  if (hash <= 0 || !to.document || column > spot.at.column + hash) return { target: to, spot };
  return {
    target: getOutline(to.document).self,
    spot: { ...spot, text: spot.text.slice(0, hash) },
  };
}

/** Finds the target of the reference or declaration under the cursor. */
export function findNameAt(
  path: string,
  at: Position,
  snapshot: Snapshot,
): NameOccurrence | undefined {
  const document = snapshot.spec.documentAt(path);
  if (!document) return undefined;
  const isNearCursor = (other: Position): boolean => Math.abs(other.line - at.line) < 30;
  for (const edge of snapshot.spec.edgesFrom(document)) {
    const spot = isNearCursor(edge.reference.at) ? findMentionSpan(edge, snapshot) : undefined;
    if (spot?.path === path && spanContains(spot, at)) return narrowToCursor(edge.to, spot, at);
  }
  const { self, byAnchor } = getOutline(document);
  for (const target of [self, ...byAnchor.values()]) {
    const spot = findDeclarationSpans(target, snapshot).find(
      (each) => each.path === path && spanContains(each, at),
    );
    if (spot) return { target, spot };
  }
  if (document.format === 'mdoc') return undefined;
  // The first line of a reader's item stands for it, because its id may not be written anywhere.
  const item = getOutline(document).items.findLast(
    ({ tag, path: own }) =>
      own === path && tag.anchor && tag.at.line === at.line && tag.at.column <= at.column,
  );
  if (!item) return undefined;
  const start = item.tag.at;
  const text = snapshot
    .text(path)
    .line(start.line)
    .slice(start.column - 1);
  return { target: item, spot: { path, at: start, text } };
}
