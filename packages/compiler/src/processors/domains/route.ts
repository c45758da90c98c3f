// The `route` of an action or operation. The contracts subject resolves it, if there is a contract.
import { createRefSchema } from '../../core/attributes.js';
import type { FieldChange } from '../../core/diff.js';
import { findClosestMatches } from '../../core/suggest.js';
import type { ParseContext } from '../../core/tag-processor.js';
import { getAttributePosition, type Tag } from '../../core/tag.js';

export const HTTP_METHODS = 'get put post delete options head patch trace query connect'.split(' ');

const METHODS = HTTP_METHODS.map((method) => method.toUpperCase());
const PATH = /^\/(?:[^\s{}?#]|\{[^\s{}/?#]+\})*$/;

export interface Route {
  method: string;
  path: string;
}

export const routeAttribute = createRefSchema({ form: 'route' })
  .optional()
  .describe('Its HTTP method and path, such as `DELETE /bookings/{id}`');

/** Returns undefined unless the text is a method in capitals and a path. */
export function parseRoute(text: string): Route | undefined {
  const [method = '', path = '', ...rest] = text.split(/\s+/);
  const isValid = METHODS.includes(method) && PATH.test(path) && rest.length === 0;
  return isValid ? { method, path } : undefined;
}

/** Parameters match regardless of their names, so `{id}`, `:id` and `<id>` all become `{}`. */
export function removeParameterNames(path: string): string {
  return path.replace(/\{[^{}/]*\}|<[^<>/]*>|(?<=\/):\w+/g, '{}');
}

/** Returns a text that is the same for all the ways to write one route. */
export function normaliseRoute(text: string): string {
  return removeParameterNames(text.replace(/\s+/g, ' ').replace(/(?<=\S)\/$/, ''));
}

/** Corrects a misspelt method, and drops a host or a query from the path. */
function correctRoute(text: string): string | undefined {
  const [written = '', url, ...rest] = text.split(/\s+/);
  const upper = written.toUpperCase();
  const method = METHODS.includes(upper) ? upper : findClosestMatches(upper, METHODS)[0];
  if (!method || !url || rest.length > 0) return undefined;
  const corrected = `${method} /${url.replace(/^(https?:\/\/[^/]*)?\/?|[?#].*/g, '')}`;
  return parseRoute(corrected) ? corrected : undefined;
}

export function checkRoute<A extends { route?: string | undefined }>(
  tag: Tag<A>,
  { report }: ParseContext,
): undefined {
  const from = tag.attributes.route;
  if (!from || parseRoute(from)) return;
  const to = correctRoute(from);
  report({
    code: 'invalid-value',
    at: getAttributePosition(tag, 'route'),
    message: `"${from}" is not a route.`,
    ...(to
      ? { hint: `Write "${to}".`, fix: { from, to } }
      : { hint: 'Write a method and a path, such as "DELETE /comments/{id}".' }),
  });
}

export function explainRouteBreak({ name, before, after }: FieldChange): string | undefined {
  if (name !== 'route' || before === undefined) return undefined;
  const isSame = after !== undefined && normaliseRoute(before) === normaliseRoute(after);
  return isSame ? undefined : 'Callers rely on its route.';
}
