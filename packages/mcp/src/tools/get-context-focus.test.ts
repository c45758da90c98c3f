import { describe, expect, test } from 'vitest';
import type { JsonObject } from '@starspec/compiler/base';
import { FORUM } from '#testing/forum.js';
import { rooted } from '#testing/lending.js';
import { ask, column, libraryOf } from '#testing/library.js';

type Sections = Record<string, JsonObject>;

const forum = await libraryOf(FORUM);
const context = async (id: string, budget?: number, from = forum) =>
  (await ask(from, 'get_context', { id, budget })) as Sections;
const listIds = (answer: Sections, ref: string, table: string, name = 'id') =>
  column(answer[ref]?.[table], name);

function edit(folder: string, from: string, to: string) {
  const [path, text] = Object.entries(FORUM).find(([each]) => each.includes(folder))!;
  return libraryOf({ ...FORUM, [path]: text.replace(from, to) });
}

describe('for a requirement without uses', async () => {
  const answer = await context('feature/replies#author-only');

  test('has the operation that it speaks of in other words, with its errors', () => {
    expect(listIds(answer, 'domain/forum', 'operations', 'name')).toEqual(['delete-reply']);
    expect(listIds(answer, 'domain/forum', 'errors')).toEqual(['signed-out', 'someone-elses']);
  });

  test('has only the rules and flows that concern it, and counts the others', () => {
    expect(listIds(answer, 'domain/forum', 'rules')).toEqual(['kept-a-month']);
    expect(JSON.stringify(answer)).not.toContain('flow/answer');
    expect(answer.unrelated).toMatch(/1 flow .* 2 rules \(get_document domain\/forum#rules\)/);
  });

  test('the rules that it leaves out can be fetched alone', async () => {
    const { rules, ...rest } = await ask(forum, 'get_document', { id: 'domain/forum#rules' });
    expect([column(rules, 'id').length, rest]).toEqual([3, { ref: 'domain/forum#rules' }]);
  });

  test('has a rule that binds everything, though they share no word', async () => {
    const rules =
      '{% rule id="escaped" force="must" %}All input is escaped.{% /rule %}\n{% rule id="titled" force="must" %}Every thread has a title.{% /rule %}\n{% /domain %}';
    const general = await context(
      'feature/replies#post',
      undefined,
      await edit('domains/', '{% /domain %}', rules),
    );
    expect(listIds(general, 'domain/forum', 'rules')).toEqual(['escaped']);
  });

  test('keeps the flow that calls its operation', async () => {
    expect(await context('feature/replies#post')).toHaveProperty(['flow/answer', 'steps']);
  });

  test('finds an error by its code, and the operation that throws it', async () => {
    const silence = await context('feature/replies#silence');
    expect(listIds(silence, 'domain/forum', 'errors')).toEqual(['last-moderator']);
    expect(listIds(silence, 'domain/forum', 'operations', 'name')).toEqual(['mute']);
  });
});

test('uses takes the place of what the text mentions', async () => {
  const edited = await edit(
    'features/',
    'id="author-only"',
    'id="author-only" uses="mute" depends-on="post"',
  );
  const answer = await context('feature/replies#author-only', undefined, edited);
  expect(listIds(answer, 'domain/forum', 'operations', 'name')).toEqual(['mute']);
  expect(listIds(answer, 'feature/replies', 'requirements')).toEqual(['post', 'author-only']);
});

test('a budget that is too small for a criterion still holds its requirement', async () => {
  const long = await edit('features/', 'then he is refused.', 'then he is refused. '.repeat(100));
  const answer = await context('feature/replies#author-only', 250, long);
  expect(listIds(answer, 'feature/replies', 'requirements')).toEqual(['author-only']);
  expect(JSON.stringify(answer.cut)).toContain('#author-only/');
});

test('a whole feature keeps its flows, and gains the operations that no flow calls', async () => {
  const answer = await context('feature/replies');
  expect(answer).toHaveProperty(['flow/answer']);
  expect(answer).not.toHaveProperty('unrelated');
  expect(listIds(answer, 'domain/forum', 'operations', 'name')).toEqual([
    'post-reply',
    'delete-reply',
    'mute',
  ]);
});

test.each([
  ['domain/forum#post-reply', ['post', 'cool-down']],
  ['domain/forum#delete-reply', ['author-only']],
  ['blueprint/server#reply-writer', ['post', 'cool-down']],
])('%s brings the requirements that use or mention it', async (ref, expected) => {
  expect(listIds(await context(ref), 'feature/replies', 'requirements')).toEqual(expected);
});

describe('from a task in words', () => {
  test('finds the requirement and packs its context', async () => {
    const answer = await context('let authors remove their replies');
    expect(answer.matches).toEqual(['feature/replies#author-only']);
    expect(answer).not.toHaveProperty('guess');
    expect(listIds(answer, 'domain/forum', 'operations', 'name')).toEqual(['delete-reply']);
  });

  test('takes a word that only the title has for a guess', async () => {
    const titled = await edit('features/', 'title: Replies', 'title: Reply to an article');
    expect(await context('let authors remove their articles', undefined, titled)).toHaveProperty(
      'guess',
    );
  });

  test('goes by a route in it', async () => {
    const routed = await edit(
      'domains/',
      'name="mute"',
      'name="mute" route="PUT /members/{id}/muted"',
    );
    const answer = await context('PUT /members/:member/muted returns 500', undefined, routed);
    expect(answer.matches).toEqual(['domain/forum#mute']);
    expect(listIds(answer, 'feature/replies', 'requirements')).toEqual(['silence']);
  });

  test('says when it is guessing, under any budget that shows a requirement', async () => {
    for (const budget of [100, 150, 200, 4000]) {
      const answer = await context('export the invoices of a member as a spreadsheet', budget);
      if (budget === 4000) expect(answer).toHaveProperty(['feature/replies']);
      if (answer['feature/replies']) expect(answer.guess).toContain('only a guess');
    }
  });

  test.each([
    'feature/reply',
    'feature/replies#author',
    'src/replies.ts:4',
    'replies.ts',
    'zebra giraffe',
  ])('does not answer "%s" with something that resembles it', (id) =>
    expect(context(id)).rejects.toThrow(/not found/i),
  );
});

describe("for a task of Kiro's", async () => {
  const steps = Array.from({ length: 200 }, (_, n) => `    - Step number ${n}`).join('\n');
  const kiro = await libraryOf({
    '.kiro/specs/pay/requirements.md': `# Requirements\n\n### Requirement 1: Cards\n\n#### Acceptance Criteria\n\n1. THE till SHALL take a card\n2. THE till SHALL refuse an expired card\n`,
    '.kiro/specs/pay/tasks.md': `- [ ] 1. Build the till\n  - [ ] 1.1 Read the card\n${steps}\n    - _Requirements: 1.1_\n  - [x] 1.2 Check the date\n    - Use the clock of the bank\n    - _Requirements: 1.1, 1.2_\n`,
    '.kiro/specs/pay/research.md': '# Research\n\nBanks differ.\n',
  });
  const list = async (id: string, table: string, budget?: number) =>
    listIds(await context(`feature/pay#${id}`, budget, kiro), 'feature/pay', table);

  test('has the criteria that it cites, and no other task that cites them', async () => {
    expect(await list('task-1.2', 'criteria')).toEqual(['1.1', '1.2']);
    expect(await list('task-1.2', 'tasks')).toEqual(['task-1', 'task-1.2']);
  });

  test('puts the criteria before long subtasks', async () => {
    expect(await list('task-1', 'criteria', 300)).toEqual(['1.1', '1.2']);
  });

  test('a requirement has the first line of each task, and no note that does not cite it', async () => {
    const answer = await context('feature/pay#1', undefined, kiro);
    expect(listIds(answer, 'feature/pay', 'tasks', 'text')).toEqual([
      'Read the card …',
      'Check the date …',
    ]);
    expect(answer).not.toHaveProperty('related');
  });
});

test('a table that the text names brings the one that its foreign key leads to', async () => {
  const model = (dbml: string) => `{% model %}\n\`\`\`dbml\n${dbml}\n\`\`\`\n{% /model %}`;
  const linked = await libraryOf({
    ...rooted(
      'domain',
      'people',
      model('Table accounts {\n id int [pk]\n}\nTable visits {\n id int\n}'),
    ),
    ...rooted('domain', 'shop', model('Table orders {\n buyer int [ref: > accounts.id]\n}')),
    ...rooted(
      'feature',
      'buy',
      '{% requirement id="kept" %}An order is kept.{% /requirement %}',
      'context: [domain/shop]',
    ),
  });
  const answer = await context('feature/buy#kept', undefined, linked);
  expect(listIds(answer, 'domain/people', 'tables', 'name')).toEqual(['accounts']);
});
