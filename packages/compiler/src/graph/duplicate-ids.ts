// Makes every document's ref and page path unique.
import { posix } from 'node:path';
import { createRelatedLocation, toFinding, type Finding } from '../core/diagnostic.js';
import type { Document } from '../core/document.js';
import { FILE_START } from '../core/position.js';
import type { Reference } from '../core/reference.js';
import type { Registry } from '../core/registry.js';
import { toPageSlug } from '../core/urls.js';

function checkDuplicateId(document: Document, owner: Document, id: string): Finding[] {
  if (document.fallbackId) return [];
  const same = document.id === owner.id;
  const getSuffix = ({ path }: Document): string => path.replace(/^.*\/[^.]*/, '').toLowerCase();
  // A model and its lifecycle, or a feature and its scenarios, share their name on purpose.
  if (same && 'artifact' in document && getSuffix(document) !== getSuffix(owner)) return [];
  const problem = {
    code: 'duplicate-id',
    at: document.keyAt.id ?? FILE_START,
    severity: same && document.format !== 'mdoc' ? ('warning' as const) : undefined,
    message: same
      ? `Another ${document.type} has the id "${document.id}".`
      : `The id "${document.id}" differs from another only in letter case or punctuation.`,
    hint: `Change this id, or the one in ${owner.path}. Until then this is ${document.type}/${id}.`,
    related: [createRelatedLocation(owner.path, owner.keyAt.id ?? FILE_START, 'The other one.')],
    hintScope: owner.reach,
  };
  return [toFinding(document.path, problem)];
}

function renameDocument(document: Document, owner: Document, id: string): Document {
  const { type, references, scope } = document;
  const counterpart: Reference = {
    key: references.length,
    form: 'document',
    kind: 'counterpart',
    text: owner.ref,
    at: document.keyAt.id ?? FILE_START,
    scope,
  };
  const paired =
    document.format === 'feature' &&
    (owner.format === 'mdoc' || (owner.convention && owner.format === 'md'));
  const all = paired ? [...references, counterpart] : references;
  return { ...document, id, ref: `${type}/${id}`, references: all };
}

/** Of the files that claim one ref, the one with the lowest rank keeps it. */
function getRank({ format, convention }: Document): number {
  if (!convention) return format === 'mdoc' ? 0 : 1;
  return format === 'feature' ? 3 : 2;
}

function deriveIdFromPath(
  { path, type, convention, fallbackId }: Document,
  registry: Registry,
): string {
  if (fallbackId) return fallbackId;
  if (convention) return `${convention.name}-${posix.basename(convention.folder ?? path)}`;
  const parts = path.split('/');
  return parts.slice(parts.indexOf(registry.pluralOf(type)) + 1).join('-');
}

/**
 * When two files have the same ref, the `.mdoc` file keeps it, or else an artifact, or else the
 * first file. The other gets an id made from its path.
 */
export function resolveDuplicateIds(
  documents: readonly Document[],
  registry: Registry,
  findings: Finding[],
): Document[] {
  const getPageKey = (type: string, id: string): string => toPageSlug(registry.pluralOf(type), id);
  const owners = new Map<string, Document>();
  const duplicates = new Map<Document, Document>();
  for (const document of documents.toSorted((a, b) => getRank(a) - getRank(b))) {
    const key = getPageKey(document.type, document.id);
    const owner = owners.get(key);
    if (owner) duplicates.set(document, owner);
    else owners.set(key, document);
  }
  return documents.map((document) => {
    const owner = duplicates.get(document);
    if (!owner) return document;
    let id = deriveIdFromPath(document, registry)
      .replace(/[^\p{L}\p{M}\p{N}._-]+|^\.+/gu, '-')
      .slice(-100);
    while (owners.has(getPageKey(document.type, id))) id += '-2';
    owners.set(getPageKey(document.type, id), document);
    findings.push(...checkDuplicateId(document, owner, id));
    return renameDocument(document, owner, id);
  });
}
