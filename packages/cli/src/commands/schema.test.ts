import { createRequire } from 'node:module';
import { join } from 'node:path';
import Markdoc from '@markdoc/markdoc';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { readTree, starspec, tempProject } from '#testing/cli.js';
import { exampleSources } from '#testing/example.js';

const { sources } = await exampleSources();
const documents = Object.entries(sources).filter(([path]) => path.endsWith('.mdoc'));
const root = tempProject({
  'starspec.config.js': `export default { plugins: [{ tags: [{ name: 'risk', description: 'A risk.' }] }] };`,
});
const { stdout } = await starspec(['schema'], root);
const files = readTree(root);

test('Markdoc itself accepts the example under the tag schema, and refuses a wrong value', () => {
  const [{ schema }] = JSON.parse(files['markdoc.config.json']!);
  const config = createRequire(import.meta.url)(join(root, schema.path));
  const tokenizer = new Markdoc.Tokenizer({ allowIndentation: true, allowComments: true });
  const faults = (text: string) =>
    Markdoc.validate(Markdoc.parse(tokenizer.tokenize(text)), config).map(({ error }) => error.id);
  for (const [path, bytes] of documents) expect(faults(String(bytes)), path).toEqual([]);
  expect(faults('{% risk /%}')).toEqual([]);
  expect(faults('{% requirement priority="high" /%}')).toEqual([
    'attribute-value-invalid',
    'attribute-missing-required',
  ]);
  expect(stdout).toContain('wrote .starspec/schema/markdoc.cjs');
});

test("the front matter's schema accepts the example, and refuses a wrong key", () => {
  const schema = z.fromJSONSchema(JSON.parse(files['.starspec/schema/front-matter.json']!));
  const accepts = (yaml: string) => schema.safeParse(parse(yaml)).success;
  for (const [path, bytes] of documents)
    expect(accepts(String(bytes).split(/^---$/m)[1]!), path).toBe(true);
  expect(accepts('{ type: role, id: a }')).toBe(false);
  expect(accepts('{ type: role, id: a, title: A, context: ["role:b"] }')).toBe(false);
});

test("a file of the user's is not replaced", async () => {
  const other = tempProject({ 'mine/markdoc.cjs': 'Mine' });
  const { status, stderr } = await starspec(['schema', '--dir', 'mine'], other);
  expect([status, readTree(other)]).toEqual([2, { 'mine/markdoc.cjs': 'Mine' }]);
  expect(stderr).toContain('mine/markdoc.cjs was not written by StarSpec');
});
