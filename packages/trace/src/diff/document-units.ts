import { compareCodes, groupBy } from '@starspec/compiler/base';
import {
  findRootTag,
  flattenToFacts,
  getOutline,
  joinOnOneLine,
  joinRef,
  type DiffItem,
  type Document,
  type Item,
  type Spec,
} from '@starspec/compiler/core';
import {
  addAnonymousFacts,
  collectTagFacts,
  extractOwnWording,
  getTagDiff,
  restoreAttributes,
} from './tag-facts.js';
import type { DiffUnit } from './unit.js';

interface ItemLink {
  kind: string;
  to: string;
}

/**
 * Groups the references that are not held in an attribute. It uses resolved refs, which stay the
 * same when either file moves.
 */
function groupLinksByItem(document: Document, spec: Spec): Map<string | undefined, ItemLink[]> {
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

function addLinks(facts: DiffUnit['facts'], links: readonly ItemLink[]): void {
  for (const [kind, group] of groupBy(links, (link) => link.kind)) {
    facts.set(kind, [...new Set(group.map(({ to }) => to))].sort(compareCodes).join(', '));
  }
}

function getHolder({ ref }: Document, anchor: string): string {
  return joinRef(ref, anchor.slice(0, Math.max(0, anchor.lastIndexOf('/'))));
}

function getTagRules({ tag, parent }: Item, spec: Spec): Partial<DiffUnit> {
  const { role, safeToRename, container, explainBreak } = getTagDiff(tag, spec);
  const resolved = typeof role === 'function' ? role(parent?.tag) : role;
  return { role: resolved, safeToRename, container, explainBreak };
}

function createSectionUnits(
  items: readonly DiffItem[],
  document: Document,
  links: Map<string | undefined, ItemLink[]>,
): DiffUnit[] {
  const lines = new Map(document.anchors.map(({ anchor, at }) => [anchor, at.line]));
  return items.map(({ anchor, text, fields, uses = [], ...rest }) => {
    const facts = flattenToFacts(fields);
    addLinks(facts, links.get(anchor) ?? []);
    return {
      ...rest,
      ref: joinRef(document.ref, anchor),
      holder: getHolder(document, anchor),
      wording: joinOnOneLine([text]),
      facts,
      uses: uses.map((used) => joinRef(document.ref, used)),
      file: document.path,
      line: lines.get(anchor.replace(/\/.*/, '')) ?? 1,
    };
  });
}

/** Returns a unit for the document, and one for each item that its tags and sections declare. */
export function collectDiffUnits(document: Document, spec: Spec): DiffUnit[] {
  const { ref, path: file } = document;
  const items = getOutline(document).items.filter(({ tag }) => !getTagDiff(tag, spec).ignore);
  const rootTag = findRootTag(document);
  const root = items.find(({ tag }) => tag === rootTag && !tag.anchor);
  const anonymous = groupBy(
    items.filter((item) => !item.tag.anchor && item !== root),
    (item) => item.ref,
  );
  const links = groupLinksByItem(document, spec);
  const sections = spec.registry.sections.flatMap((section) =>
    section.diff && section.applies(document) ? section.diff(document) : [],
  );

  const { title, status, domain, tags, description, category, date, author, scope } = document;
  const header = { title, status, domain, tags, description, category, date, author, scope };
  const rootFacts = root ? collectTagFacts(root, undefined, spec) : new Map<string, string>();
  const facts = flattenToFacts({ ...document.meta, ...Object.fromEntries(rootFacts), ...header });
  addAnonymousFacts(facts, anonymous.get(ref) ?? [], spec);
  addLinks(facts, links.get(undefined) ?? []);
  for (const { fields } of sections) flattenToFacts(fields, '', facts);
  if (root) restoreAttributes(facts, rootFacts, root.tag);
  const ordered = items.filter(({ tag }) => tag.anchor && getTagDiff(tag, spec).ordered);
  const self: DiffUnit = {
    ...(root && getTagRules(root, spec)),
    ref,
    kind: document.type,
    holder: undefined,
    wording: extractOwnWording(document.body, spec),
    facts,
    sequence: ordered.map((item) => item.ref),
    file,
    line: 1,
  };

  const parts = items.flatMap((item): DiffUnit[] => {
    const { tag, parent } = item;
    if (!tag.anchor) return [];
    const inherited = parent?.tag.scope ?? document.scope;
    const ownScope = tag.attributeAt.scope && tag.scope !== inherited ? tag.scope : undefined;
    const attributes = collectTagFacts(item, ownScope, spec);
    const own = new Map(attributes);
    addAnonymousFacts(own, anonymous.get(item.ref) ?? [], spec);
    addLinks(own, links.get(tag.anchor) ?? []);
    restoreAttributes(own, attributes, tag);
    return [
      {
        ...getTagRules(item, spec),
        ref: item.ref,
        kind: tag.name,
        holder: getHolder(document, tag.anchor),
        wording: extractOwnWording(tag.children, spec),
        facts: own,
        file: item.path,
        line: tag.at.line,
      },
    ];
  });
  const sectionItems = sections.flatMap((section) => section.items ?? []);
  return [self, ...parts, ...createSectionUnits(sectionItems, document, links)];
}
