import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import type { Config } from '@starspec/compiler/core';
import { truncateLine } from '@starspec/compiler/base';
import { HttpError } from './http-error.js';

export interface AccessOptions {
  /** The address to listen on, which is loopback by default. Any other address needs a `token`. */
  host?: string | undefined;
  token?: string | undefined;
  /**
   * Returns the extra names allowed in the Host header, and the origins that may call the server.
   * It is called on each request, so a change to the config takes effect at once.
   */
  allowed?: () => Config['server'];
}

function parseUrl(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined;
}

/** Returns the name or address in `host`, `host:port` or a URL, without brackets. */
function parseHostname(text: string): string | undefined {
  if (isIP(text)) return text;
  return parseUrl(text.includes('://') ? text : `http://${text}`)?.hostname.replace(/^\[|\]$/g, '');
}

export function isLoopback(host: string): boolean {
  const name = parseHostname(host) ?? '';
  return name === 'localhost' || name === '::1' || (isIP(name) === 4 && name.startsWith('127.'));
}

/**
 * Guards against DNS rebinding. A web page can point its own host name at this machine, but the
 * Host header then holds that name.
 */
export function checkHost({ headers }: IncomingMessage, access: AccessOptions): void {
  const host = access.host || 'localhost';
  const allowedHosts = access.allowed?.().allowedHosts ?? [];
  const header = headers.host ?? '';
  const name = /^[\w.:[\]-]+$/.test(header) ? parseHostname(header) : undefined;
  if (name !== undefined) {
    if (isLoopback(name) || [host, ...allowedHosts].map(parseHostname).includes(name)) return;
    if (!isLoopback(host) && isIP(name)) return;
  }
  const message = `The host "${truncateLine(header, 100)}" is not allowed.`;
  throw new HttpError(403, `${message} Add it to server.allowedHosts in the config.`);
}

/**
 * Returns the origin of the calling web page, or undefined if the request has none. Throws if the
 * origin is not allowed.
 */
export function checkOrigin(
  { headers }: IncomingMessage,
  access: AccessOptions,
): string | undefined {
  const { origin } = headers;
  if (origin === undefined) return undefined;
  const url = parseUrl(origin);
  if (url && url.origin !== 'null') {
    const allowed = (access.allowed?.().allowedOrigins ?? []).map((each) => parseUrl(each)?.origin);
    if (url.host === headers.host || allowed.includes(url.origin)) return origin;
  }
  const message = `The origin "${truncateLine(origin, 100)}" is not allowed.`;
  throw new HttpError(403, `${message} Add it to server.allowedOrigins in the config.`);
}

function hashToken(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

export function isAuthorised({ headers }: IncomingMessage, { token }: AccessOptions): boolean {
  if (!token) return true;
  const given = /^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1];
  return given !== undefined && timingSafeEqual(hashToken(given), hashToken(token));
}

export function checkToken(request: IncomingMessage, access: AccessOptions): void {
  if (isAuthorised(request, access)) return;
  const message = 'Send the value of STARSPEC_TOKEN as "Authorization: Bearer <token>".';
  throw new HttpError(401, message, { 'www-authenticate': 'Bearer' });
}
