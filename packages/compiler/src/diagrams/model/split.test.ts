import { expect, test } from 'vitest';
import type { Graph } from './graph-model.js';
import { normaliseGraph } from './normalise.js';
import { MAX_EDGES, MAX_NODES, splitGraph } from './split.js';

function graphOf(size: number, targetsOf: (index: number) => number[]): Graph {
  const indexes = [...Array(size).keys()];
  return normaliseGraph({
    nodes: indexes.map((index) => ({ id: `${index}`, label: `node ${index}` })),
    edges: indexes.flatMap((from) =>
      targetsOf(from).map((to) => ({ from: `${from}`, to: `${to}` })),
    ),
  });
}

const labelsOf = (graph: Graph) => graph.nodes.map(({ label }) => label);
const chain = (index: number) => [index + 1];

test('leaves a graph of 300 nodes whole', () => {
  const graph = graphOf(MAX_NODES, chain);
  expect(splitGraph(graph)).toEqual([graph]);
});

test('a cut edge leads to a node that names the other part', () => {
  const parts = splitGraph(graphOf(MAX_NODES + 1, chain));
  const standIns = parts.map((part) => labelsOf(part).filter((label) => label.startsWith('Part')));
  expect(standIns).toEqual([['Part 2'], ['Part 1', 'Part 3'], ['Part 2']]);
});

test('cuts nothing that can be kept together', () => {
  const parts = splitGraph(graphOf(700, (index) => (index % 7 < 6 ? [index + 1] : [])));
  expect(parts.flatMap(({ edges }) => edges)).toHaveLength(600);
  expect(parts.flatMap(labelsOf)).toHaveLength(700);
});

test.each([
  ['a chain', 2000, chain],
  ['a star', 5000, (index: number) => (index === 0 ? [...Array(5000).keys()].slice(1) : [])],
  ['a dense graph', 60, () => [...Array(60).keys()]],
])('%s keeps every node once, in parts within the limits', (_, size, targetsOf) => {
  const graph = graphOf(size, targetsOf);
  const parts = splitGraph(graph);
  const own = parts.flatMap(labelsOf).filter((label) => label.startsWith('node'));
  expect(own.sort()).toEqual(labelsOf(graph).sort());
  for (const { nodes, edges } of parts) {
    expect(nodes.length).toBeLessThanOrEqual(MAX_NODES);
    expect(edges.length).toBeLessThanOrEqual(MAX_EDGES);
  }
});
