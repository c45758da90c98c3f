import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import type { Config } from '@starspec/compiler/core/config.js';
import { clipped } from '../rows.js';
import { HttpError } from './http-error.js';

export interface Access {
  /** The address to listen on; loopback by default. Any other needs a `token`. */
  host?: string | undefined;
  token?: string | undefined;
  /**
   * Names in the Host header besides the server's own, and the web pages that may call it. It is
   * asked on each request, so an edit of the config takes effect at once.
   */
  allowed?: () => Config['server'];
}

function parseUrl(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined;
}

/** The name or address in `host`, `host:port` or a URL, without brackets. */
function hostnameOf(text: string): string | undefined {
  if (isIP(text)) return text;
  return parseUrl(text.includes('://') ? text : `http://${text}`)?.hostname.replace(/^\[|\]$/g, '');
}

export function isLoopback(host: string): boolean {
  const name = hostnameOf(host) ?? '';
  return name === 'localhost' || name === '::1' || (isIP(name) === 4 && name.startsWith('127.'));
}

/** A web page can point a name of its own at this machine, but the Host header then gives it away. */
export function checkHost({ headers }: IncomingMessage, access: Access): void {
  const host = access.host || 'localhost';
  const allowedHosts = access.allowed?.().allowedHosts ?? [];
  const header = headers.host ?? '';
  const name = /^[\w.:[\]-]+$/.test(header) ? hostnameOf(header) : undefined;
  if (name !== undefined) {
    if (isLoopback(name) || [host, ...allowedHosts].map(hostnameOf).includes(name)) return;
    if (!isLoopback(host) && isIP(name)) return;
  }
  const message = `The host "${clipped(header, 100)}" is not allowed.`;
  throw new HttpError(403, `${message} Add it to server.allowedHosts in the config.`);
}

/** Returns the origin of the web page that calls, if it is one. */
export function checkOrigin({ headers }: IncomingMessage, access: Access): string | undefined {
  const { origin } = headers;
  if (origin === undefined) return undefined;
  const url = parseUrl(origin);
  if (url && url.origin !== 'null') {
    const allowed = (access.allowed?.().allowedOrigins ?? []).map((each) => parseUrl(each)?.origin);
    if (url.host === headers.host || allowed.includes(url.origin)) return origin;
  }
  const message = `The origin "${clipped(origin, 100)}" is not allowed.`;
  throw new HttpError(403, `${message} Add it to server.allowedOrigins in the config.`);
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

export function isAuthorised({ headers }: IncomingMessage, { token }: Access): boolean {
  if (!token) return true;
  const given = /^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1];
  return given !== undefined && timingSafeEqual(digest(given), digest(token));
}

export function checkToken(request: IncomingMessage, access: Access): void {
  if (isAuthorised(request, access)) return;
  const message = 'Send the value of STARSPEC_TOKEN as "Authorization: Bearer <token>".';
  throw new HttpError(401, message, { 'www-authenticate': 'Bearer' });
}
