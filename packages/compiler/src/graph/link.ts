import { inspect } from 'node:util';
import {
  finaliseFindings,
  toFinding,
  toInternalError,
  type Finding,
  type Problem,
} from '../core/diagnostic.js';
import type { Document } from '../core/document.js';
import type { DocumentTarget, Edge } from '../core/edge.js';
import { getOutline } from '../core/outline.js';
import { FILE_START } from '../core/position.js';
import { markPure } from '../core/pure.js';
import type { Reference } from '../core/reference.js';
import { Spec, type SpecParts } from '../core/spec.js';
import { narrowDependentScopes } from './dependent-scopes.js';
import { resolveDuplicateIds } from './duplicate-ids.js';
import { narrowReferenceScopes } from './reference-scopes.js';

/** Returns the item that makes a reference, or else its document. */
export function getReferenceOrigin(reference: Reference, document: Document): DocumentTarget {
  const { byKey, byAnchor, self } = getOutline(document);
  return byKey.get(reference.holder ?? -1) ?? byAnchor.get(reference.from ?? '') ?? self;
}

interface DocumentLinks {
  edges: Edge[];
  findings: Finding[];
}

function resolveReference(
  reference: Reference,
  document: Document,
  spec: Spec,
  edges: Edge[],
): Problem | undefined {
  const { form, kind, at, missing } = reference;
  const resolve = spec.registry.resolvers.get(form);
  if (!resolve) throw new Error(`No resolver is registered for references of the form "${form}".`);
  const { target, problem } = resolve(reference, document, spec);
  if (target)
    edges.push({ from: getReferenceOrigin(reference, document), to: target, kind, reference });
  if (problem?.code !== 'unresolved-ref') return problem && { at, ...problem };
  return missing === 'ignore' ? undefined : { at, severity: missing, ...problem };
}

const linkDocument = markPure((spec: Spec, document: Document): DocumentLinks => {
  const links: DocumentLinks = { edges: [], findings: [] };
  for (const reference of document.references) {
    let problem: Problem | undefined;
    try {
      problem = resolveReference(reference, document, spec, links.edges);
    } catch (error) {
      problem = toInternalError(`Following "${reference.text}"`, error, reference.at);
    }
    if (!problem) continue;
    const finding = toFinding(document.path, problem, spec.registry.codes);
    links.findings.push({ ...finding, scope: reference.scope });
  }
  return links;
});

function runRules(spec: Spec, findings: Finding[]): void {
  for (const rule of spec.registry.rules) {
    try {
      const result: unknown = rule.check(
        spec,
        ({ path }, { code = rule.id, at = FILE_START, ...problem }) => {
          findings.push(toFinding(path, { code, at, ...problem }, spec.registry.codes));
        },
      );
      // An async function without an await has finished by now, which only `inspect` can tell.
      if (result instanceof Promise && /<pending>|<rejected>/.test(inspect(result, { depth: 0 }))) {
        result.catch(() => undefined);
        throw new Error(
          'It is async, so what it reports after an await would be lost. Make it synchronous.',
        );
      }
    } catch (error) {
      findings.push(
        toFinding(spec.config.contentDir, toInternalError(`The rule "${rule.id}"`, error)),
      );
    }
  }
}

/** Another tool's files were not written for StarSpec, so what is found in them fails no check. */
function relaxFinding(finding: Finding, spec: Spec): Finding {
  const isRelaxed = finding.code !== 'internal-error' && spec.documentAt(finding.file)?.convention;
  return isRelaxed ? { ...finding, severity: 'warning' } : finding;
}

/**
 * Links documents into one graph and runs the rules on it. `earlier` holds the findings from
 * reading them. `getResolverView` may give the resolvers a spec that remembers their results.
 */
export function linkSpec(
  parts: SpecParts,
  earlier: readonly Finding[],
  getResolverView = (spec: Spec): Spec => spec,
): Spec {
  const findings = [...earlier];
  const named = resolveDuplicateIds(parts.documents, parts.registry, findings);
  const narrowed = narrowDependentScopes({ ...parts, documents: named });
  const documents = narrowReferenceScopes({ ...parts, documents: narrowed });
  const spec = new Spec({ ...parts, documents });
  const view = getResolverView(spec);
  for (const document of [...documents, ...parts.instructions]) {
    const links = view.memo(linkDocument, document);
    for (const edge of links.edges) spec.index.connect(edge);
    for (const finding of links.findings) findings.push(finding);
  }
  runRules(spec, findings);
  spec.findings = finaliseFindings(
    findings.map((each) => relaxFinding(each, spec)),
    spec.config.rules,
  );
  return spec;
}
