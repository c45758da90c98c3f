// Resolves a route, such as `POST /loans` or `asyncapi publish loan.created`, to an operation of a
// contract.
import { createRelatedLocation } from '../../core/diagnostic.js';
import type { Document } from '../../core/document.js';
import type { DocumentTarget } from '../../core/edge.js';
import { addTo } from '../../core/order.js';
import { getOutline } from '../../core/outline.js';
import { FILE_START, type Position } from '../../core/position.js';
import type { Resolution, Resolver } from '../../core/resolver.js';
import { intersectScopes } from '../../core/scope.js';
import type { Spec } from '../../core/spec.js';
import { formatSeries } from '../../core/words.js';
import { suggestTarget } from '../../graph/unresolved.js';
import { findLinkedDocuments } from '../artifacts/index.js';

const MAX_CANDIDATES = 8;
const ROUTE = /^(?:(openapi|asyncapi|json-?rpc):?\s+)?(?:([a-z]+)\s+)?(\S+)$/i;

interface IndexedOperation {
  verb: string | undefined;
  target: DocumentTarget;
}

/** Parameters match regardless of their names, so `{id}`, `:id` and `<id>` all become `{}`. */
function toRouteKey(family: string, name: string): string {
  const bare = family === 'http' ? name.replace(/^https?:\/\/[^/]*|[?#].*|(?<=.)\/$/g, '') : name;
  return `${family} ${bare.replace(/\{[^{}/]*\}|<[^<>/]*>|(?<=\/):\w+/g, '{}')}`;
}

function getProtocolFamily(protocol: string): string {
  return /^json/i.test(protocol) ? 'json-rpc' : /^async/i.test(protocol) ? 'asyncapi' : 'http';
}

function buildOperationIndex(spec: Spec): {
  byKey: Map<string, IndexedOperation[]>;
  byRoute: Map<string, DocumentTarget>;
} {
  const byKey = new Map<string, IndexedOperation[]>();
  const byRoute = new Map<string, DocumentTarget>();
  for (const document of spec.ofType('contract')) {
    const { protocol = '', operations = [] } = document.artifact?.contract ?? {};
    const family = getProtocolFamily(protocol);
    for (const { anchor, verb, name, aliases } of operations) {
      const target = getOutline(document).byAnchor.get(anchor);
      if (!target) continue;
      byRoute.set(family === 'http' ? target.title : `${family} ${target.title}`, target);
      for (const key of new Set([name, ...aliases].map((each) => toRouteKey(family, each)))) {
        addTo(byKey, key, { verb: verb?.toLowerCase(), target });
      }
    }
  }
  return { byKey, byRoute };
}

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

function describeAmbiguousRoute(text: string, matches: DocumentTarget[]): Resolution['problem'] {
  const shown = matches.slice(0, MAX_CANDIDATES);
  const getPosition = ({ document, anchor }: DocumentTarget): Position | undefined =>
    document.anchors.find((each) => each.anchor === anchor)?.at;
  return {
    code: 'ambiguous-ref',
    message: `"${text}" matches ${matches.length} operations.`,
    hint: `Write ${formatSeries(
      shown.map(({ ref }) => ref),
      'or',
    )}, or name the contract's file too.`,
    related: shown.map((each) =>
      createRelatedLocation(each.path, getPosition(each) ?? FILE_START, 'Declared here.'),
    ),
    hintScope: intersectScopes(shown.map(({ document }) => document.reach)),
  };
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
  if (target) return { target, problem: describeAmbiguousRoute(text, matches) };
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
