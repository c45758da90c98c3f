import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { WorkspaceEdit } from 'vscode-languageserver';
import { check, graphOf } from '@starspec/compiler';
import { readTree, tempProject } from '#testing/cli.js';
import { applyEdit, openEditor } from '#testing/editor.js';
import { doc } from '#testing/project.js';

const MOVES_FILES = {
  workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ['rename'] } },
};

test('renaming across the five formats of the example leaves every link whole', async () => {
  const root = tempProject();
  for (const path of ['content', 'examples', 'starspec.config.js']) {
    cpSync(new URL(`../../../${path}`, import.meta.url), join(root, path), {
      recursive: true,
      filter: (from) => !from.includes('node_modules'),
    });
  }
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
