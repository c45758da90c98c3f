import { slug } from 'github-slugger';
import {
  findClosestMatches,
  joinProjectPath,
  truncateLine,
  type JsonObject,
} from '@starspec/compiler/base';
import { joinRef, splitRef } from '@starspec/compiler/core';
import { getHeadingSections } from './headings.js';
import type { BundleEntry } from './items.js';
import type { Library } from './library.js';
import { getCell } from './rows.js';
import { ToolError } from './tool-error.js';

export interface LookupResult {
  /** The ref ends in `#item` when an item was requested. */
  ref: string;
  document: string;
  bundle: JsonObject;
  entry?: BundleEntry | undefined;
}

const MAX_SUGGESTIONS = 5;

export function createNotFoundError(
  id: string,
  near: readonly string[],
  fallbackHint: string,
): ToolError {
  const hint = near.length > 0 ? `Nearest: ${near.join(', ')}` : fallbackHint;
  return new ToolError('not-found', `"${truncateLine(id, 200)}" not found. ${hint}`);
}

function getLastSegment(ref: string): string {
  return ref.slice(ref.search(/[^/#]*$/));
}

/**
 * Suggests refs that `text` may have meant: the same name elsewhere, a name that differs by a typo,
 * or a name that contains it.
 */
export function suggestRefs(text: string, refs: readonly string[]): string[] {
  const name = getLastSegment(text).toLowerCase();
  const names = refs.map((ref) => getLastSegment(ref).toLowerCase());
  const typoMatches = new Set(findClosestMatches(name, names, MAX_SUGGESTIONS));
  const filterByName = (test: (other: string) => boolean): string[] =>
    refs.filter((_, index) => test(names[index] ?? ''));
  const near = new Set([
    ...filterByName((other) => other === name),
    ...findClosestMatches(text, refs, MAX_SUGGESTIONS),
    ...filterByName((other) => typoMatches.has(other)),
    ...filterByName((other) => name.length > 2 && other.includes(name)),
  ]);
  return [...near].slice(0, MAX_SUGGESTIONS);
}

function listAllItemRefs(library: Library): string[] {
  return [...library.documents.keys()].flatMap((ref) =>
    [...(library.getItems(ref)?.byAnchor.keys() ?? [])].map((anchor) => joinRef(ref, anchor)),
  );
}

function createMissingDocumentError(name: string, library: Library): ToolError {
  const path = joinProjectPath(name);
  if (path === undefined) {
    return createNotFoundError(name, [], 'An id is type/id, or a source path inside the project.');
  }
  const refs = [...library.documents.keys(), ...library.aggregates.keys()];
  // The path of a file that has moved still ends in its document's id.
  const stem = path.replace(/(\.[a-z-]+)?\.(mdoc|md|ya?ml|json|feature|toon)$/, '');
  const near = suggestRefs(stem, refs);
  return createNotFoundError(
    name,
    near.length > 0 ? near : suggestRefs(stem, library.memo(listAllItemRefs)),
    'Try search or list_documents. Among files, only documents and source code are known.',
  );
}

export function findRefByPath(text: string, library: Library): string | undefined {
  const path = joinProjectPath(text);
  return path === undefined ? undefined : library.findRefByPath(path);
}

/** A `#` starts the anchor, unless it is part of the path of a source file. */
function splitId(id: string, library: Library): ReturnType<typeof splitRef> {
  const parts = splitRef(id);
  const isPlain = parts[0] === id || library.bundle(parts[0]) || findRefByPath(parts[0], library);
  return isPlain || !findRefByPath(id, library) ? parts : [id, undefined];
}

export function normaliseId(id: string): string {
  return id
    .trim()
    .normalize()
    .replace(/^starspec:\/\//, '');
}

/** Finds `type/id`, `type/id#item`, `aggregate/id` or a source path. It never touches the disk. */
export function lookUpId(id: string, library: Library): LookupResult {
  const wanted = normaliseId(id);
  const [name, anchor] = splitId(wanted, library);
  const document = library.bundle(name) ? name : findRefByPath(name, library);
  const bundle = document === undefined ? undefined : library.bundle(document);
  if (document === undefined || !bundle) throw createMissingDocumentError(name, library);
  if (!anchor) return { ref: document, document, bundle };

  const items = library.getItems(document);
  const entry = items?.find(anchor) ?? getHeadingSections(bundle).get(anchor);
  const ref = joinRef(document, entry?.anchor === anchor.toLowerCase() ? entry.anchor : anchor);
  // The anchor of the heading that became the title refers to the whole document.
  if (!entry && anchor === slug(getCell(bundle, 'title') ?? '')) {
    return { ref: document, document, bundle };
  }
  // Anything that the spec links to exists, even if the bundle has no row for it.
  if (entry || library.links.toExactly(ref).length > 0) return { ref, document, bundle, entry };
  const anchors = [...(items?.byAnchor.keys() ?? []), ...getHeadingSections(bundle).keys()];
  const near = suggestRefs(anchor, anchors).map((each) => joinRef(document, each));
  const others = anchors.length > 0 ? truncateLine(anchors.join(', '), 400) : 'none';
  throw createNotFoundError(wanted, near, `The items of ${document}: ${others}`);
}

/**
 * Works like `lookUpId`, but rejects aggregates and guides, for the tools that do not apply to
 * them.
 */
export function lookUpInSpec(id: string, library: Library): LookupResult {
  const found = lookUpId(id, library);
  if (library.documents.has(found.document)) return found;
  const message = `${found.document} is no document of the spec. Read it with get_document.`;
  throw new ToolError('bad-arguments', message);
}
