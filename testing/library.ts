import { fileURLToPath } from 'node:url';
import { decode, encode } from '@toon-format/toon';
import type { JsonObject } from '@starspec/compiler/base';
import { buildLibraryBundles, openProject } from '@starspec/compiler/project';
import { getToolByName, Library, runTool } from '@starspec/mcp';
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
