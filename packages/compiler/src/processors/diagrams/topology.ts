import { findTags } from '../../core/ast-walker.js';
import type { Document } from '../../core/document.js';
import type { Item } from '../../core/edge.js';
import { compareCodes } from '../../core/order.js';
import { markPure } from '../../core/pure.js';
import type { Spec } from '../../core/spec.js';
import type { Tag } from '../../core/tag.js';
import type { Graph, GraphEdge, GraphNode } from '../../diagrams/model/graph-model.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import {
  createItemNode,
  getDocumentDomains,
  getDomainTitle,
  resolveReaction,
  resolveTargetItem,
} from '../domains/index.js';
import { getFlowOutline, type FlowStep } from '../flows/index.js';

const SOURCE_TYPES = ['flow', 'domain', 'blueprint'];

/** A connection in which one item triggers another. */
export interface Trigger {
  /** The document that declares the trigger. */
  document: Document;
  from: Item;
  to: Item;
  /** The policy that connects the two items, if there is one. */
  policy?: Item;
  outcome?: string | undefined;
}

function findLinkedItems(document: Document, tag: Tag<unknown>, kind: string, spec: Spec): Item[] {
  return spec
    .links(document, tag, kind)
    .flatMap(({ target }) => resolveTargetItem(target, spec) ?? []);
}

/**
 * An event is triggered by the latest action before it. If there is none, the operation of the
 * event's step triggers it.
 */
function findFlowTriggers(document: Document, spec: Spec): Trigger[] {
  const walk = (steps: FlowStep[], before: Item | undefined): Trigger[] => {
    let action = before;
    return steps.flatMap(({ tag, branches }) => {
      if (tag.attributes.action) [action] = findLinkedItems(document, tag, 'action', spec);
      const from = action ?? findLinkedItems(document, tag, 'operation', spec)[0];
      return branches
        .flatMap(({ paths }) => paths)
        .flatMap((path) => {
          const [to] = findLinkedItems(document, path.tag, 'emit', spec);
          const { outcome } = path.tag.attributes;
          const own = from && to ? [{ document, from, to, outcome }] : [];
          return [...own, ...walk(path.steps, action)];
        });
    });
  };
  return walk(getFlowOutline(document).steps, undefined);
}

function findComponentTriggers(component: Item, spec: Spec): Trigger[] {
  const { document } = component;
  const findWiredItems = (name: string, kind: string): Item[] =>
    findTags(component.tag.children, name).flatMap((tag) =>
      findLinkedItems(document, tag, kind, spec),
    );
  const causes = [...findWiredItems('implements', 'action'), ...findWiredItems('listens', 'event')];
  const effects = findWiredItems('emits', 'event');
  if (effects.length === 0 && causes.every(({ tag }) => tag.name === 'action')) return [];
  return [
    ...causes.map((from) => ({ document, from, to: component })),
    ...effects.map((to) => ({ document, from: component, to })),
  ];
}

/** Finds the triggers that a document's flow, policies and components declare. */
const findDocumentTriggers = markPure((spec: Spec, document: Document): Trigger[] => {
  const reactions = spec
    .items('policy', document)
    .flatMap((policy) => resolveReaction(policy, spec));
  return [
    ...(document.type === 'flow' ? findFlowTriggers(document, spec) : []),
    ...reactions.map(({ policy, source: from, reaction: to, outcome }) => ({
      document,
      from,
      to,
      policy,
      outcome,
    })),
    ...spec
      .items('component', document)
      .flatMap((component) => findComponentTriggers(component, spec)),
  ];
});

/** Flows come first, so that a drawing starts where a user does. */
function collectTriggers(documents: Iterable<Document>, spec: Spec): Trigger[] {
  return [...documents]
    .filter(({ type }) => SOURCE_TYPES.includes(type))
    .sort(
      (a, b) =>
        SOURCE_TYPES.indexOf(a.type) - SOURCE_TYPES.indexOf(b.type) || compareCodes(a.path, b.path),
    )
    .flatMap((document) => spec.memo(findDocumentTriggers, document));
}

export function findAllTriggers(spec: Spec): Trigger[] {
  return collectTriggers(spec.documents, spec);
}

function getTriggerItems({ from, policy, to }: Trigger): Item[] {
  return policy ? [from, policy, to] : [from, to];
}

export function getPrimaryDomainId(
  { document }: { document: Document },
  spec: Spec,
): string | undefined {
  return getDocumentDomains(document, spec)[0];
}

/** Finds the triggers that a domain's documents declare, or that involve one of its items. */
export const findDomainTriggers = markPure((spec: Spec, domain: Document): Trigger[] => {
  const isInDomain = (each: { document: Document }): boolean =>
    getPrimaryDomainId(each, spec) === domain.id;
  const relatedDocuments = new Set([domain]);
  // Iterating a set also visits the entries added during the loop, so this collects the domain's
  // documents and every document that refers to them.
  for (const document of relatedDocuments) {
    if (!getDocumentDomains(document, spec).includes(domain.id)) continue;
    for (const { from } of spec.edgesTo(document)) relatedDocuments.add(from.document);
  }
  return collectTriggers(relatedDocuments, spec).filter((trigger) =>
    [trigger, ...getTriggerItems(trigger)].some(isInDomain),
  );
});

/**
 * With `focus`, the items of other domains are dashed. Without it, the items are clustered by
 * domain.
 */
export function buildTopologyGraph(
  triggers: readonly Trigger[],
  page: ContentBuilder,
  focus?: string,
): Graph {
  const { spec } = page;
  const items = new Set(triggers.flatMap(getTriggerItems));
  const domains = [...new Set([...items].flatMap((item) => getPrimaryDomainId(item, spec) ?? []))];
  const nodes = new Map<Item, GraphNode>();
  for (const item of items) {
    const node = createItemNode(item, page);
    const domainId = getPrimaryDomainId(item, spec);
    if (focus === undefined) node.cluster = domains.length > 1 ? domainId : undefined;
    else if (domainId && domainId !== focus)
      Object.assign(node, { dashed: true, detail: `in ${getDomainTitle(domainId, spec)}` });
    nodes.set(item, node);
  }
  const createEdge = (from: Item, to: Item, label?: string): GraphEdge => ({
    from: nodes.get(from)?.id ?? '',
    to: nodes.get(to)?.id ?? '',
    label,
    dashed: [from, to].some(({ tag }) => tag.name === 'component'),
  });
  const edges = triggers.flatMap(({ from, policy, to, outcome }) =>
    policy
      ? [createEdge(from, policy, outcome), createEdge(policy, to)]
      : [createEdge(from, to, outcome === 'success' ? undefined : outcome)],
  );
  const clusters = domains.map((id) => ({ id, label: getDomainTitle(id, spec) }));
  return { nodes: [...nodes.values()], edges, clusters };
}
