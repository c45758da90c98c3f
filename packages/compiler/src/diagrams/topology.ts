import { findTags } from '../core/ast-walker.js';
import type { ContentBuilder } from '../core/content-builder.js';
import type { Document } from '../core/document.js';
import { domainsOf, domainTitle } from '../core/domains.js';
import type { Item } from '../core/edge.js';
import { compareCodes } from '../core/order.js';
import type { Spec } from '../core/spec.js';
import type { Tag } from '../core/tag.js';
import { flowOutline, type FlowStep } from '../processors/flow-outline.js';
import type { Graph, GraphEdge, GraphNode } from './graph-model.js';
import { itemNode, itemOf } from './item-nodes.js';
import { reactionOf } from './reactions.js';

const SOURCES = ['flow', 'domain', 'blueprint'];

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

/** What sets off what, according to a document's flow, its policies and its components. */
function triggersIn(spec: Spec, document: Document): Trigger[] {
  const reactions = spec.items('policy', document).flatMap((policy) => reactionOf(policy, spec));
  return [
    ...(document.type === 'flow' ? flowTriggers(document, spec) : []),
    ...reactions.map(({ policy, source: from, reaction: to, outcome }) => ({
      document,
      from,
      to,
      policy,
      outcome,
    })),
    ...spec.items('component', document).flatMap((component) => componentTriggers(component, spec)),
  ];
}

/** Flows come first, so that a drawing starts where a user does. */
function triggersOf(documents: Iterable<Document>, spec: Spec): Trigger[] {
  return [...documents]
    .filter(({ type }) => SOURCES.includes(type))
    .sort(
      (a, b) => SOURCES.indexOf(a.type) - SOURCES.indexOf(b.type) || compareCodes(a.path, b.path),
    )
    .flatMap((document) => spec.memo(triggersIn, document));
}

export function allTriggers(spec: Spec): Trigger[] {
  return triggersOf(spec.documents, spec);
}

function itemsOf({ from, policy, to }: Trigger): Item[] {
  return policy ? [from, policy, to] : [from, to];
}

export function homeOf({ document }: { document: Document }, spec: Spec): string | undefined {
  return domainsOf(document, spec)[0];
}

/** The triggers that a domain's documents declare, or that touch one of its items. */
export function triggersAround(spec: Spec, domain: Document): Trigger[] {
  const isHome = (each: { document: Document }): boolean => homeOf(each, spec) === domain.id;
  const near = new Set([domain]);
  // A set's loop takes in what is added on the way: the domain's documents, and all that names them.
  for (const document of near) {
    if (!domainsOf(document, spec).includes(domain.id)) continue;
    for (const { from } of spec.edgesTo(document)) near.add(from.document);
  }
  return triggersOf(near, spec).filter((trigger) => [trigger, ...itemsOf(trigger)].some(isHome));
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
