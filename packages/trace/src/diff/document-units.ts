import { compareCodes, groupBy } from '@starspec/compiler/base';
import {
  findRootTag,
  getOutline,
  splitRef,
  type Content,
  type Document,
  type Item,
  type Spec,
  type Tag,
} from '@starspec/compiler/core';
import { extractWording } from '../lock/fingerprint.js';
import { flattenToFacts, type DiffUnit } from './unit.js';

const ENDPOINTS = new Set(['action', 'event', 'operation', 'error']);
const ORDERED = new Set(['step', 'stop']);
const ROLES: Record<string, DiffUnit['role']> = {
  action: 'input',
  operation: 'input',
  event: 'output',
  returns: 'output',
};

function removeItems(nodes: readonly Content[]): Content[] {
  return nodes.flatMap((node) => {
    if (node.type === 'tag' && node.anchor) return [];
    return 'children' in node
      ? ({ ...node, children: removeItems(node.children) } as Content)
      : node;
  });
}

/**
 * Leaves out a named item's name and a criterion's requirement, because both are already in the
 * ref.
 */
function getComparedAttributes(tag: Tag, spec: Spec, named: boolean): Tag['attributes'] {
  const inRef = named ? [spec.registry.identityOf(tag.name), 'requirement'] : [];
  return Object.fromEntries(Object.entries(tag.attributes).filter(([key]) => !inRef.includes(key)));
}

/**
 * Tags without an anchor, such as `throws` or a plain `step`, count as facts of the enclosing item.
 */
function addAnonymousFacts(facts: DiffUnit['facts'], items: readonly Item[], spec: Spec): void {
  for (const [name, group] of groupBy(items, ({ tag }) => tag.name)) {
    const texts = group.map(({ tag, parent }) => {
      const scope = tag.scope === (parent?.tag.scope ?? tag.scope) ? undefined : tag.scope;
      const own = [...flattenToFacts({ ...getComparedAttributes(tag, spec, false), scope })];
      own.sort(([a], [b]) => compareCodes(a, b));
      return own.map(([key, value]) => (key === 'ref' ? value : `${key}=${value}`)).join(' ');
    });
    if (texts.some(Boolean)) facts.set(name, texts.filter(Boolean).join('; '));
  }
}

interface ItemLink {
  kind: string;
  to: string;
}

/**
 * Groups the references that are not held in an attribute. It uses resolved refs, which stay the
 * same when either file moves.
 */
export function groupLinksByItem(
  document: Document,
  spec: Spec,
): Map<string | undefined, ItemLink[]> {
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

export function addLinks(facts: DiffUnit['facts'], links: readonly ItemLink[]): void {
  for (const [kind, group] of groupBy(links, (link) => link.kind)) {
    facts.set(kind, [...new Set(group.map(({ to }) => to))].sort(compareCodes).join(', '));
  }
}

/** Returns a unit for the document, and one for each item that its tags declare. */
export function collectDocumentUnits(document: Document, spec: Spec): DiffUnit[] {
  const { ref, path: file } = document;
  const { items } = getOutline(document);
  const root = findRootTag(document);
  const anonymous = groupBy(
    items.filter(({ tag }) => !tag.anchor && tag !== root && tag.name !== 'marker'),
    (item) => item.ref,
  );
  const links = groupLinksByItem(document, spec);

  const { title, status, domain, tags, description, category, date, author, scope } = document;
  const header = { title, status, domain, tags, description, category, date, author, scope };
  const rootAttributes = root && !root.anchor ? getComparedAttributes(root, spec, true) : {};
  const facts = flattenToFacts({ ...document.meta, ...rootAttributes, ...header });
  addAnonymousFacts(facts, anonymous.get(ref) ?? [], spec);
  addLinks(facts, links.get(undefined) ?? []);
  const sequence = items.filter(({ tag }) => tag.anchor && ORDERED.has(tag.name)).map((i) => i.ref);
  const wording = extractWording(removeItems(document.body));
  const self: DiffUnit = {
    ref,
    kind: document.type,
    holder: undefined,
    wording,
    facts,
    sequence,
    file,
    line: 1,
  };

  const parts = items.flatMap(({ ref: itemRef, tag, parent }): DiffUnit[] => {
    if (!tag.anchor) return [];
    const inherited = parent?.tag.scope ?? document.scope;
    const own = flattenToFacts({
      ...getComparedAttributes(tag, spec, true),
      scope: tag.attributeAt.scope && tag.scope !== inherited ? tag.scope : undefined,
      in: tag.name === 'step' && parent ? splitRef(parent.ref)[1] : undefined,
    });
    addAnonymousFacts(own, anonymous.get(itemRef) ?? [], spec);
    addLinks(own, links.get(tag.anchor) ?? []);
    const role = tag.name === 'property' ? ROLES[parent?.tag.name ?? ''] : undefined;
    return [
      {
        ref: itemRef,
        kind: tag.name,
        holder: tag.anchor.includes('/') ? itemRef.slice(0, itemRef.lastIndexOf('/')) : ref,
        wording: extractWording(removeItems(tag.children)),
        facts: own,
        role: ENDPOINTS.has(tag.name) ? 'endpoint' : role,
        file,
        line: tag.at.line,
      },
    ];
  });
  return [self, ...parts];
}
