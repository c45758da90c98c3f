// Resolves a reference to a step or a scenario, within the journey or feature that the same
// artifact links to.
import type { Document } from '../../../core/document.js';
import type { Target } from '../../../core/edge.js';
import { groupBy } from '../../../core/order.js';
import { getOutline } from '../../../core/outline.js';
import type { Resolver } from '../../../core/resolver.js';
import type { Spec } from '../../../core/spec.js';
import { toKebabCase } from '../../../core/words.js';
import { suggestTarget } from '../../../graph/unresolved.js';
import { resolveArtifact } from './resolve-artifact.js';

/**
 * Returns the documents that an artifact links to under one kind of key. It resolves the references
 * itself, because the edges do not exist yet.
 */
export function findLinkedDocuments(document: Document, kind: string, spec: Spec): Document[] {
  const found = document.references
    .filter((reference) => reference.kind === kind && reference.form === 'artifact')
    .flatMap((reference) => resolveArtifact(reference, document, spec).target?.document ?? []);
  return [...new Set(found)];
}

export const resolveStep: Resolver = (reference, document, spec) => {
  const journeys = findLinkedDocuments(document, 'journey', spec);
  const [first] = journeys;
  if (!first || journeys.some(({ artifact }) => !artifact?.steps)) return {};
  for (const journey of journeys) {
    const step = journey.artifact?.steps?.find(({ number }) => number === Number(reference.text));
    const { self, byAnchor } = getOutline(journey);
    if (step) return { target: byAnchor.get(step.anchor ?? '') ?? self };
  }
  const numbers = first.artifact?.steps?.map(({ number }) => number).sort((a, b) => a - b) ?? [];
  // A journey without numbered steps is reported only once, however many step references there are.
  if (numbers.length === 0 && reference !== document.references.find(({ kind }) => kind === 'step'))
    return {};
  const hint =
    numbers.length > 0
      ? `Its steps run from ${numbers[0]} to ${numbers.at(-1)}.`
      : 'Number its headings, as in "### 1. Find a book", or list its steps with numbers.';
  const message = `The journey has no step ${reference.text}.`;
  return { problem: { code: 'unknown-step', message, hint, hintScope: first.reach } };
};

function indexFeaturesByCounterpart(spec: Spec): Map<string | undefined, Document[]> {
  return groupBy(
    spec.ofType('feature'),
    ({ references }) => references.findLast(({ kind }) => kind === 'counterpart')?.text,
  );
}

/** A `.mdoc` feature's scenarios are those of the `.feature` file that has its id. */
function findGherkinFeatures(feature: Document, spec: Spec): Document[] {
  return feature.format === 'feature'
    ? [feature]
    : (spec.memo(indexFeaturesByCounterpart).get(feature.ref) ?? []);
}

export const resolveScenario: Resolver = ({ text }, document, spec) => {
  const features = findLinkedDocuments(document, 'feature', spec).flatMap((each) =>
    findGherkinFeatures(each, spec),
  );
  if (features.length === 0 || features.some(({ broken }) => broken)) return {};
  const scenarios = new Map<string, Target>();
  for (const feature of features) {
    for (const { kind, anchor, title } of feature.anchors) {
      const target = getOutline(feature).byAnchor.get(anchor);
      if (kind === 'scenario' && target && !scenarios.has(title)) scenarios.set(title, target);
    }
  }
  const target =
    scenarios.get(text) ??
    [...scenarios].find(([title]) => toKebabCase(title) === toKebabCase(text))?.[1];
  if (target) return { target };
  const advice = suggestTarget(
    text,
    scenarios,
    'Give the words that follow "Scenario:" in the feature.',
  );
  return {
    problem: {
      code: 'unknown-scenario',
      message: `The feature has no scenario "${text}".`,
      ...advice,
    },
  };
};
