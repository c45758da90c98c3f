import { slug } from 'github-slugger';
import { joinRef, splitRef } from '@starspec/compiler/core/document.js';
import type { JsonObject } from '@starspec/compiler/core/json.js';
import { projectPath } from '@starspec/compiler/core/paths.js';
import { nearest } from '@starspec/compiler/core/suggest.js';
import { contentsOf, type Entry } from './contents.js';
import { headingsOf } from './headings.js';
import type { Library } from './library.js';
import { linksOf } from './links.js';
import { cell, clipped } from './rows.js';
import { Refusal } from './tools/tool.js';

export interface Found {
  /** With `#item` when an item was asked for. */
  ref: string;
  document: string;
  bundle: JsonObject;
  entry?: Entry | undefined;
}

const NEAREST = 5;

export function notFound(id: string, near: readonly string[], otherwise: string): Refusal {
  const hint = near.length > 0 ? `Nearest: ${near.join(', ')}` : otherwise;
  return new Refusal('not-found', `"${clipped(id, 200)}" not found. ${hint}`);
}

function lastPart(ref: string): string {
  return ref.slice(ref.search(/[^/#]*$/));
}

/** The refs that `text` may have meant: the same name elsewhere, a slip, or a part of a name. */
export function nearestRefs(text: string, refs: readonly string[]): string[] {
  const name = lastPart(text).toLowerCase();
  const names = refs.map((ref) => lastPart(ref).toLowerCase());
  const slips = new Set(nearest(name, names, NEAREST));
  const where = (test: (other: string) => boolean): string[] =>
    refs.filter((_, index) => test(names[index] ?? ''));
  const near = new Set([
    ...where((other) => other === name),
    ...nearest(text, refs, NEAREST),
    ...where((other) => slips.has(other)),
    ...where((other) => name.length > 2 && other.includes(name)),
  ]);
  return [...near].slice(0, NEAREST);
}

function itemRefs(library: Library): string[] {
  return [...library.documents].flatMap(([ref, bundle]) =>
    [...contentsOf(bundle).byAnchor.keys()].map((anchor) => joinRef(ref, anchor)),
  );
}

function missingDocument(name: string, library: Library): Refusal {
  const path = projectPath(name);
  if (path === undefined) {
    return notFound(name, [], 'An id is type/id, or a source path inside the project.');
  }
  const refs = [...library.documents.keys(), ...library.aggregates.keys()];
  // A path that has moved still ends in its document's id.
  const stem = path.replace(/(\.[a-z-]+)?\.(mdoc|md|ya?ml|json|feature|toon)$/, '');
  const near = nearestRefs(stem, refs);
  return notFound(
    name,
    near.length > 0 ? near : nearestRefs(stem, library.memo(itemRefs)),
    'Try search or list_documents.',
  );
}

/** Finds `type/id`, `type/id#item`, `aggregate/id` or a source path. It never touches the disk. */
export function find(id: string, library: Library): Found {
  const wanted = id
    .trim()
    .normalize()
    .replace(/^starspec:\/\//, '');
  const whole = library.refAt(projectPath(wanted) ?? '');
  const [name, anchor] = whole ? [whole] : splitRef(wanted);
  const document = library.bundle(name) ? name : library.refAt(projectPath(name) ?? '');
  const bundle = document === undefined ? undefined : library.bundle(document);
  if (document === undefined || !bundle) throw missingDocument(name, library);
  if (!anchor) return { ref: document, document, bundle };

  const { byAnchor } = contentsOf(bundle);
  const ref = joinRef(document, anchor);
  const entry =
    byAnchor.get(anchor) ??
    byAnchor.get(anchor.replace(/\/returns$/, '')) ??
    headingsOf(bundle).get(anchor);
  // The heading that became the title stands for all of the document.
  if (!entry && anchor === slug(cell(bundle, 'title') ?? '')) {
    return { ref: document, document, bundle };
  }
  // What the spec links to exists, even where the bundle gives it no row of its own.
  if (entry || linksOf(library).toExactly(ref).length > 0) return { ref, document, bundle, entry };
  const anchors = [...byAnchor.keys(), ...headingsOf(bundle).keys()];
  const near = nearestRefs(anchor, anchors).map((each) => joinRef(document, each));
  const others = anchors.length > 0 ? clipped(anchors.join(', '), 400) : 'none';
  throw notFound(wanted, near, `The items of ${document}: ${others}`);
}

/** The same for the tools that have nothing to say of an aggregate or a guide. */
export function findInSpec(id: string, library: Library): Found {
  const found = find(id, library);
  if (library.documents.has(found.document)) return found;
  const message = `${found.document} is no document of the spec. Read it with get_document.`;
  throw new Refusal('bad-arguments', message);
}
