// What a change does to one requirement, and the checks of a change.
import { z } from 'zod';
import { createRefSchema, slug } from '../../../core/attributes.js';
import { getOutline } from '../../../core/outline.js';
import { defineRule } from '../../../core/plugin.js';
import type { Resolver } from '../../../core/resolver.js';
import { findClosestMatches } from '../../../core/suggest.js';
import { defineTag } from '../../../core/tag-processor.js';
import { isTag } from '../../../core/ast-walker.js';
import { splitRef } from '../../../core/document.js';
import { resolveDocument } from '../../../graph/resolve-document.js';
import { toUnresolvedRef } from '../../../graph/unresolved.js';
import { badge, card, facts } from '../../../render/elements.js';

export const DELTA_KINDS = ['added', 'modified', 'removed', 'renamed'] as const;
export type DeltaKind = (typeof DELTA_KINDS)[number];

export const delta = defineTag({
  name: 'delta',
  description: 'What a change does to one requirement.',
  parents: ['feature', 'change'],
  attributes: z.object({
    id: slug.describe('Names it in references'),
    kind: z.enum(DELTA_KINDS).describe('What happens to the requirement'),
    label: z.string().optional().describe("The requirement's name once the change is made"),
    ref: createRefSchema({ form: 'delta-target' }).describe('The requirement, as `type/id#item`'),
  }),
  bundlePath: 'deltas',
  context: { group: 'requirements' },
  render: (tag, page) =>
    card(
      {
        kind: 'delta',
        anchor: page.anchorOf(tag),
        title: tag.attributes.label ?? tag.id,
        badges: badge(tag.attributes.kind, 'kind'),
      },
      facts([['Changes', page.spec.follow(page.item(tag), 'delta') && page.links(tag, 'delta')]]),
      page.body(tag),
    ),
});

declare module '../../../core/reference.js' {
  interface Reference {
    /** For a delta: the path of the spec that it changes, and the names that its requirement has. */
    capability?: { path: string; name: string; newRef?: string };
  }
}

const VERBS = { added: 'adds', modified: 'modifies', removed: 'removes', renamed: 'renames' };

export const resolveDeltaTarget: Resolver = (reference, document, spec) => {
  const { text, capability, holder } = reference;
  const { tag } = getOutline(document).byKey.get(holder ?? -1) ?? {};
  if (!isTag(tag, delta)) return {};
  const { kind } = tag.attributes;
  if (!capability)
    return kind === 'added' && !spec.find(text) ? {} : resolveDocument(reference, document, spec);
  const feature = spec.documentAt(capability.path);
  const requirements = feature ? spec.items('requirement', feature) : [];
  // A delta may have been applied to the spec before its change is archived.
  const anchors = [text, capability.newRef ?? text].map((ref) => splitRef(ref)[1]);
  const target = requirements.find(({ anchor }) => anchors.includes(anchor));
  if (target) return { target };
  if (kind === 'added' || feature?.broken) return {};
  // A change may build on what it, or another change that is still open, adds or renames.
  const earlier = spec
    .items(delta)
    .find(
      ({ tag: other, document: { references } }) =>
        other !== tag &&
        ((other.attributes.kind === 'added' && other.attributes.ref === text) ||
          references.some((each) => each.holder === other.key && each.capability?.newRef === text)),
    );
  if (earlier) return { target: earlier };

  const names = requirements.map(({ title }) => title);
  const [match] = findClosestMatches(capability.name, names);
  const lacks = feature
    ? `${feature.ref} has no such requirement`
    : `there is no ${capability.path}`;
  const otherwise =
    kind === 'modified'
      ? 'Use the name that the spec has, or list it under "ADDED Requirements".'
      : 'Use the name that the spec has, or archive the change if it has been applied.';
  return toUnresolvedRef(`This change ${VERBS[kind]} "${capability.name}", but ${lacks}.`, {
    hint: match ? `Did you mean "${match}"?` : otherwise,
    hintScope: feature?.reach ?? 'both',
  });
};

export const unarchivedChange = defineRule({
  id: 'unarchived-change',
  check(spec, report) {
    for (const change of spec.ofType('change')) {
      if (change.convention?.name !== 'openspec' || change.status !== 'done') continue;
      report(change, {
        message: `Every task of ${change.ref} is done, but the change is not archived.`,
        hint: `Run "openspec archive ${change.id}", so that the specs say what was built.`,
      });
    }
  },
});
