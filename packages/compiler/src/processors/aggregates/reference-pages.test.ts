import { beforeAll, describe, expect, test } from 'vitest';
import { build, doc } from '#testing/project.js';

const files = {
  ...doc(
    'domain',
    'kiln',
    `{% domain id="kiln" %}
{% api %}
{% action name="book-shelf" %}
Asks for space.
{% property name="firing" type="uuid" required=true /%}
{% /action %}
{% action name="send-note" %}Writes to the member.{% /action %}
{% event name="shelf-booked" %}Space is held.{% /event %}
{% operation name="reserve" type="write" %}
{% returns %}
{% property name="booking" type="uuid" required=true /%}
{% /returns %}
{% throws ref="firing-full" /%}
{% /operation %}
{% error id="firing-full" code="FIRING_FULL" %}No room.{% /error %}
{% /api %}
{% policy id="confirm" source="shelf-booked" reaction="send-note" %}Members get a note.{% /policy %}
{% setting id="remind" type="boolean" default=false %}Sends reminders.{% /setting %}
{% setting id="cone" type="enum" options="04 6" default="04" %}The usual cone.{% /setting %}
{% /domain %}`,
  ),
  ...doc(
    'feature',
    'book',
    `{% feature id="book" domains="kiln" %}
{% api %}
{% action name="book-shelf" %}
Sent by the form.
{% property name="note" type="string" /%}
{% /action %}
{% /api %}
{% requirement id="hold" %}
Held. {% marker type="question" %}For how long?{% /marker %}
{% /requirement %}
{% marker type="fixme" %}Prices are wrong.{% /marker %}
{% example id="race" summary="Two at once" %}The first wins.{% /example %}
{% /feature %}`,
  ),
  ...doc(
    'flow',
    'booking',
    `{% flow id="booking" feature="book" %}
{% step id="ask" actor="system" action="book-shelf" %}Asks.{% /step %}
{% step id="check" actor="system" operation="reserve" %}
{% branch condition="Room?" %}
{% path outcome="success" emit="shelf-booked" /%}
{% path outcome="firing-full" throws="firing-full" /%}
{% /branch %}
{% /step %}
{% /flow %}`,
  ),
  ...doc(
    'surface',
    'form',
    '{% surface id="form" feature="book" %}\n```pug\nbutton(id="go" action="book-shelf") Book\n```\n{% /surface %}',
  ),
  ...doc(
    'blueprint',
    'module',
    `{% blueprint id="module" type="module" %}
{% component id="shelf-store" layer="store" %}
{% listens event="shelf-booked" /%}
{% /component %}
{% component id="shelf-service" layer="service" tech="Go" %}
Decides.
{% uses component="shelf-store" /%}
{% implements action="book-shelf" /%}
{% emits event="shelf-booked" /%}
{% /component %}
{% /blueprint %}`,
    'domain: kiln',
  ),
};

let project: Awaited<ReturnType<typeof build>>;
const items = (id: string) => project.bundle(`aggregate/${id}`).items;

beforeAll(async () => {
  project = await build(files);
  expect(project.problems).toEqual([]);
});

describe('API reference', () => {
  test('makes one entry of a name that a domain and its feature both declare', async () => {
    expect(items('actions').map(({ name }) => name)).toEqual(['book-shelf', 'send-note']);
    expect(items('actions')[0]).toMatchObject({
      sourceId: 'domain/kiln',
      properties: 'firing: uuid, note?: string',
      text: 'Asks for space.\n\nSent by the form.',
    });
    const html = await project.html('api-reference/actions');
    expect(html.match(/id="action-book-shelf/g)).toHaveLength(1);
    expect(html).toContain('href="/domains/kiln#book-shelf"');
    expect(html).toContain('href="/features/book#book-shelf"');
  });

  test('says who uses, triggers, implements, emits, hears and throws each name', () => {
    expect(items('actions')).toMatchObject([
      {
        usedBy: 'flow/booking#ask',
        triggeredBy: expect.stringContaining('surface/form'),
        implementedBy: 'blueprint/module#shelf-service',
      },
      { reactionOf: 'domain/kiln#confirm' },
    ]);
    expect(items('events')).toMatchObject([
      {
        emittedBy: 'blueprint/module#shelf-service flow/booking#check',
        heardBy: 'blueprint/module#shelf-store',
        sourceOf: 'domain/kiln#confirm',
      },
    ]);
    expect(items('operations')).toMatchObject([
      { returns: 'booking: uuid', throws: 'firing-full' },
    ]);
    expect(items('errors')).toMatchObject([
      {
        id: 'firing-full',
        code: 'FIRING_FULL',
        thrownBy: 'domain/kiln#reserve flow/booking#check',
      },
    ]);
  });

  test('shows the same on its four pages', async () => {
    expect(await project.text('api-reference/actions')).toMatch(
      /Used in.*Triggered from.*Implemented by\s*shelf-service/s,
    );
    expect(await project.text('api-reference/events')).toMatch(/Heard by\s*shelf-store/);
    expect(await project.text('api-reference/operations')).toMatch(
      /reserve.*write.*Returns.*Throws\s*firing-full/s,
    );
    expect(await project.text('api-reference/errors')).toMatch(
      /FIRING_FULL.*No room.*Thrown by\s*reserve/s,
    );
    expect(await project.html('api-reference')).toContain(
      'href="/api-reference/events#event-shelf-booked"',
    );
  });

  test('has one bundle of all kinds, under two ids', () => {
    expect(items('api').map(({ kind }) => kind)).toEqual([
      'action',
      'action',
      'event',
      'operation',
      'error',
    ]);
    expect(items('api-reference')).toEqual(items('api'));
  });
});

test('policies read as when and then', async () => {
  expect(await project.text('policies')).toMatch(
    /confirm.*When shelf-booked event.*Then send-note action.*Members get a note/s,
  );
  expect(items('policies')).toEqual([
    {
      sourceId: 'domain/kiln',
      id: 'confirm',
      source: 'shelf-booked',
      reaction: 'send-note',
      text: 'Members get a note.',
    },
  ]);
});

test('settings keep a default that is false or looks like a number', async () => {
  expect(items('settings')).toMatchObject([
    { id: 'cone', default: '04', options: '04 6' },
    { id: 'remind', default: false },
  ]);
  expect(await project.text('settings')).toMatch(/cone.*One of 04, 6.*remind\s*boolean\s*false/s);
});

test('examples link to where they are declared', async () => {
  expect(await project.html('examples')).toMatch(
    /href="\/features\/book#race">Two at once.*The first wins/s,
  );
  expect(items('examples')).toEqual([
    { sourceId: 'feature/book', id: 'race', summary: 'Two at once', text: 'The first wins.' },
  ]);
});

test('markers are sorted by urgency, each with the item that contains it', async () => {
  expect(await project.text('markers')).toMatch(
    /To fix \(1\).*Prices are wrong.*Questions \(1\).*hold.*For how long/s,
  );
  expect(items('markers')).toMatchObject([
    { sourceId: 'feature/book', type: 'fixme', item: null, text: 'Prices are wrong.' },
    { type: 'question', item: 'hold' },
  ]);
});

test('components are listed by domain and layer, with a drawing and what uses each', async () => {
  const page = project.page('components/kiln');
  expect(page.match(/^## .*/gm)).toEqual(['## Service', '## Store']);
  expect(project.files.has(`public${/\/diagrams\/[^"]+\.svg/.exec(page)?.[0]}`)).toBe(true);
  expect(await project.text('components/kiln')).toMatch(/Used by\s*shelf-service/);
  expect(items('components')[0]).toMatchObject({
    sourceId: 'blueprint/module',
    id: 'shelf-service',
    domain: 'kiln',
    uses: 'shelf-store',
    implements: 'book-shelf',
    emits: 'shelf-booked',
  });
});

test('the graph has a row for each link, from item to item', () => {
  expect(items('graph')).toContainEqual({
    sourceId: 'flow/booking',
    from: 'flow/booking#check',
    to: 'domain/kiln#shelf-booked',
    kind: 'emit',
  });
});
