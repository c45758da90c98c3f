import type { Document } from '../../../core/document.js';
import { defineRule, type Rule } from '../../../core/plugin.js';
import type { Spec } from '../../../core/spec.js';
import { findCapabilityMembers, findChainNeighbours, includeCounterparts } from './chain.js';

function defineRequiredLinkRule(type: string, kind: string, formats: string[], hint: string): Rule {
  return defineRule({
    id: `${type}-without-${kind}`,
    check(spec, report) {
      for (const document of spec.ofType(type)) {
        if (document.broken || document.convention || !formats.includes(document.format)) continue;
        // A broken link is already reported at its own position, so it counts as a link here.
        const hasReference = document.references.some(
          (each) => each.kind === kind && each.missing !== 'ignore',
        );
        if (hasReference || findChainNeighbours(document, kind, spec).length > 0) continue;
        report(document, {
          message: `The ${type} "${document.id}" is linked to no ${kind}.`,
          hint,
        });
      }
    },
  });
}

/** A document of one of these types belongs to a capability if a document that owns it does. */
const OWNER_KINDS: Record<string, string[]> = {
  fixture: ['feature', 'story'],
  'journey-map': ['journey'],
};

function collectCapabilityMembers(spec: Spec): Set<Document> {
  const members = spec
    .ofType('capability')
    .flatMap((capability) => findCapabilityMembers(capability, spec));
  return new Set(members.flatMap((member) => includeCounterparts(member, spec)));
}

/**
 * Returns a test for the documents that a capability probably meant to list, where its reference
 * has a typo in the path or is under the wrong key.
 */
function createIntendedTargetMatcher(spec: Spec): (document: Document) => boolean {
  const unresolved = spec
    .ofType('capability')
    .flatMap(({ references }) =>
      references.filter((each) => each.missing !== 'ignore' && !spec.targetOf(each)),
    );
  return ({ path, type }) =>
    unresolved.some(({ text, types }) => text === path || types?.includes(type));
}

const outsideCapability = defineRule({
  id: 'outside-capability',
  check(spec, report) {
    const capabilities = spec.ofType('capability');
    if (capabilities.length === 0 || capabilities.some(({ broken }) => broken)) return;
    const capabilityMembers = collectCapabilityMembers(spec);
    const isIntendedTarget = createIntendedTargetMatcher(spec);
    for (const document of spec.documents) {
      const { type, artifact, broken } = document;
      const isChainType =
        spec.registry.types.get(type)?.artifact || type === 'story' || type === 'feature';
      if (
        !artifact ||
        broken ||
        document.convention ||
        !isChainType ||
        type === 'capability' ||
        capabilityMembers.has(document)
      )
        continue;
      const owners = (OWNER_KINDS[type] ?? []).flatMap((kind) =>
        findChainNeighbours(document, kind, spec),
      );
      if (owners.some((owner) => capabilityMembers.has(owner)) || isIntendedTarget(document))
        continue;
      report(document, {
        message: `No capability holds the ${type} "${document.id}".`,
        hint: `List ${document.path} under "scope.${spec.registry.pluralOf(type)}" in a capability.`,
      });
    }
  },
});

export const chainRules: Rule[] = [
  defineRequiredLinkRule(
    'journey',
    'persona',
    ['md', 'yaml', 'json'],
    'Add "persona:" under "refs" in its front matter.',
  ),
  defineRequiredLinkRule(
    'story',
    'journey',
    ['md', 'yaml', 'json'],
    'Add "journey:" under "refs" in its front matter.',
  ),
  defineRequiredLinkRule(
    'feature',
    'story',
    ['feature'],
    'Add a "# story:" line above the feature.',
  ),
  outsideCapability,
];
