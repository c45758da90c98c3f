import type { Document } from '../../core/document.js';
import { outlineOf } from '../../core/outline.js';
import type { Reference } from '../../core/reference.js';
import type { Resolution, Resolver } from '../../core/resolver.js';
import type { Spec } from '../../core/spec.js';
import { didYouMean } from '../../core/suggest.js';
import { series } from '../../core/words.js';
import { miss } from '../../graph/misses.js';
import { resolveItem } from '../../graph/resolve-item.js';
import { elementsById } from '../../wireframe/element.js';
import { isSurface, wireframeOf, type Surface } from './surface.js';

const MAX_LISTED = 8;

/** Splits `surface.element`. The id of an element never holds a dot. */
export function splitElement(text: string): [surface: string | undefined, element: string] {
  const dot = text.lastIndexOf('.');
  return dot === -1 ? [undefined, text] : [text.slice(0, dot), text.slice(dot + 1)];
}

function checkElement(item: Surface, id: string, prefix: string): Resolution {
  const wireframe = wireframeOf(item);
  const ids = [...elementsById(wireframe).keys()];
  if (wireframe.broken || ids.includes(id)) return {};
  const otherwise =
    ids.length > 0 && ids.length <= MAX_LISTED
      ? `It has ${series(ids, 'and')}.`
      : `Give one of its elements id="${id}".`;
  const { hint, fix } = didYouMean(id, ids, otherwise);
  return miss(`The surface "${item.tag.id}" has no element with the id "${id}".`, {
    hint,
    // The surface's own name may hold the same letters.
    fix: fix && { from: prefix + fix.from, to: prefix + fix.to },
    hintScope: item.tag.scope,
  });
}

function resolveSurface(text: string, like: Reference, document: Document, spec: Spec): Resolution {
  return resolveItem({ ...like, text, form: 'item', types: ['surface'] }, document, spec);
}

/** `surface.element`, or in a `stop`, an element of its surface. The edge leads to the surface. */
export const resolveElement: Resolver = (reference, document, spec) => {
  const [name, id] = splitElement(reference.text);
  if (name && id) {
    const { target, problem } = resolveSurface(name, reference, document, spec);
    const fault = isSurface(target) ? checkElement(target, id, `${name}.`).problem : undefined;
    return { target, problem: problem ?? fault };
  }
  const holder = outlineOf(document).byKey.get(reference.holder ?? -1);
  if (name !== undefined || holder?.tag.name !== 'spotlight') {
    const hint = 'Write the surface, a dot and the id of the element, as in "login.submit".';
    return miss(`"${reference.text}" does not name both a surface and an element.`, { hint });
  }
  // The stop has the edge to its surface, and the diagnostic if there is none.
  const written = holder.parent?.tag.attributes.surface;
  if (typeof written !== 'string') return {};
  const { target } = resolveSurface(written, reference, document, spec);
  return isSurface(target) ? checkElement(target, id, '') : {};
};
