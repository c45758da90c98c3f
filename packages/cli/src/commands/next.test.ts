import { expect, test } from 'vitest';
import { starspec, tempProject } from '#testing/cli.js';
import { mark } from '#testing/forum.js';
import { feature, FEATURE_PATH, report, requirement } from '#testing/tracing.js';

const task = (id: string, attributes: string, body = `Do ${id}.`) =>
  `{% task id="${id}" ${attributes} %}\n${body}\n{% /task %}\n`;
const markedTest = (id: string) => `${mark(`feature/x#${id}`)}\nit('${id}', f);\n`;

// The source has everything in another order than the one expected.
const BODY = [
  '{% marker type="question" %}Who pays?{% /marker %}\n',
  '{% marker type="note" %}Nothing to do.{% /marker %}\n',
  requirement('waits', undefined, 'depends-on="missing" '),
  requirement('undecided', 'It is blue. {% marker type="question" %}Or red?{% /marker %}'),
  requirement('coded'),
  requirement('missing', undefined, 'depends-on="fine" '),
  requirement('nice', undefined, 'priority="should" '),
  requirement('never', undefined, 'priority="wont" '),
  requirement('claimed'),
  requirement('old'),
  requirement('broken', undefined, 'priority="could" '),
  requirement('fine'),
  task('after', 'cites="feature/x#waits"'),
  task('outer', '', task('inner', '')),
  task('begun', 'status="started"'),
  task('over', 'status="done" cites="feature/x#claimed"'),
];

const root = tempProject({
  [FEATURE_PATH]: feature(BODY.join('')),
  'a.js': `${mark('feature/x#coded')}\ngo();\n`,
  'a.test.js': ['old', 'broken', 'fine'].map(markedTest).join(''),
  'reports/a.xml': report('a.test.js', { old: 'passed', broken: 'failure', fine: 'passed' }),
  'starspec.lock': `version 1\nfeature/x#old wording=${'0'.repeat(16)}\n`,
});

async function next(...args: string[]) {
  const { stdout } = await starspec(['next', '--format', 'json', ...args], root);
  return JSON.parse(stdout) as { items: Record<string, string>[]; notes: string[] };
}

test('ranks the open work, with what is blocked last', async () => {
  const { items, notes } = await next('--report', 'reports');
  expect(items.map(({ ref, kind }) => `${kind} ${ref?.replace('feature/x', '')}`)).toEqual([
    'failing #broken',
    'stale #old',
    'ticked #claimed',
    'untraced #missing',
    'untested #coded',
    'task #begun',
    'task #inner',
    'question ',
    'question #undecided',
    'blocked #waits',
    'blocked #undecided',
    'blocked #after',
  ]);
  expect(items.at(-3)?.reason).toBe('It is blocked by feature/x#missing. It is an untraced must.');
  expect(notes).toEqual(['Not listed: 1 should or could requirement without a passing test.']);
});

test('without a report, it says that tests may be failing', async () => {
  expect((await next()).notes[0]).toContain('2 requirements have no current result');
});

test('takes refs and a limit', async () => {
  expect((await next('feature/x#coded')).items).toHaveLength(1);
  const { stdout } = await starspec(['next', '--limit', '1'], root);
  expect(stdout).toMatch(/^feature\/x#old +It is stale.*\n\n[^]*The first 1 of 11 open items/);
});

test('an error in the spec is never taken for nothing to do', async () => {
  const run = await starspec(['next'], tempProject({ [FEATURE_PATH]: '---\ntype: [\n---\n' }));
  expect(run).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('An error may hide work.'),
  });
});

test('a should that a must waits for is listed before it', async () => {
  const body =
    requirement('edit', undefined, 'depends-on="history" ') +
    requirement('history', undefined, 'priority="should" ');
  const { stdout } = await starspec(['next'], tempProject({ [FEATURE_PATH]: feature(body) }));
  expect(stdout).toMatch(
    /^feature\/x#history +It is untraced, and feature\/x#edit waits for it.\nfeature\/x#edit +It is blocked/,
  );
});
