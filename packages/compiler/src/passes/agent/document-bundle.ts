import { BundleBuilder, markdownOf, summaryOf, type Row } from '../../core/bundle-builder.js';
import type { Document } from '../../core/document.js';
import type { Item, Target } from '../../core/edge.js';
import { isObject, type Json, type JsonObject } from '../../core/json.js';
import { outlineOf, rootOf, tldrOf } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import type { Attributes, Tag } from '../../core/tag.js';
import { capitalise } from '../../core/words.js';

/** Keys that mean one thing in every bundle, whether or not this one has them. */
const RESERVED = new Set(['type', 'id', 'title', 'source', 'status', 'tldr', 'context']);

function parentOf({ parent }: Item, spec: Spec): string | undefined {
  if (!parent) return undefined;
  const { name, anchor, attributes } = parent.tag;
  if (!spec.registry.tags.get(name)?.bundlePath) return parentOf(parent, spec);
  return anchor ?? (typeof attributes.label === 'string' ? attributes.label : name);
}

/** Where another tag has the same name, the row alone would not say how to refer to it. */
function unusualAnchor({ tag: { id, anchor } }: Item, { parent, requirement }: Row): Row {
  const usual = [id, `${String(parent)}/${id}`, `${String(requirement)}/${id}`];
  return id && !usual.includes(anchor) ? { anchor } : {};
}

/** A tag's attributes, where a `type/id` in an older spelling is the ref that an agent can fetch. */
function attributesOf(tag: Tag, { spec, document }: BundleBuilder): Attributes {
  let { attributes } = tag;
  for (const { name, expects } of spec.registry.attributesOf(tag.name)) {
    if (expects?.form !== 'document') continue;
    for (const { text, target } of spec.links(document, tag, name === 'ref' ? tag.name : name)) {
      if (!target?.document || target.ref === text || !text.includes('/')) continue;
      const current = (each: unknown): unknown => (each === text ? target.ref : each);
      const value = attributes[name];
      const mended = Array.isArray(value) ? value.map(current) : current(value);
      attributes = { ...attributes, [name]: mended };
    }
  }
  return attributes;
}

function addRows(bundle: BundleBuilder): void {
  const { spec, document } = bundle;
  for (const item of outlineOf(document).items) {
    const { tag } = item;
    const processor = spec.registry.tags.get(tag.name);
    if (!processor?.bundlePath) continue;
    const plain: Row = { parent: parentOf(item, spec) };
    // Every declared attribute takes its column now, so that the order is the same in every bundle.
    for (const { name } of spec.registry.attributesOf(tag.name)) plain[name] = undefined;
    for (const [name, value] of Object.entries(attributesOf(tag, bundle))) {
      plain[name] = isObject(value) ? JSON.stringify(value) : (value as Row[string]);
    }
    plain.text = bundle.text(tag);
    const row = processor.row ? processor.row(tag, plain, bundle) : plain;
    if (row) bundle.add(processor.bundlePath, { ...row, ...unusualAnchor(item, plain) });
  }
}

function addRootAttributes(bundle: BundleBuilder): void {
  const { spec, document } = bundle;
  const root = rootOf(document);
  if (!root || spec.registry.tags.get(root.name)?.bundlePath) return;
  const own: Record<string, unknown> = { ...document };
  for (const [name, value] of Object.entries(attributesOf(root, bundle))) {
    const repeats = value === (name === 'label' ? document.title : bundle.has(name) && own[name]);
    if (name === 'id' || repeats) continue;
    const taken = RESERVED.has(name) || bundle.has(name);
    bundle.set(taken ? root.name + capitalise(name) : name, value as Json);
  }
}

function summaryOfTarget({ document, tag }: Target, spec: Spec): string | undefined {
  if (!document) return undefined;
  return tag ? markdownOf({ document, tag }, spec) : summaryOf(document, spec);
}

/** The other keys of the front matter. One that is a bundle's own goes under `meta`. */
function addMeta(bundle: BundleBuilder): void {
  const entries = Object.entries(bundle.document.meta);
  const taken = entries.filter(([key]) => RESERVED.has(key) || key === 'meta' || bundle.has(key));
  for (const entry of entries) if (!taken.includes(entry)) bundle.set(...entry);
  if (taken.length > 0) bundle.set('meta', Object.fromEntries(taken));
}

export function documentBundle(document: Document, view: Spec): JsonObject {
  const bundle = new BundleBuilder(view, document);
  const { type, id, title, path, status, domain, tags, category, date, author } = document;
  const fields = { type, id, title, source: path, status, tags, category, date, author };
  for (const [key, value] of Object.entries(fields)) bundle.set(key, value);
  if (document.keyAt.domain) bundle.set('domain', domain);
  addRootAttributes(bundle);

  const lead = tldrOf(document);
  const prose = bundle.markdown(document.body);
  // Without a tldr, the front matter's description is the summary of whatever else there is.
  const tldr = lead ? bundle.text(lead) : prose && document.description;
  const described = document.description === tldr ? undefined : document.description;
  bundle.set('tldr', tldr);
  bundle.set('description', [described, prose].filter(Boolean).join('\n\n'));
  for (const { target } of view.links(document, undefined, 'context')) {
    if (target)
      bundle.add('context', {
        ref: target.ref,
        tldr: summaryOfTarget(target, view) ?? target.title,
      });
  }
  addRows(bundle);
  for (const section of view.registry.sections) {
    if (section.bundle && section.applies(document)) section.bundle(document, bundle);
  }
  addMeta(bundle);
  return bundle.build();
}
