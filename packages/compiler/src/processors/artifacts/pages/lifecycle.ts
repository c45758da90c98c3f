import type { Document } from '../../../core/document.js';
import { groupBy } from '../../../core/order.js';
import { renderGraphFigure, type FigureOptions } from '../../../diagrams/figure.js';
import type { GraphEdge, GraphNode } from '../../../diagrams/model/graph-model.js';
import type { ContentBuilder } from '../../../render/content-builder.js';
import { heading } from '../../../render/elements.js';
import type { Child } from '../../../render/markdown/children.js';
import { isAnyState, readLifecycle } from '../readers/lifecycle.js';

/** The id of the start node. It cannot clash with a state, since no state has an empty name. */
const START = '';

/** Describes the state diagram of a model. Returns undefined if the model has no transitions. */
export function buildLifecycleFigureOptions({
  ref,
  artifact,
}: Document): FigureOptions | undefined {
  const { states, initial, transitions } = readLifecycle(artifact?.content ?? null);
  const moves = transitions.flatMap(({ label, from, to }) =>
    from.flatMap((start) => to.map((end) => ({ from: start.state, to: end.state, label }))),
  );
  if (moves.length === 0) return undefined;
  const nodes = new Map<string, GraphNode>();
  if (initial.length > 0) nodes.set(START, { id: START, label: 'Start', shape: 'start' });
  for (const { name, terminal } of states) {
    const nodeStyle = terminal
      ? ({ shape: 'pill', tone: 'muted', caption: 'final' } as const)
      : ({ tone: 'primary' } as const);
    nodes.set(name, { id: name, label: name, ...nodeStyle });
  }
  for (const name of [
    ...initial.map(({ state }) => state),
    ...moves.flatMap(({ from, to }) => [from, to]),
  ]) {
    if (nodes.has(name)) continue;
    const unknown = states.length > 0 && !isAnyState(name);
    nodes.set(name, {
      id: name,
      label: isAnyState(name) ? 'any state' : name,
      dashed: unknown || isAnyState(name),
      tone: unknown ? 'danger' : 'default',
    });
  }
  // Transitions between the same two states share one arrow.
  const edges = [...groupBy(moves, ({ from, to }) => JSON.stringify([from, to])).values()].flatMap(
    (same): GraphEdge[] =>
      same.slice(0, 1).map((move) => ({
        ...move,
        label: [...new Set(same.flatMap(({ label }) => label ?? []))].join(', ') || undefined,
      })),
  );
  const starts = initial.map(({ state }) => ({ from: START, to: state }));
  return {
    name: ref,
    title: 'States and transitions',
    graph: { nodes: [...nodes.values()], edges: [...starts, ...edges] },
  };
}

export function renderLifecycle(page: ContentBuilder): Child {
  const options = buildLifecycleFigureOptions(page.document);
  return options && [heading(2, 'Lifecycle'), renderGraphFigure(page, options)];
}
