import { chmodSync, lstatSync, mkdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { parse as parseJson, type ParseError } from 'jsonc-parser';
import { parse as parseToml } from 'smol-toml';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BIN, readTree, starspec, tempProject, writeFiles, type Files } from '#testing/cli.js';

const ARGS = ['--no-install', 'starspec', 'serve', '--stdio'];
const [SHARED_SKILL, CLAUDE_SKILL] = ['.agents', '.claude'].map(
  (folder) => `${folder}/skills/starspec/SKILL.md`,
) as [string, string];
const DEPENDENCY = '{ "devDependencies": { "starspec": "file:starspec.tgz" } }';

/** The folder is the top of a repository, so that no `package.json` above it counts. */
const createProject = (files: Files = {}) => tempProject({ '.git/HEAD': '', ...files });

/** Runs `init`, and then again to see that nothing changes. */
async function init(root: string, ...args: string[]) {
  const { status, stdout, stderr } = await starspec(['init', ...args], root);
  expect([status, stderr]).toEqual([0, '']);
  const tree = readTree(root);
  expect((await starspec(['init', ...args], root)).stdout).not.toMatch(
    /^(created|extended|updated)/m,
  );
  expect(readTree(root)).toEqual(tree);
  return { stdout, tree };
}

const listAgentFiles = (stdout: string) =>
  [...stdout.matchAll(/^(?:created|extended) +(\S+)/gm)]
    .map(([, path]) => path)
    .filter((path) => !/^(content|starspec|\.gitignore)/.test(path!));

describe('the clients', () => {
  test('each gets its own form of entry', async () => {
    const root = createProject({ 'package.json': DEPENDENCY });
    const { stdout, tree } = await init(
      root,
      '--agents',
      'codex, cursor',
      '--agents',
      'vscode,claude',
    );
    const folder = '${workspaceFolder}';
    expect(JSON.parse(tree['.mcp.json']!)).toEqual({
      mcpServers: { starspec: { command: 'npx', args: ARGS } },
    });
    expect(JSON.parse(tree['.cursor/mcp.json']!).mcpServers.starspec).toEqual({
      type: 'stdio',
      command: 'npx',
      args: ['--prefix', folder, ...ARGS, '--root', folder],
    });
    expect(JSON.parse(tree['.vscode/mcp.json']!)).toEqual({
      servers: { starspec: { type: 'stdio', command: 'npx', args: ARGS } },
    });
    expect(parseToml(tree['.codex/config.toml']!)).toEqual({
      mcp_servers: { starspec: { command: 'npx', args: ARGS } },
    });
    expect(tree['CLAUDE.md']).toBe('@AGENTS.md\n');
    expect(tree[SHARED_SKILL]).toMatch(/^---\nname: starspec\ndescription: /);
    expect(tree[CLAUDE_SKILL]).toBe(tree[SHARED_SKILL]);
    expect(stdout).not.toContain('dependency');
  });

  test.each<[Files, string[], string[]]>([
    [{ '.cursorrules': '' }, [], ['.mcp.json', '.cursor/mcp.json', 'AGENTS.md', SHARED_SKILL]],
    [
      { '.vscode/settings.json': '{}', 'CLAUDE.md': '# Ours\n' },
      [],
      ['.mcp.json', '.vscode/mcp.json', 'AGENTS.md', 'CLAUDE.md', CLAUDE_SKILL],
    ],
    [{ 'CLAUDE.md': '' }, ['--agents=codex'], ['.codex/config.toml', 'AGENTS.md', SHARED_SKILL]],
    [{ 'CLAUDE.md': '' }, ['--agents=none'], []],
    [{ 'CLAUDE.md': '' }, ['--mode=journal'], []],
  ])('with %j and %j are set up in %j', async (files, args, written) => {
    expect(listAgentFiles((await init(createProject(files), ...args)).stdout)).toEqual(written);
  });

  test.each([
    [['--agents', 'claude,emacs'], 'Choose from claude, cursor, vscode and codex'],
    [['--agents', 'claude', '--mode', 'journal'], 'Leave out --agents'],
  ])('%j is refused before anything is written', async (args, message) => {
    const root = tempProject();
    const { status, stderr } = await starspec(['init', ...args], root);
    expect([status, stderr, readTree(root)]).toEqual([2, expect.stringContaining(message), {}]);
  });

  test("Cursor's entry serves a monorepo's package from any folder, with its config", async () => {
    const top = createProject({
      'package.json': DEPENDENCY,
      'app/package.json': '{}',
      'app/spec.config.js': "export default { contentDir: 'spec' };",
    });
    mkdirSync(join(top, 'node_modules/.bin'), { recursive: true });
    symlinkSync(BIN, join(top, 'node_modules/.bin/starspec'));
    const root = join(top, 'app');
    const { stdout, tree } = await init(root, '--agents=cursor', '--config=spec.config.js');
    expect(stdout).not.toContain('dependency');
    const entry = JSON.parse(tree['.cursor/mcp.json']!.replaceAll('${workspaceFolder}', root));
    const client = new Client({ name: 'test', version: '1' });
    const env = { PATH: process.env.PATH!, npm_config_offline: 'true' };
    await client.connect(
      new StdioClientTransport({
        ...entry.mcpServers.starspec,
        cwd: tempProject(),
        env,
        stderr: 'ignore',
      }),
    );
    onTestFinished(() => client.close());
    const { contents } = await client.readResource({ uri: 'starspec://role/user' });
    expect(JSON.stringify(contents)).toContain('Anyone who uses the product.');
  });
});

describe('an existing file', () => {
  test('keeps its text, byte-order mark, line endings and mode', async () => {
    const files = {
      'AGENTS.md': '\ufeff# Ours\r\n\r\nBe brief.',
      '.claude/CLAUDE.md': 'Write `@../AGENTS.md` to import.\r\n',
      '.codex/config.toml': '\ufeff# Ours.\r\n[mcp_servers.other]\r\ncommand = "x" # Kept.\r\n',
    };
    const servers = '\ufeff{\r\n\t// Ours.\r\n\t"inputs": [],\r\n}\r\n';
    const root = createProject({ ...files, '.vscode/mcp.json': servers });
    chmodSync(join(root, '.codex/config.toml'), 0o600);
    const { tree } = await init(root);
    for (const [path, text] of Object.entries(files)) {
      expect(tree[path]!.slice(0, text.length), path).toBe(text);
      expect(tree[path], path).not.toMatch(/[^\r]\n/);
    }
    expect(tree['AGENTS.md']).toContain('Be brief.\r\n\r\n<!-- starspec:start -->\r\n');
    expect(tree['.claude/CLAUDE.md']).toMatch(/\n@..\/AGENTS.md\r\n$/);
    expect(tree['.codex/config.toml']).toContain('\r\n\r\n[mcp_servers.starspec]\r\n');
    expect(tree['.vscode/mcp.json']).toContain(
      '\ufeff{\r\n\t// Ours.\r\n\t"inputs": [],\r\n\t"servers": {\r\n\t\t"starspec": {\r\n',
    );
    expect(statSync(join(root, '.codex/config.toml')).mode & 0o777).toBe(0o600);
  });

  test.each([
    ['{ "servers": {\n  "a": { "args": ["1"] } // One, two.\n} }', '["1"] }, // One, two.\n'],
    ['{"servers":{}}', '{"servers":{\n    "starspec": {\n'],
    ['// Nothing yet.', '// Nothing yet.\n\n{\n'],
  ])('of JSON gets the server beside %j', async (text, kept) => {
    const { tree } = await init(createProject({ '.vscode/mcp.json': text }));
    const errors: ParseError[] = [];
    const { servers } = parseJson(tree['.vscode/mcp.json']!, errors);
    expect([errors, servers.starspec.args]).toEqual([[], ARGS]);
    expect(tree['.vscode/mcp.json']).toContain(kept);
  });

  test.each([
    'mcp_servers = {}\n',
    'note = """\nmcp_servers = {\n"""\n"mcp_servers" = { other = { command = "x" } } # Ours.\n[tui]\n',
    'mcp_servers.other.command = "x"\nbig = 9007199254740993\nday = 2026-01-01',
  ])('of TOML gets the server beside %j', async (text) => {
    const { tree } = await init(createProject({ '.codex/config.toml': text }));
    const [before, after] = [text, tree['.codex/config.toml']!].map((each) =>
      parseToml(each, { integersAsBigInt: true }),
    );
    const starspec = { command: 'npx', args: ARGS };
    expect(after).toEqual({
      ...before,
      mcp_servers: { ...(before!.mcp_servers as object), starspec },
    });
  });

  test.each<[string, string | Buffer, string]>([
    ['.codex/config.toml', '[mcp_servers."starspec"]\nurl = "x"\n', '\n'],
    ['CLAUDE.md', 'Read @./AGENTS.md.\n', '\n'],
    ['.codex/config.toml', 'model = "x"\n[oops\n', ' (line 2 is not TOML'],
    ['.codex/config.toml', 'mcp_servers = 3\n', ' ("mcp_servers" cannot be added to'],
    ['.vscode/mcp.json', '{\n"servers": ', ' (line 2 is not JSON'],
    ['.vscode/mcp.json', '{ "servers": [] }', ' (it has no object "servers"'],
    ['AGENTS.md', Buffer.from('Café\n', 'latin1'), ' (it is not UTF-8'],
    ['AGENTS.md', Buffer.from('Ours\n', 'utf16le'), ' (it is not UTF-8'],
    ['AGENTS.md', '<!-- starspec:start -->\nOurs\n', ' (it needs one <!-- starspec:start -->'],
    ['AGENTS.md', '<!-- starspec:end -->\n<!-- starspec:start -->\n', ' (it needs one'],
    [
      'AGENTS.md',
      '<!-- starspec:start -->\nOurs\n<!-- starspec:end -->',
      ' (its StarSpec section has your edits',
    ],
    ['CLAUDE.md', 'AGENTS.md', ' (it is a link that git checked out as a file'],
    [CLAUDE_SKILL, '# Ours\n', ' (it has your edits'],
  ])('%s is kept in case %#', async (path, content, note) => {
    const root = createProject({ [path]: content });
    expect((await starspec(['init'], root)).stdout).toContain(`kept     ${path}${note}`);
    expect(readFileSync(join(root, path))).toEqual(Buffer.from(content));
  });

  test('is updated while its generated text is unedited, however it is wrapped', async () => {
    const root = createProject({ 'AGENTS.md': 'Above.\n' });
    const { tree } = await init(root);
    const edited = tree[CLAUDE_SKILL]!.replace('## Rules', '## Our rules');
    writeFiles(root, {
      'AGENTS.md': `${tree['AGENTS.md']!.replace('spec, which', 'spec,\nwhich')}Below.\n`,
      [CLAUDE_SKILL]: edited,
      'package.json': '{ "devEngines": { "packageManager": { "name": "pnpm" } } }',
    });
    const later = await init(root);
    expect(later.stdout).toContain('updated  AGENTS.md\n');
    expect(later.tree['AGENTS.md']).toMatch(
      /^Above\.\n[^]*`pnpm exec starspec`[^]*-->\nBelow\.\n$/,
    );
    expect(later.tree[CLAUDE_SKILL]).toBe(edited);
  });
});

describe('links', () => {
  test.each([
    ['CLAUDE.md', 'AGENTS.md', { 'AGENTS.md': '# Ours\n' }],
    ['CLAUDE.md', 'AGENTS.md', {}],
    ['AGENTS.md', 'CLAUDE.md', { 'CLAUDE.md': '# Ours\n' }],
  ])('%s stays a link to %s, which does not import itself', async (link, target, files) => {
    const root = createProject(files);
    symlinkSync(target, join(root, link));
    const { tree } = await init(root);
    expect(lstatSync(join(root, link)).isSymbolicLink()).toBe(true);
    expect(tree[target]).toContain('## StarSpec');
    expect(tree[target]).not.toContain('@AGENTS.md');
  });

  test('that leave the project or lead nowhere, and other obstacles, are named', async () => {
    const shared = tempProject({ 'AGENTS.md': '# Everyone\n' });
    const root = createProject({ '.codex': '', '.vscode/mcp.json/x': '' });
    symlinkSync(join(shared, 'AGENTS.md'), join(root, 'AGENTS.md'));
    symlinkSync(shared, join(root, '.claude'));
    symlinkSync('gone.json', join(root, '.mcp.json'));
    const { stdout } = await init(root);
    expect(stdout).toContain('kept     AGENTS.md (a link leads it out of the project');
    expect(stdout).toContain(`kept     ${CLAUDE_SKILL} (a link leads it out of the project`);
    expect(stdout).toContain('kept     .mcp.json (a link on its path leads nowhere');
    expect(stdout).toContain('kept     .codex/config.toml (a file has the name of its folder');
    expect(stdout).toContain('kept     .vscode/mcp.json (it is not a file');
    expect(readTree(shared)).toEqual({ 'AGENTS.md': '# Everyone\n' });
  });
});

test.each<[Files, string, string]>([
  [
    { 'go.mod': '' },
    'which has no package.json. Install it on each machine:\n  npm install -g',
    'npx',
  ],
  [{ 'package.json': '{ broken' }, 'Add it:\n  npm i -D starspec@<', 'npx'],
  [{ 'package.json': '{}', 'pnpm-lock.yaml': '' }, 'pnpm add -D starspec@<', 'npx'],
  [{ 'package.json': '{}', 'yarn.lock': '' }, 'yarn add -D starspec@<', 'npx'],
  [{ 'package.json': '{}', 'yarn.lock': '', '.pnp.cjs': '' }, 'yarn add -D', 'yarn'],
])('with %j, init says how to install starspec', async (files, advice, command) => {
  const root = createProject(files);
  // Node itself cannot preload a module in a folder whose package.json is broken.
  const { stdout } = await starspec(['init'], root, { NODE_OPTIONS: '' });
  expect(stdout).toContain('starspec is not a dependency of this project');
  expect(stdout).toContain(advice);
  expect(JSON.parse(readTree(root)['.mcp.json']!).mcpServers.starspec.command).toBe(command);
});
