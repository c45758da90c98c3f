import { McpServer, ProtocolError, ProtocolErrorCode } from '@modelcontextprotocol/server';
import { readPackageVersion } from '@starspec/compiler/base';
import { ToolError } from '../library/tool-error.js';
import { callTool, getToolByName, getToolList } from '../tools/registry.js';
import type { LibraryGetter } from '../tools/tool.js';
import { getPrompt, listPrompts } from './prompts.js';
import { listResources, readResource, RESOURCE_TEMPLATE } from './resources.js';

export const SERVER_INFO = { name: 'starspec', version: readPackageVersion() };

const INSTRUCTIONS = [
  "This server holds the product's spec, and knows which code and tests meet each requirement.",
  '- Before you edit code, call get_context with its path:line, a ref, or the task in words.',
  '- After you edit, call get_affected, run the tests that it lists, and check them with get_trace. Run all tests if it lists unmarked files, and before you finish.',
  '- With no task at hand, call get_next.',
  '- Before you change the spec, call get_impact, and get_instructions with "starspec/help". Afterwards, call get_system_status.',
  '- Mark new code and tests with a comment: @spec type/id#requirement',
  'When a document is not found, stop and say so: never invent its content.',
].join('\n');

/** Outside a tool's result, the protocol reports every mistake by the caller as `InvalidParams`. */
function runWithProtocolErrors<T>(run: () => T): T {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
    throw new ProtocolError(ProtocolErrorCode.InvalidParams, error.message);
  }
}

/**
 * Over HTTP a server is created for each request, and over stdio one server outlives many edits.
 * The handlers therefore read the current library, instead of each resource and prompt being
 * registered.
 */
export function createServer(getLibrary: LibraryGetter): McpServer {
  const mcp = new McpServer(SERVER_INFO, { instructions: INSTRUCTIONS });
  const { server } = mcp;
  server.registerCapabilities({ tools: {}, resources: {}, prompts: {} });

  server.setRequestHandler('tools/list', () => ({ tools: getToolList() }));
  server.setRequestHandler('tools/call', async ({ params }) => {
    const tool = runWithProtocolErrors(() => getToolByName(params.name));
    return callTool(tool, params.arguments, getLibrary);
  });
  server.setRequestHandler('resources/list', async ({ params }) => {
    const library = await getLibrary();
    return runWithProtocolErrors(() => listResources(library, params?.cursor));
  });
  server.setRequestHandler('resources/templates/list', () => ({
    resourceTemplates: [RESOURCE_TEMPLATE],
  }));
  server.setRequestHandler('resources/read', ({ params }) => readResource(params.uri, getLibrary));
  server.setRequestHandler('prompts/list', async () => ({
    prompts: listPrompts(await getLibrary()),
  }));
  server.setRequestHandler('prompts/get', async ({ params }) => {
    const library = await getLibrary();
    return runWithProtocolErrors(() => getPrompt(params.name, params.arguments?.request, library));
  });
  return mcp;
}
