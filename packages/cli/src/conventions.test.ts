import { describe, expect, test } from 'vitest';
import { readTree, starspec, tempProject, writeFiles } from '#testing/cli.js';
import { ALL_CONVENTIONS, CUCUMBER, KIRO, OPENSPEC, SPEC_KIT } from '#testing/conventions.js';
import { repository } from '#testing/tracing.js';

const PICKUP = '.kiro/specs/pickup/requirements.md';
const LOCKERS = { 'src/lockers.js': '// Requirements: 1.2\nexport function open() {}\n' };

describe('trace', () => {
  test('shows progress, and what is ticked off with nothing behind it', async () => {
    const root = tempProject({ ...KIRO, ...LOCKERS });
    const { status, stdout } = await starspec(['trace'], root);
    expect(status).toBe(0);
    expect(stdout).toContain(`feature/pickup  2 of 3 tasks done
  implemented  1 Lockers    must    1 in code, ticked off with no test
  untraced     2 Leftovers  must

feature/stamps  1 of 1 task done
  untraced     1 スタンプ   must    ticked off with no code or test

3 requirements: 1 implemented, 2 untraced
2 ticked off in the tasks: 1 with no code or test, 1 with code and no test
`);
    const json = JSON.parse((await starspec(['trace', '--format', 'json'], root)).stdout);
    expect(json.progress[0]).toEqual({ ref: 'feature/pickup', done: 2, total: 3 });
    expect(json.requirements[0]).toMatchObject({
      ref: 'feature/pickup#1',
      ticked: true,
      criteria: [
        { ref: 'feature/pickup#1.1', state: 'untraced' },
        { ref: 'feature/pickup#1.2', state: 'implemented' },
      ],
    });
  });

  test('gates the features whose tasks are done, whatever their status line says', async () => {
    const root = tempProject(SPEC_KIT);
    const { status, stdout } = await starspec(['trace', '--gate', '--format', 'json'], root);
    expect(status).toBe(1);
    const files = JSON.parse(stdout).diagnostics.map(
      ({ file, code }: Record<string, string>) => `${file} ${code}`,
    );
    expect(files).toEqual(Array(3).fill('specs/002-payment/spec.md unmet-requirement'));
    await starspec(['accept', '--baseline'], root);
    expect((await starspec(['trace', '--gate'], root)).status).toBe(0);

    writeFiles(root, {
      'specs/001-basket/tasks.md': '<<<<<<< a\n- [ ] T001 A\n=======\n>>>>>>> b\n',
    });
    expect((await starspec(['check'], root)).status).toBe(0);
    expect((await starspec(['trace', '--gate'], root)).status).toBe(1);
  });

  test.each([
    ['inserted', (text: string) => text.replace('2. A code', '2. It is cold\n3. A code'), ['1.2']],
    [
      'moved',
      (text: string) => text.replace(/1\. (WHEN.*)\n2\. (.*)/, '1. $2\n2. $1'),
      ['1.1', '1.2'],
    ],
  ])('says which criteria are stale after one is %s', async (_, edit, stale) => {
    const root = tempProject({ ...KIRO, ...LOCKERS });
    await starspec(['accept'], root);
    writeFiles(root, { [PICKUP]: edit(KIRO[PICKUP]) });
    const { requirements, diagnostics } = JSON.parse(
      (await starspec(['trace', '--format', 'json'], root)).stdout,
    );
    expect(requirements.map((each: { stale: boolean }) => each.stale)).toEqual([
      true,
      false,
      false,
    ]);
    const criteria: { ref: string; stale?: true }[] = requirements[0].criteria;
    expect(criteria.flatMap((each) => (each.stale ? each.ref.split('#')[1] : []))).toEqual(stale);
    expect(diagnostics).toMatchObject([
      {
        code: 'stale-requirement',
        message: expect.stringContaining(`What ${stale.join(' and ')} stood for`),
      },
    ]);
  });

  test('names what it cannot trace', async () => {
    const { stdout } = await starspec(
      ['trace'],
      tempProject({ ...CUCUMBER, 'specs/001-a/spec.md': '- **SEC-001**: It MUST lock.' }),
    );
    expect(stdout).toContain(
      'Only FR and NFR ids are traced, and so not SEC-001 of feature/001-a.\nNo requirement was recognised in feature/001-a.\nNot traced: 2 Gherkin scenarios.',
    );
  });
});

test('search, context, impact and diff work, and no command changes a source', async () => {
  const root = await repository({ ...ALL_CONVENTIONS, ...LOCKERS });
  const output = async (...args: string[]) => (await starspec(args, root)).stdout;
  expect(await output('search', 'allergens')).toContain('feature/001-basket#fr-003');
  expect(await output('context', 'feature/001-basket#FR-002')).toContain('Expire baskets');
  expect(await output('get', 'openspec/changes/later-cutoff/tasks.md')).toContain(
    'Tell the bakers',
  );
  const context = await output('context', 'feature/pickup#task-1.2');
  expect(context).toContain('A code opens the locker once');
  expect(context).not.toContain('donate it');
  expect(await output('impact', 'feature/pickup#1.2')).toMatch(
    /#task-1\.1 [^]*src\/lockers\.js:1 +cites/,
  );
  expect(await output('impact', 'feature/orders#order-before-cutoff')).toContain(
    'change/later-cutoff',
  );
  expect((await starspec(['compile'], root)).status).toBe(0);
  expect(readTree(root)).toMatchObject(ALL_CONVENTIONS);

  const tasks = 'openspec/changes/later-cutoff/tasks.md';
  writeFiles(root, {
    [PICKUP]: KIRO[PICKUP].replace('once', 'twice'),
    [tasks]: OPENSPEC[tasks].replace('[ ]', '[-]'),
  });
  const { changes, affected } = JSON.parse(await output('diff', 'HEAD', '--format', 'json'));
  expect(changes).toMatchObject([
    { change: 'changed', ref: 'change/later-cutoff#task-1.2', file: tasks, line: 4 },
    { change: 'reworded', ref: 'feature/pickup#1.2', file: PICKUP, line: 16 },
  ]);
  expect(affected.code).toMatchObject([{ file: 'src/lockers.js' }]);
});

test('init says what it found, writes no sample, and names two commands', async () => {
  const root = tempProject({ ...OPENSPEC, ...KIRO });
  const { stdout } = await starspec(['init'], root);
  expect(stdout).toContain(
    'found    OpenSpec: 1 feature, 2 requirements, 1 change, 2 tasks\nfound    Kiro: 2 features',
  );
  expect(stdout.match(/^ {2}starspec \w+/gm)).toEqual(['  starspec check', '  starspec trace']);
  const added = Object.keys(readTree(root)).filter((path) => !(path in OPENSPEC || path in KIRO));
  expect(added).toEqual([
    '.claude/skills/starspec/SKILL.md',
    '.gitignore',
    '.mcp.json',
    'AGENTS.md',
    'CLAUDE.md',
    'starspec.config.js',
  ]);
});

describe('skipped files', () => {
  const others = [
    'content/a.md',
    'specs/b.yaml',
    'content/README.md',
    'content/_c.md',
    'content/d.txt',
  ];
  const files = Object.fromEntries(others.map((path) => [path, 'a: 1']));

  test('are counted in every report', async () => {
    const root = tempProject({ ...files, ...KIRO });
    expect((await starspec(['compile'], root)).stdout).toContain('0 warnings, 2 files skipped');
    expect(JSON.parse(readTree(root)['src/summary.json'] ?? '').skipped).toBe(2);
    expect(JSON.parse((await starspec(['check', '--format', 'json'], root)).stdout).skipped).toBe(
      2,
    );
  });

  test.each([
    [
      files,
      '2 files gave no document: content/a.md and specs/b.yaml. To have one read, give it a "type"',
    ],
    [{ 'docs/a.md': '', 'docs/b.md': '' }, 'that were not read stand in docs/ (2).'],
    [{ 'app/openspec/specs/a/spec.md': '' }, 'Run the command there, or with "--root app".'],
    [{ ...KIRO, 'starspec.config.json': '{"conventions":[]}' }, 'To read .kiro/specs/, add "kiro"'],
  ])('are named when there is no document', async (project, hint) => {
    const { status, stderr } = await starspec(['check'], tempProject(project));
    expect(status).toBe(2);
    expect(stderr).toContain(hint);
  });
});
