import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tempProject, writeFiles, type Files } from '#testing/cli.js';
import { readOwnGuidesOnly } from '#testing/own-guides.js';
import { getErrorMessage } from '../core/usage-error.js';
import { watchProject, type WatchOptions } from './watch-project.js';

readOwnGuidesOnly();

const role = (id: string, body = 'Text.') =>
  `---\ntype: role\nid: ${id}\ntitle: ${id}\n---\n\n{% role id="${id}" %}\n${body}\n{% /role %}\n`;
const A = 'content/roles/a.role.mdoc';

/** Watches a project, and keeps what the last round saw. */
async function watching(files: Files, options: WatchOptions = {}) {
  const root = tempProject(files);
  const seen = { rounds: 0, title: '', refs: '', text: '', problems: '', errors: [] as string[] };
  const onError = (error: unknown) => void seen.errors.push(getErrorMessage(error));
  const watch = await watchProject({ root, onError, ...options }, async (project) => {
    const { config, documents, findings } = await project.load();
    if (config.title === 'Throw') throw new Error('no luck');
    seen.rounds++;
    seen.title = config.title;
    seen.refs = documents.map(({ ref }) => ref).join(' ');
    seen.text = JSON.stringify(documents.map(({ body }) => body));
    seen.problems = findings.map(({ file }) => file).join(' ');
  });
  onTestFinished(() => watch.close());
  return {
    seen,
    watch,
    at: (path: string) => join(root, path),
    write: (edits: Files) => writeFiles(root, edits),
    sees: (expected: Partial<typeof seen>) =>
      vi.waitFor(() => expect(seen).toMatchObject(expected), { timeout: 30_000, interval: 10 }),
  };
}

const holding = (word: string) => ({ text: expect.stringContaining(word) });

test('follows an edit, a new file, a rename and a deletion', async () => {
  const { write, sees, at } = await watching({ [A]: role('a') });
  write({ [A]: role('a', 'Edited.') });
  await sees(holding('Edited.'));
  write({ 'content/deep/er/b.role.mdoc': role('b') });
  await sees({ refs: 'role/b role/a' });
  renameSync(at('content/deep'), at('content/zoo'));
  await sees({ refs: 'role/a role/b' });
  rmSync(at(A));
  await sees({ refs: 'role/b' });
});

test('follows a save that replaces the file, time after time', async () => {
  const { write, sees, at } = await watching({ [A]: role('a') });
  for (const word of ['First.', 'Second.', 'Third.']) {
    write({ [`${A}.tmp`]: role('a', word) });
    renameSync(at(`${A}.tmp`), at(A));
    await sees(holding(word));
  }
});

test('follows a source folder that is made later, or deleted and made again', async () => {
  const { write, sees, at } = await watching({ [A]: role('a') });
  write({ 'specs/personas/p.md': '# P\n' });
  await sees({ refs: 'role/a persona/p' });
  rmSync(at('content'), { recursive: true });
  write({ [A]: role('a', 'Again.') });
  await sees(holding('Again.'));
  await new Promise((settled) => setTimeout(settled, 400));
  write({ 'content/roles/b.role.mdoc': role('b') });
  await sees({ refs: 'role/a role/b persona/p' });
});

test('survives a half-typed file', async () => {
  const { write, sees } = await watching({ [A]: role('a') });
  write({ [A]: '---\ntype: role\nid: [a' });
  await sees({ problems: A });
  write({ [A]: role('a') });
  await sees({ problems: '', refs: 'role/a', errors: [] });
});

test('follows a fragment, and a linked file outside the source folders', async () => {
  const body = '{% include source="fragments/note" /%}\n\n![Plan](../../art/plan.png)';
  const files = { [A]: role('a', body), 'instructions/fragments/note.mdoc': 'One.\n' };
  const { write, sees, at } = await watching(files);
  await sees({ problems: A });
  write({ 'instructions/fragments/note.mdoc': 'Two.\n' });
  await sees(holding('Two.'));
  write({ 'art/plan.png': 'picture' });
  await sees({ problems: '' });
  rmSync(at('art/plan.png'));
  await sees({ problems: A });
});

test('follows a config that is added, the module it imports, and the folder it names', async () => {
  const { write, sees } = await watching({ [A]: role('a'), 'other/b.role.mdoc': role('b') });
  write({
    'title.js': 'export default "One";',
    'starspec.config.js': 'import title from "./title.js"; export default { title };',
  });
  await sees({ title: 'One' });
  write({ 'title.js': 'export default "Two";' });
  await sees({ title: 'Two' });
  write({ 'content/starspec.config.json': '{ "contentDir": "other" }' });
  await sees({ refs: 'role/b' });
  write({ 'other/b.role.mdoc': role('b', 'Edited.') });
  await sees(holding('Edited.'));
});

test('keeps the last good config while it is broken, and says so after each edit', async () => {
  const config = (text: string) => ({ 'starspec.config.json': text });
  const { write, watch, seen } = await watching({ [A]: role('a'), ...config('{"title":"One"}') });
  write(config('{"title":'));
  await watch.catchUp();
  expect(seen.errors.splice(0)[0]).toContain('starspec.config.json:1:10');
  write({ [A]: role('a', 'Edited.') });
  await watch.catchUp();
  expect(seen).toMatchObject({ title: 'One', ...holding('Edited.') });
  expect(seen.errors.splice(0)[0]).toContain('starspec.config.json:1:10');
  write(config('{"title":"Throw"}'));
  await watch.catchUp();
  expect(seen.errors.at(-1)).toBe('no luck');
  write(config('{"title":"Two"}'));
  await watch.catchUp();
  expect(seen.title).toBe('Two');
});

test('catchUp sees a save at once, and costs no round when nothing changed', async () => {
  const { write, watch, seen } = await watching({ [A]: role('a') });
  write({ 'dist/bundles/a.toon': '', 'README.md': '', [`${A}~`]: '' });
  await watch.catchUp();
  expect(seen.rounds).toBe(1);
  write({ [A]: role('a', 'Edited.'), 'content/b.role.mdoc': role('b') });
  await watch.catchUp();
  expect(seen).toMatchObject({ refs: 'role/b role/a', ...holding('Edited.') });
});

test('follows further inputs by their globs', async () => {
  const { write, sees } = await watching({ [A]: role('a') }, { inputs: () => ['out/r/*.xml'] });
  write({ 'out/r/unit.xml': '<testsuites/>' });
  await sees({ rounds: expect.toSatisfy((rounds: number) => rounds > 1) });
});

test('an error in the first update is thrown to the caller', async () => {
  await expect(watching({ 'starspec.config.json': '{' })).rejects.toThrow('not valid JSON');
});
