import { expect, test } from 'vitest';
import { drawingsOn, formatGraphEdges, textsIn } from '#testing/drawings.js';
import { build, doc } from '#testing/project.js';
import { findSvgLinks } from '../../diagrams/svg/links.js';
import { getAudienceView } from '../../graph/view.js';
import { getDocumentDiagram } from '../diagrams/index.js';

const domain = doc(
  'domain',
  'kiln',
  `{% domain id="kiln" %}
{% api %}
{% action name="book-shelf" /%}
{% action name="send-note" /%}
{% action name="offer-place" /%}
{% event name="shelf-booked" /%}
{% error id="firing-full" code="FIRING_FULL" /%}
{% /api %}
{% policy id="confirm" source="shelf-booked" reaction="send-note" /%}
{% policy id="offer" source="book-shelf" outcome="full" reaction="offer-place" /%}
{% /domain %}`,
);

async function draw(steps: string, config = {}) {
  const flow = doc('flow', 'booking', `{% flow id="booking" %}\n${steps}\n{% /flow %}`);
  const built = await build({ ...domain, ...flow }, config);
  const view = getAudienceView(built.spec, 'public');
  const diagrams = view.documents.flatMap((each) => {
    const options = getDocumentDiagram(each, view);
    return options ? [[each, options] as const] : [];
  });
  const graph = diagrams.find(([{ type }]) => type === 'flow')![1].graph;
  return { ...built, graph, drawings: drawingsOn(built.page('flows/booking'), built.files) };
}

const BRANCHING = `{% step id="pick" actor="system" %}Picks.{% /step %}
{% step id="ask" actor="system" action="book-shelf" %}
Asks.
{% branch condition="Room?" %}
{% path outcome="success" label="Yes" emit="shelf-booked" /%}
{% path outcome="retry" %}
{% step %}Suggests.{% /step %}
{% join target="pick" /%}
{% /path %}
{% path outcome="full" throws="firing-full" /%}
{% /branch %}
{% /step %}
{% step actor="system" %}Labels.{% /step %}`;

test('a path falls through, joins or throws, and a policy hangs on the path that sets it off', async () => {
  expect(formatGraphEdges((await draw(BRANCHING)).graph)).toEqual([
    'Start → Picks',
    'Picks → Asks',
    'Asks → Room?',
    'Room? → shelf-booked [Yes]',
    'shelf-booked → send-note',
    'Room? → Suggests [retry]',
    'Suggests → Picks',
    'Room? → firing-full [full]',
    'firing-full → offer-place',
    'shelf-booked → Labels',
    'Labels → End',
  ]);
});

test('a flow whose paths all throw has no end', async () => {
  const { graph } = await draw(`{% step %}
Tries.
{% branch condition="Room?" %}
{% path label="No" throws="firing-full" /%}
{% /branch %}
{% /step %}`);
  expect(formatGraphEdges(graph)).toEqual([
    'Start → Tries',
    'Tries → Room?',
    'Room? → firing-full [No]',
  ]);
});

test('phases frame their steps, hand down their actor, and share one numbering', async () => {
  const { graph, drawings } = await draw(`{% phase id="choose" label="Choose" actor="system" %}
{% step %}Looks.{% /step %}
{% /phase %}
{% phase id="pay" label="Pay" style="success" %}
{% step %}Pays.{% /step %}
{% /phase %}`);
  const frames = new Map(graph.clusters!.map((cluster) => [cluster.id, cluster]));
  expect(
    graph.nodes.filter((node) => node.cluster).map((n) => [n.caption, frames.get(n.cluster!)]),
  ).toMatchObject([
    ['1 · System', { label: 'Choose' }],
    ['2', { label: 'Pay', tone: 'success' }],
  ]);
  expect(textsIn(drawings[0]!)).toEqual(expect.arrayContaining(['Choose', 'Pay', 'Looks', 'Pays']));
});

test('a phase stands below the whole of the one before it', async () => {
  const { drawings } = await draw(`{% phase id="one" label="One" %}
{% step id="ask" %}
Asks.
{% branch condition="Room?" %}
{% path label="Yes" /%}
{% path label="No" throws="firing-full" %}
{% step %}Waits.{% /step %}
{% /path %}
{% path label="Soon" %}
{% step %}Sits.{% /step %}
{% step %}Reads.{% /step %}
{% step %}Sighs.{% /step %}
{% join target="ask" /%}
{% /path %}
{% /branch %}
{% /step %}
{% /phase %}
{% phase id="two" label="Two" %}
{% step %}Pays.{% /step %}
{% /phase %}`);
  const y = (text: string) =>
    Number(new RegExp(` y="([^"]+)"[^>]*>${text}<`).exec(drawings[0]!)![1]);
  expect(y('Two')).toBeGreaterThan(Math.max(y('firing-full'), y('Sighs')));
});

test('a node links to its declaration, else to its row, under the base', async () => {
  const { drawings } = await draw(BRANCHING, { base: '/specs' });
  expect(findSvgLinks(drawings[0]!)).toEqual(
    expect.arrayContaining([
      '/specs/flows/booking#pick',
      '/specs/domains/kiln#book-shelf',
      '/specs/domains/kiln#shelf-booked',
      '/specs/domains/kiln#firing-full',
      '/specs/domains/kiln#send-note',
    ]),
  );
});

test('a step that is not public is not drawn', async () => {
  const { drawings } = await draw(`{% step %}Opens.{% /step %}
{% step scope="agent" %}Whispers.{% /step %}
{% step %}Closes. {% marker scope="internal" %}Mutters.{% /marker %}{% /step %}`);
  expect(textsIn(drawings[0]!)).toEqual(['1', 'Opens', '2', 'Closes']);
  expect(drawings[0]).not.toMatch(/Whispers|Mutters/);
});

test.each(['graphviz', 'd2'])('%s shows markup in a label as text', async (engine) => {
  const steps = String.raw`{% phase id="one" label="<b>&amp;</b>" %}
{% step %}
${'`<script>x()</script>`'}
{% branch condition="\"]; a -> b" %}
{% path label="C:\\N $${'{x}'}" /%}
{% /branch %}
{% /step %}
{% /phase %}`;
  const { drawings } = await draw(steps, { diagrams: { engine } });
  const shown = textsIn(drawings[0]!).join(' ');
  for (const label of ['<b>&amp;</b>', '<script>x()</script>', '"]; a -> b', 'C:\\N ${x}']) {
    expect(shown).toContain(label);
  }
  expect(drawings[0]).not.toContain('<script');
  expect(drawings[0]!.includes('digraph')).toBe(engine === 'graphviz');
});

test('past 300 nodes a flow is drawn in parts, and loses no step', async () => {
  const names = Array.from({ length: 310 }, (_, index) => `Does ${index}`);
  const { drawings, text } = await draw(names.map((n) => `{% step %}${n}{% /step %}`).join('\n'));
  expect(drawings).toHaveLength(3);
  expect(drawings.flatMap(textsIn).filter((line) => line.startsWith('Does'))).toEqual(names);
  expect(await text('flows/booking')).toContain('Steps and paths, part 3 of 3');
});
