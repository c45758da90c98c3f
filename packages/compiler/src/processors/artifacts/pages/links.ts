import type { Document } from '../../../core/document.js';
import { groupBy, uniqueBy } from '../../../core/order.js';
import { getOutline } from '../../../core/outline.js';
import { humanise } from '../../../core/words.js';
import type { ContentBuilder } from '../../../render/content-builder.js';
import { block, code, inline, joinChildren, line } from '../../../render/elements.js';
import type { Child } from '../../../render/markdown/children.js';
import type { ArtifactLink } from '../readers/artifact.js';
import type { Fact } from './fact-list.js';

const MAX_INLINE_LINKS = 3;

/**
 * Strips the type prefix from a title such as "Story: Borrow", because the label beside the title
 * already shows the type.
 */
export function getShortTitle({ type, title }: Document): string {
  return title.toLowerCase().startsWith(`${type}: `) ? title.slice(type.length + 2) : title;
}

/** Renders a few links on one line, and more than that as a vertical list. */
export function renderLinkList(links: readonly Child[]): Child {
  if (links.length <= MAX_INLINE_LINKS) return joinChildren(links, ' · ');
  return block(
    'ul',
    'ss-artifact-links',
    links.map((link) => line('li', {}, link)),
  );
}

function renderArtifactLink({ reference: key, note }: ArtifactLink, page: ContentBuilder): Child {
  const reference = getOutline(page.document).reference(key);
  if (!reference) return note;
  const { text, form } = reference;
  const target = page.spec.targetOf(reference);
  const isListedStep = form === 'journey-step' && !target?.anchor;
  const title = target?.document && !target.anchor ? getShortTitle(target.document) : undefined;
  const label = form === 'operation' ? code(text) : isListedStep ? text : title;
  return [
    page.link({ text, target }, label),
    note && [' ', inline('span', 'ss-artifact-note', `(${note})`)],
  ];
}

/** Builds one fact for each kind of link, which lists the links of that kind. */
export function buildLinkFacts(links: readonly ArtifactLink[], page: ContentBuilder): Fact[] {
  const outline = getOutline(page.document);
  return [...groupBy(links, ({ kind }) => kind)].map(([kind, all]) => {
    const distinct = uniqueBy(all, ({ reference: key, note }) => {
      const reference = outline.reference(key);
      return `${(kind !== 'step' && page.spec.targetOf(reference)?.ref) || reference?.text} ${note}`;
    });
    const plural =
      kind === 'step' || kind === 'scenario' ? `${kind}s` : page.spec.registry.pluralOf(kind);
    const items = distinct.map((link) => renderArtifactLink(link, page));
    return [humanise(distinct.length > 1 ? plural : kind), renderLinkList(items)];
  });
}
