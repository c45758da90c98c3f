import { afterAll, beforeAll, expect, test } from 'vitest';
import type { DocumentSymbol, Hover, Location } from 'vscode-languageserver';
import { tempProject } from '#testing/cli.js';
import { SPEC_KIT } from '#testing/conventions.js';
import { openEditor } from '#testing/editor.js';

const SPEC = 'specs/001-basket/spec.md';
const TASKS = 'specs/001-basket/tasks.md';

let editor: Awaited<ReturnType<typeof openEditor>>;
beforeAll(async () => {
  const capabilities = {
    textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } },
  };
  editor = await openEditor(tempProject(SPEC_KIT), capabilities);
});
afterAll(() => editor.quit());

test('an id in a task leads to its requirement, and back', async () => {
  const [definition] = await editor.ask<Location[]>('definition', TASKS, '(FR-0‸02)');
  expect(definition && editor.read(definition)).toMatch(`${SPEC}:17 `);
  expect(JSON.stringify(await editor.ask<Hover>('hover', TASKS, '(FR-0‸01)'))).toContain(
    'MUST hold loaves',
  );
  const references = await editor.ask<Location[]>('references', SPEC, '**FR-0‸02', { context: {} });
  expect(references.map(editor.read)).toEqual([
    'specs/001-basket/plan.md:3 FR-002',
    `${TASKS}:4 FR-002`,
  ]);
});

test('each file of a feature has its own symbols', async () => {
  const symbols = await editor.ask<DocumentSymbol[]>('documentSymbol', TASKS);
  expect(symbols.map(({ name }) => name)).toEqual(['Tasks: Basket', 't001', 't002']);
});

test('an id is not renamed', async () => {
  await expect(editor.ask('rename', TASKS, '(FR-0‸02)', { newName: 'expiry' })).rejects.toThrow(
    'no id to rename',
  );
});

test('unsaved text in a part is checked', async () => {
  await editor.type(TASKS, '- [ ] T001 Meet FR-009');
  await expect
    .poll(() => editor.diagnostics(TASKS).map(({ message }) => message))
    .toEqual([expect.stringContaining('has no FR-009')]);
});
