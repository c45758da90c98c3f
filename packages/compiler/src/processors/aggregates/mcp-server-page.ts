import { defineAggregate } from '../../core/aggregate-processor.js';
import { code, fence, heading, paragraph, table } from '../../render/elements.js';

const ENDPOINT = 'http://localhost:3000/mcp';

/**
 * The description of each tool for human readers. A test in the MCP package checks this list
 * against the server's real tools.
 */
export const MCP_TOOLS = [
  [
    'get_context',
    'id, budget?',
    'What governs a ref, a place in the code or a task in words, within a token budget',
  ],
  ['get_document', 'id', 'One document, one item of it, or an aggregate'],
  ['search', 'query, type?, limit?', 'The best matching documents and items, each with a snippet'],
  ['list_documents', 'type?, domain?, status?, tag?, cursor?', 'Refs, titles and summaries'],
  ['get_instructions', 'path', 'A guide to the language, a tag or a workflow'],
  ['get_system_status', '', 'The errors and warnings of the spec and of its trace'],
  ['get_impact', 'id', 'The documents, code and tests that depend on a ref or a place in the code'],
  [
    'get_trace',
    'id?, state?, cursor?',
    'The state, code and tests of each requirement, and the problems in tracing them',
  ],
  ['get_affected', 'rev?', 'The requirements that a change touches, and the tests to run'],
  ['get_next', 'limit?', 'The open work, most urgent first'],
] as const;

function formatClientConfig(entry: object): string {
  return JSON.stringify({ mcpServers: { starspec: entry } }, null, 2);
}

export const mcpServerPage = defineAggregate({
  id: 'mcp-server',
  title: 'MCP Server',
  description: 'How to connect a coding agent to this spec.',
  collect: () => [...MCP_TOOLS],
  render: (tools) => [
    heading(2, 'Connect'),
    paragraph(
      ['Run ', code('starspec serve'), ' or ', code('starspec dev'), ' in the project, '],
      "and add this to the agent's MCP settings:",
    ),
    fence(formatClientConfig({ type: 'http', url: ENDPOINT }), 'json'),
    paragraph('Or let the agent start the server itself:'),
    fence(
      formatClientConfig({
        command: 'npx',
        args: ['--no-install', 'starspec', 'serve', '--stdio'],
      }),
      'json',
    ),
    heading(2, 'Tools'),
    ...table(
      ['Tool', 'Arguments', 'Returns'],
      tools.map(([name, input, returns]) => [code(name), input && code(input), returns]),
    ),
    paragraph(
      ['Each document is also a resource, ', code('starspec://type/id'), ', '],
      'and each workflow a prompt.',
    ),
    heading(2, 'Endpoints'),
    ...table(
      ['Route', 'Serves'],
      [
        [code('POST /mcp'), 'MCP over Streamable HTTP'],
        [code('GET /mcp/health'), 'Whether the server is up'],
        [
          code('POST /api/call'),
          ['One tool call as plain JSON: ', code('{ "tool", "arguments" }')],
        ],
      ],
    ),
  ],
});
