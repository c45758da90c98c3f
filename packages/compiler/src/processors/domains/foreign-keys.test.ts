import { describe, expect, test } from 'vitest';
import { diffSpecs } from '@starspec/trace';
import { drawingsOn, textsIn } from '#testing/drawings.js';
import { ask, column, libraryOf } from '#testing/library.js';
import { build, doc, load } from '#testing/project.js';

const model = (dbml: string, attributes = '') =>
  `{% model ${attributes} %}\n\`\`\`dbml\n${dbml}\n\`\`\`\n{% /model %}`;
const domain = (id: string, ...parts: string[]) =>
  doc('domain', id, `{% domain %}\n${parts.join('\n')}\n{% /domain %}`);
const USERS = 'Table users {\n  id uuid [pk]\n  org int\n}';
const people = domain('people', model(`${USERS}\nTable auth.keys {\n  id int\n}`));
/** The column is on line 10, and what follows the table on line 13. */
const posts = (settings: string, after = '') =>
  domain('blog', model(`Table posts as P {\n  author uuid ${settings}\n  org int\n}\n${after}`));
const listKeys = ({ spec }: Awaited<ReturnType<typeof load>>) =>
  spec.edges
    .filter(({ kind }) => kind === 'foreign-key')
    .map(({ from, to }) => `${from.ref} ${to.ref}`);

test.each([
  ['[ref: > users.id]', '', 'posts.author', 'users.id', 'many-to-one'],
  ['[not null, ref: - "users"."id"]', '', 'posts.author', 'users.id', 'one-to-one'],
  ['[ref: <> public.users.id]', '', 'posts.author', 'users.id', 'many-to-many'],
  ['[ref: < users.id]', '', 'users.id', 'posts.author', 'many-to-one'],
  ['[ref: > people.users.id]', '', 'posts.author', 'people.users.id', 'many-to-one'],
  ['', 'Ref: P.author > users.id [delete: cascade]', 'posts.author', 'users.id', 'many-to-one'],
  ['', 'Ref by {\n  users.id < posts.author\n}', 'posts.author', 'users.id', 'many-to-one'],
  [
    '',
    'Ref: posts.(author, org) > users.(id, org)',
    'posts.author posts.org',
    'users.id users.org',
    'many-to-one',
  ],
  [
    '\n  ~signed',
    'TablePartial signed {\n  by uuid [ref: > users.id]\n}',
    'posts.by',
    'users.id',
    'many-to-one',
  ],
])('the ref %j %j leads into another domain', async (settings, after, from, to, kind) => {
  const built = await build({ ...people, ...posts(settings, after) });
  expect(built.problems).toEqual([]);
  expect(listKeys(built)).toEqual(['domain/blog#posts domain/people#users']);
  const { tables, refs } = built.bundle('domain/blog');
  expect(column(tables, 'name')).toEqual(['posts']);
  const home = from.startsWith('posts') ? 'toTable' : 'fromTable';
  expect(refs).toMatchObject([{ from, to, kind, [home]: 'domain/people#users' }]);
});

test('a ref may name a schema, another model of its domain, or two outside tables', async () => {
  const drafts = model(
    'Table drafts {\n  a int [ref: > posts.id]\n  b int [ref: > auth.keys.id]\n}',
  );
  const own = model('Table posts {\n  id int\n}\nRef: auth.keys.id - users.org', 'id="live"');
  const loaded = await load({
    ...people,
    ...domain('blog', drafts, own),
    ...domain('mail', model('Table posts {\n  id int\n}')),
  });
  expect(loaded.problems).toEqual([]);
  expect(listKeys(loaded)).toEqual([
    'domain/blog#drafts domain/blog#posts',
    'domain/blog#drafts domain/people#auth.keys',
    'domain/blog domain/people#auth.keys',
    'domain/blog domain/people#users',
  ]);
});

test.each([
  ['[ref: > usrs.id]', '', '10:23 unresolved-ref', 'Did you mean "users"?'],
  ['[ref: > post.org]', '', '10:23 unresolved-ref', 'Did you mean "posts"?'],
  ['[ref: > peple.users.id]', '', '10:23 unresolved-ref', 'Did you mean "people.users"?'],
  ['[ref: > nothing.id]', '', '10:23 unresolved-ref', 'Declare it in this model'],
  ['[ref: > users.ib]', '', '10:29 unknown-column', 'Did you mean "id"?'],
  ['', 'Ref: P.(author, org) > users.(id, name)', '13:35 unknown-column', 'It has id and org.'],
  ['', 'Ref: posts.nothing > users.id', '13:12 invalid-dbml', 'Fix this line'],
  ['', 'TableGroup all {\n  users\n}', '14:3 invalid-dbml', 'Fix this line'],
])('%j %j is reported at %s', async (settings, after, problem, hint) => {
  const { problems, diagnostics } = await load({ ...people, ...posts(settings, after) });
  expect(problems).toEqual([`content/domains/blog.domain.mdoc:${problem}`]);
  expect(diagnostics[0]).toMatchObject({ severity: 'error', hint: expect.stringContaining(hint) });
});

test('a table with a schema can be qualified too', async () => {
  const twin = domain('sign-in', model('Table auth.keys {\n  id int\n}'));
  const loaded = await load({ ...people, ...twin, ...posts('[ref: > "sign-in"."auth.keys".id]') });
  expect(loaded.problems).toEqual([]);
  expect(listKeys(loaded)).toEqual(['domain/blog#posts domain/sign-in#auth.keys']);
});

test('a ref may name a column that its table gets from a partial', async () => {
  const partial = 'TablePartial keyed {\n  id uuid [pk]\n  org text\n}';
  const users = domain('people', model(`${partial}\nTable users {\n  ~keyed\n  org int\n}`));
  const { problems, bundle } = await build({ ...users, ...posts('[ref: > users.id]') });
  expect(problems).toEqual([]);
  expect(column(bundle('domain/people').columns, 'type')).toEqual(['int', 'uuid']);
});

test('a model that does not parse causes no errors in those that refer to it', async () => {
  const broken = domain('people', model('Table users {\n  id uuid [pk\n}'));
  const { diagnostics } = await load({ ...broken, ...posts('[ref: > users.id]') });
  expect(diagnostics.map(({ code }) => code)).toEqual(['invalid-dbml']);
});

test.each([
  [domain('sign-in', model(USERS)), ['people.users', '"sign-in".users']],
  [
    domain('people', model(USERS, 'id="now"'), model(USERS, 'id="past"')),
    ['now.users', 'past.users'],
  ],
])('an ambiguous table is reported with names that work', async (more, names) => {
  const read = (name: string) => load({ ...people, ...more, ...posts(`[ref: > ${name}.id]`) });
  expect((await read('users')).diagnostics).toMatchObject([
    { code: 'ambiguous-ref', line: 10, hint: `Write ${names.join(' or ')}.` },
  ]);
  const results = await Promise.all(names.map(read));
  expect(results.flatMap(({ problems }) => problems)).toEqual([]);
  expect(new Set(results.flatMap(listKeys)).size).toBe(2);
});

describe('the outside table', () => {
  const files = { ...people, ...posts('[ref: > users.id]') };

  test('is drawn with the columns that are named, and links to its anchor', async () => {
    const built = await build(files);
    const [drawing] = drawingsOn(built.page('domains/blog'), built.files).map(textsIn);
    expect(drawing).toEqual(expect.arrayContaining(['posts', 'users (in People)', 'id', 'FK']));
    expect(await built.html('domains/blog')).toContain('href="/domains/people#users"');
    expect(await built.html('domains/people')).toContain('id="users"');
  });

  test('does not say where it lives if that is hidden', async () => {
    const built = await build({ ...files, ...domain('people', model(USERS, 'scope="internal"')) });
    expect(built.problems).toEqual([]);
    expect(built.page('domains/blog') + JSON.stringify(built.bundle('domain/blog'))).not.toMatch(
      /people/i,
    );
  });

  test('comes with the context of the table that refers to it', async () => {
    const answer = await ask(await libraryOf(files), 'get_context', { id: 'domain/blog#posts' });
    expect(JSON.stringify(answer)).toMatch(/domain\/people.*"table":"users","name":"org"/);
  });

  test.each(['', 'id="core"'])('affects it when it changes in a model with %j', async (id) => {
    const read = async (dbml: string) =>
      (await load({ ...files, ...domain('people', model(dbml, id)) })).spec;
    const { affected } = diffSpecs(await read(USERS), await read(USERS.replace('uuid', 'int')), []);
    expect(affected.dependents.map(({ ref }) => ref)).toEqual(['domain/blog#posts']);
  });
});

test.each([
  ['a term', '{% glossary %}{% term id="events" /%}{% /glossary %}'],
  ['a heading', '## Events'],
  ['a generated heading', '{% api %}{% event name="user-added" /%}{% /api %}'],
  [
    'a property',
    '{% api %}{% action name="add" %}{% property name="events" /%}{% /action %}{% /api %}',
  ],
])('a table leaves its name to %s', async (_, other) => {
  const log = domain('log', model('Table events {\n  id int\n}'), other);
  const loaded = await load({ ...log, ...posts('[ref: > events.id]') });
  expect(listKeys(loaded)).toEqual(['domain/blog#posts domain/log#table-events']);
});

test('an agent still finds such a table by its name', async () => {
  const library = await libraryOf(domain('log', '## Events', model('Table events {\n  id int\n}')));
  for (const id of ['domain/log#events', 'domain/log#table-events'])
    expect(column((await ask(library, 'get_document', { id })).tables, 'name')).toEqual(['events']);
});
