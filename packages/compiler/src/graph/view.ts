// Scope is applied here, once. A pass gets its audience's view and cannot see the rest.
import type { Finding } from '../core/diagnostic.js';
import type { Document } from '../core/document.js';
import type { Target } from '../core/edge.js';
import { outlineOf } from '../core/outline.js';
import { comparePositions } from '../core/position.js';
import { reaches, type Audience, type Scope } from '../core/scope.js';
import { Spec } from '../core/spec.js';
import { originOf } from './link.js';
import { documentFor, type ScopeTest } from './prune.js';

function targetIn(view: Spec, target: Target): Target | undefined {
  const document = target.document && view.document(target.document.ref);
  if (document === target.document) return target;
  if (!document) return undefined;
  const { byKey, byAnchor, self } = outlineOf(document);
  if (target.tag) return byKey.get(target.tag.key);
  return target.anchor ? byAnchor.get(target.anchor) : self;
}

function build(spec: Spec, isVisible: ScopeTest, audience?: Audience): Spec {
  const visible = (all: readonly Document[]): Document[] =>
    all.flatMap((document) => documentFor(document, isVisible) ?? []);
  const { config, registry, source } = spec;
  const [documents, instructions] = [visible(spec.documents), visible(spec.instructions)];
  const parts = { config, registry, source, documents, instructions, audience };
  const isOpen = ({ scoped, reach }: Document): boolean => !scoped && reach === 'both';
  if (spec.documents.every(isOpen) && spec.instructions.every(isOpen))
    return new Spec(parts, spec.index);
  const view = new Spec(parts);
  for (const edge of spec.edges) {
    const { reference } = edge;
    const document = view.document(edge.from.document.ref);
    const to = document && isVisible(reference.scope) && targetIn(view, edge.to);
    if (!to) continue;
    const same = document === edge.from.document && to === edge.to;
    view.index.connect(same ? edge : { ...edge, from: originOf(reference, document), to });
  }
  return view;
}

function scopeAt(finding: Finding, spec: Spec): Scope {
  const document = spec.documentAt(finding.file);
  // Nothing says that the config, or a file that could not be read, is public.
  if (!document || (document.broken && document.reach === 'internal')) return 'agent';
  if (!document.scoped) return 'both';
  const around = outlineOf(document).items.filter(
    ({ tag }) =>
      !tag.at.file &&
      comparePositions(tag.at, finding) <= 0 &&
      comparePositions(finding, tag.end) < 0,
  );
  // The wrappers of one `if` all span it, so the innermost tag is the one that starts last.
  around.sort((a, b) => comparePositions(a.tag.at, b.tag.at));
  return around.at(-1)?.tag.scope ?? document.scope;
}

function findingsFor(spec: Spec, audience: Audience): Finding[] {
  return spec.findings
    .filter((finding) => reaches(scopeAt(finding, spec), audience))
    .filter((finding) => reaches(finding.scope ?? 'both', audience))
    .map((finding) => {
      const { hint, fix, ...bare } = finding;
      return reaches(finding.hintScope ?? 'both', audience) ? finding : { ...bare, related: [] };
    });
}

const BUILDERS = {
  public: (spec: Spec): Spec => build(spec, (scope) => reaches(scope, 'public'), 'public'),
  agent: (spec: Spec): Spec => build(spec, (scope) => reaches(scope, 'agent'), 'agent'),
};

export function viewFor(spec: Spec, audience: Audience): Spec {
  if (spec.audience === audience) return spec;
  const view = spec.memo(BUILDERS[audience]);
  view.findings = findingsFor(spec, audience);
  view.traces = spec.traces;
  return view;
}

/** All that at least one audience may see, for text that is posted where either could read it. */
export function withoutInternalText(spec: Spec): Spec {
  return build(spec, (scope) => scope !== 'internal');
}
