import { afterAll, describe, expect, test } from 'vitest';
import type {
  CodeAction,
  CompletionItem,
  DocumentSymbol,
  Hover,
  Location,
  SymbolInformation,
  WorkspaceSymbol,
} from 'vscode-languageserver';
import { tempProject, writeFiles } from '#testing/cli.js';
import { edited, openEditor } from '#testing/editor.js';
import { doc } from '#testing/project.js';

const DOMAIN = 'content/domains/tools.domain.mdoc';
const FLOW = 'content/flows/lend.flow.mdoc';
const DRAFT = 'content/features/draft café.feature.mdoc';
const HEAD = '---\ntype: feature\nid: draft\ntitle: Draft\n---\n';
/** Wider in UTF-16 than in characters, and wider as typed than with its accent composed. */
const WIDE = '借😀 cafe\u0301';
const wait = { timeout: 30_000 };

const root = tempProject({
  'starspec.config.js':
    'console.log("Loading"); process.stdout.write("Loaded\\r\\n"); export default { variables: { days: 3 } };',
  ...doc('role', 'clerk', '{% tldr %}Lends the *tools*.{% /tldr %}'),
  ...doc(
    'domain',
    'tools',
    `{% domain %}\n{% api %}\n${WIDE} {% action name="lend-tool" %}Hands it over.\n{% property name="tool" /%}\n{% /action %}\n{% /api %}\n{% /domain %}`,
  ),
  ...doc(
    'flow',
    'lend',
    `{% flow %}\r\n{% step actor="clerk" action="lend-tool" /%}\r\n${WIDE} [it](domain/tools#lend-tool)\r\n{% /flow %}`,
  ),
  'content/personas/maker.md': '# Maker\n\n## Goals\n',
});
const editor = await openEditor(root, {
  textDocument: {
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
  },
});
afterAll(async () => expect(await editor.quit()).toBe(0));

const shown = (path: string) =>
  editor
    .diagnostics(path)
    .map(({ code, range }) => `${code} ${editor.read({ uri: editor.uriOf(path), range })}`);

describe('diagnostics', () => {
  test('are those of the unsaved text, and go when it is closed', async () => {
    await editor.type(DRAFT, `${HEAD}${WIDE} {% link ref="role/clrk" /%}`);
    await expect
      .poll(() => shown(DRAFT), wait)
      .toEqual([`unresolved-ref ${DRAFT}:6 ref="role/clrk"`]);
    expect(editor.diagnostics(DRAFT)[0]!.message).toBe(
      'No role is named "clrk".\nDid you mean "role/clerk"?',
    );
    await editor.close(DRAFT);
    await expect.poll(() => editor.diagnostics(DRAFT), wait).toEqual([]);
  });

  test('of other files follow an edit', async () => {
    await editor.type(DOMAIN, Object.values(doc('domain', 'tools', ''))[0]!);
    await expect
      .poll(() => shown(FLOW), wait)
      .toEqual([
        `unresolved-ref ${FLOW}:7 action="lend-tool"`,
        `unresolved-ref ${FLOW}:8 domain/tools#lend-tool`,
      ]);
    await editor.close(DOMAIN);
    await expect.poll(() => shown(FLOW), wait).toEqual([]);
  });

  test('follow the disk', async () => {
    writeFiles(root, doc('story', 'day', '{% story role="nobody" /%}'));
    const path = 'content/stories/day.story.mdoc';
    await expect.poll(() => shown(path), wait).toEqual([`unresolved-ref ${path}:6 role="nobody"`]);
  });
});

test.each([
  ['{% feature %}\n{% ‸', ['requirement', 'api', 'tldr'], ['step', 'flow']],
  ['{% feature %}\n{% api %}{% /api %}\n{% /‸', ['feature'], ['api']],
  ['{% requirement id="a" pri‸', ['priority', 'scope'], ['id']],
  ['{% requirement id="a" priority="‸', ['must', 'wont'], ['public']],
  [`${WIDE} {% feature roles="clerk ‸`, ['clerk', 'persona/maker'], ['tools']],
  ['{% requirement id="a" /%}{% criteria %}{% criterion requirement="‸', ['a'], []],
  ['{% step action="len‸', ['lend-tool'], ['tool']],
  ['{% link ref="domain/tools#‸', ['domain/tools#lend-tool', 'domain/tools#lend-tool/tool'], []],
  ['{% requirement id="a" uses="‸', ['lend-tool'], ['role/clerk']],
  ['{% requirement id="a" uses="lend-tool domain/‸', ['domain/tools#lend-tool'], ['lend-tool']],
  ['{% feature %}{% requirement id="a" /%}{% requirement depends-on="‸', ['a'], ['feature/draft']],
  ['See [it](ro‸', ['role/clerk'], []],
  ['{% if $‸', ['days', 'frontmatter.title'], []],
  ['```\n{% ‸', [], ['tldr']],
])('completion of %j', async (typed, offered, withheld) => {
  await editor.type(DRAFT, HEAD + typed.replace('‸', ''));
  const labels = (await editor.ask<CompletionItem[]>('completion', DRAFT, typed)).map(
    ({ label }) => label,
  );
  expect(offered.filter((label) => !labels.includes(label))).toEqual([]);
  expect(withheld.filter((label) => labels.includes(label))).toEqual([]);
});

test.each([
  [
    DRAFT,
    '---\ncontext: [flow/lend, role/c‸',
    'role/clerk',
    '---\ncontext: [flow/lend, role/clerk',
  ],
  [DRAFT, `${HEAD}${WIDE} {% rule force=‸`, 'must', `${HEAD}${WIDE} {% rule force="must"`],
  [
    'content/models/a.model.yaml',
    'sources:\n  personas:\n    - con‸',
    'content/personas/maker.md',
    'sources:\n  personas:\n    - content/personas/maker.md',
  ],
])('a completion in %s replaces what was typed', async (path, typed, label, result) => {
  const text = typed.replace('‸', '');
  await editor.type(path, text);
  const items = await editor.ask<CompletionItem[]>('completion', path, typed);
  const { textEdit } = items.find((item) => item.label === label)!;
  expect(textEdit && 'range' in textEdit && edited(text, [textEdit])).toBe(result);
  await editor.close(path);
});

test.each([
  ['"cl‸erk"', '**Clerk** (role) `role/clerk`\n\nLends the *tools*.'],
  ['#lend-‸tool', '**lend-tool** (action) `domain/tools#lend-tool`\n\nHands it over.'],
  ['{% st‸ep', '**step**: One thing that an actor does.'],
  ['act‸or=', '`actor`: A role, or'],
])('hover on %s', async (around, expected) => {
  const { contents } = await editor.ask<Hover>('hover', FLOW, around);
  expect(contents).toMatchObject({ value: expect.stringContaining(expected) });
});

test('definitions and references land on the name, after wide characters', async () => {
  const ask = async (method: string, path: string, around: string) =>
    (
      await editor.ask<Location[]>(method, path, around, { context: { includeDeclaration: true } })
    ).map(editor.read);
  expect(await ask('definition', FLOW, '#lend‸-tool')).toEqual([`${DOMAIN}:8 lend-tool`]);
  expect(await ask('definition', FLOW, 'domain/to‸ols')).toEqual([`${DOMAIN}:3 tools`]);
  expect(await ask('references', DOMAIN, '"lend‸-tool')).toEqual([
    `${DOMAIN}:8 lend-tool`,
    `${FLOW}:7 lend-tool`,
    `${FLOW}:8 domain/tools#lend-tool`,
  ]);
});

test('symbols are the tags as a tree, or the headings of an artifact', async () => {
  const names = (symbols: DocumentSymbol[]): string =>
    symbols
      .map(({ name, children }) => (children?.length ? `${name}(${names(children)})` : name))
      .join();
  expect(names(await editor.ask('documentSymbol', DOMAIN))).toBe('domain(api(lend-tool(tool)))');
  expect(names(await editor.ask('documentSymbol', 'content/personas/maker.md'))).toContain('Goals');
  const found = await editor.request<WorkspaceSymbol[]>('workspace/symbol', { query: 'clerk' });
  expect(found.map(({ name }) => name)).toEqual(['role/clerk']);
});

test('a client is offered only what it says that it can take', async () => {
  const plain = await openEditor(root);
  expect(editor.offered.renameProvider).toEqual({ prepareProvider: true });
  expect(plain.offered).toMatchObject({ renameProvider: true, codeActionProvider: true });
  const symbols = await plain.ask<SymbolInformation[]>('documentSymbol', DOMAIN);
  expect(symbols.map(({ name }) => name)).toEqual(['domain', 'api', 'lend-tool', 'tool']);
  expect(symbols[3]?.containerName).toBe('lend-tool');
  expect(plain.read(symbols[3]!.location)).toBe(`${DOMAIN}:9 {% property name="tool" /%}`);
  await plain.quit();
});

test.each([
  [`${WIDE} {% link ref="role/clrk" /%}`, `${WIDE} {% link ref="role/clerk" /%}`],
  [
    '{% requirment id="a" %}\nA\n{% /requirment %}',
    '{% requirement id="a" %}\nA\n{% /requirement %}',
  ],
  ["{% requirement id='a' /%}", '{% requirement id="a" /%}'],
  ['{% requirement id="a" priorty="must" /%}', '{% requirement id="a" priority="must" /%}'],
])('the quick fix of %j', async (wrong, right) => {
  await editor.type(DRAFT, HEAD + wrong);
  const [action] = await editor.ask<CodeAction[]>('codeAction', DRAFT, `‸${wrong}`, {
    context: { diagnostics: [] },
  });
  expect(edited(HEAD + wrong, action!.edit!.changes![editor.uriOf(DRAFT)]!)).toBe(HEAD + right);
});

test('a broken config is shown, and the server starts once it is fixed', async () => {
  const broken = tempProject({
    'starspec.config.js': 'export default { mode: 3 };',
    ...doc('role', 'A', ''),
  });
  const other = await openEditor(broken);
  await expect.poll(() => other.messages.join(), wait).toContain('starspec.config.js');
  await other.type('starspec.config.js', 'export default {};');
  writeFiles(broken, { 'starspec.config.js': 'export default {};' });
  await other.save('starspec.config.js');
  await expect
    .poll(() => other.diagnostics('content/roles/A.role.mdoc'), wait)
    .toMatchObject([{ code: 'id-case' }]);
  await other.quit();
});
