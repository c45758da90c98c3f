import { expect, test } from 'vitest';
import { starspec, tempProject } from '#testing/cli.js';
import { doc } from '#testing/project.js';
import { createRegistry } from '../builtins.js';
import { checkDeclarations } from './declarations.js';

test.each([
  ["context: { when: ['refering'] }", 'error', '"context.when[0]" of the tag "risk"'],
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
])('a tag with %s is reported in the config', async (fields, severity, message) => {
  const tag = `{ name: 'risk', description: 'Risk', attributes: z.object({ key: z.string() }), ...{ ${fields} } }`;
  const root = tempProject({
    'starspec.config.js': `import { z } from 'starspec';\nexport default {\n  plugins: [{ tags: [${tag}] }],\n};`,
    ...doc('role', 'clerk', ''),
  });
  const { diagnostics } = JSON.parse((await starspec(['check', '--format=json'], root)).stdout);
  expect(diagnostics).toMatchObject([
    {
      code: 'invalid-declaration',
      file: 'starspec.config.js',
      line: 3,
      severity,
      message: expect.stringContaining(message),
    },
  ]);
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
