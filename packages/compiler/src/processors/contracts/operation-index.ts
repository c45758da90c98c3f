// Indexes the operations of all contracts by their routes.
import { createRelatedLocation } from '../../core/diagnostic.js';
import type { DocumentTarget } from '../../core/edge.js';
import { addTo } from '../../core/order.js';
import { getOutline } from '../../core/outline.js';
import { FILE_START, type Position } from '../../core/position.js';
import type { Resolution } from '../../core/resolver.js';
import { intersectScopes } from '../../core/scope.js';
import type { Spec } from '../../core/spec.js';
import { removeParameterNames } from '../domains/index.js';

export const MAX_CANDIDATES = 8;

export interface IndexedOperation {
  verb: string | undefined;
  target: DocumentTarget;
}

export function toRouteKey(family: string, name: string): string {
  const bare = family === 'http' ? name.replace(/^https?:\/\/[^/]*|[?#].*|(?<=.)\/$/g, '') : name;
  return `${family} ${removeParameterNames(bare)}`;
}

export function getProtocolFamily(protocol: string): string {
  return /^json/i.test(protocol) ? 'json-rpc' : /^async/i.test(protocol) ? 'asyncapi' : 'http';
}

interface OperationIndex {
  byKey: Map<string, IndexedOperation[]>;
  byRoute: Map<string, DocumentTarget>;
  /** Whether any contract has an HTTP operation. */
  hasHttp: boolean;
}

export function buildOperationIndex(spec: Spec): OperationIndex {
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
  const hasHttp = [...byKey.keys()].some((key) => key.startsWith('http /'));
  return { byKey, byRoute, hasHttp };
}

export function describeAmbiguousRoute(
  text: string,
  matches: DocumentTarget[],
  hint: string,
): Resolution['problem'] {
  const shown = matches.slice(0, MAX_CANDIDATES);
  const getPosition = ({ document, anchor }: DocumentTarget): Position | undefined =>
    document.anchors.find((each) => each.anchor === anchor)?.at;
  return {
    code: 'ambiguous-ref',
    message: `"${text}" matches ${matches.length} operations.`,
    hint,
    related: shown.map((each) =>
      createRelatedLocation(each.path, getPosition(each) ?? FILE_START, 'Declared here.'),
    ),
    hintScope: intersectScopes(shown.map(({ document }) => document.reach)),
  };
}
