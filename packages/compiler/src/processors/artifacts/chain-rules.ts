import type { Document } from '../../core/document.js';
import { defineRule, type Rule } from '../../core/plugin.js';
import type { Spec } from '../../core/spec.js';
import { membersOf, neighbours, withCounterparts } from './chain.js';

function needs(type: string, kind: string, formats: string[], hint: string): Rule {
  return defineRule({
    id: `${type}-without-${kind}`,
    check(spec, report) {
      for (const document of spec.ofType(type)) {
        if (document.broken || !formats.includes(document.format)) continue;
        // A link that leads nowhere is reported where it stands.
        const tried = document.references.some(
          (each) => each.kind === kind && each.missing !== 'ignore',
        );
        if (tried || neighbours(document, kind, spec).length > 0) continue;
        report(document, {
          message: `The ${type} "${document.id}" is linked to no ${kind}.`,
          hint,
        });
      }
    },
  });
}

/** These are in a capability when what they belong to is. */
const FOLLOWERS: Record<string, string[]> = {
  fixture: ['feature', 'story'],
  'journey-map': ['journey'],
};

function heldByCapabilities(spec: Spec): Set<Document> {
  const members = spec.ofType('capability').flatMap((capability) => membersOf(capability, spec));
  return new Set(members.flatMap((member) => withCounterparts(member, spec)));
}

/** The files that a capability probably means where its path has a slip or the wrong key. */
function meantByMisses(spec: Spec): (document: Document) => boolean {
  const missed = spec
    .ofType('capability')
    .flatMap(({ references }) =>
      references.filter((each) => each.missing !== 'ignore' && !spec.targetOf(each)),
    );
  return ({ path, type }) =>
    missed.some(({ text, types }) => text === path || types?.includes(type));
}

const outsideCapability = defineRule({
  id: 'outside-capability',
  check(spec, report) {
    const capabilities = spec.ofType('capability');
    if (capabilities.length === 0 || capabilities.some(({ broken }) => broken)) return;
    const held = heldByCapabilities(spec);
    const isMeant = meantByMisses(spec);
    for (const document of spec.documents) {
      const { type, artifact, broken } = document;
      const isOfChain =
        spec.registry.types.get(type)?.artifact || type === 'story' || type === 'feature';
      if (!artifact || broken || !isOfChain || type === 'capability' || held.has(document))
        continue;
      const owners = (FOLLOWERS[type] ?? []).flatMap((kind) => neighbours(document, kind, spec));
      if (owners.some((owner) => held.has(owner)) || isMeant(document)) continue;
      report(document, {
        message: `No capability holds the ${type} "${document.id}".`,
        hint: `List ${document.path} under "scope.${spec.registry.pluralOf(type)}" in a capability.`,
      });
    }
  },
});

export const chainRules: Rule[] = [
  needs(
    'journey',
    'persona',
    ['md', 'yaml', 'json'],
    'Add "persona:" under "refs" in its front matter.',
  ),
  needs(
    'story',
    'journey',
    ['md', 'yaml', 'json'],
    'Add "journey:" under "refs" in its front matter.',
  ),
  needs('feature', 'story', ['feature'], 'Add a "# story:" line above the feature.'),
  outsideCapability,
];
