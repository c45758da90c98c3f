import type { Document } from '../../core/document.js';
import { getOutline } from '../../core/outline.js';
import type { Reference } from '../../core/reference.js';
import type { Resolution, Resolver } from '../../core/resolver.js';
import type { Spec } from '../../core/spec.js';
import { suggestCorrection } from '../../core/suggest.js';
import { formatSeries } from '../../core/words.js';
import { toUnresolvedRef } from '../../graph/unresolved.js';
import { resolveItem } from '../domains/index.js';
import { getWireframe, isSurface, type Surface } from './surface.js';
import { indexElementsById } from './wireframe/base/element.js';

const MAX_LISTED = 8;

/** Splits `surface.element` at the last dot, because an element id never contains one. */
export function splitElement(text: string): [surface: string | undefined, element: string] {
  const dot = text.lastIndexOf('.');
  return dot === -1 ? [undefined, text] : [text.slice(0, dot), text.slice(dot + 1)];
}

function checkElement(item: Surface, id: string, prefix: string): Resolution {
  const wireframe = getWireframe(item);
  const ids = [...indexElementsById(wireframe).keys()];
  if (wireframe.broken || ids.includes(id)) return {};
  const fallbackHint =
    ids.length > 0 && ids.length <= MAX_LISTED
      ? `It has ${formatSeries(ids, 'and')}.`
      : `Give one of its elements id="${id}".`;
  const { hint, fix } = suggestCorrection(id, ids, fallbackHint);
  return toUnresolvedRef(`The surface "${item.tag.id}" has no element with the id "${id}".`, {
    hint,
    // The fix includes the prefix, because the surface's name may contain the same text as the id.
    fix: fix && { from: prefix + fix.from, to: prefix + fix.to },
    hintScope: item.tag.scope,
  });
}

function resolveSurface(
  text: string,
  baseReference: Reference,
  document: Document,
  spec: Spec,
): Resolution {
  return resolveItem({ ...baseReference, text, form: 'item', types: ['surface'] }, document, spec);
}

/**
 * Resolves `surface.element`, or within a `stop`, the id of an element of the stop's surface. The
 * edge points to the surface.
 */
export const resolveElement: Resolver = (reference, document, spec) => {
  const [name, id] = splitElement(reference.text);
  if (name && id) {
    const { target, problem } = resolveSurface(name, reference, document, spec);
    const elementProblem = isSurface(target)
      ? checkElement(target, id, `${name}.`).problem
      : undefined;
    return { target, problem: problem ?? elementProblem };
  }
  const holder = getOutline(document).byKey.get(reference.holder ?? -1);
  if (name !== undefined || holder?.tag.name !== 'spotlight') {
    const hint = 'Write the surface, a dot and the id of the element, as in "login.submit".';
    return toUnresolvedRef(`"${reference.text}" does not name both a surface and an element.`, {
      hint,
    });
  }
  // The stop itself creates the edge to its surface, and reports the surface if it is missing.
  const written = holder.parent?.tag.attributes.surface;
  if (typeof written !== 'string') return {};
  const { target } = resolveSurface(written, reference, document, spec);
  return isSurface(target) ? checkElement(target, id, '') : {};
};
