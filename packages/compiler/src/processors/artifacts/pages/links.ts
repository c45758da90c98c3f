import type { ContentBuilder } from '../../../core/content-builder.js';
import type { Document } from '../../../core/document.js';
import { block, code, inline, joined, line, type Child } from '../../../core/elements.js';
import { groupBy, uniqueBy } from '../../../core/order.js';
import { outlineOf } from '../../../core/outline.js';
import { humanise } from '../../../core/words.js';
import type { ArtifactLink } from '../../../readers/artifacts/artifact.js';
import type { Fact } from './fact-list.js';

const MAX_ON_A_LINE = 3;

/** Titles often open with their type, as in "Story: Borrow", which a label beside them says already. */
export function shortTitle({ type, title }: Document): string {
  return title.toLowerCase().startsWith(`${type}: `) ? title.slice(type.length + 2) : title;
}

/** A few links share a line, and more stand one under another. */
export function linkList(links: readonly Child[]): Child {
  if (links.length <= MAX_ON_A_LINE) return joined(links, ' · ');
  return block(
    'ul',
    'ss-artifact-links',
    links.map((link) => line('li', {}, link)),
  );
}

function linkOf({ reference: key, note }: ArtifactLink, page: ContentBuilder): Child {
  const reference = outlineOf(page.document).reference(key);
  if (!reference) return note;
  const { text, form } = reference;
  const target = page.spec.targetOf(reference);
  const isListedStep = form === 'journey-step' && !target?.anchor;
  const title = target?.document && !target.anchor ? shortTitle(target.document) : undefined;
  const label = form === 'operation' ? code(text) : isListedStep ? text : title;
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
    const items = distinct.map((link) => linkOf(link, page));
    return [humanise(distinct.length > 1 ? plural : kind), linkList(items)];
  });
}
