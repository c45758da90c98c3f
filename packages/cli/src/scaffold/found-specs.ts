import { formatCount } from '@starspec/compiler/base';
import { CONVENTION_NAMES, CONVENTIONS, type Document, type Spec } from '@starspec/compiler/core';

function countContents(documents: readonly Document[], spec: Spec): string {
  const countType = (type: string): number => documents.filter((each) => each.type === type).length;
  const countTag = (tag: string): number =>
    documents.flatMap((each) => spec.items(tag, each)).length;
  const counts = {
    feature: countType('feature'),
    requirement: countTag('requirement'),
    scenario: documents.flatMap(({ anchors }) => anchors.filter(({ kind }) => kind === 'scenario'))
      .length,
    change: countType('change'),
    task: countTag('task'),
    decision: countType('decision'),
  };
  const found = Object.entries(counts).filter(([, count]) => count > 0);
  return (
    found.map(([noun, count]) => formatCount(count, noun)).join(', ') ||
    formatCount(documents.length, 'document')
  );
}

/** Returns a line for each convention that the project has, such as "Kiro: 2 features, 9 tasks". */
export function describeConventions(spec: Spec): string[] {
  return CONVENTION_NAMES.flatMap((name) => {
    const documents = spec.documents.filter(({ convention }) => convention?.name === name);
    return documents.length > 0
      ? `${CONVENTIONS[name].label}: ${countContents(documents, spec)}`
      : [];
  });
}
