// A plugin of one file, with a reader and a tag, through the built command line and an editor.
import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import type {
  CompletionItem,
  Hover,
  Location,
  SymbolInformation,
  WorkspaceEdit,
} from 'vscode-languageserver';
import { BIN, readTree, run, starspec, tempProject, writeFiles } from './cli.js';
import { applyEdit, openEditor } from './editor.js';
import { doc } from './project.js';

const PLUGIN = `import { defineDocumentType, definePlugin, defineReader, defineTag, mapSections, ref, slug, z } from 'starspec';

const risk = defineTag({
  name: 'risk',
  description: 'Something that may go wrong.',
  attributes: z.object({ id: slug, level: z.enum(['low', 'high']).default('low'), owner: ref('role').optional() }),
  bundlePath: 'risks',
});

const reader = defineReader({
  pattern: ['docs/risks/*.md', '*.risks'],
  async read(file, { readFrontMatter, parseMarkdown, createTag, createDocument }) {
    if (readFrontMatter().data.template) return undefined;
    const body = mapSections(await parseMarkdown(), 2, ({ title, at, body }) => {
      const [, id, level, owner] = /^Risk (\\S+)(?: \\((\\w+)(?:, (\\S+))?\\))?$/.exec(title) ?? [];
      return id ? createTag('risk', { at, attributes: { id, level, owner }, body }) : undefined;
    });
    return createDocument({ type: 'register', body, freeIds: true });
  },
});

export default definePlugin({
  documentTypes: [defineDocumentType({ name: 'register', plural: 'registers', description: 'A list of risks.' })],
  tags: [risk],
  readers: [reader],
});
`;

const RISKS = 'docs/risks/lending.md';
const FEATURE = 'content/features/lend.feature.mdoc';
const TEXT = `---
context: [feature/lend]
---
# Lending risks

## Risk R-1 (high, clerk)

A borrower keeps the chainsaw. See [the rule](feature/lend#due-date).
`;
const wait = { timeout: 30_000 };

const createProject = () =>
  tempProject({
    'starspec.config.mjs': "import risks from './risks.mjs';\nexport default { plugins: [risks] };",
    'risks.mjs': PLUGIN,
    [RISKS]: TEXT,
    'docs/risks/template.md': '---\ntemplate: true\n---\n',
    'content/personas/maker.md': '# Maker\n',
    ...doc('role', 'clerk', '{% tldr %}Lends tools.{% /tldr %}'),
    ...doc(
      'feature',
      'lend',
      '{% feature %}\n{% requirement id="due-date" %}\nLoans end. See [it](register/lending#R-1).\n{% /requirement %}\n{% /feature %}',
    ),
  });

test('its documents are compiled, searched, fetched, traced and compared', async () => {
  const root = createProject();
  const ask = async (...args: string[]) => {
    const { status, stdout, stderr } = await starspec(args, root);
    expect(status, stdout + stderr).toBe(0);
    return stdout + stderr;
  };
  const git = (...args: string[]) =>
    run('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.com', ...args], root);
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']]) await git(...args);

  await ask('compile');
  const pages = readTree(join(root, 'src/content/docs'));
  expect(pages['registers/lending.mdx']).toMatch(/Lending risks[^]*chainsaw[^]*lend\/?#due-date/);
  expect(pages).toHaveProperty(['personas/maker.mdx']);
  expect(pages).not.toHaveProperty(['registers/template.mdx']);
  expect(readTree(join(root, 'dist/bundles'))['register/lending.toon']).toMatch(/R-1,high/);
  expect(await ask('search', 'chainsaw')).toContain('register/lending');
  expect(await ask('get', 'register/lending#R-1')).toContain('chainsaw');
  expect(await ask('context', 'register/lending')).toContain('Loans end.');

  writeFiles(root, { [RISKS]: TEXT.replace('high', 'low') });
  expect(await ask('diff', 'HEAD')).toMatch(/R-1[^]*high[^]*low/);

  writeFiles(root, { [RISKS]: TEXT.replace('#due-date', '#gone') });
  const { status, stdout, stderr } = await starspec(['check'], root);
  expect(status).toBe(1);
  expect(stdout + stderr).toContain(`${RISKS}:8:47`);
}, 120_000);

test('its folder is watched, even when it is created later', async () => {
  const root = createProject();
  rmSync(join(root, 'docs'), { recursive: true });
  const child = spawn(process.execPath, [BIN, 'compile', '--watch'], {
    cwd: root,
    stdio: 'ignore',
  });
  const exited = new Promise((resolve) => child.on('exit', resolve));
  onTestFinished(async () => void (child.kill(), await exited));
  const readBundle = (ref: string) => () => readTree(join(root, 'dist/bundles'))[`${ref}.toon`];
  await expect.poll(readBundle('role/clerk'), wait).toBeDefined();
  writeFiles(root, { [RISKS]: TEXT });
  await expect.poll(readBundle('register/lending'), wait).toContain('chainsaw');
  writeFiles(root, { [RISKS]: TEXT.replace('chainsaw', 'ladder') });
  await expect.poll(readBundle('register/lending'), wait).toContain('ladder');
  rmSync(join(root, RISKS));
  await expect.poll(readBundle('register/lending'), wait).toBeUndefined();
}, 120_000);

test('its files and its tag work in an editor', async () => {
  const root = createProject();
  const editor = await openEditor(root);
  onTestFinished(async () => void (await editor.quit()));
  const locate = async (method: string, path: string, around: string) => {
    const context = { includeDeclaration: false };
    return (await editor.ask<Location[]>(method, path, around, { context })).map(editor.read);
  };
  const hover = async (path: string, around: string) =>
    JSON.stringify((await editor.ask<Hover | null>('hover', path, around))?.contents);
  const complete = async (path: string, around: string) =>
    (await editor.ask<CompletionItem[]>('completion', path, around)).map(({ label }) => label);
  const listProblems = (path: string) => () =>
    editor.diagnostics(path).map(({ code, range }) => `${range.start.line + 1} ${code}`);

  expect(await locate('definition', FEATURE, '#R‸-1')).toEqual([`${RISKS}:6 R-1`]);
  expect(await locate('definition', RISKS, '#due‸-date')).toEqual([`${FEATURE}:7 due-date`]);
  expect(await locate('references', RISKS, 'R‸-1')).toEqual([`${FEATURE}:8 register/lending#R-1`]);
  expect(await locate('references', RISKS, 'Ri‸sk R-1')).toHaveLength(1);
  expect(await locate('references', FEATURE, '"due‸-date')).toEqual([
    `${RISKS}:8 feature/lend#due-date`,
  ]);
  expect(await hover(RISKS, 'cle‸rk')).toContain('Lends tools.');
  expect(await hover(FEATURE, '#R‸-1')).toContain('chainsaw');
  expect(await complete(FEATURE, '(reg‸ister')).toContain('register/lending');
  expect(await complete(FEATURE, 'lending#‸R')).toContain('register/lending#R-1');

  // Neither of these files is on disk.
  for (const path of ['docs/risks/draft.md', 'content/shop.risks']) {
    await editor.type(path, '## Risk R-2 (huge)\n\n[a](role/gone) [b](role/clerk)\n');
    await expect.poll(listProblems(path), wait).toEqual(['1 invalid-value', '3 unresolved-ref']);
    const symbols = await editor.ask<SymbolInformation[]>('documentSymbol', path);
    expect(symbols.map(({ name }) => name)).toEqual(['R-2']);
    expect(await hover(path, 'role/cl‸erk')).toContain('Lends tools.');
    expect(await complete(path, '[b](‸')).toContain('register/draft');
  }

  const [[path = '', text = ''] = []] = Object.entries(
    doc('feature', 'new', '{% feature %}\n{% risk id="theft" level="huge" /%}\n{% /feature %}'),
  );
  await editor.type(path, text);
  await expect.poll(listProblems(path), wait).toEqual(['7 invalid-value']);
  expect(await complete(path, '{% ri‸sk')).toContain('risk');
  expect(await complete(path, '"theft" ‸')).toContain('owner');
  expect(await complete(path, 'level="‸')).toEqual(['low', 'high']);
  expect(await hover(path, '{% ri‸sk')).toContain('Something that may go wrong.');

  applyEdit(await editor.ask<WorkspaceEdit>('rename', RISKS, 'R‸-1', { newName: 'R-9' }));
  const renamed = readTree(root);
  expect(renamed[RISKS]).toBe(TEXT.replace('R-1', 'R-9'));
  expect(renamed[FEATURE]).toContain('register/lending#R-9');
}, 120_000);
