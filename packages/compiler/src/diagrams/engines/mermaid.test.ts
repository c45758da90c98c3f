import { expect, test } from 'vitest';
import { textsIn } from '#testing/drawings.js';
import { drawMermaid } from './mermaid.js';

const arrowsIn = (svg: string) => svg.match(/<polyline class="edge"/g)?.length ?? 0;

test.each([
  ['graph TD\nA-->B', ['A', 'B'], 1],
  ['graph TD; A-->B; B-->C;', ['A', 'B', 'C'], 2],
  ['flowchart\nbook-shelf--->Größe', ['Größe', 'book-shelf'], 1],
  ['---\ntitle: T\n---\n%% note\nflowchart LR\nA --o B', ['A', 'B'], 1],
  ['graph LR\nA --> B\nB[Later label]', ['A', 'Later label'], 1],
  ['graph LR\nA["f(x) [y]; z"] -- "a|b" --> B{{Hex}}', ['Hex', 'a|b', 'f(x) [y]; z'], 1],
  ['graph LR\nA & B -.->|no| C[/Input/]', ['A', 'B', 'Input', 'no', 'no'], 2],
  ['graph LR\nA(#quot;Hi#quot;) == go ==> B', ['"Hi"', 'B', 'go'], 1],
  ['graph LR\nA-->B\nsubgraph s [Box]\nB\nend\nC-->s', ['A', 'B', 'Box', 'C'], 2],
  ['graph LR\nA[One two three four five six seven]', ['One two three four five six', 'seven'], 0],
])('reads the flowchart %j', (source, texts, arrows) => {
  const { svg, omissions } = drawMermaid(source);
  expect(textsIn(svg).sort()).toEqual(texts);
  expect(arrowsIn(svg)).toBe(arrows);
  expect(omissions).toEqual([]);
});

test.each([
  'sequenceDiagram\nparticipant K as Kiln\nK->>+B: fire\nloop hourly\nB-->>-K: hot\nend',
  'stateDiagram-v2\n[*] --> Kiln\nKiln --> [*]: done',
  'classDiagram\nclass Kiln {\n+int cone\n}\nKiln "1" --> "*" Shelf : has',
  'erDiagram\nKiln ||--o{ Shelf : has\nShelf {\nint id PK\n}',
  'xychart-beta\nx-axis [Kiln, Wheel]\nbar [1, 2]',
])('draws %j without the fonts that the engine would fetch', (source) => {
  const { svg, omissions } = drawMermaid(source);
  expect(textsIn(svg)).toContain('Kiln');
  expect(omissions).toEqual([]);
  expect(svg).toContain('--_node-fill:');
  expect(svg).not.toMatch(/@import|googleapis|Inter/);
});

test('names each line that it leaves out', () => {
  const { omissions } = drawMermaid(
    'stateDiagram\nA --> B\nnote left of A\nwords\nend note\nB -> C',
  );
  expect(omissions.map(({ line }) => line)).toEqual([3, 6]);
});

test('a click makes a link, unless it would run something', () => {
  const { svg } = drawMermaid('graph TD\nA-->B\nclick A "/a"\nclick B "javascript:x()"');
  expect(svg.match(/<a [^>]*>/g)).toEqual(['<a href="/a">']);
  expect(textsIn(svg)).toEqual(['A', 'B']);
});
