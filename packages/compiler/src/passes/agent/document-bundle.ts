import type { Document } from '../../core/document.js';
import type { Item, Target } from '../../core/edge.js';
import { isObject, type Json, type JsonObject } from '../../core/json.js';
import { findRootTag, findTldr, getOutline } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import type { Attributes, Tag } from '../../core/tag.js';
import { capitalise } from '../../core/words.js';
import {
  BundleBuilder,
  getDocumentSummary,
  markdownOf,
  type Row,
} from '../../render/bundle-builder.js';

/**
 * These keys have the same meaning in every bundle, so they are reserved even in a bundle that
 * lacks them.
 */
const RESERVED = new Set(['type', 'id', 'title', 'source', 'status', 'tldr', 'context']);

function getParentName({ parent }: Item, spec: Spec): string | undefined {
  if (!parent) return undefined;
  const { name, anchor, attributes } = parent.tag;
  if (!spec.registry.tags.get(name)?.bundlePath) return getParentName(parent, spec);
  return anchor ?? (typeof attributes.label === 'string' ? attributes.label : name);
}

/**
 * Returns an `anchor` column if the anchor cannot be derived from the row, which happens when
 * another tag has the same id.
 */
function getAnchorColumn({ tag: { id, anchor } }: Item, { parent, requirement }: Row): Row {
  const usual = [id, `${String(parent)}/${id}`, `${String(requirement)}/${id}`];
  return id && !usual.includes(anchor) ? { anchor } : {};
}

/**
 * Returns a tag's attributes, with each `type/id` in an older spelling replaced by the ref that an
 * agent can fetch.
 */
function normaliseAttributes(tag: Tag, { spec, document }: BundleBuilder): Attributes {
  let { attributes } = tag;
  for (const { name, expects } of spec.registry.attributesOf(tag.name)) {
    if (expects?.form !== 'document') continue;
    for (const { text, target } of spec.links(document, tag, name === 'ref' ? tag.name : name)) {
      if (!target?.document || target.ref === text || !text.includes('/')) continue;
      const toCurrentRef = (each: unknown): unknown => (each === text ? target.ref : each);
      const value = attributes[name];
      const normalised = Array.isArray(value) ? value.map(toCurrentRef) : toCurrentRef(value);
      attributes = { ...attributes, [name]: normalised };
    }
  }
  return attributes;
}

function addRows(bundle: BundleBuilder): void {
  const { spec, document } = bundle;
  for (const item of getOutline(document).items) {
    const { tag } = item;
    const processor = spec.registry.tags.get(tag.name);
    if (!processor?.bundlePath) continue;
    const baseRow: Row = { parent: getParentName(item, spec) };
    // Every declared attribute gets its column up front, so that the column order is the same in
    // every bundle.
    for (const { name } of spec.registry.attributesOf(tag.name)) baseRow[name] = undefined;
    for (const [name, value] of Object.entries(normaliseAttributes(tag, bundle))) {
      baseRow[name] = isObject(value) ? JSON.stringify(value) : (value as Row[string]);
    }
    baseRow.text = bundle.text(tag);
    const row = processor.row ? processor.row(tag, baseRow, bundle) : baseRow;
    if (row) bundle.add(processor.bundlePath, { ...row, ...getAnchorColumn(item, baseRow) });
  }
}

function addRootAttributes(bundle: BundleBuilder): void {
  const { spec, document } = bundle;
  const root = findRootTag(document);
  if (!root || spec.registry.tags.get(root.name)?.bundlePath) return;
  const own: Record<string, unknown> = { ...document };
  for (const [name, value] of Object.entries(normaliseAttributes(root, bundle))) {
    const repeats = value === (name === 'label' ? document.title : bundle.has(name) && own[name]);
    if (name === 'id' || repeats) continue;
    const taken = RESERVED.has(name) || bundle.has(name);
    bundle.set(taken ? root.name + capitalise(name) : name, value as Json);
  }
}

function summariseTarget({ document, tag }: Target, spec: Spec): string | undefined {
  if (!document) return undefined;
  return tag ? markdownOf({ document, tag }, spec) : getDocumentSummary(document, spec);
}

/**
 * Adds the remaining front matter keys. A key that clashes with one of the bundle's own goes under
 * `meta`.
 */
function addMeta(bundle: BundleBuilder): void {
  const entries = Object.entries(bundle.document.meta);
  const taken = entries.filter(([key]) => RESERVED.has(key) || key === 'meta' || bundle.has(key));
  for (const entry of entries) if (!taken.includes(entry)) bundle.set(...entry);
  if (taken.length > 0) bundle.set('meta', Object.fromEntries(taken));
}

export function buildDocumentBundle(document: Document, view: Spec): JsonObject {
  const bundle = new BundleBuilder(view, document);
  const { type, id, title, path, status, domain, tags, category, date, author } = document;
  const fields = { type, id, title, source: path, status, tags, category, date, author };
  for (const [key, value] of Object.entries(fields)) bundle.set(key, value);
  if (document.keyAt.domain) bundle.set('domain', domain);
  addRootAttributes(bundle);

  const tldrTag = findTldr(document);
  const prose = bundle.markdown(document.body);
  // Without a tldr tag, the front matter's description serves as the summary, provided that the
  // document has other prose.
  const tldr = tldrTag ? bundle.text(tldrTag) : prose && document.description;
  const distinctDescription = document.description === tldr ? undefined : document.description;
  bundle.set('tldr', tldr);
  bundle.set('description', [distinctDescription, prose].filter(Boolean).join('\n\n'));
  for (const { target } of view.links(document, undefined, 'context')) {
    if (target)
      bundle.add('context', {
        ref: target.ref,
        tldr: summariseTarget(target, view) ?? target.title,
      });
  }
  addRows(bundle);
  for (const section of view.registry.sections) {
    if (section.bundle && section.applies(document)) section.bundle(document, bundle);
  }
  addMeta(bundle);
  return bundle.build();
}
