// Gives every document a ref and a page of its own.
import { locate, relatedAt, type Finding } from '../core/diagnostic.js';
import type { Document } from '../core/document.js';
import { FILE_START } from '../core/position.js';
import type { Reference } from '../core/reference.js';
import type { Registry } from '../core/registry.js';
import { pageSlug } from '../core/urls.js';

function clash(document: Document, holder: Document, id: string): Finding[] {
  const same = document.id === holder.id;
  const suffixOf = ({ path }: Document): string => path.replace(/^.*\/[^.]*/, '').toLowerCase();
  // A model and its lifecycle, or a feature and its scenarios, share their name on purpose.
  if (same && document.format !== 'mdoc' && suffixOf(document) !== suffixOf(holder)) return [];
  const problem = {
    code: 'duplicate-id',
    at: document.keyAt.id ?? FILE_START,
    severity: same && document.format !== 'mdoc' ? ('warning' as const) : undefined,
    message: same
      ? `Another ${document.type} has the id "${document.id}".`
      : `The id "${document.id}" differs from another only in letter case or punctuation.`,
    hint: `Change this id, or the one in ${holder.path}. Until then this is ${document.type}/${id}.`,
    related: [relatedAt(holder.path, holder.keyAt.id ?? FILE_START, 'The other one.')],
    hintScope: holder.reach,
  };
  return [locate(document.path, problem)];
}

function renamed(document: Document, holder: Document, id: string): Document {
  const { type, references, scope } = document;
  const counterpart: Reference = {
    key: references.length,
    form: 'document',
    kind: 'counterpart',
    text: holder.ref,
    at: document.keyAt.id ?? FILE_START,
    scope,
  };
  const paired = document.format === 'feature' && holder.format === 'mdoc';
  const all = paired ? [...references, counterpart] : references;
  return { ...document, id, ref: `${type}/${id}`, references: all };
}

/** Of two files with one ref, the `.mdoc` or else the first keeps it. The other is named by its path. */
export function settleIdentities(
  documents: readonly Document[],
  registry: Registry,
  findings: Finding[],
): Document[] {
  const keyOf = (type: string, id: string): string => pageSlug(registry.pluralOf(type), id);
  const holders = new Map<string, Document>();
  const losers = new Map<Document, Document>();
  const isMdoc = (document: Document): number => Number(document.format === 'mdoc');
  for (const document of documents.toSorted((a, b) => isMdoc(b) - isMdoc(a))) {
    const key = keyOf(document.type, document.id);
    const holder = holders.get(key);
    if (holder) losers.set(document, holder);
    else holders.set(key, document);
  }
  return documents.map((document) => {
    const holder = losers.get(document);
    if (!holder) return document;
    const parts = document.path.split('/');
    const below = parts.slice(parts.indexOf(registry.pluralOf(document.type)) + 1);
    let id = below
      .join('-')
      .replace(/[^\p{L}\p{M}\p{N}._-]+|^\.+/gu, '-')
      .slice(-100);
    while (holders.has(keyOf(document.type, id))) id += '-2';
    holders.set(keyOf(document.type, id), document);
    findings.push(...clash(document, holder, id));
    return renamed(document, holder, id);
  });
}
