import { expect, test } from 'vitest';
import { normaliseGraph } from './normalise.js';

test('drops duplicates, dangling edges and empty clusters, and renames every id', () => {
  const graph = normaliseGraph({
    nodes: [
      { id: 'a "1"', label: 'First', cluster: 'x y' },
      { id: 'b', label: 'Second', cluster: 'undeclared' },
      { id: 'a "1"', label: 'Again' },
    ],
    edges: [
      { from: 'a "1"', to: 'b' },
      { from: 'a "1"', to: 'b' },
      { from: 'a "1"', to: 'b', label: 'late' },
      { from: 'b', to: 'gone' },
    ],
    clusters: [
      { id: 'empty', label: 'Empty' },
      { id: 'x y', label: 'Used' },
    ],
  });
  expect(graph).toEqual({
    nodes: [
      { id: 'n0', label: 'First', cluster: 'c0' },
      { id: 'n1', label: 'Second' },
    ],
    edges: [
      { from: 'n0', to: 'n1' },
      { from: 'n0', to: 'n1', label: 'late' },
    ],
    clusters: [{ id: 'c0', label: 'Used' }],
  });
});
