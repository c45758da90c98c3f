import { McpServer, ProtocolError, ProtocolErrorCode } from '@modelcontextprotocol/server';
import { packageVersion } from '@starspec/compiler/package-root.js';
import { getPrompt, listPrompts } from './prompts.js';
import { listResources, readResource, RESOURCE_TEMPLATE } from './resources.js';
import { Refusal, type CurrentLibrary } from './tools/tool.js';
import { callTool, toolList, toolNamed } from './tools/toolbox.js';

export const SERVER_INFO = { name: 'starspec', version: packageVersion() };

const INSTRUCTIONS =
  "This server holds the product's spec. Before implementing a feature, call get_context. " +
  'Before writing or changing a spec, call get_instructions with "starspec/help". ' +
  'When a document is not found, stop and say so: never invent its content.';

/** Outside a tool's own result, the protocol has one error for all that a caller got wrong. */
function orInvalidParams<T>(run: () => T): T {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new ProtocolError(ProtocolErrorCode.InvalidParams, error.message);
  }
}

/**
 * Over HTTP a server is made for each request, and over stdio one outlives many edits. So it
 * registers handlers that read the current library, and not a copy of each resource and prompt.
 */
export function createServer(current: CurrentLibrary): McpServer {
  const mcp = new McpServer(SERVER_INFO, { instructions: INSTRUCTIONS });
  const { server } = mcp;
  server.registerCapabilities({ tools: {}, resources: {}, prompts: {} });

  server.setRequestHandler('tools/list', () => ({ tools: toolList() }));
  server.setRequestHandler('tools/call', async ({ params }) => {
    const tool = orInvalidParams(() => toolNamed(params.name));
    return callTool(tool, params.arguments, current);
  });
  server.setRequestHandler('resources/list', async ({ params }) => {
    const library = await current();
    return orInvalidParams(() => listResources(library, params?.cursor));
  });
  server.setRequestHandler('resources/templates/list', () => ({
    resourceTemplates: [RESOURCE_TEMPLATE],
  }));
  server.setRequestHandler('resources/read', async ({ params }) =>
    readResource(params.uri, await current()),
  );
  server.setRequestHandler('prompts/list', async () => ({ prompts: listPrompts(await current()) }));
  server.setRequestHandler('prompts/get', async ({ params }) => {
    const library = await current();
    return orInvalidParams(() => getPrompt(params.name, params.arguments?.request, library));
  });
  return mcp;
}
