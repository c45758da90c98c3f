import { fileURLToPath } from 'node:url';
import { decode, encode } from '@toon-format/toon';
import type { JsonObject } from '@starspec/compiler/core/json.js';
import { openProject } from '@starspec/compiler/project.js';
import { Library } from '@starspec/mcp/library.js';
import { answer, toolNamed } from '@starspec/mcp/tools/toolbox.js';
import { bundlesOf } from '../packages/cli/src/agents/bundles.js';
import { load } from './project.js';

/** What the MCP server would answer from, for these files. */
export async function libraryOf(files: Record<string, string>, previous?: Library) {
  return new Library(bundlesOf((await load(files)).spec), previous);
}

/** The example spec, and its library. */
export async function exampleLibrary() {
  const root = fileURLToPath(new URL('..', import.meta.url));
  const spec = await (await openProject({ root })).load();
  return { spec, library: new Library(bundlesOf(spec)) };
}

/** A tool's answer as a client decodes it. A refusal throws. */
export async function ask(library: Library, tool: string, input: object = {}) {
  return decode(encode(await answer(toolNamed(tool), input, library))) as JsonObject;
}

/** One column of a table. */
export function column(table: unknown, name: string): unknown[] {
  return ((table ?? []) as JsonObject[]).map((row) => row[name]);
}
