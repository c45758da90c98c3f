import { beforeAll, expect, test } from 'vitest';
import { drawingsOn, formatGraphEdges, textsIn } from '#testing/drawings.js';
import { build, doc } from '#testing/project.js';
import { getAudienceView } from '../../graph/view.js';
import { buildErGraph, model } from '../domains/index.js';
import { getDocumentDiagram } from './generated.js';

const files = {
  ...doc(
    'domain',
    'kiln',
    `{% domain id="kiln" %}
{% model %}
\`\`\`dbml
Table firings {
  id uuid [pk]
  kind firing_kind
}
Table bookings {
  id uuid [pk]
  firing_id uuid [ref: > firings.id]
  "<ticket>" text [unique]
}
Enum firing_kind {
  bisque
  glaze
}
\`\`\`
{% /model %}
{% api %}
{% action name="book-shelf" /%}
{% event name="shelf-booked" /%}
{% /api %}
{% diagram id="shelves" title="The shelves" %}
\`\`\`dot
digraph { top -> bottom }
\`\`\`
{% /diagram %}
{% /domain %}`,
  ),
  ...doc(
    'domain',
    'billing',
    `{% domain id="billing" %}
{% api %}
{% action name="charge-member" /%}
{% action name="flag-member" scope="agent" /%}
{% /api %}
{% policy id="charge" source="shelf-booked" reaction="charge-member" /%}
{% policy id="watch" source="shelf-booked" reaction="flag-member" scope="agent" /%}
{% /domain %}`,
  ),
  ...doc(
    'flow',
    'booking',
    `{% flow id="booking" %}
{% step action="book-shelf" %}
Asks.
{% branch condition="Room?" %}
{% path outcome="success" emit="shelf-booked" /%}
{% /branch %}
{% /step %}
{% /flow %}`,
  ),
  ...doc(
    'blueprint',
    'bookings',
    `{% blueprint id="bookings" type="module" %}
{% component id="booking-service" layer="service" %}
{% uses component="booking-store" /%}
{% uses component="mailer" /%}
{% emits event="shelf-booked" /%}
{% /component %}
{% component id="booking-store" layer="store" tech="Postgres" /%}
{% /blueprint %}`,
  ),
  ...doc(
    'blueprint',
    'mail',
    `{% blueprint id="mail" type="module" %}
{% component id="mailer" layer="gateway" /%}
{% /blueprint %}`,
  ),
};

let built: Awaited<ReturnType<typeof build>>;
beforeAll(async () => void (built = await build(files)));

const drawings = (slug: string) => drawingsOn(built.page(slug), built.files);

function graphOf(ref: string) {
  const view = getAudienceView(built.spec, 'public');
  const diagrams = view.documents.flatMap((each) => {
    const options = getDocumentDiagram(each, view);
    return options ? [[each, options] as const] : [];
  });
  return diagrams.find(([document]) => document.ref === ref)![1].graph;
}

test('an ER diagram marks keys, and joins the two columns of a reference', () => {
  const graph = buildErGraph(built.spec.items(model)[0]!.tag.parsed!);
  expect(graph.nodes.find(({ id }) => id === 'bookings')?.rows).toEqual([
    { name: 'id', type: 'uuid', mark: 'PK' },
    { name: 'firing_id', type: 'uuid', mark: 'FK' },
    { name: '<ticket>', type: 'text', mark: 'UQ' },
  ]);
  expect(graph.edges).toMatchObject([
    { from: 'bookings', to: 'firings', rows: ['firing_id', 'id'], ends: ['many', 'one'] },
    { from: 'firings', to: 'enum firing_kind', dashed: true },
  ]);
});

test("a domain's page has its ER diagram, its own drawings and its topology, in that order", () => {
  expect(drawings('domains/kiln').map(textsIn)).toEqual([
    expect.arrayContaining(['bookings', '<ticket>', 'glaze']),
    ['top', 'bottom'],
    expect.arrayContaining(['book-shelf', 'shelf-booked', 'in Billing']),
  ]);
});

test('wiring dashes a component from elsewhere, and a blueprint without wires has no diagram', () => {
  const graph = graphOf('blueprint/bookings');
  expect(formatGraphEdges(graph)).toEqual([
    'booking-service → booking-store',
    'booking-service → mailer',
    'booking-service → shelf-booked',
  ]);
  const node = (name: string) => graph.nodes.find(({ label }) => label === name);
  expect(node('booking-store')).toMatchObject({ shape: 'store', detail: 'Postgres' });
  expect([node('booking-store')?.dashed, node('mailer')?.dashed]).toEqual([undefined, true]);
  expect(drawings('blueprints/mail')).toEqual([]);
});

test('autoflow joins flows, policies and components, and says the same in words', async () => {
  expect(textsIn(drawings('autoflow')[0]!)).toEqual(
    expect.arrayContaining(['Kiln', 'Billing', 'book-shelf', 'charge', 'booking-service']),
  );
  expect(await built.text('autoflow')).toMatch(/shelf-booked\s*charge-member\s*Policy charge/);
});

test('a policy for agents is in no drawing', () => {
  const all = [...built.files].filter(([path]) => path.endsWith('.svg')).join('');
  expect(all).toContain('charge-member');
  expect(all).not.toContain('flag-member');
});

test('the gallery shows every diagram, from the files that the other pages use', () => {
  const own = ['domains/kiln', 'domains/billing', 'flows/booking', 'blueprints/bookings'];
  expect(drawings('diagrams').sort()).toEqual(own.flatMap(drawings).sort());
  expect(built.bundle('aggregate/diagrams').items).toMatchObject([
    {
      sourceId: 'domain/kiln',
      id: 'shelves',
      language: 'dot',
      source: 'digraph { top -> bottom }',
    },
  ]);
});

test('a drawing keeps its name until its content changes', async () => {
  const names = ({ files: all }: typeof built) => [...all.keys()].filter((p) => p.endsWith('.svg'));
  const edited = await build(
    Object.fromEntries(Object.entries(files).map(([p, text]) => [p, text.replace('Asks', 'Begs')])),
  );
  expect(names(edited).filter((path) => !names(built).includes(path))).toEqual([
    expect.stringMatching(/^public\/diagrams\/flow-booking-\w{10}\.svg$/),
  ]);
});
