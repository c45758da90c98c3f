import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, posix } from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.md': 'text/markdown; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.xml': 'application/xml',
};

export interface StaticServer {
  origin: string;
  close(): Promise<void>;
}

/** The file that a static host would answer a URL's path with. */
export function fileFor(dir: string, base: string, pathname: string): string | undefined {
  const path = posix.normalize(decodeURIComponent(pathname));
  if (path !== base && !path.startsWith(`${base}/`)) return undefined;
  const file = join(dir, path.slice(base.length));
  return [file, join(file, 'index.html')].find((f) => existsSync(f) && statSync(f).isFile());
}

/** Serves a folder under `base`, on a free loopback port. */
export async function serveFolder(dir: string, base = ''): Promise<StaticServer> {
  const server = createServer((request, response) => {
    const file = fileFor(dir, base, new URL(request.url!, 'http://localhost').pathname);
    if (!file) return void response.writeHead(404).end('Not found');
    const type = TYPES[extname(file)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type }).end(readFileSync(file));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}
