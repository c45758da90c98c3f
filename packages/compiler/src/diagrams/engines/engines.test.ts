import { describe, expect, test } from 'vitest';
import { textsIn } from '#testing/drawings.js';
import type { Graph } from '../model/graph-model.js';
import { normaliseGraph } from '../model/normalise.js';
import { findSvgLinks } from '../svg/links.js';
import { findD2 } from './d2-package.js';
import { drawWithD2 } from './d2.js';
import { drawWithGraphviz } from './graphviz.js';

const AWKWARD = [
  '<script>x()</script>',
  '"]; a -> b',
  '\\N \\G \\',
  '&amp; ${x} #1',
  "{a|b} @f 'q'",
];

const awkward: Graph = normaliseGraph({
  nodes: AWKWARD.flatMap((text, index) => [
    { id: `plain ${index}`, label: text, cluster: text },
    { id: `stacked ${index}`, label: text, caption: text },
    {
      id: `table ${index}`,
      label: text,
      shape: 'table' as const,
      rows: [{ name: text }, { name: 'b', type: text }],
    },
  ]),
  edges: AWKWARD.map((label, index) => ({ from: `plain ${index}`, to: `table ${index}`, label })),
  clusters: AWKWARD.map((label) => ({ id: label, label })),
});

const shapes = ['box', 'pill', 'decision', 'store', 'start', 'end'] as const;
const everyShape: Graph = normaliseGraph({
  nodes: [
    ...shapes.map((shape) => ({
      id: shape,
      label: shape,
      shape,
      href: shape === 'box' ? '/specs/a#b' : undefined,
    })),
    { id: 't', label: 'table', shape: 'table', rows: [{ name: 'label' }, { name: 'shape' }] },
  ],
  edges: [{ from: 't', to: 't', rows: ['label', 'shape'], ends: ['many', 'one'] }],
});

describe.each([
  ['Graphviz', drawWithGraphviz],
  ['D2', (graph: Graph) => drawWithD2(graph, findD2(process.cwd())!)],
])('%s', (_, draw) => {
  test('shows every label as the text that it is', async () => {
    const svg = await draw(awkward);
    const texts = textsIn(svg.replace(/<metadata>[^]*<\/metadata>/, ''));
    for (const text of AWKWARD)
      expect(
        texts.filter((each) => each === text),
        text,
      ).toHaveLength(8);
    expect(svg).not.toContain('<script');
  });

  test('draws every shape, with links, and with no font or file from elsewhere', async () => {
    const svg = await draw(everyShape);
    expect(textsIn(svg).sort()).toEqual([
      'box',
      'decision',
      'label',
      'pill',
      'shape',
      'store',
      'table',
    ]);
    expect(findSvgLinks(svg)).toEqual(['/specs/a#b']);
    expect(svg).not.toMatch(/@font-face|url\((?!#)/);
    expect(await draw(everyShape)).toBe(svg);
  });
});
