import { expect, test } from 'vitest';
import { diffSpecs } from '@starspec/trace';
import { build, doc, load } from '#testing/project.js';

const operation = (name: string, route: string) =>
  `{% operation name="${name}" type="write" ${route && `route="${route}"`} /%}`;
/** The first tag is on line 7. */
const api = (type: string, id: string, tags: string[], frontMatter = '') =>
  doc(
    type,
    id,
    `{% ${type} %}{% api %}\n${tags.join('\n')}\n{% /api %}{% /${type} %}`,
    frontMatter,
  );
const domain = (route: string) => api('domain', 'talk', [operation('delete-comment', route)]);
const contract = (id = 'blog') => ({
  [`content/contracts/${id}.yaml`]:
    'openapi: 3.1.0\nservers: [{ url: /v1 }]\npaths:\n  /comments/{commentId}:\n    delete: { summary: Delete }\n',
});
const TARGET = 'contract/blog#delete-comments-comment-id';

test.each(['DELETE /comments/{id}', 'DELETE /comments/:id/', 'DELETE  /v1/comments/<id>'])(
  '%s is linked to the operation of the contract',
  async (route) => {
    const { spec, problems } = await load({ ...domain(route), ...contract() });
    expect(problems).toEqual([]);
    expect(spec.edges.map(({ kind, to }) => `${kind} ${to.ref}`)).toEqual([`route ${TARGET}`]);
  },
);

test.each([
  ['DELETE /coments/{commentId}', 'unknown-operation', '"DELETE /comments/{commentId}"'],
  ['DELETE /comments/all', 'unknown-operation', 'Add it to a contract'],
  ['POST /comments/{id}', 'unknown-operation', ''],
  ['delete /comments/{id}', 'invalid-value', 'Write "DELETE /comments/{id}".'],
  ['DELTE comments/{id}', 'invalid-value', 'Write "DELETE /comments/{id}".'],
  ['GET https://example.org/comments?page=1', 'invalid-value', 'Write "GET /comments".'],
  ['/comments', 'invalid-value', 'Write a method and a path'],
  ['DELETE /comments/{id', 'invalid-value', 'Write a method and a path'],
])('%s is %s', async (route, code, hint) => {
  const { diagnostics } = await load({ ...domain(route), ...contract() });
  expect(diagnostics).toMatchObject([
    { code, severity: 'error', line: 7, hint: expect.stringContaining(hint) },
  ]);
});

test('needs no contract, and a contract for messages does not count', async () => {
  const messages = 'asyncapi: 2.6.0\nchannels:\n  comment.added:\n    publish: { summary: New }\n';
  for (const more of [{}, { 'content/contracts/events.yaml': messages }]) {
    const { problems, bundle, text } = await build({ ...domain('GET /comments'), ...more });
    expect(problems).toEqual([]);
    expect(bundle('domain/talk').operations[0].route).toBe('GET /comments');
    for (const id of ['api', 'operations'])
      expect(bundle(`aggregate/${id}`).items[0].route).toBe('GET /comments');
    for (const slug of ['domains/talk', 'api-reference/operations'])
      expect(await text(slug)).toMatch(/Route\s*GET \/comments/);
  }
});

test('the pages of the operation and of the contract link to each other', async () => {
  const { html } = await build({ ...domain('DELETE /comments/{id}'), ...contract() });
  expect(await html('domains/talk')).toContain('/contracts/blog#delete-comments-comment-id');
  expect(await html('contracts/blog')).toContain('/domains/talk#delete-comment');
});

test('two operations with one route are a duplicate-route, but not an action and its operation', async () => {
  const { problems } = await load({
    ...api('domain', 'talk', [
      operation('delete-comment', 'DELETE /comments/{id}'),
      '{% action name="retract-comment" route="DELETE /comments/{id}" /%}',
      operation('hide-comment', 'DELETE /comments/:key'),
    ]),
    ...api(
      'feature',
      'tidy',
      [operation('delete-comment', 'DELETE /comments/{id}')],
      'domain: talk',
    ),
  });
  expect(problems).toEqual(['content/domains/talk.domain.mdoc:9:47 duplicate-route']);
});

test('a context chooses between two contracts with one route', async () => {
  const files = { ...contract(), ...contract('shop') };
  const { diagnostics } = await load({ ...files, ...domain('DELETE /comments/{id}') });
  expect(diagnostics).toMatchObject([
    {
      code: 'ambiguous-ref',
      hint: "Add contract/blog or contract/shop to this document's context.",
    },
  ]);
  const service = (id: string) =>
    api(
      'domain',
      id,
      [operation(`clear-${id}`, 'DELETE /comments/{id}')],
      `context: [contract/${id}]`,
    );
  expect((await load({ ...files, ...service('blog'), ...service('shop') })).problems).toEqual([]);
});

test.each([
  ['DELETE /comments/{id}', 'POST /comments/{id}', true],
  ['DELETE /comments/{id}', 'DELETE /notes/{id}', true],
  ['DELETE /comments/{id}', '', true],
  ['DELETE /comments/{id}', 'DELETE /comments/{key}', false],
  ['', 'DELETE /comments/{id}', false],
])('a change from %j to %j is breaking: %s', async (from, to, isBreaking) => {
  const { changes } = diffSpecs((await load(domain(from))).spec, (await load(domain(to))).spec, []);
  expect(changes.map(({ breaking }) => breaking !== undefined)).toEqual([isBreaking]);
});
