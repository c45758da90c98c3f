import { AstWalker, type NodeVisitor } from '../../core/ast-walker.js';
import type { Item } from '../../core/edge.js';
import { isObject } from '../../core/json.js';
import { getOutline } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import type { Attributes, Tag } from '../../core/tag.js';
import type { BundleBuilder, Row } from '../../render/bundle-builder.js';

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
export function normaliseAttributes(tag: Tag, { spec, document }: BundleBuilder): Attributes {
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

/** The row that a tag has unless its declaration reshapes it: its parent, attributes and text. */
export function buildBaseRow(item: Item, bundle: BundleBuilder): Row {
  const { tag } = item;
  const row: Row = { parent: getParentName(item, bundle.spec) };
  // Every declared attribute gets its column up front, so that the column order is the same in
  // every bundle.
  for (const { name } of bundle.spec.registry.attributesOf(tag.name)) row[name] = undefined;
  for (const [name, value] of Object.entries(normaliseAttributes(tag, bundle))) {
    row[name] = isObject(value) ? JSON.stringify(value) : (value as Row[string]);
  }
  row.text = bundle.text(tag);
  return row;
}

/** Adds a row for each tag that declares a `bundlePath`. */
export function addTagRows(bundle: BundleBuilder): void {
  const { spec, document } = bundle;
  const { byKey } = getOutline(document);
  const addRow = (tag: Tag): void => {
    const processor = spec.registry.tags.get(tag.name);
    const item = byKey.get(tag.key);
    if (!processor?.bundlePath || !item) return;
    const baseRow = buildBaseRow(item, bundle);
    const row = processor.row ? processor.row(tag, baseRow, bundle) : baseRow;
    if (row)
      bundle.add(processor.bundlePath, { ...row, ...getAnchorColumn(item, baseRow) }, { tag });
  };
  const collector: NodeVisitor = {
    matches: ({ type }) => type === 'tag',
    visit(node) {
      addRow(node as Tag);
      return 'continue';
    },
  };
  new AstWalker([collector]).walk(document.body);
}
