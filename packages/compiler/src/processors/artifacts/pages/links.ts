import type { ContentBuilder } from '../../../core/content-builder.js';
import { code, inline, joined, type Child } from '../../../core/elements.js';
import { groupBy, uniqueBy } from '../../../core/order.js';
import { outlineOf } from '../../../core/outline.js';
import { humanise } from '../../../core/words.js';
import type { ArtifactLink } from '../../../readers/artifacts/artifact.js';
import type { Fact } from './fact-list.js';

function linkOf({ reference: key, note }: ArtifactLink, page: ContentBuilder): Child {
  const reference = outlineOf(page.document).reference(key);
  if (!reference) return note;
  const { text, form } = reference;
  const target = page.spec.targetOf(reference);
  const isListedStep = form === 'journey-step' && !target?.anchor;
  const label = form === 'operation' ? code(text) : isListedStep ? text : undefined;
  return [
    page.link({ text, target }, label),
    note && [' ', inline('span', 'ss-artifact-note', `(${note})`)],
  ];
}

/** The values of the link keys, a fact for each kind. */
export function linkFacts(links: readonly ArtifactLink[], page: ContentBuilder): Fact[] {
  const outline = outlineOf(page.document);
  return [...groupBy(links, ({ kind }) => kind)].map(([kind, all]) => {
    const distinct = uniqueBy(all, ({ reference: key, note }) => {
      const reference = outline.reference(key);
      return `${(kind !== 'step' && page.spec.targetOf(reference)?.ref) || reference?.text} ${note}`;
    });
    const plural =
      kind === 'step' || kind === 'scenario' ? `${kind}s` : page.spec.registry.pluralOf(kind);
    const items = distinct.map((link) => inline('span', 'ss-artifact-link', linkOf(link, page)));
    return [humanise(distinct.length > 1 ? plural : kind), joined(items, ' · ')];
  });
}
