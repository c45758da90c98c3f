import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { Client as OldClient } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport as OldStdio } from '@modelcontextprotocol/sdk/client/stdio.js';
import { StreamableHTTPClientTransport as OldHttp } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { decode } from '@toon-format/toon';
import { BIN } from './cli.js';

export type AnyClient = Client | OldClient;

/** The 2.x client speaks the 2025 protocol unless it is told otherwise. */
export type ClientKind = '1.x' | '2.x' | '2.x on the 2026 protocol';

const INFO = { name: 'test', version: '1' };

/**
 * Connects to a server's URL, or over stdio to a server that the client starts in a project folder.
 */
export async function connect(
  kind: ClientKind,
  to: { url: string } | { root: string },
): Promise<AnyClient> {
  const child = {
    command: process.execPath,
    args: [BIN, 'serve', '--stdio', ...('root' in to ? ['--root', to.root] : [])],
    stderr: 'ignore' as const,
  };
  if (kind === '1.x') {
    const client = new OldClient(INFO);
    await client.connect('url' in to ? new OldHttp(new URL(to.url)) : new OldStdio(child));
    return client;
  }
  const mode = kind === '2.x' ? 'legacy' : { pin: '2026-07-28' };
  const client = new Client(INFO, { versionNegotiation: { mode } });
  await client.connect(
    'url' in to
      ? new StreamableHTTPClientTransport(new URL(to.url))
      : new StdioClientTransport(child),
  );
  return client;
}

export async function callText(client: AnyClient, name: string, input = {}) {
  const { content, isError = false } = await client.callTool({ name, arguments: input });
  return { text: (content as { text: string }[])[0]!.text, isError };
}

/** A tool's answer, decoded. An error result throws. */
export async function call(client: AnyClient, name: string, input = {}) {
  const { text, isError } = await callText(client, name, input);
  if (isError) throw new Error(text);
  return decode(text);
}
