import { spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import glob from 'fast-glob';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { tempProject, writeFiles } from '#testing/cli.js';
import { copyExample } from '#testing/example.js';
import { hideGuides } from '#testing/hidden-guides.js';
import { CHECKOUT, gitUrl, install, packedTarball, sh, userEnv } from '#testing/installed.js';
import { doc } from '#testing/project.js';

const INSTALL_TIMEOUT = 20 * 60_000;
const TSC = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
const TSC_FLAGS = ['--strict', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2022'];

interface Installed {
  root: string;
  env: ReturnType<typeof userEnv>;
}

let tarball: Promise<string> | undefined;
const packOnce = () => (tarball ??= packedTarball());

async function fromTarball(): Promise<Installed> {
  const root = await install([await packOnce(), 'astro@5', '@astrojs/starlight@0.37']);
  return { root, env: userEnv() };
}

/** npm itself runs on Node 24 here, or it would leave out the binaries that need it. */
async function fromGit(): Promise<Installed> {
  const env = userEnv(join(await install(['node@24']), 'node_modules', '.bin'));
  expect(await sh(['node', '--version'], CHECKOUT, env)).toMatch(/^v24\./);
  const root = await install([await gitUrl(), 'astro@latest', '@astrojs/starlight@latest'], env);
  return { root, env };
}

const PLUGIN_CONFIG = `import { defineConfig, defineRule } from '@starspec/compiler';
const counted = defineRule({
  id: 'house-rule',
  check: (spec, report) => report(spec.documents[0], { message: 'Seen.', severity: 'warning' }),
});
export default defineConfig({ plugins: [{ rules: [counted] }] });`;

const SCRIPT = `import { compile, defineConfig, z } from 'starspec';
import starspec from 'starspec/starlight';

type IsAny<T> = 0 extends 1 & T ? true : false;
const { spec, summary } = await compile({ root: '.' });
const first = spec.documents[0];
export const typed: [IsAny<typeof first>, IsAny<typeof summary>, IsAny<typeof starspec>] = [false, false, false];
export const zod: IsAny<ReturnType<typeof z.string>> = false;
export const strict: { mode: 'ful' } extends Parameters<typeof defineConfig>[0] ? never : true = true;
console.log(summary.documents, first?.ref, defineConfig({ mode: 'full' }).mode, typeof starspec);`;

const OWN_ZOD_CONFIG = `import { defineConfig, defineTag, slug } from 'starspec';
import { z } from 'zod';
const risk = defineTag({
  name: 'risk',
  description: 'Something that could go wrong.',
  parents: ['role'],
  attributes: z.object({ id: slug, level: z.enum(['low', 'high']).default('low') }),
  bundlePath: 'risks',
});
export default defineConfig({ plugins: [{ tags: [risk] }] });`;

// Both installs wait on the network for much of their time, so they run side by side.
const installs: Promise<Installed>[] = [];
beforeAll(() => {
  installs.push(fromTarball(), fromGit());
  // A failure is reported by the suite that waits for it.
  for (const pending of installs) pending.catch(() => undefined);
});

describe.each([
  ['npm pack, with Astro 5', 0],
  ['a git URL, with Node 24 and the newest Astro', 1],
])('installed from %s', (_, index) => {
  let root: string;
  let env: Installed['env'];
  const read = (path: string) => readFileSync(join(root, path), 'utf8');
  const starspec = (args: string[], cwd = root) =>
    sh([join(root, 'node_modules/.bin/starspec'), ...args], cwd, env);

  beforeAll(async () => {
    ({ root, env } = await installs[index]!);
    await starspec(['init']);
  }, INSTALL_TIMEOUT);

  test('the package holds its guides and manual, and no tests', () => {
    const files = glob.sync('**', {
      cwd: join(root, 'node_modules/starspec'),
      ignore: ['node_modules'],
    });
    expect(files).toEqual(expect.arrayContaining(['instructions/help.mdoc', 'docs/config.md']));
    expect(files.filter((file) => /\.(test|e2e)\./.test(file))).toEqual([]);
  });

  test('compile', async () => {
    expect(await starspec(['compile', '--strict'])).toBe('4 documents, 0 errors, 0 warnings\n');
    expect(read('dist/bundles/feature/send-feedback.toon')).toContain('feedback-kept');
    expect(read('dist/bundles/starspec/all-guides.toon')).toContain('starspec/sidebar-config');
  });

  test('a config imports @starspec/compiler', async () => {
    writeFiles(root, { 'plugin.config.mjs': PLUGIN_CONFIG });
    expect(await starspec(['check', '--config', 'plugin.config.mjs'])).toContain(
      'house-rule: Seen.',
    );
  });

  test('serve answers the client entry that init wrote', async () => {
    const client = new Client({ name: 'test', version: '1' });
    const entry = JSON.parse(read('.mcp.json')).mcpServers.starspec;
    await client.connect(new StdioClientTransport({ ...entry, cwd: root, env }));
    try {
      const answer = await client.callTool({
        name: 'get_document',
        arguments: { id: 'role/user' },
      });
      expect(JSON.stringify(answer.content)).toContain('Anyone who uses the product.');
    } finally {
      await client.close();
    }
  });

  test('build', async () => {
    // The browser tests build every guide with Astro 5.
    if (index === 0) writeFiles(root, hideGuides());
    await starspec(['build']);
    expect(read('dist/site/features/send-feedback/index.html')).toContain(
      'Every message is stored',
    );
    expect(read('dist/site/flows/send-feedback/index.html')).toContain('/diagrams/');
  });

  test('--mode=journal in a folder that holds one article and nothing else', async () => {
    const article = '---\ntype: article\nid: saws\ntitle: Saws\n---\n\nKeep them dry.\n';
    const journal = tempProject({ 'content/articles/saws.article.mdoc': article }, root);
    await starspec(['build', '--mode=journal'], journal);
    const page = readFileSync(join(journal, 'dist/site/articles/saws/index.html'), 'utf8');
    expect(page).toContain('Keep them dry.');
    expect(existsSync(join(journal, 'dist/bundles'))).toBe(false);
  });

  test("the API's types resolve, and the API runs", async () => {
    writeFiles(root, { 'script.ts': SCRIPT });
    await sh(['node', TSC, ...TSC_FLAGS, 'script.ts'], root, env);
    expect(await sh(['node', 'script.js'], root, env)).toBe('4 domain/support full function\n');
  });
});

describe('installed from npm pack, with nothing else', () => {
  let root: string;
  let example: string;
  const inPackage = (path: string) => join(root, 'node_modules/starspec', path);
  const starspec = (args: string[], cwd = example) =>
    sh(['node', inPackage('bin/starspec.js'), ...args], cwd);

  beforeAll(async () => {
    root = await install([await packOnce()]);
    example = copyExample(root);
  }, INSTALL_TIMEOUT);

  test('it is small, and only zod is both installed and bundled', () => {
    const cwd = join(root, 'node_modules');
    const files = glob.sync('**', { cwd, dot: true, stats: true });
    expect(files.reduce((sum, { stats }) => sum + stats!.size, 0)).toBeLessThan(42e6);

    const { packages } = JSON.parse(readFileSync(join(cwd, '.package-lock.json'), 'utf8'));
    const installed = Object.keys(packages).map((path) => path.replace(/.*node_modules\//, ''));
    expect(installed).toContain('satteri');
    expect(installed.length).toBeLessThan(20);

    const licences = readFileSync(inPackage('lib/LICENSES.txt'), 'utf8');
    const bundled = [...licences.matchAll(/^# (\S+) \d\S*$/gm)].map(([, name]) => name!);
    expect(bundled).toEqual(expect.arrayContaining(['zod', 'elkjs', 'gpt-tokenizer', 'yaml']));
    // A copy of zod's types beside a plugin's own zod would exhaust the memory of tsc.
    expect(bundled.filter((name) => installed.includes(name))).toEqual(['zod']);
  });

  test('every chunk and every library loads', async () => {
    const names = readdirSync(inPackage('lib')).filter(
      (name) => /\.c?js$/.test(name) && !/^cli\.js$|\.worker\.js$/.test(name),
    );
    expect(names).toContain('yaml.cjs');
    const imports = names.map((name) => `import './node_modules/starspec/lib/${name}';\n`);
    writeFiles(root, { 'load-all.js': imports.join('') });
    expect(await sh(['node', 'load-all.js'], root)).toBe('');
  });

  test('the example compiles, is traced and gives context', async () => {
    expect(await starspec(['compile', '--strict'])).toMatch(/documents, 0 errors, 0 warnings/);
    expect(await starspec(['trace'])).toContain('book-shelf');
    expect(await starspec(['context', 'feature/book-shelf', '--budget', '500'])).toMatch(
      /budgetForAll: \d+/,
    );
  });

  test('the language server answers', async () => {
    const command = [inPackage('bin/starspec.js'), 'lsp', '--stdio'];
    const server = spawn(process.execPath, command, { cwd: example, env: userEnv() });
    const connection = createProtocolConnection(server.stdout, server.stdin);
    connection.listen();
    try {
      const answer = await connection.sendRequest('initialize', {
        processId: null,
        rootUri: null,
        capabilities: {},
      });
      expect(answer).toMatchObject({ capabilities: { hoverProvider: true } });
    } finally {
      connection.dispose();
      server.kill();
    }
  });

  test('a plugin may bring its own zod, which also passes the type check', async () => {
    const project = await install([await packOnce(), 'zod@4']);
    writeFiles(project, {
      'starspec.config.ts': OWN_ZOD_CONFIG,
      ...doc(
        'role',
        'member',
        '{% role id="member" %}\n{% risk id="late" %}Is late.{% /risk %}\n{% /role %}',
      ),
    });
    await starspec(['compile'], project);
    expect(readFileSync(join(project, 'dist/bundles/role/member.toon'), 'utf8')).toContain(
      'late,low',
    );
    await sh(
      ['node', '--max-old-space-size=1024', TSC, ...TSC_FLAGS, '--noEmit', 'starspec.config.ts'],
      project,
    );
  });
});

test('the lockfile names no registry', () => {
  expect(readFileSync(join(CHECKOUT, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball:/);
});
