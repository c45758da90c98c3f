import { describe, expect, test } from 'vitest';
import { LENDING } from '#testing/lending.js';
import { ask, column, libraryOf } from '#testing/library.js';
import { doc } from '#testing/project.js';

const library = await libraryOf({
  ...LENDING,
  ...doc('story', 'abroad', '工具の返却は金曜日です。 Then to the café.'),
});
const refs = async (input: object, from = library) =>
  column((await ask(from, 'search', input)).results, 'ref');

test.each([
  ['how many loans can a member have at most?', 'feature/borrow#loan-limit'],
  ['TOOL_OUT', 'domain/lending#tool-out'],
  ['openLoan', 'domain/lending#open-loan'],
  ['chisles', 'feature/sharpen#edge-angle'],
  ['whets', 'domain/lending#whetstone'],
  ['返却', 'story/abroad'],
  ['cafe', 'story/abroad'],
])('puts first what "%s" means', async (query, ref) => {
  expect((await refs({ query }))[0]).toBe(ref);
});

test('narrows to a document type, an item or the guides', async () => {
  expect(await refs({ query: 'whetstone', type: 'rule' })).toEqual(['domain/lending#wet-stone']);
  expect(await refs({ query: 'oilstone', type: 'feature' })).toEqual([
    'feature/sharpen#edge-angle',
  ]);
  const guided = await libraryOf({
    ...LENDING,
    'instructions/house.mdoc': '# House\n\nName each chisel.\n',
  });
  expect(await refs({ query: 'chisel', type: 'starspec' }, guided)).toEqual(['starspec/house']);
});

test('finds nothing that is out of scope', async () => {
  expect(await refs({ query: 'zebra giraffe' })).toEqual([]);
});

test('shows the words around a match far into a text', async () => {
  const prose = `${'Nothing happens here. '.repeat(40)}At last the ladder is back.`;
  const long = await libraryOf(doc('story', 'wait', prose));
  const { results } = await ask(long, 'search', { query: 'ladder' });
  expect(column(results, 'snippet')).toEqual([expect.stringMatching(/^….* the ladder is back\.$/)]);
});

test('answers after an edit as a new index would', async () => {
  const before = await libraryOf(LENDING);
  await refs({ query: 'loan' }, before);
  const { 'content/features/sharpen.feature.mdoc': gone, ...kept } = LENDING;
  const edited = {
    ...kept,
    ...doc('role', 'member', 'Takes a loan of a chisel.'),
  };
  const query = { query: 'loan chisel card' };
  const updated = await ask(await libraryOf(edited, before), 'search', query);
  expect(column(updated.results, 'ref')[0]).toBe('role/member');
  expect(updated).toEqual(await ask(await libraryOf(edited), 'search', query));
});

test('shows the criterion that made its requirement match', async () => {
  const { results } = await ask(library, 'search', { query: 'fourth', type: 'requirement' });
  expect(results).toEqual([
    {
      ref: 'feature/borrow#loan-limit',
      kind: 'requirement',
      snippet: 'Given three loans, a fourth is refused.',
    },
  ]);
});

test('leaves the guides out unless they are asked for', async () => {
  const guided = await libraryOf({
    ...LENDING,
    'instructions/loan-limit.mdoc': '# Loan limit\n\nA loan limit is a limit on loans.\n',
  });
  const found = await refs({ query: 'loan limit', limit: 100 }, guided);
  expect(found[0]).toBe('feature/borrow#loan-limit');
  expect(found).not.toContain('starspec/loan-limit');
  expect((await refs({ query: 'loan limit', type: 'Starspec' }, guided))[0]).toBe(
    'starspec/loan-limit',
  );
});

const specKit = (name: string, spec: string, tasks = '') => ({
  [`specs/${name}/spec.md`]: `# ${name}\n\n## Requirements\n\n${spec}\n`,
  [`specs/${name}/tasks.md`]: `# Tasks\n\n${tasks}\n`,
});

const kiro = (name: string, requirements: string[][], files: Record<string, string> = {}) => ({
  [`.kiro/specs/${name}/requirements.md`]: requirements
    .map(([title, ...criteria], at) => {
      const list = criteria.map((text, place) => `${place + 1}. ${text}`).join('\n');
      return `### Requirement ${at + 1}: ${title}\n\n#### Acceptance Criteria\n\n${list}\n`;
    })
    .join('\n'),
  ...Object.fromEntries(
    Object.entries(files).map(([file, text]) => [`.kiro/specs/${name}/${file}`, text]),
  ),
});

const numbered = await libraryOf({
  ...specKit(
    '012-ferry',
    `- **FR-001**: Tickets MUST name the crossing.
- **FR-002**: A bicycle MUST be booked, as FR-001 says and FR-001 means.

### User Story 1 - Board (Priority: P1)

A passenger walks on.`,
    '- [ ] T012 [US1] Print tickets (FR-001, FR-002)\n- [ ] T013 Check what T012 printed, after T012',
  ),
  ...specKit(
    '077-tram',
    '- **FR-001**: Doors MUST close slowly.\n- **FR-002**: A bell MUST ring, unlike in Spec 012 FR-002.',
  ),
  ...kiro(
    'harbour',
    [
      ['Mooring', 'A boat SHALL get a berth.', 'A berth SHALL be paid for.'],
      ['Radio', 'Calls SHALL use TLS 1.2.'],
    ],
    {
      'tasks.md': '- [ ] 2. Radio\n  - [ ] 2.1 Install the mast\n    - _Requirements: 1.2, 2.1_\n',
    },
  ),
});

describe('an id', () => {
  test.each(['FR-001', 'fr-001', 'FR001', 'FR-1', 'FR 1', 'ＦＲ－００１'])(
    'written as %s puts its items above those that cite it',
    async (query) => {
      const found = await refs({ query }, numbered);
      expect(found.slice(0, 2)).toEqual(['feature/012-ferry#fr-001', 'feature/077-tram#fr-001']);
      expect(found).toContain('feature/012-ferry#t012');
    },
  );

  test.each([
    ['T012', 'feature/012-ferry#t012'],
    ['US1', 'feature/012-ferry#us1'],
    ['077 FR-002', 'feature/077-tram#fr-002'],
    ['Spec 012 FR-002', 'feature/012-ferry#fr-002'],
    ['FR-001 doors', 'feature/077-tram#fr-001'],
    ['what does FR-001 say of a bicycle?', 'feature/012-ferry#fr-001'],
    ['077のFR-001について', 'feature/077-tram#fr-001'],
    ['feature/077-tram#FR-001', 'feature/077-tram#fr-001'],
    ['starspec://feature/077-tram', 'feature/077-tram'],
    ['1.2', 'feature/harbour#1.2'],
    ['harbour 2', 'feature/harbour#2'],
    ['Requirement 2', 'feature/harbour#2'],
    ['task 2.1', 'feature/harbour#task-2.1'],
    ['TLS 1.2', expect.stringContaining('feature/harbour#2')],
  ])('in "%s" means %s', async (query, ref) => {
    expect((await refs({ query }, numbered))[0]).toEqual(ref);
  });

  test('of a criterion finds its requirement, when only those are wanted', async () => {
    expect((await refs({ query: '1.2', type: 'requirement' }, numbered))[0]).toBe(
      'feature/harbour#1',
    );
  });

  test('is not found once its item is gone', async () => {
    const before = await libraryOf(specKit('001-bus', '- **FR-007**: It MUST stop.'));
    expect(await refs({ query: 'FR7' }, before)).toEqual(['feature/001-bus#fr-007']);
    const after = await libraryOf(specKit('001-bus', '- **FR-008**: It MUST stop.'), before);
    expect(await refs({ query: 'FR7' }, after)).toEqual([]);
  });
});

const exporting = await libraryOf({
  ...kiro('invoices', [['Export', 'The file SHALL be signed.']]),
  ...kiro(
    'photos',
    [
      ['Export', 'The file SHALL be signed.'],
      ['Albums', 'An album SHALL have a cover.', 'It SHALL update over a WebSocket.'],
    ],
    {
      'design.md': `# Design\n\n${'The album cover is cached, and each album cover is small. '.repeat(60)}`,
      'research.md': '# Research\n\nThe thumbnailer is fast enough.\n',
    },
  ),
});

describe('a sentence', () => {
  test('is placed in its feature by a word that only a note beside it has', async () => {
    const query = 'export from the thumbnailer';
    expect(await refs({ query, type: 'requirement' }, exporting)).toEqual([
      'feature/photos#1',
      'feature/invoices#1',
    ]);
  });

  test.each(['album cover', 'cover'])(
    '"%s" ranks a requirement above the design that repeats it',
    async (query) => {
      const found = await refs({ query }, exporting);
      expect(found.slice(0, 2).toSorted()).toEqual(['feature/photos#2', 'feature/photos#2.1']);
      expect(found).toContain('plan/photos');
    },
  );

  test('still finds a design by what only it says', async () => {
    expect((await refs({ query: 'which cover is cached?' }, exporting))[0]).toBe('plan/photos');
  });

  test('may write two words as one', async () => {
    expect((await refs({ query: 'websockets' }, exporting))[0]).toBe('feature/photos#2.2');
  });

  test('is read to its end', async () => {
    const filler = Array.from({ length: 80 }, (_, at) => `qq${at}zz`).join(' ');
    expect((await refs({ query: `${filler} chisels` }))[0]).toBe('feature/sharpen#edge-angle');
  });
});

const asian = await libraryOf({
  ...doc('story', 'station', '最寄りの駅でバスを待つ。'),
  ...doc('story', 'fruit', 'りんごとみかんは売り切れです。'),
  ...doc('story', 'server', 'ｻｰﾊﾞｰのＡＰＩキーを更新する。'),
  ...doc('story', 'refund', '顧客可以在七天內申請退款，並透過Webhook通知商家。'),
  ...doc('story', 'delivery', `${'这里没有别的事情发生。'.repeat(30)}快递员把包裹送到门口。`),
});

describe('Chinese and Japanese', () => {
  test.each([
    ['駅', 'story/station'],
    ['ﾊﾞｽ', 'story/station'],
    ['バスはどの駅で待てばいいですか', 'story/station'],
    ['りんご', 'story/fruit'],
    ['ミカン', 'story/fruit'],
    ['サーバー', 'story/server'],
    ['api', 'story/server'],
    ['退款', 'story/refund'],
    ['款', 'story/refund'],
    ['webhook通知', 'story/refund'],
    ['包裹什么时候送到？', 'story/delivery'],
  ])('"%s" finds %s', async (query, ref) => {
    expect((await refs({ query }, asian))[0]).toBe(ref);
  });

  test('particles match nothing', async () => {
    expect(await refs({ query: '猫の餌を です' }, asian)).toEqual([]);
  });

  test('a snippet shows a match far into a run of characters', async () => {
    const long = await libraryOf(doc('story', 'run', `${'没有事情发生'.repeat(60)}包裹送到`));
    const { results } = await ask(long, 'search', { query: '包裹' });
    expect(column(results, 'snippet')).toEqual([expect.stringMatching(/^….+包裹送到$/)]);
  });
});
