import type { CallToolResult, Tool as ListedTool } from '@modelcontextprotocol/server';
import { z } from 'zod';
import { isObject, type JsonObject } from '@starspec/compiler/core/json.js';
import { didYouMean } from '@starspec/compiler/core/suggest.js';
import { messageOf } from '@starspec/compiler/core/usage-error.js';
import { series } from '@starspec/compiler/core/words.js';
import type { Library } from '../library.js';
import { clipped } from '../rows.js';
import { toonOf } from '../toon.js';
import { getContext } from './get-context.js';
import { getDocument } from './get-document.js';
import { getImpact } from './get-impact.js';
import { getInstructions } from './get-instructions.js';
import { getSystemStatus } from './get-system-status.js';
import { getTrace } from './get-trace.js';
import { listDocuments } from './list-documents.js';
import { search } from './search.js';
import { Refusal, type CurrentLibrary, type Tool } from './tool.js';

export const TOOLS: readonly Tool[] = [
  getContext,
  getDocument,
  search,
  listDocuments,
  getInstructions,
  getSystemStatus,
  getImpact,
  getTrace,
];

function listed({ name, description, input }: Tool): ListedTool {
  const { properties, required } = z.toJSONSchema(input, {
    io: 'input',
    // The bounds are checked on each call. In the list they would only cost tokens.
    override({ jsonSchema }) {
      delete jsonSchema.minimum;
      delete jsonSchema.maximum;
      delete jsonSchema.minLength;
      delete jsonSchema.maxLength;
    },
  });
  const inputSchema = { type: 'object', properties, ...(required && { required }) };
  return {
    name,
    description,
    inputSchema: inputSchema as ListedTool['inputSchema'],
    annotations: { readOnlyHint: true },
  };
}

let list: ListedTool[] | undefined;

export function toolList(): ListedTool[] {
  return (list ??= TOOLS.map(listed));
}

export function toolNamed(name: string): Tool {
  const tool = TOOLS.find((each) => each.name === name);
  if (tool) return tool;
  const names = TOOLS.map((each) => each.name);
  const { hint } = didYouMean(name, names, `The tools are ${series(names, 'and')}.`);
  throw new Refusal('unknown-tool', `Unknown tool "${clipped(name, 80)}". ${hint}`);
}

function usageOf(tool: Tool): string {
  const { properties = {}, required = [] } = listed(tool).inputSchema;
  const names = Object.keys(properties).map((key) => (required.includes(key) ? key : `${key}?`));
  return `${tool.name}(${names.join(', ')})`;
}

/** Checks the arguments and runs the tool. */
export async function answer(tool: Tool, input: unknown, library: Library): Promise<JsonObject> {
  // Some clients send null for an argument that they leave out.
  const given = isObject(input)
    ? Object.fromEntries(Object.entries(input).filter(([, value]) => value !== null))
    : (input ?? {});
  const parsed = tool.input.safeParse(given, {
    error: (issue) => (issue.input === undefined ? 'Required' : undefined),
  });
  if (parsed.success) return tool.run(parsed.data, library);
  const faults = parsed.error.issues.map(({ path, message }) =>
    [...path.map(String), clipped(message, 200)].join(': '),
  );
  throw new Refusal('bad-arguments', `Bad arguments for ${usageOf(tool)}. ${faults.join('. ')}.`);
}

export function failure(error: unknown): CallToolResult {
  const text = error instanceof Refusal ? error.message : `Internal error: ${messageOf(error)}`;
  return { content: [{ type: 'text', text }], isError: true };
}

/** A miss tells an agent to stop, so it must not be for a file that the watcher has yet to see. */
async function freshAnswer(
  tool: Tool,
  input: unknown,
  current: CurrentLibrary,
): Promise<JsonObject> {
  const library = await current(tool.freshness);
  try {
    return await answer(tool, input, library);
  } catch (error) {
    if (!(error instanceof Refusal) || error.reason !== 'not-found') throw error;
    const later = await current('saved');
    if (later === library) throw error;
    return answer(tool, input, later);
  }
}

export async function callTool(
  tool: Tool,
  input: unknown,
  current: CurrentLibrary,
): Promise<CallToolResult> {
  try {
    return { content: [{ type: 'text', text: toonOf(await freshAnswer(tool, input, current)) }] };
  } catch (error) {
    return failure(error);
  }
}
