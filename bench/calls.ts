import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';

export async function connect(url: string): Promise<Client> {
  const client = new Client({ name: 'bench', version: '1' });
  await client.connect(new StreamableHTTPClientTransport(new URL(url)));
  return client;
}

/** Calls a tool and returns the text of its answer. Throws if the result is an error. */
export async function call(
  client: Client,
  name: string,
  input: Record<string, unknown>,
): Promise<string> {
  const { content, isError } = await client.callTool({ name, arguments: input });
  const text = content.map((part) => (part.type === 'text' ? part.text : '')).join('');
  if (isError) throw new Error(`${name}: ${text}`);
  return text;
}
