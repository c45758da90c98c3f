import { relatedAt } from '../../../core/diagnostic.js';
import { defineRule } from '../../../core/plugin.js';
import type { Resolver } from '../../../core/resolver.js';
import { intersectionOf } from '../../../core/scope.js';
import type { Spec } from '../../../core/spec.js';
import { didYouMean } from '../../../core/suggest.js';
import { miss } from '../../../graph/misses.js';
import { declarations, foldKey } from './catalogue.js';
import type { Work } from './work.js';

function keys(spec: Spec): string[] {
  return [...spec.memo(declarations).values()].flatMap(([first]) => first?.work.key ?? []);
}

/** A work is no node of the graph, so a key is checked and makes no edge. */
export const resolveWork: Resolver = ({ text }, document, spec) => {
  const declared = spec.memo(declarations);
  if (declared.has(foldKey(text))) return {};
  // A bibliography that could not be read is reported, and may be where the key is.
  if (spec.items('bibliography', document).some(({ tag }) => !tag.parsed)) return {};
  const otherwise = 'Declare it with a citation tag, or in the BibTeX of a bibliography.';
  const advice = didYouMean(text, spec.memo(keys), otherwise);
  const [match] = declared.get(foldKey(advice.fix?.to ?? '')) ?? [];
  return miss(`No work has the key "${text}".`, { ...advice, hintScope: match?.item.tag.scope });
};

function titleOf({ title = '' }: Work): string {
  return title.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

export const conflictingCitations = defineRule({
  id: 'conflicting-citation',
  check(spec, report) {
    for (const all of spec.memo(declarations).values()) {
      const [first, ...later] = all.filter(({ work }) => !work.broken);
      for (const { work, item } of later) {
        if (!first || !work.title || titleOf(work) === titleOf(first.work)) continue;
        report(item.document, {
          at: work.at,
          message: `The key "${work.key}" already names another work, which is used instead.`,
          hint: 'Give this work a key of its own, or remove one of the two.',
          related: [relatedAt(first.item.path, first.work.at, 'First declared here.')],
          hintScope: intersectionOf([first.item.tag.scope, item.tag.scope]),
        });
      }
    }
  },
});
