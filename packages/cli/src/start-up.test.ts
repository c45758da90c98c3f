import { chmodSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { BIN, readTree, starspec, tempProject } from '#testing/cli.js';
import { copyExample } from '#testing/example.js';

const LIB = pathToFileURL(join(dirname(BIN), '../lib/')).href;

const ZOD = /node_modules\/zod\//;
const MCP_SDK = /node_modules\/@modelcontextprotocol\//;
const CHOKIDAR = /node_modules\/chokidar\//;
const ASTRO = /node_modules\/astro\//;
const PIPELINE = /^packages\/compiler\/src\/passes\//;

/** The large libraries that only some specs or some commands need. */
const ON_DEMAND = {
  Babel: /node_modules\/jiti\/dist\/babel/,
  BibTeX: /node_modules\/@retorquere\//,
  DBML: /node_modules\/@dbml\//,
  Gherkin: /node_modules\/@cucumber\/gherkin\//,
  Graphviz: /node_modules\/@viz-js\//,
  icons: /node_modules\/@iconify-json\//,
  Mermaid: /node_modules\/beautiful-mermaid\//,
  Pug: /node_modules\/pug-lexer\//,
  tokenizer: /node_modules\/gpt-tokenizer\//,
  translations: /node_modules\/zod\/v4\/locales\/fr\./,
  'language server': /node_modules\/vscode-languageserver\//,
};

let root: string;

beforeAll(async () => {
  root = tempProject();
  expect(await starspec(['init'], root)).toMatchObject({ status: 0 });
  expect(await starspec(['compile'], root)).toMatchObject({ status: 0 });
});

/** The bundler names each source file in a comment above its code. */
function listSources(url: string): string[] {
  if (!url.startsWith(LIB)) return [url];
  const chunk = readFileSync(fileURLToPath(url), 'utf8');
  return chunk.match(/(?<=^\/\/ )(packages|node_modules)\/\S+$/gm) ?? [];
}

/** V8's coverage report names every script that a run loads, whether imported or required. */
function readLoadedFiles(coverage: string): string[] {
  return Object.values(readTree(coverage))
    .flatMap((report) => (JSON.parse(report) as { result: { url: string }[] }).result)
    .flatMap(({ url }) => listSources(url));
}

async function listLoadedFiles(line: string, cwd = root): Promise<string[]> {
  const coverage = tempProject();
  const run = await starspec(line.split(' '), cwd, { NODE_V8_COVERAGE: coverage });
  expect(run).toMatchObject({ status: 0 });
  return readLoadedFiles(coverage);
}

async function listLibraries(line: string, cwd = root): Promise<string[]> {
  const files = await listLoadedFiles(line, cwd);
  return Object.entries(ON_DEMAND).flatMap(([name, pattern]) =>
    files.some((file) => pattern.test(file)) ? name : [],
  );
}

function listCommands(files: string[]): string[] {
  return [...new Set(files)]
    .filter((file) => file.startsWith('packages/cli/src/commands/'))
    .map((file) => basename(file, '.ts'));
}

test.each(['--help', '--version', 'help'])('%s loads no command and no zod', async (line) => {
  const files = await listLoadedFiles(line);
  expect(files).toContain('packages/cli/src/program.ts');
  expect(listCommands(files)).toEqual([]);
  expect(files.filter((file) => ZOD.test(file))).toEqual([]);
});

test.each([
  {
    line: 'check',
    command: 'check',
    needed: [ZOD, PIPELINE],
    unwanted: [MCP_SDK, ASTRO, CHOKIDAR],
  },
  { line: '--mode=full', command: 'compile', needed: [PIPELINE], unwanted: [MCP_SDK, CHOKIDAR] },
  { line: 'help dev', command: 'dev', needed: [MCP_SDK], unwanted: [ASTRO, CHOKIDAR] },
  {
    line: 'get starspec/help --bundles dist/bundles',
    command: 'get',
    needed: [],
    unwanted: [PIPELINE],
  },
])('$line loads $command and no other command', async ({ line, command, needed, unwanted }) => {
  const files = await listLoadedFiles(line);
  const isLoaded = (pattern: RegExp) => files.some((file) => pattern.test(file));
  expect(listCommands(files)).toEqual([command]);
  expect(needed.filter(isLoaded)).toEqual(needed);
  expect(unwanted.filter(isLoaded)).toEqual([]);
});

test.each([
  ['check', []],
  ['trace', []],
  ['search feedback', []],
  ['context feature/send-feedback --budget 100000', []],
  ['context feature/send-feedback --budget 100', ['tokenizer']],
  ['rename role/user member --dry-run', []],
])('in the starter, %s loads only the large libraries that it uses', async (line, expected) => {
  expect(await listLibraries(line)).toEqual(expected);
});

test('lsp loads the language server', async () => {
  const coverage = tempProject();
  await starspec(['lsp'], root, { NODE_V8_COVERAGE: coverage });
  expect(readLoadedFiles(coverage).join()).toMatch(ON_DEMAND['language server']);
});

const PARSERS = [/@markdoc\/markdoc\//, /\/gray-matter\//, /satteri/];

test('check on the starter goes through Markdoc, gray-matter and fast-glob', async () => {
  const starter = tempProject();
  await starspec(['init'], starter);
  const files = (await listLoadedFiles('check', starter)).join('\n');
  for (const library of [...PARSERS.slice(0, 2), /\/fast-glob\//]) expect(files).toMatch(library);
});

describe('the example', () => {
  let example: string;
  let libraries: string[];

  beforeAll(async () => {
    example = copyExample();
    libraries = await listLibraries('compile', example);
  });

  test('loads the libraries that its content needs', () => {
    expect(libraries).toEqual([
      'Babel',
      'BibTeX',
      'DBML',
      'Gherkin',
      'Graphviz',
      'icons',
      'Mermaid',
      'Pug',
    ]);
  });

  test('after a compile, no command that only reads it parses a file', async () => {
    const feature = 'feature/book-shelf';
    for (const line of ['check', 'trace', 'search shelf', `get ${feature}`, `context ${feature}`]) {
      const files = await listLoadedFiles(line, example);
      const { BibTeX, DBML, Mermaid, Pug } = ON_DEMAND;
      const parsers = [...PARSERS, BibTeX, DBML, Mermaid, Pug];
      expect(
        parsers.filter((each) => files.some((file) => each.test(file))),
        line,
      ).toEqual([]);
    }
  });
});

test("zod's translations are loaded when a config asks for one", async () => {
  const config = `import { z } from 'starspec';
const error = z.locales.fr().localeError;
export default { title: z.string().safeParse(1, { error }).error.issues[0].message };`;
  const project = tempProject({ ...readTree(root), 'starspec.config.js': config });
  expect(await listLibraries('compile', project)).toContain('translations');
  expect(Object.values(readTree(join(project, 'src'))).join()).toContain('Entrée invalide');
});

test('check keeps compiled code in the temporary folder, and not in the project', async () => {
  const project = tempProject({ ...readTree(root), 'node_modules/.keep': '' });
  const before = readTree(project);
  const TMPDIR = tempProject();
  expect(await starspec(['check'], project, { TMPDIR })).toMatchObject({ status: 0 });
  expect(readTree(project)).toEqual(before);
  expect(Object.keys(readTree(TMPDIR)).join()).toMatch(/starspec-cache-\w+\/config\//);
});

test('a cache folder that others can write to is not used', async () => {
  const TMPDIR = tempProject();
  const cache = join(TMPDIR, `starspec-cache-${process.getuid?.()}`);
  mkdirSync(cache);
  chmodSync(cache, 0o777);
  expect(await starspec(['check'], root, { TMPDIR })).toMatchObject({ status: 0 });
  expect(readdirSync(cache)).toEqual([]);
});
