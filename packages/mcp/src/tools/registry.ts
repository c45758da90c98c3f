import type { CallToolResult, Tool as ListedTool } from '@modelcontextprotocol/server';
import { z } from 'zod';
import {
  formatSeries,
  getErrorMessage,
  isObject,
  suggestCorrection,
  truncateLine,
  UsageError,
  type JsonObject,
} from '@starspec/compiler/base';
import type { Library } from '../library/library.js';
import { ToolError } from '../library/tool-error.js';
import { toCachedToon } from '../library/toon.js';
import { getAffected } from './get-affected.js';
import { getContext } from './get-context.js';
import { getDocument } from './get-document.js';
import { getImpact } from './get-impact.js';
import { getInstructions } from './get-instructions.js';
import { getNext } from './get-next.js';
import { getSystemStatus } from './get-system-status.js';
import { getTrace } from './get-trace.js';
import { listDocuments } from './list-documents.js';
import { search } from './search.js';
import { getFreshness, type LibraryGetter, type Tool } from './tool.js';

export const TOOLS: readonly Tool[] = [
  getContext,
  getDocument,
  search,
  listDocuments,
  getInstructions,
  getSystemStatus,
  getImpact,
  getTrace,
  getAffected,
  getNext,
];

function toListedTool({ name, description, input }: Tool): ListedTool {
  const { properties, required } = z.toJSONSchema(input, {
    io: 'input',
    // The bounds are checked on each call, so listing them would only cost tokens.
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

let cachedToolList: ListedTool[] | undefined;

export function getToolList(): ListedTool[] {
  return (cachedToolList ??= TOOLS.map(toListedTool));
}

export function getToolByName(name: string): Tool {
  const tool = TOOLS.find((each) => each.name === name);
  if (tool) return tool;
  const names = TOOLS.map((each) => each.name);
  const { hint } = suggestCorrection(name, names, `The tools are ${formatSeries(names, 'and')}.`);
  throw new ToolError('unknown-tool', `Unknown tool "${truncateLine(name, 80)}". ${hint}`);
}

function formatSignature(tool: Tool): string {
  const { properties = {}, required = [] } = toListedTool(tool).inputSchema;
  const names = Object.keys(properties).map((key) => (required.includes(key) ? key : `${key}?`));
  return `${tool.name}(${names.join(', ')})`;
}

/** What would be wrong usage in a shell, such as an unknown revision, is a bad argument here. */
async function runWithToolErrors(
  tool: Tool,
  input: unknown,
  library: Library,
): Promise<JsonObject> {
  try {
    return await tool.run(input, library);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new ToolError('bad-arguments', [error.message, error.hint].filter(Boolean).join(' '));
  }
}

/** Checks the arguments and runs the tool. */
export async function runTool(tool: Tool, input: unknown, library: Library): Promise<JsonObject> {
  // Some clients send null for an argument that they leave out.
  const given = isObject(input)
    ? Object.fromEntries(Object.entries(input).filter(([, value]) => value !== null))
    : (input ?? {});
  const parsed = tool.input.safeParse(given, {
    error: (issue) => (issue.input === undefined ? 'Required' : undefined),
  });
  if (parsed.success) return runWithToolErrors(tool, parsed.data, library);
  const problems = parsed.error.issues.map(({ path, message }) =>
    [...path.map(String), truncateLine(message, 200)].join(': '),
  );
  throw new ToolError(
    'bad-arguments',
    `Bad arguments for ${formatSignature(tool)}. ${problems.join('. ')}.`,
  );
}

export function toErrorResult(error: unknown): CallToolResult {
  const text =
    error instanceof ToolError ? error.message : `Internal error: ${getErrorMessage(error)}`;
  return { content: [{ type: 'text', text }], isError: true };
}

/**
 * A "not found" error tells an agent to stop, so it must not be caused by a file that the watcher
 * has not seen yet. The call is retried once all saved files are compiled.
 */
async function runToolWithRetry(
  tool: Tool,
  input: unknown,
  getLibrary: LibraryGetter,
): Promise<JsonObject> {
  const library = await getLibrary(getFreshness(tool, input));
  try {
    return await runTool(tool, input, library);
  } catch (error) {
    if (!(error instanceof ToolError) || error.reason !== 'not-found') throw error;
    const newerLibrary = await getLibrary('saved');
    if (newerLibrary === library) throw error;
    return runTool(tool, input, newerLibrary);
  }
}

export async function callTool(
  tool: Tool,
  input: unknown,
  getLibrary: LibraryGetter,
): Promise<CallToolResult> {
  try {
    return {
      content: [
        { type: 'text', text: toCachedToon(await runToolWithRetry(tool, input, getLibrary)) },
      ],
    };
  } catch (error) {
    return toErrorResult(error);
  }
}
