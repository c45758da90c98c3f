// Resolves the `route` of an action or operation to the same operation in an HTTP contract.
import type { Document } from '../../core/document.js';
import type { DocumentTarget } from '../../core/edge.js';
import type { Resolver } from '../../core/resolver.js';
import type { Spec } from '../../core/spec.js';
import { formatFirstFew } from '../../core/words.js';
import { resolveDocument } from '../../graph/resolve-document.js';
import { suggestTarget } from '../../graph/unresolved.js';
import { parseRoute } from '../domains/index.js';
import { buildOperationIndex, describeAmbiguousRoute, toRouteKey } from './operation-index.js';

/** Keeps the matches in the contracts that the document's `context` names, if there are any. */
function preferContext(
  matches: DocumentTarget[],
  document: Document,
  spec: Spec,
): DocumentTarget[] {
  if (matches.length < 2) return matches;
  const named = document.references
    .filter(({ kind }) => kind === 'context')
    .map((reference) => resolveDocument(reference, document, spec).target?.document);
  const preferred = matches.filter((match) => named.includes(match.document));
  return preferred.length > 0 ? preferred : matches;
}

export const resolveRoute: Resolver = ({ text }, document, spec) => {
  // A route of the wrong form was reported when its tag was read.
  const route = parseRoute(text);
  const { byKey, byRoute, hasHttp } = spec.memo(buildOperationIndex);
  if (!route || !hasHttp) return {};
  // This declares a route, so `/users/me` is not `/users/{id}`, as it would be in an example.
  const samePath = byKey.get(toRouteKey('http', route.path)) ?? [];
  const sameRoute = samePath.filter(({ verb }) => verb === route.method.toLowerCase());
  const matches = preferContext(
    [...new Set(sameRoute.map(({ target }) => target))],
    document,
    spec,
  );
  const [target] = matches;
  if (matches.length === 1) return { target };
  if (target) {
    const refs = formatFirstFew([...new Set(matches.map((each) => each.document.ref))], 'or');
    const hint = `Add ${refs} to this document's context.`;
    return { target, problem: describeAmbiguousRoute(text, matches, hint) };
  }
  if (spec.ofType('contract').some(({ broken }) => broken)) return {};
  const otherwise = 'Add it to a contract, or correct the route.';
  const advice = suggestTarget(text, byRoute, otherwise);
  const message = `No operation of a contract has the route "${text}".`;
  return { problem: { code: 'unknown-operation', severity: 'error', message, ...advice } };
};
