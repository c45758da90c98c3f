import { findTags } from '../core/ast-walker.js';
import type { ContentBuilder } from '../core/content-builder.js';
import type { Document } from '../core/document.js';
import { domainsOf, domainTitle } from '../core/domains.js';
import type { Item } from '../core/edge.js';
import { addTo } from '../core/order.js';
import type { Spec } from '../core/spec.js';
import type { Tag } from '../core/tag.js';
import { flowOutline, type FlowStep } from '../processors/flow-outline.js';
import type { Graph, GraphEdge, GraphNode } from './graph-model.js';
import { itemNode, itemOf } from './item-nodes.js';
import { allReactions } from './reactions.js';

/** One thing that sets off another. */
export interface Trigger {
  /** The document that says so. */
  document: Document;
  from: Item;
  to: Item;
  /** The policy between the two. */
  policy?: Item;
  outcome?: string | undefined;
}

function reached(document: Document, tag: Tag<unknown>, kind: string, spec: Spec): Item[] {
  return spec.links(document, tag, kind).flatMap(({ target }) => itemOf(target, spec) ?? []);
}

/** An event follows from the latest action before it, or without one, from its step's operation. */
function flowTriggers(document: Document, spec: Spec): Trigger[] {
  const walk = (steps: FlowStep[], before: Item | undefined): Trigger[] => {
    let action = before;
    return steps.flatMap(({ tag, branches }) => {
      if (tag.attributes.action) [action] = reached(document, tag, 'action', spec);
      const from = action ?? reached(document, tag, 'operation', spec)[0];
      return branches
        .flatMap(({ paths }) => paths)
        .flatMap((path) => {
          const [to] = reached(document, path.tag, 'emit', spec);
          const { outcome } = path.tag.attributes;
          const own = from && to ? [{ document, from, to, outcome }] : [];
          return [...own, ...walk(path.steps, action)];
        });
    });
  };
  return walk(flowOutline(document).steps, undefined);
}

function componentTriggers(component: Item, spec: Spec): Trigger[] {
  const { document } = component;
  const wired = (name: string, kind: string): Item[] =>
    findTags(component.tag.children, name).flatMap((tag) => reached(document, tag, kind, spec));
  const causes = [...wired('implements', 'action'), ...wired('listens', 'event')];
  const effects = wired('emits', 'event');
  if (effects.length === 0 && causes.every(({ tag }) => tag.name === 'action')) return [];
  return [
    ...causes.map((from) => ({ document, from, to: component })),
    ...effects.map((to) => ({ document, from: component, to })),
  ];
}

/** What sets off what, according to flows, policies and the components that emit or listen. */
export function allTriggers(spec: Spec): Trigger[] {
  return [
    ...spec.ofType('flow').flatMap((flow) => flowTriggers(flow, spec)),
    ...spec.memo(allReactions).map(({ policy, source, reaction, outcome }) => ({
      document: policy.document,
      from: source,
      to: reaction,
      policy,
      outcome,
    })),
    ...spec.items('component').flatMap((component) => componentTriggers(component, spec)),
  ];
}

function itemsOf({ from, policy, to }: Trigger): Item[] {
  return policy ? [from, policy, to] : [from, to];
}

export function homeOf({ document }: { document: Document }, spec: Spec): string | undefined {
  return domainsOf(document, spec)[0];
}

/** By domain id, the triggers that it declares or that touch one of its items. */
export function triggersByDomain(spec: Spec): Map<string | undefined, Trigger[]> {
  const groups = new Map<string | undefined, Trigger[]>();
  for (const trigger of spec.memo(allTriggers)) {
    const domains = new Set([trigger, ...itemsOf(trigger)].map((each) => homeOf(each, spec)));
    for (const domain of domains) addTo(groups, domain, trigger);
  }
  return groups;
}

/** With `focus`, the items of other domains are dashed. Without it, each domain has a frame. */
export function topologyGraph(
  triggers: readonly Trigger[],
  page: ContentBuilder,
  focus?: string,
): Graph {
  const { spec } = page;
  const items = new Set(triggers.flatMap(itemsOf));
  const domains = [...new Set([...items].flatMap((item) => homeOf(item, spec) ?? []))];
  const nodes = new Map<Item, GraphNode>();
  for (const item of items) {
    const node = itemNode(item, page);
    const home = homeOf(item, spec);
    if (focus === undefined) node.cluster = domains.length > 1 ? home : undefined;
    else if (home && home !== focus)
      Object.assign(node, { dashed: true, detail: `in ${domainTitle(home, spec)}` });
    nodes.set(item, node);
  }
  const edge = (from: Item, to: Item, label?: string): GraphEdge => ({
    from: nodes.get(from)?.id ?? '',
    to: nodes.get(to)?.id ?? '',
    label,
    dashed: [from, to].some(({ tag }) => tag.name === 'component'),
  });
  const edges = triggers.flatMap(({ from, policy, to, outcome }) =>
    policy
      ? [edge(from, policy, outcome), edge(policy, to)]
      : [edge(from, to, outcome === 'success' ? undefined : outcome)],
  );
  const clusters = domains.map((id) => ({ id, label: domainTitle(id, spec) }));
  return { nodes: [...nodes.values()], edges, clusters };
}
