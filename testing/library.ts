import { fileURLToPath } from 'node:url';
import { decode, encode } from '@toon-format/toon';
import { buildLibraryBundles } from '@starspec/cli/agents/bundles.js';
import type { JsonObject } from '@starspec/compiler/core/json.js';
import { openProject } from '@starspec/compiler/project.js';
import { Library } from '@starspec/mcp/library.js';
import { getToolByName, runTool } from '@starspec/mcp/tools/registry.js';
import { load } from './project.js';

/** What the MCP server would answer from, for these files. */
export async function libraryOf(files: Record<string, string>, previous?: Library) {
  return new Library(buildLibraryBundles((await load(files)).spec), previous);
}

/** The example spec, and its library. */
export async function exampleLibrary() {
  const root = fileURLToPath(new URL('..', import.meta.url));
  const spec = await (await openProject({ root })).load();
  return { spec, library: new Library(buildLibraryBundles(spec)) };
}

/** A tool's answer as a client decodes it. A refusal throws. */
export async function ask(library: Library, tool: string, input: object = {}) {
  return decode(encode(await runTool(getToolByName(tool), input, library))) as JsonObject;
}

/** One column of a table. */
export function column(table: unknown, name: string): unknown[] {
  return ((table ?? []) as JsonObject[]).map((row) => row[name]);
}
