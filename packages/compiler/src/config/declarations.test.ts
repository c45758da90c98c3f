import { beforeAll, expect, test } from 'vitest';
import { starspec, tempProject } from '#testing/cli.js';
import { doc } from '#testing/project.js';
import { createRegistry } from '../builtins.js';
import { checkDeclarations } from './declarations.js';

const FAULTS = [
  ["context: { when: ['refering'] }", 'error', '"context.when[0]" of the tag "risk-0"'],
  ["context: { group: 'constraint' }", 'error', '"context.group"'],
  ['diff: { ignored: true }', 'error', 'ignored'],
  ["scopeFrom: 'key'", 'error', 'no attribute that holds a reference'],
  ["identity: 'name'", 'warning', 'not one of its attributes'],
  ["bundlePath: 'title'", 'warning', 'replaces the "title"'],
  ['attributes: { key: z.string() }', 'warning', 'not a z.object'],
  [
    "bundlePath: 'risks', attributes: z.object({ text: z.string() })",
    'warning',
    'attribute "text"',
  ],
];

let diagnostics: { message: string }[];

beforeAll(async () => {
  const tags = FAULTS.map(
    ([fields], index) =>
      `{ name: 'risk-${index}', description: 'Risk', attributes: z.object({ key: z.string() }), ...{ ${fields} } }`,
  );
  const root = tempProject({
    'starspec.config.js': `import { z } from 'starspec';\nexport default {\n  plugins: [{ tags: [${tags.join()}] }],\n};`,
    ...doc('role', 'clerk', ''),
  });
  ({ diagnostics } = JSON.parse((await starspec(['check', '--format=json'], root)).stdout));
});

test.each(FAULTS)('a tag with %s is reported in the config', (fields, severity, message) => {
  const name = `"risk-${FAULTS.findIndex(([each]) => each === fields)}"`;
  expect(diagnostics.filter((each) => each.message.includes(name))).toMatchObject([
    {
      code: 'invalid-declaration',
      file: 'starspec.config.js',
      line: 3,
      severity,
      message: expect.stringContaining(message),
    },
  ]);
});

test('those tags cause no other diagnostic', () => {
  expect(diagnostics).toHaveLength(FAULTS.length);
});

test("a type's rules and those of other rows are checked too", () => {
  const problems = checkDeclarations({
    documentTypes: [
      { name: 'log', plural: 'logs', description: 'Log', context: { include: 'allways' } },
    ],
    itemKinds: { entry: { search: 'no' } },
  });
  expect(problems.map(({ message }) => message.split(' is not')[0])).toEqual([
    '"context.include" of the type "log"',
    '"itemKinds.entry.search" of a plugin',
  ]);
});

test('the built-in declarations pass the same checks', () => {
  const { tags, types, itemKinds } = createRegistry();
  expect(
    checkDeclarations({
      tags: [...tags.values()],
      documentTypes: [...types.values()],
      itemKinds: Object.fromEntries(itemKinds),
    }),
  ).toEqual([]);
});
