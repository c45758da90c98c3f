import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { findPackageRoot } from '@starspec/compiler/base';
import { check, compile } from '@starspec/compiler/project';
import { readTree, starspec, tempProject, writeFiles } from '#testing/cli.js';
import { readOwnGuidesOnly } from '#testing/own-guides.js';
import { load } from '#testing/project.js';
import { runInitCommand } from '../commands/init.js';
import { runNewCommand, type NewFlags } from '../commands/new.js';

readOwnGuidesOnly();

let printed = '';

beforeEach(() => {
  printed = '';
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockImplementation((text) => Boolean((printed += String(text)))),
  );
  return () => spies.forEach((spy) => spy.mockRestore());
});

const diagnosticsOf = async (root: string) => (await check({ root })).summary.diagnostics;

describe('init', () => {
  test('writes a project that compiles with no diagnostic, and a second run changes nothing', async () => {
    const root = join(tempProject(), 'tool-shed');
    const { status, stdout } = await starspec(['init', '--root', root], tempProject());
    expect([status, stdout.split('\n\n')[0]?.split('\n')]).toEqual([
      0,
      [
        'created  starspec.config.js',
        'created  content/roles/user.role.mdoc',
        'created  content/domains/support.domain.mdoc',
        'created  content/features/send-feedback.feature.mdoc',
        'created  content/flows/send-feedback.flow.mdoc',
        'created  .gitignore',
        'created  .mcp.json',
        'created  AGENTS.md',
        'created  CLAUDE.md',
        'created  .claude/skills/starspec/SKILL.md',
      ],
    ]);
    const { spec, summary } = await compile({ root });
    expect([spec.config.title, summary.documents, summary.diagnostics]).toEqual([
      'Tool shed',
      4,
      [],
    ]);
    const before = readTree(root);
    await runInitCommand({ root });
    expect(readTree(root)).toEqual(before);
  });

  test('--mode=journal writes one article, and any title stays text', async () => {
    const root = tempProject();
    const title = `It's a \\ "log" \${x}`;
    await runInitCommand({ root, mode: 'journal', title });
    const { spec, summary } = await compile({ root });
    expect(spec.config).toMatchObject({ mode: 'journal', title });
    expect([spec.documents.map(({ type }) => type), summary.diagnostics]).toEqual([
      ['article'],
      [],
    ]);
  });

  test('--instructions copies every guide but those that the project has', async () => {
    const mine = '---\ntitle: Ours\n---\nOur own words.\n';
    const root = tempProject({ 'instructions/sidebar-config.mdoc': mine });
    await runInitCommand({ root, instructions: true });
    expect(readTree(join(root, 'instructions'))).toEqual({
      ...readTree(join(findPackageRoot(), 'instructions')),
      'docs/architecture.md': expect.stringContaining('# Architecture'),
      'docs/plugins.md': expect.stringContaining('# Plugins'),
      'sidebar-config.mdoc': mine,
    });
    expect(await diagnosticsOf(root)).toEqual([]);
  });

  test("keeps a project's spec, config, ignore entries, servers and own assets", async () => {
    const kept = {
      'specs/personas/lender.md': '# Lender\n',
      'starspec.config.ts': 'export default { outDir: "build/toon" };',
      'public/assets/logo.svg': '<svg/>',
    };
    const root = tempProject({
      ...kept,
      '.gitignore': 'node_modules/\r\ndist',
      '.mcp.json': '{\n\t// Ours.\n\t"mcpServers": {\n\t\t"other": {}\n\t}\n}\n',
    });
    await runInitCommand({ root });
    const { '.gitignore': ignored, '.mcp.json': servers, ...rest } = readTree(root);
    expect(rest).toMatchObject(kept);
    expect(Object.keys(rest).filter((path) => !(path in kept))).toEqual([
      '.claude/skills/starspec/SKILL.md',
      'AGENTS.md',
      'CLAUDE.md',
    ]);
    expect(ignored?.split('\r\n')).toEqual([
      ...['node_modules/', 'dist', '', '# StarSpec', '/.starspec', '/build/toon'],
      ...['/src/content/docs/*', '/public/diagrams', '/src/sidebar.json', '/src/summary.json', ''],
    ]);
    expect(servers).toContain('\t// Ours.\n\t"mcpServers": {\n\t\t"other": {},\n\t\t"starspec": {');
  });

  test.each(['{ "mcpServers": ', '[]', '{ "mcpServers": { "starspec": { "url": "x" } } }'])(
    'leaves an .mcp.json of %s',
    async (text) => {
      const root = tempProject({ '.mcp.json': text });
      await runInitCommand({ root });
      expect(readTree(root)['.mcp.json']).toBe(text);
      expect(printed).toContain('kept     .mcp.json');
    },
  );
});

describe('new', async () => {
  const { spec } = await load({ 'specs/personas/lender.md': '# Lender\n' });
  const kinds: [string, NewFlags][] = [
    ...[...spec.registry.types.keys(), 'lifecycle'].map((type): [string, NewFlags] => [type, {}]),
    ['story', { artifact: true }],
    ['feature', { artifact: true }],
  ];

  test.each(kinds)('%s %j alone has no diagnostic, whatever its title', async (type, flags) => {
    const root = tempProject();
    const title = `Lend: "all" {% of %} #1 \\ <it>`;
    await runNewCommand(type, 'tool-loan', { root, title, ...flags });
    const { spec, summary } = await check({ root });
    expect(summary.diagnostics).toEqual([]);
    const ref = `${type === 'lifecycle' ? 'model' : type}/tool-loan`;
    expect(spec.document(ref)?.title).toBe(title);
  });

  test.each(['first', 'last'])('one of each, with the capability %s, is clean', async (when) => {
    const root = tempProject();
    await runInitCommand({ root });
    const add = (type: string, flags = {}) => runNewCommand(type, 'lending', { root, ...flags });
    if (when === 'first') await add('capability');
    await add('feature', { artifact: true });
    await add('surface');
    const made = ['capability', 'persona', 'journey', 'story', 'surface', 'lifecycle'];
    for (const [type, flags] of kinds) if (!made.includes(type) && !flags.artifact) await add(type);
    if (when === 'last') await add('capability');
    const { spec, summary } = await compile({ root });
    expect(summary.diagnostics).toEqual([]);
    expect(new Set(spec.documents.map(({ type }) => type))).toEqual(
      new Set(spec.registry.types.keys()),
    );
  });

  test.each(['./content/roles/user.role.mdoc', '.\\content\\roles\\user.role.mdoc'])(
    '--for takes the path %s, as a shell completes it',
    async (path) => {
      const root = tempProject();
      await runInitCommand({ root });
      await runNewCommand('story', 'day', { root, for: [path] });
      expect(readTree(root)['content/stories/day.story.mdoc']).toContain('role="user"');
    },
  );

  test('--for links the document, through the command line', async () => {
    const root = tempProject();
    await runInitCommand({ root });
    const args = ['new', 'feature', 'rate-answer', '--for', 'role/user', 'domain/support'];
    expect(await starspec(args, root)).toEqual({
      status: 0,
      stdout: 'created  content/features/rate-answer.feature.mdoc\n',
      stderr: '',
    });
    expect(readTree(root)['content/features/rate-answer.feature.mdoc']).toContain(
      '{% feature id="rate-answer" roles="user" domains="support" %}',
    );
  });

  test('an artifact goes beside its like, after what it cannot do without', async () => {
    const root = tempProject({ 'specs/personas/lender.md': '# Lender\n', 'content/README.md': '' });
    await runNewCommand('story', 'lend', { root, artifact: true });
    expect(printed).toBe('created  specs/journeys/lend.md\ncreated  specs/stories/lend.md\n');
    expect(await diagnosticsOf(root)).toEqual([]);
  });

  test("a plugin's type, and the page of its tag", async () => {
    const root = tempProject({
      'starspec.config.js': `import { defineTag } from 'starspec';
        export default { plugins: [{
          documentTypes: [{ name: 'risk', plural: 'risks', description: 'A risk.' }],
          tags: [defineTag({ name: 'risk', description: 'A risk.', parents: ['document'] })],
        }] };`,
    });
    await runNewCommand('risk', 'theft', { root });
    await runNewCommand('tag', 'risk', { root });
    expect(readdirSync(join(root, 'content/risks'))).toEqual(['theft.risk.mdoc']);
    expect(readdirSync(join(root, 'instructions/tag'))).toEqual(['risk.tag.mdoc']);
    expect(await diagnosticsOf(root)).toEqual([]);
  });

  test.each<[string, string, NewFlags, string, string]>([
    ['featur', 'x', {}, 'There is no type "featur".', 'Did you mean "feature"?'],
    ['role', 'Tool Lender', {}, '"Tool Lender" is not an id', 'Write "tool-lender".'],
    ['role', '../../up', {}, '"../../up" is not an id', 'Write "up".'],
    ['role', 'role/lender', {}, '"role/lender" is not an id', 'Write "lender".'],
    ['persona', 'lender', {}, 'exists already, in specs/personas/old/lender.md', 'another id'],
    ['role', 'taken', {}, 'content/roles/taken.role.mdoc exists already.', 'another id'],
    ['journey', 'x', {}, 'Say which persona this journey is for.', '--for persona/borrower'],
    ['flow', 'x', { for: ['persona/lendr'] }, 'There is no document', '"persona/lender"?'],
    ['flow', 'x', { artifact: true }, 'There is no artifact form of a flow.', 'Leave out'],
  ])('%s %s %j is refused, and nothing is written', async (type, id, flags, message, hint) => {
    const root = tempProject({
      'specs/personas/borrower.md': '# Borrower\n',
      'specs/personas/old/lender.md': '# Lender\n',
    });
    writeFiles(root, { 'content/roles/taken.role.mdoc': '---\ntype: role\nid: other\n---\n' });
    const before = readTree(root);
    await expect(runNewCommand(type, id, { root, ...flags })).rejects.toMatchObject({
      name: 'UsageError',
      message: expect.stringContaining(message),
      hint: expect.stringContaining(hint),
    });
    expect(readTree(root)).toEqual(before);
  });
});
