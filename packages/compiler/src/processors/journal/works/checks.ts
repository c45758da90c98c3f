import { createRelatedLocation } from '../../../core/diagnostic.js';
import { defineRule } from '../../../core/plugin.js';
import type { Resolver } from '../../../core/resolver.js';
import { intersectScopes } from '../../../core/scope.js';
import type { Spec } from '../../../core/spec.js';
import { suggestCorrection } from '../../../core/suggest.js';
import { toUnresolvedRef } from '../../../graph/unresolved.js';
import type { Work } from '../common/work.js';
import { groupWorkDeclarations, normaliseWorkKey } from './catalogue.js';

function listWorkKeys(spec: Spec): string[] {
  return [...spec.memo(groupWorkDeclarations).values()].flatMap(([first]) => first?.work.key ?? []);
}

/** Works are not graph nodes, so this resolver checks the key but creates no edge. */
export const resolveWork: Resolver = ({ text }, document, spec) => {
  const declared = spec.memo(groupWorkDeclarations);
  if (declared.has(normaliseWorkKey(text))) return {};
  // An unreadable bibliography has already been reported, and may contain the key.
  if (spec.items('bibliography', document).some(({ tag }) => !tag.parsed)) return {};
  const fallbackHint = 'Declare it with a citation tag, or in the BibTeX of a bibliography.';
  const advice = suggestCorrection(text, spec.memo(listWorkKeys), fallbackHint);
  const [match] = declared.get(normaliseWorkKey(advice.fix?.to ?? '')) ?? [];
  return toUnresolvedRef(`No work has the key "${text}".`, {
    ...advice,
    hintScope: match?.item.tag.scope,
  });
};

function normaliseTitle({ title = '' }: Work): string {
  return title.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

export const conflictingCitations = defineRule({
  id: 'conflicting-citation',
  check(spec, report) {
    for (const all of spec.memo(groupWorkDeclarations).values()) {
      const [first, ...later] = all.filter(({ work }) => !work.broken);
      for (const { work, item } of later) {
        if (!first || !work.title || normaliseTitle(work) === normaliseTitle(first.work)) continue;
        report(item.document, {
          at: work.at,
          message: `The key "${work.key}" already names another work, which is used instead.`,
          hint: 'Give this work a key of its own, or remove one of the two.',
          related: [createRelatedLocation(first.item.path, first.work.at, 'First declared here.')],
          hintScope: intersectScopes([first.item.tag.scope, item.tag.scope]),
        });
      }
    }
  },
});
