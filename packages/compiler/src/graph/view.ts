// Scope is applied here, once. A pass gets its audience's view and cannot see the rest.
import type { Finding } from '../core/diagnostic.js';
import type { Document } from '../core/document.js';
import type { Target } from '../core/edge.js';
import { getOutline } from '../core/outline.js';
import { isVisibleTo, type Audience } from '../core/scope.js';
import { Spec } from '../core/spec.js';
import { getFindingScope } from './finding-scope.js';
import { getReferenceOrigin } from './link.js';
import { pruneDocument, type ScopeTest } from './prune.js';
import { filterTraceProblems } from './trace-problem-scope.js';

function findTargetInView(view: Spec, target: Target): Target | undefined {
  const document = target.document && view.document(target.document.ref);
  if (document === target.document) return target;
  if (!document) return undefined;
  const { byKey, byAnchor, self } = getOutline(document);
  if (target.tag) return byKey.get(target.tag.key);
  return target.anchor ? byAnchor.get(target.anchor) : self;
}

/** A document gives the same object in every spec, so that the cache can tell that it is unchanged. */
const prunedDocuments = {
  public: new WeakMap<Document, Document | undefined>(),
  agent: new WeakMap<Document, Document | undefined>(),
};

function buildView(spec: Spec, isVisible: ScopeTest, audience?: Audience): Spec {
  const pruned = audience
    ? prunedDocuments[audience]
    : new WeakMap<Document, Document | undefined>();
  const getVisiblePart = (document: Document): Document | undefined => {
    if (!document.scoped) return pruneDocument(document, isVisible);
    if (!pruned.has(document)) pruned.set(document, pruneDocument(document, isVisible));
    return pruned.get(document);
  };
  const filterVisible = (all: readonly Document[]): Document[] =>
    all.map(getVisiblePart).filter((document) => document !== undefined);
  const { config, registry, source } = spec;
  const [documents, instructions] = [
    filterVisible(spec.documents),
    filterVisible(spec.instructions),
  ];
  const parts = { config, registry, source, documents, instructions, audience };
  const isUnscoped = ({ scoped, reach }: Document): boolean => !scoped && reach === 'both';
  if (spec.documents.every(isUnscoped) && spec.instructions.every(isUnscoped))
    return new Spec(parts, spec.index);
  const view = new Spec(parts);
  for (const edge of spec.edges) {
    const { reference } = edge;
    const document = view.document(edge.from.document.ref);
    const to = document && isVisible(reference.scope) && findTargetInView(view, edge.to);
    if (!to) continue;
    const same = document === edge.from.document && to === edge.to;
    view.index.connect(
      same ? edge : { ...edge, from: getReferenceOrigin(reference, document), to },
    );
  }
  return view;
}

function filterFindings(spec: Spec, audience: Audience): Finding[] {
  return spec.findings
    .filter((finding) => isVisibleTo(getFindingScope(finding, spec), audience))
    .filter((finding) => isVisibleTo(finding.scope ?? 'both', audience))
    .map((finding) => {
      const { hint, fix, ...bare } = finding;
      return isVisibleTo(finding.hintScope ?? 'both', audience)
        ? finding
        : { ...bare, related: [] };
    });
}

function buildAudienceView(spec: Spec, audience: Audience): Spec {
  const view = buildView(spec, (scope) => isVisibleTo(scope, audience), audience);
  view.traceProblems = filterTraceProblems(spec, view, audience);
  return view;
}

export function getAudienceView(spec: Spec, audience: Audience): Spec {
  if (spec.audience === audience) return spec;
  const view = spec.memo(buildAudienceView, audience);
  view.findings = filterFindings(spec, audience);
  view.traces = spec.traces;
  view.markedItems = spec.markedItems.filter(({ ref }) => view.find(ref));
  return view;
}

/** All that at least one audience may see, for text that is posted where either could read it. */
export function withoutInternalText(spec: Spec): Spec {
  return buildView(spec, (scope) => scope !== 'internal');
}
