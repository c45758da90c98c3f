// Resolves a route, such as `POST /loans` or `asyncapi publish loan.created`, to an operation of a
// contract.
import type { Document } from '../../core/document.js';
import type { DocumentTarget } from '../../core/edge.js';
import type { Resolver } from '../../core/resolver.js';
import type { Spec } from '../../core/spec.js';
import { formatSeries } from '../../core/words.js';
import { suggestTarget } from '../../graph/unresolved.js';
import { findLinkedDocuments } from '../artifacts/index.js';
import {
  buildOperationIndex,
  describeAmbiguousRoute,
  getProtocolFamily,
  MAX_CANDIDATES,
  toRouteKey,
  type IndexedOperation,
} from './operation-index.js';

const ROUTE = /^(?:(openapi|asyncapi|json-?rpc):?\s+)?(?:([a-z]+)\s+)?(\S+)$/i;

/** Returns whether a route with concrete values, such as `/loans/42`, matches a route template. */
function matchesTemplate(key: string, template: string): boolean {
  const [parts, templateParts] = [key.split('/'), template.split('/')];
  return (
    parts.length === templateParts.length &&
    templateParts.every(
      (templatePart, index) => templatePart === '{}' || templatePart === parts[index],
    )
  );
}

function findMatchingOperations(text: string, spec: Spec): DocumentTarget[] {
  const [, protocol = '', written, name = ''] = ROUTE.exec(text) ?? [];
  const verb = written?.toLowerCase();
  const key = toRouteKey(getProtocolFamily(protocol), name);
  const { byKey } = spec.memo(buildOperationIndex);
  const filterByVerb = (entries: IndexedOperation[]): IndexedOperation[] =>
    entries.filter((entry) => !verb || entry.verb === verb);
  const named = byKey.get(key) ?? [];
  let entries = filterByVerb(named);
  if (entries.length === 0 && getProtocolFamily(protocol) === 'asyncapi') {
    // AsyncAPI 2 says publish and subscribe, and version 3 says send and receive.
    const isVersion2Verb = (action = ''): boolean => action === 'publish' || action === 'subscribe';
    entries = named.filter((entry) => isVersion2Verb(entry.verb) !== isVersion2Verb(verb));
  }
  if (entries.length === 0) {
    entries = filterByVerb(
      [...byKey].flatMap(([template, each]) => (matchesTemplate(key, template) ? each : [])),
    );
  }
  return [...new Set(entries.map(({ target }) => target))];
}

/**
 * When several contracts have the route, keeps the matches in the contracts that the artifact links
 * to, if there are any.
 */
function preferLinkedContracts(
  matches: DocumentTarget[],
  document: Document,
  spec: Spec,
): DocumentTarget[] {
  if (matches.length < 2) return matches;
  const named = findLinkedDocuments(document, 'contract', spec);
  const preferred = matches.filter((match) => named.includes(match.document));
  return preferred.length > 0 ? preferred : matches;
}

export const resolveOperation: Resolver = ({ text, missing }, document, spec) => {
  const matches = preferLinkedContracts(findMatchingOperations(text, spec), document, spec);
  const [target] = matches;
  if (matches.length === 1 || missing === 'ignore') return { target };
  if (target) {
    const refs = matches.slice(0, MAX_CANDIDATES).map(({ ref }) => ref);
    const hint = `Write ${formatSeries(refs, 'or')}, or name the contract's file too.`;
    return { target, problem: describeAmbiguousRoute(text, matches, hint) };
  }
  const contracts = spec.ofType('contract');
  if (contracts.some(({ broken }) => broken)) return {};
  const fallbackHint =
    contracts.length > 0
      ? 'Add it to a contract, or correct the route.'
      : 'The project has no contract. Put one in a "contracts" folder.';
  const advice = suggestTarget(
    text.replace(/^openapi:?\s+/i, ''),
    spec.memo(buildOperationIndex).byRoute,
    fallbackHint,
  );
  return {
    problem: { code: 'unknown-operation', message: `No operation matches "${text}".`, ...advice },
  };
};
