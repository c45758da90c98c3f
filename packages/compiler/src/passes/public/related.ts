import { INSTRUCTION_TYPE, type Document } from '../../core/document.js';
import type { Target } from '../../core/edge.js';
import { compareLabels, groupBy } from '../../core/order.js';
import { getOutline } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import { formatCount, humanise } from '../../core/words.js';
import { renderRelatedArticles } from '../../processors/journal/index.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { block, bullets, heading, inline, line } from '../../render/elements.js';
import type { Child } from '../../render/markdown/children.js';

/**
 * The limit applies to each type in each direction. Thousands of documents may refer to a single
 * role.
 */
const MAX_SHOWN = 40;

interface Neighbour {
  target: Target;
  kind: string;
}

function getTypeLabel({ registry }: Spec, type: string | undefined): string {
  if (type === INSTRUCTION_TYPE) return 'Guides';
  return type ? humanise(registry.pluralOf(type)) : 'Files';
}

function renderLinkCard(
  title: string,
  neighbours: readonly Neighbour[],
  page: ContentBuilder,
): Child {
  const getGroupLabel = ({ target }: Neighbour): string =>
    page.spec.memo(getTypeLabel, target.document?.type);
  const groups = [...groupBy(neighbours, getGroupLabel)].sort(([a], [b]) => compareLabels(a, b));
  const lists = groups.map(([label, group]) => {
    const each = [...groupBy(group, ({ target }) => target.ref).values()];
    const items = each.slice(0, MAX_SHOWN).map((links) => {
      const kinds = [...new Set(links.map(({ kind }) => kind))].join(', ').replaceAll('-', ' ');
      const [{ target }] = links as [Neighbour];
      return [page.linkTo(target), ' ', inline('span', 'ss-note', kinds)];
    });
    const more =
      each.length > MAX_SHOWN ? [`and ${formatCount(each.length - MAX_SHOWN, 'other')}`] : [];
    return [line('div', 'ss-label', label), bullets([...items, ...more])];
  });
  return (
    lists.length > 0 &&
    block('div', 'ss-card ss-related-side', line('div', 'ss-card-title', title), lists)
  );
}

/**
 * Renders a document's outgoing and incoming links, grouped by type and labelled with their kinds.
 */
export function renderRelatedLinks(document: Document, page: ContentBuilder): Child {
  const toDocumentTarget = (target: Target): Target =>
    target.document ? getOutline(target.document).self : target;
  const outgoing = page.spec
    .edgesFrom(document)
    .filter(
      ({ to, kind }) =>
        to.document !== document && (to.document || !/^(image|src|asset|companion)$/.test(kind)),
    )
    .map(({ to, kind }) => ({ target: toDocumentTarget(to), kind }));
  const incoming = page.spec
    .edgesTo(document)
    .filter(({ from }) => from.document !== document)
    .map(({ from, kind }) => ({ target: toDocumentTarget(from), kind }));
  if (page.spec.config.mode === 'journal') {
    const articles = [...outgoing, ...incoming].flatMap(({ target }) => target.document ?? []);
    return renderRelatedArticles(articles, page);
  }
  if (outgoing.length + incoming.length === 0) return undefined;
  return [
    heading(2, 'Related'),
    block(
      'div',
      { class: 'ss-related', 'data-pagefind-ignore': '' },
      renderLinkCard('Links to', outgoing, page),
      renderLinkCard('Linked from', incoming, page),
    ),
  ];
}
