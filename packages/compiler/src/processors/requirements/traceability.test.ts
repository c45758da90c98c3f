import { expect, test } from 'vitest';
import { build, doc, load } from '#testing/project.js';
import { emit } from '../../compile.js';
import { resolveFileContent } from '../../core/output-file.js';

const files = doc(
  'feature',
  'book',
  `{% feature id="book" %}
{% requirement id="hold" %}
Space is held.

- At once
{% /requirement %}
{% requirement id="queue" priority="should" %}Members queue.{% /requirement %}
{% requirement id="pick" priority="wont" %}Members pick.{% /requirement %}
{% /feature %}
{% criteria %}
{% criterion requirement="hold" %}Then ten are free.{% /criterion %}
{% /criteria %}`,
);

const filterKeys = (page: string) =>
  [...page.matchAll(/data-priority="(\w+)"(?:\s+data-gaps="([^"]*)")?/g)].map(
    ([, priority, gaps]) => [priority, gaps],
  );

test('gives totals, then each full text with its priority and criteria', async () => {
  const { text, page } = await build(files);
  expect(await text('traceability')).toMatch(
    /3 requirements.*1 criterion.*1 has a gap.*Have criteria 1 of 2.*hold must.*Space is held.*At once.*ten are free.*queue should no criteria/s,
  );
  expect(filterKeys(page('traceability'))).toEqual([
    ['must', undefined],
    ['should', 'no-criteria'],
    ['wont', undefined],
  ]);
  expect(await text('traceability')).not.toMatch(/untraced|Have code/);
});

test('has a row for each requirement', async () => {
  const { bundle } = await build(files);
  expect(bundle('aggregate/requirements').items[0]).toEqual({
    sourceId: 'feature/book',
    id: 'hold',
    priority: 'must',
    criteria: 1,
    text: 'Space is held.\n\n- At once',
  });
});

test('with traces, shows state, staleness and links to the code', async () => {
  const { spec } = await load(files, {
    trace: { sourceUrl: 'https://git.example/{file}#L{line}' },
  });
  const untraced = { state: 'untraced', stale: false, code: [], tests: [] };
  const traces = [
    {
      ref: 'feature/book#hold',
      priority: 'must',
      state: 'passing',
      stale: true,
      code: [{ file: 'src/my shelf.ts', line: 4 }],
      tests: [{ file: 'src/shelf.test.ts', line: 9, result: 'passed' }],
    },
    { ref: 'feature/book#queue', priority: 'should', ...untraced },
    { ref: 'feature/book#pick', priority: 'wont', ...untraced },
  ];
  spec.traces = new Map(traces.map((trace) => [trace.ref, trace]));
  const output = await emit(spec);
  const file = output.find(({ path }) => path.endsWith('/traceability.mdx'));
  const page = String(await resolveFileContent(file!));
  expect(filterKeys(page)).toEqual([
    ['must', 'stale'],
    ['should', 'no-criteria no-code no-test not-passing'],
    ['wont', undefined],
  ]);
  expect(page).toContain('(https://git.example/src/my%20shelf.ts#L4)');
  expect([...page.matchAll(/ss-trace" data-value="(\w+)"/g)].map(([, state]) => state)).toEqual([
    'passing',
    'stale',
    'passed',
    'untraced',
  ]);
});
