// A route, such as `POST /loans` or `asyncapi publish loan.created`.
import { relatedAt } from '../../core/diagnostic.js';
import type { Document } from '../../core/document.js';
import type { DocumentTarget } from '../../core/edge.js';
import { addTo } from '../../core/order.js';
import { outlineOf } from '../../core/outline.js';
import { FILE_START, type Position } from '../../core/position.js';
import type { Resolution, Resolver } from '../../core/resolver.js';
import { intersectionOf } from '../../core/scope.js';
import type { Spec } from '../../core/spec.js';
import { series } from '../../core/words.js';
import { suggestTarget } from '../../graph/misses.js';
import { linkedDocuments } from './resolve-part.js';

const MAX_CANDIDATES = 8;
const ROUTE = /^(?:(openapi|asyncapi|json-?rpc):?\s+)?(?:([a-z]+)\s+)?(\S+)$/i;

interface Entry {
  verb: string | undefined;
  target: DocumentTarget;
}

/** Parameters match whatever they are named: `{id}`, `:id` and `<id>` are all `{}`. */
function keyOf(family: string, name: string): string {
  const bare = family === 'http' ? name.replace(/^https?:\/\/[^/]*|[?#].*|(?<=.)\/$/g, '') : name;
  return `${family} ${bare.replace(/\{[^{}/]*\}|<[^<>/]*>|(?<=\/):\w+/g, '{}')}`;
}

function familyOf(protocol: string): string {
  return /^json/i.test(protocol) ? 'json-rpc' : /^async/i.test(protocol) ? 'asyncapi' : 'http';
}

function operationIndex(spec: Spec): {
  byKey: Map<string, Entry[]>;
  byRoute: Map<string, DocumentTarget>;
} {
  const byKey = new Map<string, Entry[]>();
  const byRoute = new Map<string, DocumentTarget>();
  for (const document of spec.ofType('contract')) {
    const { protocol = '', operations = [] } = document.artifact?.contract ?? {};
    const family = familyOf(protocol);
    for (const { anchor, verb, name, aliases } of operations) {
      const target = outlineOf(document).byAnchor.get(anchor);
      if (!target) continue;
      byRoute.set(family === 'http' ? target.title : `${family} ${target.title}`, target);
      for (const key of new Set([name, ...aliases].map((each) => keyOf(family, each)))) {
        addTo(byKey, key, { verb: verb?.toLowerCase(), target });
      }
    }
  }
  return { byKey, byRoute };
}

/** Whether a route with values, such as `/loans/42`, fills in a template. */
function fills(key: string, template: string): boolean {
  const [parts, holes] = [key.split('/'), template.split('/')];
  return (
    parts.length === holes.length &&
    holes.every((hole, index) => hole === '{}' || hole === parts[index])
  );
}

function matchesOf(text: string, spec: Spec): DocumentTarget[] {
  const [, protocol = '', written, name = ''] = ROUTE.exec(text) ?? [];
  const verb = written?.toLowerCase();
  const key = keyOf(familyOf(protocol), name);
  const { byKey } = spec.memo(operationIndex);
  const fitting = (entries: Entry[]): Entry[] =>
    entries.filter((entry) => !verb || entry.verb === verb);
  const named = byKey.get(key) ?? [];
  let entries = fitting(named);
  if (entries.length === 0 && familyOf(protocol) === 'asyncapi') {
    // AsyncAPI 2 says publish and subscribe, and version 3 says send and receive.
    const isOlder = (action = ''): boolean => action === 'publish' || action === 'subscribe';
    entries = named.filter((entry) => isOlder(entry.verb) !== isOlder(verb));
  }
  if (entries.length === 0) {
    entries = fitting([...byKey].flatMap(([template, each]) => (fills(key, template) ? each : [])));
  }
  return [...new Set(entries.map(({ target }) => target))];
}

function ambiguous(text: string, matches: DocumentTarget[]): Resolution['problem'] {
  const shown = matches.slice(0, MAX_CANDIDATES);
  const placeOf = ({ document, anchor }: DocumentTarget): Position | undefined =>
    document.anchors.find((each) => each.anchor === anchor)?.at;
  return {
    code: 'ambiguous-ref',
    message: `"${text}" matches ${matches.length} operations.`,
    hint: `Write ${series(
      shown.map(({ ref }) => ref),
      'or',
    )}, or name the contract's file too.`,
    related: shown.map((each) =>
      relatedAt(each.path, placeOf(each) ?? FILE_START, 'Declared here.'),
    ),
    hintScope: intersectionOf(shown.map(({ document }) => document.reach)),
  };
}

/** Where several contracts have the route, those that the artifact names by file come first. */
function narrowed(matches: DocumentTarget[], document: Document, spec: Spec): DocumentTarget[] {
  if (matches.length < 2) return matches;
  const named = linkedDocuments(document, 'contract', spec);
  const near = matches.filter((match) => named.includes(match.document));
  return near.length > 0 ? near : matches;
}

export const resolveOperation: Resolver = ({ text, missing }, document, spec) => {
  const matches = narrowed(matchesOf(text, spec), document, spec);
  const [target] = matches;
  if (matches.length === 1 || missing === 'ignore') return { target };
  if (target) return { target, problem: ambiguous(text, matches) };
  const contracts = spec.ofType('contract');
  if (contracts.some(({ broken }) => broken)) return {};
  const otherwise =
    contracts.length > 0
      ? 'Add it to a contract, or correct the route.'
      : 'The project has no contract. Put one in a "contracts" folder.';
  const advice = suggestTarget(
    text.replace(/^openapi:?\s+/i, ''),
    spec.memo(operationIndex).byRoute,
    otherwise,
  );
  return {
    problem: { code: 'unknown-operation', message: `No operation matches "${text}".`, ...advice },
  };
};
