import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { BIN, readTree, starspec, tempProject } from '#testing/cli.js';

const LIB = pathToFileURL(join(dirname(BIN), '../lib/')).href;

const ZOD = /node_modules\/zod\//;
const MCP_SDK = /node_modules\/@modelcontextprotocol\//;
const CHOKIDAR = /node_modules\/chokidar\//;
const ASTRO = /node_modules\/astro\//;
const PIPELINE = /^packages\/compiler\/src\/passes\//;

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
async function listLoadedFiles(line: string): Promise<string[]> {
  const coverage = tempProject();
  const run = await starspec(line.split(' '), root, { NODE_V8_COVERAGE: coverage });
  expect(run).toMatchObject({ status: 0 });
  return Object.values(readTree(coverage))
    .flatMap((report) => (JSON.parse(report) as { result: { url: string }[] }).result)
    .flatMap(({ url }) => listSources(url));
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
  { line: 'help dev', command: 'dev', needed: [MCP_SDK, CHOKIDAR], unwanted: [ASTRO] },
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
