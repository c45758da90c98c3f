import { splitRef, type Document } from '@starspec/compiler/core/document.js';
import type { Item } from '@starspec/compiler/core/edge.js';
import { compareCodes, groupBy } from '@starspec/compiler/core/order.js';
import { outlineOf, rootOf } from '@starspec/compiler/core/outline.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import type { Content, Tag } from '@starspec/compiler/core/tag.js';
import { wordingOf } from '../lock/fingerprint.js';
import { factsOf, type Unit } from './unit.js';

const ENDPOINTS = new Set(['action', 'event', 'operation', 'error']);
const ORDERED = new Set(['step', 'stop']);
const ROLES: Record<string, Unit['role']> = {
  action: 'input',
  operation: 'input',
  event: 'output',
  returns: 'output',
};

function withoutItems(nodes: readonly Content[]): Content[] {
  return nodes.flatMap((node) => {
    if (node.type === 'tag' && node.anchor) return [];
    return 'children' in node
      ? ({ ...node, children: withoutItems(node.children) } as Content)
      : node;
  });
}

/** Its name is in its ref, and so is a criterion's requirement. */
function attributesOf(tag: Tag, spec: Spec, named: boolean): Tag['attributes'] {
  const inRef = named ? [spec.registry.identityOf(tag.name), 'requirement'] : [];
  return Object.fromEntries(Object.entries(tag.attributes).filter(([key]) => !inRef.includes(key)));
}

/** Tags without an anchor, such as `throws` or a plain `step`, are facts of the item around them. */
function addNameless(facts: Unit['facts'], items: readonly Item[], spec: Spec): void {
  for (const [name, group] of groupBy(items, ({ tag }) => tag.name)) {
    const texts = group.map(({ tag, parent }) => {
      const scope = tag.scope === (parent?.tag.scope ?? tag.scope) ? undefined : tag.scope;
      const own = [...factsOf({ ...attributesOf(tag, spec, false), scope })];
      own.sort(([a], [b]) => compareCodes(a, b));
      return own.map(([key, value]) => (key === 'ref' ? value : `${key}=${value}`)).join(' ');
    });
    if (texts.some(Boolean)) facts.set(name, texts.filter(Boolean).join('; '));
  }
}

interface Link {
  kind: string;
  to: string;
}

/** The references that no attribute holds. A resolved ref outlives a move of either file. */
export function linksByItem(document: Document, spec: Spec): Map<string | undefined, Link[]> {
  return groupBy(
    document.references
      .filter(({ holder, kind }) => holder === undefined || kind === 'link')
      .map((reference) => ({
        from: reference.from,
        kind: reference.kind,
        to: spec.targetOf(reference)?.ref ?? reference.text,
      })),
    ({ from }) => from,
  );
}

export function addLinks(facts: Unit['facts'], links: readonly Link[]): void {
  for (const [kind, group] of groupBy(links, (link) => link.kind)) {
    facts.set(kind, [...new Set(group.map(({ to }) => to))].sort(compareCodes).join(', '));
  }
}

/** A document and the items that its tags declare. */
export function documentUnits(document: Document, spec: Spec): Unit[] {
  const { ref, path: file } = document;
  const { items } = outlineOf(document);
  const root = rootOf(document);
  const nameless = groupBy(
    items.filter(({ tag }) => !tag.anchor && tag !== root && tag.name !== 'marker'),
    (item) => item.ref,
  );
  const links = linksByItem(document, spec);

  const { title, status, domain, tags, description, category, date, author, scope } = document;
  const header = { title, status, domain, tags, description, category, date, author, scope };
  const rootAttributes = root && !root.anchor ? attributesOf(root, spec, true) : {};
  const facts = factsOf({ ...document.meta, ...rootAttributes, ...header });
  addNameless(facts, nameless.get(ref) ?? [], spec);
  addLinks(facts, links.get(undefined) ?? []);
  const sequence = items.filter(({ tag }) => tag.anchor && ORDERED.has(tag.name)).map((i) => i.ref);
  const wording = wordingOf(withoutItems(document.body));
  const self: Unit = {
    ref,
    kind: document.type,
    holder: undefined,
    wording,
    facts,
    sequence,
    file,
    line: 1,
  };

  const parts = items.flatMap(({ ref: itemRef, tag, parent }): Unit[] => {
    if (!tag.anchor) return [];
    const inherited = parent?.tag.scope ?? document.scope;
    const own = factsOf({
      ...attributesOf(tag, spec, true),
      scope: tag.attributeAt.scope && tag.scope !== inherited ? tag.scope : undefined,
      in: tag.name === 'step' && parent ? splitRef(parent.ref)[1] : undefined,
    });
    addNameless(own, nameless.get(itemRef) ?? [], spec);
    addLinks(own, links.get(tag.anchor) ?? []);
    const role = tag.name === 'property' ? ROLES[parent?.tag.name ?? ''] : undefined;
    return [
      {
        ref: itemRef,
        kind: tag.name,
        holder: tag.anchor.includes('/') ? itemRef.slice(0, itemRef.lastIndexOf('/')) : ref,
        wording: wordingOf(withoutItems(tag.children)),
        facts: own,
        role: ENDPOINTS.has(tag.name) ? 'endpoint' : role,
        file,
        line: tag.at.line,
      },
    ];
  });
  return [self, ...parts];
}
