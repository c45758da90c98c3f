import { expect, test } from 'vitest';
import { drawingsOn, textsIn } from '#testing/drawings.js';
import { build, doc } from '#testing/project.js';
import { findSvgLinks } from '../../diagrams/svg/links.js';

const fenced = (language: string, source: string) => `\`\`\`${language}\n${source}\n\`\`\``;

async function draw(body: string, config = {}) {
  const files = doc('role', 'member', `{% diagram id="day" %}\n${body}\n{% /diagram %}`);
  const built = await build({ ...files, ...doc('role', 'owner', 'Owns.') }, config);
  const lines = Object.values(files).join('').split('\n');
  const faults = built.diagnostics.map(({ code, line, column, message, hint }) => ({
    code,
    // The text from the reported place to the end of its line.
    at: lines[line - 1]!.slice(column - 1),
    message,
    hint,
  }));
  return { ...built, faults, drawings: drawingsOn(built.page('roles/member'), built.files) };
}

test.each([
  ['mermaid', 'flowchart LR\n  a[Load] --> b[Fire]'],
  ['dot', 'digraph { Load -> Fire }'],
  ['d2', 'Load -> Fire'],
])('a %s fence is drawn, and its source reaches the page and the bundle', async (lang, source) => {
  const { faults, drawings, text, bundle } = await draw(fenced(lang, source));
  expect(faults).toEqual([]);
  expect(drawings.map(textsIn)).toEqual([['Load', 'Fire']]);
  expect(await text('roles/member')).toContain(source.split('\n').at(-1)!.trim());
  expect(bundle('role/member').diagrams).toMatchObject([{ id: 'day', language: lang, source }]);
});

test.each([
  ['dot', 'digraph {\n  a -> b\n  b -> -> c\n}', 'invalid-diagram', 'b -> -> c', /Graphviz/],
  ['d2', 'a -> b\nb.shape: blob', 'invalid-diagram', 'b.shape: blob', /D2.*unknown shape/],
  ['d2', '...@other', 'invalid-diagram', '...@other', /failed to import/],
  ['mermaid', 'flowchrt LR\n  a --> b', 'invalid-diagram', 'flowchrt LR', /no kind of diagram/],
  ['mermaid', 'gantt\n  title Year', 'unsupported-diagram', 'gantt', /draws no "gantt"/],
  ['dot', `digraph {${'\n'.repeat(1000)}}`, 'unsupported-diagram', 'digraph {', /1,000 lines/],
])('%s that cannot be drawn shows its source (%#)', async (lang, source, code, at, message) => {
  const { faults, drawings, text } = await draw(fenced(lang, source));
  expect(faults).toMatchObject([{ code, at, message: expect.stringMatching(message) }]);
  expect(drawings).toEqual([]);
  expect(await text('roles/member')).toContain(at);
});

test('a diagram holds exactly one fence', async () => {
  expect((await draw('Words only.')).faults).toMatchObject([
    { at: '{% diagram id="day" %}', message: 'This diagram has nothing to draw.' },
  ]);
  const two = await draw(`${fenced('dot', 'graph { a }')}\n${fenced('dot', 'graph { b }')}`);
  expect(two.faults).toMatchObject([{ code: 'invalid-diagram', at: 'graph { b }' }]);
  expect(await two.text('roles/member')).toContain('graph { b }');
});

test('a link in a drawing is checked and gets the base, and one that would run is removed', async () => {
  const source = `digraph {
  a [href="role/owner"]
  b [href="role/ownr"]
  c [href="javascript:alert(1)"]
  d [href="https://example.com/"]
}`;
  const { faults, drawings } = await draw(fenced('dot', source), { base: '/specs' });
  expect(faults).toMatchObject([{ code: 'unresolved-ref', at: 'b [href="role/ownr"]' }]);
  expect(findSvgLinks(drawings[0]!)).toEqual(['/specs/roles/owner', 'https://example.com/']);
});

test.each([
  ['mermaid', 'flowchart LR\n  a["<script>x()</script>"]'],
  ['dot', 'digraph { a [label="<script>x()</script>"] }'],
  ['d2', 'a: "<script>x()</script>"'],
])('a script tag in a %s label is text', async (lang, source) => {
  const { drawings } = await draw(fenced(lang, source));
  expect(textsIn(drawings[0]!)).toEqual(['<script>x()</script>']);
  expect(drawings[0]).not.toContain('<script');
});
