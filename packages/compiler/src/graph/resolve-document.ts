import { INSTRUCTION_TYPE, splitRef, type Document } from '../core/document.js';
import type { Target } from '../core/edge.js';
import { getOutline } from '../core/outline.js';
import type { Reference } from '../core/reference.js';
import type { Resolution, Resolver } from '../core/resolver.js';
import type { Spec } from '../core/spec.js';
import { suggestTarget, toUnresolvedRef, toWrongRefType } from './unresolved.js';

/** Resolves to the item that an anchor names, or to the document when there is no anchor. */
export function resolveAnchor(document: Document, anchor: string | undefined): Resolution {
  const outline = getOutline(document);
  const { self, byAnchor, items } = outline;
  if (!anchor || document.broken) return { target: self };
  const target =
    outline.find(anchor) ?? items.find(({ tag }) => tag.id === anchor || tag.writtenId === anchor);
  if (target) return { target };
  const advice = suggestTarget(anchor, byAnchor, 'Name an id or a heading in that document.');
  return toUnresolvedRef(`"${document.ref}" has no item "${anchor}".`, advice);
}

function indexDocumentsByRef(spec: Spec): Map<string, Target> {
  return new Map(
    [...spec.documents, ...spec.instructions].map((each) => [each.ref, getOutline(each).self]),
  );
}

function indexDocumentsById(types: readonly string[], spec: Spec): Map<string, Target> {
  const documents = types.flatMap((type) => spec.ofType(type));
  return new Map(documents.map((each) => [each.id, getOutline(each).self]));
}

function explainMissingDocument(name: string, { types }: Reference, spec: Spec): Resolution {
  const [type, id] = name.includes('/') ? name.split(/\/(.*)/s) : [types?.[0], name];
  if (!name.includes('/') && types) {
    const advice = suggestTarget(
      name,
      indexDocumentsById(types, spec),
      `Create it with "starspec new ${type} ${name}".`,
    );
    return toUnresolvedRef(`No ${type} is named "${name}".`, advice);
  }
  const sameIdDocument = [...spec.registry.types.keys()]
    .filter((other) => !types || types.includes(other))
    .map((other) => spec.document(`${other}/${id}`))
    .find((document) => document !== undefined);
  const known = type === INSTRUCTION_TYPE || spec.registry.types.has(type ?? '');
  const message = known
    ? `No ${type === INSTRUCTION_TYPE ? 'guide' : type} is named "${id}".`
    : `No document is named "${name}".`;
  if (sameIdDocument)
    return toUnresolvedRef(message, {
      hint: `Did you mean "${sameIdDocument.ref}"?`,
      fix: { from: name, to: sameIdDocument.ref },
      hintScope: sameIdDocument.reach,
    });
  const otherwise = known
    ? 'Correct the id, or write that document.'
    : 'Write a reference as type/id.';
  return toUnresolvedRef(message, suggestTarget(name, spec.memo(indexDocumentsByRef), otherwise));
}

/**
 * Journal mode reads only journal documents, so it cannot tell whether a document of another type
 * exists.
 */
function isOutsideJournal(name: string, { types }: Reference, spec: Spec): boolean {
  const type = name.includes('/') ? name.split('/')[0] : types?.[0];
  if (spec.config.mode !== 'journal' || type === undefined) return false;
  return (
    type === INSTRUCTION_TYPE ||
    (spec.registry.types.has(type) && !spec.registry.types.get(type)?.journal)
  );
}

export const resolveDocument: Resolver = (reference, document, spec) => {
  const { text, types } = reference;
  const [written, anchor] = splitRef(text.replaceAll('\\', '/'));
  const colon = /^([a-z-]+):\s*(.+)$/i.exec(written);
  if (colon) {
    const to = text.replace(/:\s*/, '/');
    const { target } = resolveDocument({ ...reference, text: to }, document, spec);
    const message = `"${text}" has a colon where a reference has a slash.`;
    return {
      target,
      problem: { code: 'colon-ref', message, hint: `Write "${to}".`, fix: { from: text, to } },
    };
  }
  if (written === '') return resolveAnchor(document, anchor);

  // A former name of a type, such as `ui/`, is replaced with the current one.
  const name = written.replace(
    /^[^/]+(?=\/)/,
    (type) => spec.registry.typeNamed(type)?.name ?? type,
  );
  const found = name.includes('/')
    ? (spec.document(name) ?? spec.documentAt(name))
    : types?.map((type) => spec.document(`${type}/${name}`)).find((each) => each !== undefined);
  if (found)
    return types && !types.includes(found.type)
      ? toWrongRefType(found.ref, found.type, types)
      : resolveAnchor(found, anchor);
  const local = !types && !anchor ? getOutline(document).byAnchor.get(name) : undefined;
  if (local) return { target: local };
  return isOutsideJournal(name, reference, spec)
    ? {}
    : explainMissingDocument(name, reference, spec);
};

/** Resolves an actor, which is a role or `system`. `system` needs no document. */
export const resolveActor: Resolver = (reference, document, spec) => {
  const resolution = resolveDocument(reference, document, spec);
  return resolution.problem && reference.text.toLowerCase() === 'system' ? {} : resolution;
};
