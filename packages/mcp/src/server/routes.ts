import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { toNodeHandler } from '@modelcontextprotocol/node';
import type { McpHttpHandler } from '@modelcontextprotocol/server';
import { getErrorMessage, isObject } from '@starspec/compiler/base';
import { getStatusCounts } from '../library/status.js';
import { callTool, getToolByName, toErrorResult, TOOLS } from '../tools/registry.js';
import type { LibraryGetter } from '../tools/tool.js';
import { checkHost, checkOrigin, checkToken, isAuthorised, type AccessOptions } from './access.js';
import { readJson } from './body.js';
import { HttpError } from './http-error.js';
import { SERVER_INFO } from './server.js';

interface Route {
  methods: readonly string[];
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
}

function send(response: ServerResponse, status: number, body: unknown, headers = {}): void {
  response.writeHead(status, {
    'content-type': 'application/json; charset=utf-8',
    'cache-control': 'no-store',
    ...headers,
  });
  response.end(JSON.stringify(body));
}

/**
 * Errors have the JSON-RPC shape on every route, because MCP clients show the message from that
 * shape.
 */
function sendError(response: ServerResponse, error: unknown): void {
  if (response.headersSent) return void response.destroy();
  const { status, code, message, headers } =
    error instanceof HttpError ? error : new HttpError(500, getErrorMessage(error), {}, -32603);
  send(response, status, { jsonrpc: '2.0', id: null, error: { code, message } }, headers);
}

function createMcpRoute(handler: McpHttpHandler, access: AccessOptions): Route {
  const serve = toNodeHandler(handler);
  return {
    methods: ['POST'],
    async handle(request, response) {
      checkToken(request, access);
      await serve(request, response, await readJson(request));
    },
  };
}

function createHealthRoute(library: LibraryGetter, access: AccessOptions): Route {
  return {
    methods: ['GET', 'HEAD'],
    async handle(request, response) {
      // A load balancer has no token, so it learns that the server is up and nothing else.
      if (!isAuthorised(request, access)) return send(response, 200, { status: 'ok' });
      const tools = TOOLS.map((tool) => tool.name);
      send(response, 200, {
        status: 'ok',
        ...SERVER_INFO,
        ...getStatusCounts(await library()),
        tools,
      });
    },
  };
}

function createCallRoute(library: LibraryGetter, access: AccessOptions): Route {
  return {
    methods: ['POST'],
    async handle(request, response) {
      checkToken(request, access);
      const body = await readJson(request);
      if (!isObject(body) || typeof body.tool !== 'string') {
        throw new HttpError(400, 'Send { "tool": "<name>", "arguments": { … } }.', {}, -32600);
      }
      let tool;
      try {
        tool = getToolByName(body.tool);
      } catch (error) {
        return send(response, 404, toErrorResult(error));
      }
      send(response, 200, await callTool(tool, body.arguments, library));
    },
  };
}

export function createRouter(
  handler: McpHttpHandler,
  library: LibraryGetter,
  access: AccessOptions,
): RequestListener {
  const routes = new Map([
    ['/mcp', createMcpRoute(handler, access)],
    ['/mcp/health', createHealthRoute(library, access)],
    ['/api/call', createCallRoute(library, access)],
  ]);

  async function dispatch(request: IncomingMessage, response: ServerResponse): Promise<void> {
    checkHost(request, access);
    const origin = checkOrigin(request, access);
    response.setHeader('vary', 'Origin');
    if (origin) response.setHeader('access-control-allow-origin', origin);

    const route = routes.get((request.url ?? '').replace(/\/?(\?.*)?$/, ''));
    if (!route) {
      throw new HttpError(404, `Not found. The routes are ${[...routes.keys()].join(', ')}.`);
    }
    const allow = route.methods.join(', ');
    if (request.method === 'OPTIONS') {
      const requestedHeaders = request.headers['access-control-request-headers'] ?? 'content-type';
      const cors = {
        'access-control-allow-methods': allow,
        'access-control-allow-headers': requestedHeaders,
      };
      response.writeHead(204, { allow, ...cors }).end();
    } else if (route.methods.includes(request.method ?? '')) await route.handle(request, response);
    else throw new HttpError(405, `Method not allowed. Use ${route.methods[0]}.`, { allow });
  }

  return (request, response) => {
    dispatch(request, response).catch((error: unknown) => sendError(response, error));
  };
}
