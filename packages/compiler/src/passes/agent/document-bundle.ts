import { RESERVED_BUNDLE_KEYS, type DocumentIndex } from '../../core/bundle-index.js';
import type { Document } from '../../core/document.js';
import type { Target } from '../../core/edge.js';
import type { Json, JsonObject } from '../../core/json.js';
import { findRootTag, findTldr } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import { capitalise } from '../../core/words.js';
import { BundleBuilder, getDocumentSummary, markdownOf } from '../../render/bundle-builder.js';
import { buildDocumentIndex } from './document-index.js';
import { addTagRows, normaliseAttributes } from './tag-rows.js';

function addRootAttributes(bundle: BundleBuilder): void {
  const { spec, document } = bundle;
  const root = findRootTag(document);
  if (!root || spec.registry.tags.get(root.name)?.bundlePath) return;
  const own: Record<string, unknown> = { ...document };
  for (const [name, value] of Object.entries(normaliseAttributes(root, bundle))) {
    const repeats = value === (name === 'label' ? document.title : bundle.has(name) && own[name]);
    if (name === 'id' || repeats) continue;
    const taken = RESERVED_BUNDLE_KEYS.has(name) || bundle.has(name);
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
  const taken = entries.filter(
    ([key]) => RESERVED_BUNDLE_KEYS.has(key) || key === 'meta' || bundle.has(key),
  );
  for (const entry of entries) if (!taken.includes(entry)) bundle.set(...entry);
  if (taken.length > 0) bundle.set('meta', Object.fromEntries(taken));
}

export function buildDocumentBundle(
  document: Document,
  view: Spec,
): { bundle: JsonObject; index: DocumentIndex } {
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
      bundle.add(
        'context',
        {
          ref: target.ref,
          tldr: summariseTarget(target, view) ?? target.title,
        },
        { anchor: false },
      );
  }
  addTagRows(bundle);
  for (const section of view.registry.sections) {
    if (section.bundle && section.applies(document)) section.bundle(document, bundle);
  }
  addMeta(bundle);
  const built = bundle.build();
  return { bundle: built, index: buildDocumentIndex(bundle, built) };
}
