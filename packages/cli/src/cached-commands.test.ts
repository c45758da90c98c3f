import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { readTree, starspec, tempProject, writeFiles } from '#testing/cli.js';
import { copyExample } from '#testing/example.js';
import { doc } from '#testing/project.js';

const COMMANDS = [
  'check --format json',
  'get aggregate/status',
  'search shelf',
  'context feature/book-shelf --budget 100000',
  'trace --format json',
];

let compiled: string;

beforeAll(async () => {
  compiled = copyExample();
  writeFiles(compiled, doc('role', 'Guest', 'A warning is kept in the cache too.'));
  expect(await starspec(['compile'], compiled)).toMatchObject({ status: 0 });
});

function copyCompiled(): string {
  const root = tempProject();
  cpSync(compiled, root, { recursive: true });
  return root;
}

test.each(COMMANDS)('%s answers the same with the cache, and writes nothing', async (line) => {
  const root = copyCompiled();
  // The cache is now out of date for one file, and for the files that link to it.
  const file = join(root, 'content/features/book-shelf.feature.mdoc');
  writeFileSync(file, readFileSync(file, 'utf8').replace(/^title: /m, 'title: Now '));
  const before = readTree(root);
  const cached = await starspec(line.split(' '), root);
  expect(cached.stdout).toMatch(/id-case|book-shelf/);
  expect(readTree(root)).toEqual(before);
  rmSync(join(root, '.starspec/documents'), { recursive: true });
  rmSync(join(root, '.starspec/cache.json'));
  expect(await starspec(line.split(' '), root)).toEqual(cached);
});

test('check finds a link that broke after the compile, in a file that has not changed', async () => {
  const root = tempProject({
    ...doc('role', 'clerk', ''),
    ...doc('story', 'day', '{% story role="clerk" /%}'),
    'specs/personas/lender.md': '# Lender\n\nSee the [plan](plan.txt).\n',
    'specs/personas/plan.txt': '',
  });
  expect(await starspec(['compile', '--strict'], root)).toMatchObject({ status: 0 });
  rmSync(join(root, 'content/roles/clerk.role.mdoc'));
  rmSync(join(root, 'specs/personas/plan.txt'));
  const { stdout } = await starspec(['check', '--format', 'json'], root);
  expect(JSON.parse(stdout).diagnostics).toMatchObject([
    { file: 'content/stories/day.story.mdoc', code: 'unresolved-ref' },
    { file: 'specs/personas/lender.md', code: 'unresolved-ref' },
  ]);
});
