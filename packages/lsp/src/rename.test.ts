import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TextDocumentEdit, TextEdit, type WorkspaceEdit } from 'vscode-languageserver';
import { check, graphOf } from '@starspec/compiler';
import { readTree, tempProject, writeFiles } from '#testing/cli.js';
import { applyEdit, edited, openEditor } from '#testing/editor.js';
import { copyExample } from '#testing/example.js';
import { doc } from '#testing/project.js';
import { feature, FEATURE_PATH, requirement } from '#testing/tracing.js';

const MOVES_FILES = {
  workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ['rename'] } },
};

test('renaming across the five formats of the example leaves every link whole', async () => {
  const root = copyExample();
  const before = graphOf((await check({ root })).spec);
  const editor = await openEditor(root, MOVES_FILES);
  const renames = [
    [
      'content/features/book-shelf.feature.mdoc',
      'id="capacity‸-limit"',
      'zz-requirement',
      '#zz-requirement',
    ],
    ['content/flows/book-shelf.flow.mdoc', 'action="book‸-shelf"', 'zz-action', '#zz-action'],
    ['content/domains/firing.domain.mdoc', 'id="firing‸-full"', 'zz-error', '#zz-error'],
    [
      'content/flows/book-shelf.flow.mdoc',
      'feature="book‸-shelf"',
      'zz-feature',
      'feature/zz-feature',
    ],
    ['content/features/zz-feature.feature.mdoc', 'id="shelf‸-reservation', 'zz-base', '#zz-base'],
    ['content/domains/firing.domain.mdoc', 'name="reserve‸-space', 'zz-call', '#zz-call'],
    [
      'content/features/zz-feature.feature.mdoc',
      'journey/get‸-work',
      'zz-journey',
      'journey/zz-journey',
    ],
    ['content/features/zz-feature.feature.mdoc', 'roles="mem‸ber', 'zz-role', 'role/zz-role'],
  ] as const;
  for (const [path, around, newName, ref] of renames) {
    applyEdit(await editor.ask<WorkspaceEdit>('rename', path, around, { newName }));
    const { spec, summary } = await check({ root });
    expect(summary.diagnostics, newName).toEqual([]);
    expect(graphOf(spec).edges).toHaveLength(before.edges.length);
    expect(graphOf(spec).edges.some(({ to }) => to.endsWith(ref))).toBe(true);
  }
  const code = Object.values(readTree(join(root, 'examples'))).join();
  expect(code).toContain('feature/zz-feature#zz-requirement');
  expect(code).not.toContain('feature/book-shelf');
  expect(readTree(root)['starspec.lock']).toContain('feature/zz-feature#zz-requirement wording=');
  await editor.quit();
});

test('renaming a domain changes the qualifier of a foreign key, and not a schema of that name', async () => {
  const model = (id: string, dbml: string) =>
    doc(
      'domain',
      id,
      `{% domain %}{% model %}\n\`\`\`dbml\n${dbml}\n\`\`\`\n{% /model %}{% /domain %}`,
    );
  const root = tempProject({
    ...model('tools', 'Table saws {\nid int\n}\nTable tools.drills {\nid int\n}'),
    ...model(
      'loans',
      'Table loans {\na int [ref: > tools.saws.id]\nb int [ref: > tools.drills.id]\n}',
    ),
  });
  const editor = await openEditor(root, MOVES_FILES);
  const path = 'content/domains/tools.domain.mdoc';
  applyEdit(await editor.ask<WorkspaceEdit>('rename', path, 'id: to‸ols', { newName: 'kit' }));
  expect(readTree(root)['content/domains/loans.domain.mdoc']).toMatch(/kit\.saws.*tools\.drills/s);
  expect((await check({ root })).summary.diagnostics).toEqual([]);
  await editor.quit();
});

test('an editor that cannot rename files gets text edits, and a bad name is refused', async () => {
  const path = 'content/roles/clerk.role.mdoc';
  const root = tempProject({
    ...doc(
      'role',
      'clerk',
      '😀 e\u0301 [A](clerk.role.mdoc) [B](role/clerk) [C](persona/maker)\n{% role id="clerk" /%}',
    ),
    ...doc('role', 'guest', ''),
    'content/personas/maker.md': '# Maker',
  });
  const editor = await openEditor(root);
  const rename = (around: string, newName: string) =>
    editor.ask<WorkspaceEdit>('rename', path, around, { newName });
  expect(await editor.ask('prepareRename', path, 'role/cl‸erk')).toMatchObject({
    placeholder: 'clerk',
  });
  await expect(rename('role/cl‸erk', 'guest')).rejects.toThrow('role/guest exists already.');
  await expect(rename('role/cl‸erk', '../a')).rejects.toThrow('is not an id');
  await expect(rename('persona/ma‸ker', 'a')).rejects.toThrow('cannot rename files');
  applyEdit(await rename('role/cl‸erk', 'keeper'));
  expect(readTree(root)[path]).toContain(
    'id: keeper\ntitle: Clerk\n---\n😀 e\u0301 [A](clerk.role.mdoc) [B](role/keeper) [C](persona/maker)\n{% role id="keeper" /%}',
  );
  await editor.quit();
});

test('a rename follows the unsaved text of code, and says which version it edits', async () => {
  const mark = (id: string) => `// ${'@spec'} feature/x#${id}`;
  const getSaved = (id: string) => ({
    'test/closed.js': `\r\n/* 😀 e\u0301 */ ${mark(id)}\r\n`,
    '../outside/a.js': `${mark(id)}\n`,
  });
  const getUnsaved = (id: string) => ({
    'test/moved.js': `import { shelfWithRoom } from './helpers.js';\n${mark(id)}\n`,
    'test/added.js': `\ufeff/* 😀 e\u0301 */ ${mark(id)}\r\n${mark(id)}`,
    'test/new/never-saved.js': mark(id),
    'starspec.lock': `\ufeff# Written by "starspec accept". Commit this file.\r\nversion 1\r\n\r\nfeature/x#${id} wording=5f0c2a9be1d47c63\r\n`,
    'test/x.feature': `\n\n# ${'@spec'} feature/x#${id}\nFeature: X\n`,
  });
  const untouched = {
    'test/removed.js': 'const thisLineHasNoMarkerNow = 1;\n',
    'test/ignored.js': mark('r'),
  };
  const root = join(tempProject(), 'app');
  writeFiles(root, {
    [FEATURE_PATH]: feature(requirement('r')),
    'starspec.config.json': '{ "trace": { "include": ["test", "../outside"] } }',
    '.gitignore': 'ignored.js\n',
    'test/moved.js': mark('r'),
    'test/removed.js': mark('r'),
    'test/added.js': '',
    'test/closed.js': mark('r'),
  });
  const editor = await openEditor(root, {
    workspace: { workspaceEdit: { documentChanges: true } },
  });
  const rename = () =>
    editor.ask<WorkspaceEdit>('rename', FEATURE_PATH, 'id="‸r"', { newName: 'cap' });
  const open = Object.entries({ ...getUnsaved('r'), ...untouched });
  for (const [path, text] of open) await editor.type(path, text);
  // The server must not remember the code that it read for an earlier rename.
  await rename();
  writeFiles(root, getSaved('r'));

  const changes = ((await rename()).documentChanges ?? []).filter(TextDocumentEdit.is);
  const before = { ...getSaved('r'), ...getUnsaved('r'), ...untouched };
  const after = Object.entries(before).map(([path, text]) => {
    const change = changes.find(({ textDocument }) => textDocument.uri === editor.uriOf(path));
    const version = open.findIndex(([each]) => each === path) + 1 || null;
    if (change) expect(change.textDocument.version, path).toBe(version);
    return [path, edited(text, change?.edits.filter(TextEdit.is) ?? [])];
  });
  expect(Object.fromEntries(after)).toEqual({
    ...getSaved('cap'),
    ...getUnsaved('cap'),
    ...untouched,
  });

  // Editors disagree on the columns of a file that mixes two encodings.
  const mixed = Buffer.concat([Buffer.from([0xe9]), Buffer.from(` é ${mark('r')}`)]);
  writeFiles(root, { 'test/mixed.js': mixed });
  await expect(rename()).rejects.toThrow('not where it was read in test/mixed.js:1');
  await editor.type('test/a.js', 'const options = { context: ');
  expect(await editor.ask('completion', 'test/a.js', 'context: ‸')).toEqual([]);
  await editor.quit();
});
