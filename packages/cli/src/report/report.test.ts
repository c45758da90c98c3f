import { createRequire } from 'node:module';
import { instance } from '@viz-js/viz';
import { describe, expect, test, vi } from 'vitest';
import { createMemorySource } from '@starspec/compiler/config';
import { summarise, type Diagnostic } from '@starspec/compiler/core';
import { formatGithubReport } from './github.js';
import { GRAPH_WRITERS } from './graph-text.js';
import { hashLines } from './line-hashes.js';
import { buildSarifLog } from './sarif.js';
import { createPainter, printProgress, wantsColour } from './terminal.js';
import { formatTextReport } from './text.js';

const diagnostic = (fields: Partial<Diagnostic> = {}): Diagnostic => ({
  code: 'unresolved-ref',
  severity: 'error',
  file: 'a.mdoc',
  line: 1,
  column: 1,
  message: 'Wrong.',
  related: [],
  ...fields,
});

const AWKWARD = diagnostic({
  file: 'my spec/é, #1.mdoc',
  line: 12,
  column: 5,
  message: 'The tag {% x %} is 100% [wrong].',
  hint: 'Fix it.',
  related: [{ file: 'b.mdoc', line: 3, column: 2, message: 'The first is here.' }],
});

describe('text', () => {
  function excerpt(line: string, column: number): string[] {
    const summary = summarise(1, [diagnostic({ column })]);
    const report = formatTextReport(
      summary,
      createMemorySource({ 'a.mdoc': line }),
      createPainter(false),
    );
    return report
      .split('\n')
      .slice(1, 3)
      .map((text) => text.slice('  1 | '.length));
  }

  test('a diagnostic whose file cannot be read has no excerpt', () => {
    expect(
      formatTextReport(summarise(2, [AWKWARD]), createMemorySource({}), createPainter(false)),
    ).toBe(
      `my spec/é, #1.mdoc:12:5 error unresolved-ref: The tag {% x %} is 100% [wrong].
  hint: Fix it.
  see: b.mdoc:3:2 The first is here.

2 documents, 1 error, 0 warnings\n`,
    );
  });

  test.each([
    ['a tab', '\tx', 4],
    ['wide characters', '日本 x', 5],
    ['a combining accent', 'q\u0301 x', 2],
    ['an emoji', '🙂 x', 3],
  ])('the caret allows for %s', (_, line, cells) => {
    expect(excerpt(line, line.indexOf('x') + 1)[1]).toBe(`${' '.repeat(cells)}^`);
  });

  test('a long line is cut around the column', () => {
    const [text = '', caret = ''] = excerpt(`${'a'.repeat(5000)}X${'b'.repeat(5000)}`, 5001);
    expect(text).toMatch(/^…a{60}Xb{59}…$/);
    expect(text[caret.indexOf('^')]).toBe('X');
  });

  test("a file's escape codes do not reach the terminal", () => {
    expect(excerpt('a\u001b[2Jb', 1)[0]).toBe('a\ufffd[2Jb');
  });
});

test.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [true, { TERM: 'dumb' }, false],
  [false, { FORCE_COLOR: '1' }, true],
  [true, { FORCE_COLOR: '0' }, false],
])('terminal %j with %j: colour is %j', (isTTY, env, expected) => {
  expect(wantsColour({ isTTY }, env)).toBe(expected);
});

test('progress is shown on a terminal only', () => {
  const lines: string[] = [];
  for (const isTTY of [true, false]) {
    const stderr = { isTTY, write: (text: string) => lines.push(text) };
    vi.stubGlobal('process', { env: { NO_COLOR: '1' }, stderr });
    printProgress(`terminal: ${isTTY}`);
    vi.unstubAllGlobals();
  }
  expect(lines).toEqual(['terminal: true\n']);
});

test('a GitHub annotation is one line, with its separators escaped', () => {
  expect(formatGithubReport([AWKWARD], 'docs')).toBe(
    '::error file=docs/my spec/é%2C #1.mdoc,line=12,col=5,title=unresolved-ref::' +
      'The tag {%25 x %25} is 100%25 [wrong].%0AFix it.%0Adocs/b.mdoc:3 The first is here.\n',
  );
});

describe('SARIF', () => {
  const log = buildSarifLog([AWKWARD, diagnostic({ code: 'house-rule', severity: 'warning' })], {
    folder: '.',
  });

  test('is valid by its schema', () => {
    // Microsoft's package ships the schema and a validator for its draft. Its matchers need Jest.
    const load = createRequire(createRequire(import.meta.url).resolve('@microsoft/jest-sarif'));
    const ajv = new (load('ajv'))({ schemaId: 'auto', validateSchema: false });
    ajv.addMetaSchema(load('ajv/lib/refs/json-schema-draft-04.json'));
    const validate = ajv.compile(load('./schemas/sarif-2.1.0-rtm.5.json'));
    const valid = (value: unknown) => validate(value);
    expect([log, buildSarifLog([], { folder: '.' }), { ...log, version: '2' }].map(valid)).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('ties each result to its rule and place', () => {
    const physicalLocation = {
      artifactLocation: { uri: 'my%20spec/%C3%A9%2C%20%231.mdoc' },
      region: { startLine: 12, startColumn: 5 },
    };
    expect(log.runs).toMatchObject([
      {
        tool: { driver: { rules: [{ id: 'house-rule' }, { id: 'unresolved-ref' }] } },
        results: [
          { ruleIndex: 1, level: 'error', locations: [{ physicalLocation }] },
          { ruleIndex: 0, level: 'warning' },
        ],
      },
    ]);
  });

  test('has all that GitHub requires, and links to the related places', () => {
    const text = expect.stringMatching(/\S/);
    const texts = { shortDescription: { text }, fullDescription: { text }, help: { text } };
    const source = createMemorySource({ 'a.mdoc': 'one\r\ntwo three\r\n' });
    const related = [{ file: '../../test/[a].js', line: 3, column: 2, message: 'A test.' }];
    const { runs } = buildSarifLog(
      [diagnostic({ line: 2, column: 5, related }), diagnostic({ code: 'own', file: 'gone' })],
      { folder: 'docs/spec', source },
    );
    const getPlace = (uri: string, region: object) => [
      { physicalLocation: { artifactLocation: { uri }, region } },
    ];
    expect(runs).toMatchObject([
      {
        tool: { driver: { rules: [texts, texts] } },
        results: [
          {
            message: { text: 'Wrong.\n[test/\\[a\\].js:3](0) A test.' },
            locations: getPlace('docs/spec/a.mdoc', { endLine: 2, endColumn: 10 }),
            relatedLocations: getPlace('test/%5Ba%5D.js', { endLine: 3, endColumn: 2 }),
            partialFingerprints: { primaryLocationLineHash: hashLines('two three\n')[0] },
          },
          { partialFingerprints: { primaryLocationLineHash: text } },
        ],
      },
    ]);
  });

  // The expected values are from the tests of github/codeql-action, which uploads SARIF.
  test("hashes lines as GitHub's upload does", () => {
    expect(hashLines('')).toEqual(['c129715d7a2bc9a3:1']);
    expect(hashLines(' a\r\nb\r  \t\tc\n d').join()).toBe(
      '271789c17abda88f:1,54703d4cd895b18:1,180aee12dab6264:1,a23a3dc5e078b07b:1',
    );
    expect(hashLines('Lorem ipsum dolor sit amet.\n'.repeat(10)).slice(5, 7)).toEqual([
      'a7f2ff13bc495cf2:6',
      'a7f2ff1481e87703:1',
    ]);
  });
});

describe('a graph as a picture', () => {
  const title = 'Say "hi" \\N &amp; <b> #1 | `x`';
  const node = (id: string) => ({ ref: `role/${id}`, type: 'role', id, title, path: id });
  const edge = (from: string, to: string) => ({ from, to, kind: 'link', line: 1 });
  const graph = {
    version: 1 as const,
    nodes: [node('a'), node('b')],
    edges: [edge('role/a#x', 'role/b#y'), edge('role/a', 'role/b'), edge('role/a#x', 'role/a#y')],
  };

  test('Graphviz draws the titles as written, and one edge between two documents', async () => {
    const svg = (await instance()).renderString(GRAPH_WRITERS.dot(graph), { format: 'svg' });
    const texts = [...svg.matchAll(/<text.*?>(.*?)</g)].map(([, text]) => text);
    const drawn = 'Say &quot;hi&quot; \\N &amp;amp; &lt;b&gt; #1 | `x`';
    expect(texts).toEqual([drawn, 'role/a', drawn, 'role/b', 'link']);
  });

  test('Mermaid gets its own escapes', () => {
    const label = 'Say #34;hi#34; #92;N #38;amp; #60;b#62; #35;1 #124; #96;x#96;';
    expect(GRAPH_WRITERS.mermaid(graph)).toBe(
      `flowchart LR\n  n0["${label}<br>role/a"]\n  n1["${label}<br>role/b"]\n  n0 -->|"link"| n1\n`,
    );
  });
});
