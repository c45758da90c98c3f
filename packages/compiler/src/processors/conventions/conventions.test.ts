import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tempProject, writeFiles } from '#testing/cli.js';
import { ADRS, ALL_CONVENTIONS, CUCUMBER, KIRO, OPENSPEC, SPEC_KIT } from '#testing/conventions.js';
import { build, doc, load } from '#testing/project.js';
import { describeEdges, describeItems } from '#testing/spec-queries.js';
import { check, compile } from '../../compile.js';
import { indexToLetters } from '../../core/words.js';
import { openProject } from '../../project.js';

describe('an ADR', () => {
  test('is a decision with its status, date and relations', async () => {
    const { spec, problems } = await load(ADRS);
    expect(problems).toEqual([]);
    expect(spec.documents).toMatchObject([
      {
        ref: 'decision/0001-use-paper',
        title: '1. Use paper',
        status: 'superseded',
        date: '2025-03-01',
        description: 'Orders go in a book.',
      },
      { ref: 'decision/0002-use-sqlite', status: 'accepted' },
    ]);
    expect(describeEdges(spec, 'superseded-by')).toEqual([
      'decision/0001-use-paper → decision/0002-use-sqlite',
    ]);
  });

  test('may be in the form of MADR, beside a template', async () => {
    const { spec, problems } = await load({
      'docs/decisions/0001-a.md': '---\nstatus: superseded by ADR-0002\ndate: 2025-03-??\n---\n# A',
      'docs/decisions/0002-b.md': '# B\n\n* Status: on hold',
      'docs/decisions/0003-c.md': '# C',
      'docs/decisions/adr-template.md': '# Title\n\n## Decision Outcome\n\nChosen option',
    });
    expect(problems).toEqual([]);
    expect(spec.documents.map(({ status }) => status)).toEqual([
      'superseded',
      'on hold',
      undefined,
    ]);
    expect(describeEdges(spec, 'superseded-by')).toEqual(['decision/0001-a → decision/0002-b']);
    expect(spec.skipped).toEqual(['docs/decisions/adr-template.md']);
  });

  test('is warned of a dead link, but not of lines, quoted examples or paths out of the project', async () => {
    const links =
      '[a](../../a.js:3) [b](../../a.js#L3) [c](../../../issues/1) "see [d](d.md)" [e](e.md)';
    const { diagnostics } = await load({ 'a.js': '', 'docs/adr/1-a.md': links });
    expect(diagnostics).toMatchObject([
      { severity: 'warning', message: 'There is no file "e.md".' },
    ]);
  });
});

describe('Cucumber', () => {
  test('may repeat a file name, and needs no story', async () => {
    const { spec, problems } = await load(CUCUMBER);
    expect(problems).toEqual([]);
    expect(spec.documents.map(({ ref }) => ref)).toEqual(['feature/pay', 'feature/web-pay']);
  });

  test('gets the checks of artifacts in a folder that the config names', async () => {
    const { problems } = await load(CUCUMBER, { artifactDirs: ['features'] });
    expect(problems).toContain('features/web/pay.feature:1:1 feature-without-story');
  });

  test('leaves a ref to the spec of that name, and is its counterpart', async () => {
    const { spec } = await load({ ...OPENSPEC, 'features/orders.feature': 'Feature: Orders' });
    expect(describeEdges(spec, 'counterpart')).toEqual(['feature/orders-2 → feature/orders']);
  });
});

test.each([
  [[], []],
  [
    ['adr', 'cucumber'],
    ['adr', 'cucumber'],
  ],
])('the config %j reads only those', async (conventions, found) => {
  const { spec } = await load(ALL_CONVENTIONS, { conventions });
  expect([...new Set(spec.documents.flatMap(({ convention }) => convention?.name ?? []))]).toEqual(
    found,
  );
});

test('a .mdoc document and a convention link to each other', async () => {
  const { spec, problems, page } = await build({
    ...SPEC_KIT,
    ...KIRO,
    ...doc(
      'domain',
      'shop',
      '{% domain %}\nSee [it](feature/001-basket#FR-002) and [it](feature/pickup#1.2).\n{% /domain %}',
      'context: [feature/pickup]',
    ),
    '.kiro/specs/pickup/design.md':
      '[The shop](../../../content/domains/shop.domain.mdoc), [again](domain/shop)',
  });
  expect(problems).toEqual([]);
  expect(page('domains/shop')).toContain('(/features/001-basket#fr-002)');
  expect(page('domains/shop')).toContain('(/features/pickup#1.2)');
  expect(describeEdges(spec, 'link').filter((edge) => edge.startsWith('plan/pickup'))).toEqual(
    Array(2).fill('plan/pickup → domain/shop'),
  );
});

test('a rule makes a warning an error', async () => {
  const { diagnostics } = await load(
    { 'adr/1-a.md': '[a](b.md)' },
    { rules: { 'unresolved-ref': 'error' } },
  );
  expect(diagnostics).toMatchObject([{ severity: 'error' }]);
});

describe('a part that is edited, added or removed', () => {
  const TASKS = 'specs/001-basket/tasks.md';
  const edits = [
    [(root: string) => writeFiles(root, { [TASKS]: '- [x] T001 A' }), 'done'],
    [(root: string) => rmSync(join(root, TASKS)), undefined],
    [(root: string) => writeFiles(root, { [TASKS]: '- [ ] T001 A' }), 'pending'],
  ] as const;

  test('is seen by a project that stays open', async () => {
    const root = tempProject(SPEC_KIT);
    const project = await openProject({ root });
    await project.load({ guides: 'needed' });
    for (const [edit, status] of edits) {
      edit(root);
      project.invalidate([TASKS]);
      expect(
        (await project.load({ guides: 'needed' })).document('feature/001-basket')?.status,
      ).toBe(status);
    }
  });

  test('is seen through the cache on disk', async () => {
    const root = tempProject(SPEC_KIT);
    for (const [edit, status] of edits) {
      await compile({ root });
      edit(root);
      expect((await check({ root })).spec.document('feature/001-basket')?.status).toBe(status);
    }
  });
});

test.each([
  ['no-break spaces throughout', (text: string) => text.replaceAll(' ', '\u00a0')],
  [
    'a wide space after each marker',
    (text: string) => text.replace(/^( *(?:#+|-|\d\.)) /gm, '$1\u3000'),
  ],
])('files with %s have the same items and links', async (_, retype) => {
  const summarise = async (files: Record<string, string>) => {
    const { spec, problems } = await load(files);
    const tags = ['requirement', 'criterion', 'task', 'delta', 'user-story', 'acceptance-scenario'];
    return {
      problems,
      statuses: spec.documents.map(({ ref, status }) => `${ref} ${status}`),
      items: tags.flatMap((tag) => describeItems(spec, tag, 'status', 'priority')),
      edges: spec.edges.map(({ from, kind, to }) => `${from.ref} ${kind} ${to.ref}`),
    };
  };
  const retyped = Object.entries(ALL_CONVENTIONS).map(([path, text]) => [
    path,
    path.endsWith('.md') ? retype(text) : text,
  ]);
  const found = await summarise(Object.fromEntries(retyped));
  expect(found.items).toContain('task-1.1: done undefined');
  expect(found).toEqual(await summarise(ALL_CONVENTIONS));
});

test('no word is lost, and nothing fails, however the lines of a file are mixed', async () => {
  const lines = [
    '',
    '',
    '## W',
    '### Requirement 1: W',
    '### Requirement: W',
    '#### Scenario: W',
    '#### W',
    '### User Story 1 - W (P1)',
    '## REMOVED Requirements',
    '## RENAMED Requirements',
    '- FROM: W',
    '- TO: W',
    '### FR-002: W',
    '- **FR-001**: W',
    '  - **FR-003** W',
    '**SC-001**: W',
    '\n| a | b |\n|---|---|\n| FR-004 | W |\n| W | W |\n',
    '1. W',
    '1. **Given** W **Then** W',
    '1.1 W',
    '- 1.2 W',
    '- W',
    'W',
    '> W',
    '- [x] T001 W',
    '### T002: W',
    '**Requirement 2: W**',
    '> **FR-005**: W',
    '  - [-] 1.1 W',
    '- [ ]* W',
    'W [NEEDS CLARIFICATION: W] W',
    '## Open Questions',
    '---',
  ];
  const paths = [
    ['openspec/specs/a/spec.md', 'feature/a'],
    ['openspec/changes/a/specs/b/spec.md', 'change/a'],
    ['openspec/changes/a/tasks.md', 'change/a'],
    ['specs/1-a/spec.md', 'feature/1-a'],
    ['.kiro/specs/a/requirements.md', 'feature/a'],
  ] as const;
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...paths),
      fc.array(fc.constantFrom(...lines), { maxLength: 14, size: 'max' }),
      async ([path, ref], picked) => {
        let count = 0;
        const source = `# Title\n\n${picked.join('\n')}`.replace(
          /\bW\b/g,
          () => `zq${indexToLetters(count++)}qz`,
        );
        const { diagnostics, bundle, page, spec } = await build({ [path]: source });
        expect(
          diagnostics.filter(
            ({ code }) => !['duplicate-id', 'unresolved-ref', 'unarchived-change'].includes(code),
          ),
        ).toEqual([]);
        const outputs = [JSON.stringify(bundle(ref)), page(spec.slugOf(spec.document(ref)!))];
        for (const output of outputs)
          expect((source.match(/zq\w+qz/g) ?? []).filter((word) => !output.includes(word))).toEqual(
            [],
          );
      },
    ),
    { seed: 15, numRuns: Number(process.env.STARSPEC_RUNS ?? 150) },
  );
});
