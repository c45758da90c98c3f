import type { ContentBuilder } from '../../core/content-builder.js';
import { INSTRUCTION_TYPE, type Document } from '../../core/document.js';
import type { Target } from '../../core/edge.js';
import { block, bullets, heading, inline, line, type Child } from '../../core/elements.js';
import { compareLabels, groupBy } from '../../core/order.js';
import { outlineOf } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import { counted, humanise } from '../../core/words.js';
import { relatedArticles } from '../../processors/journal/post-list.js';

/** Of one type, in one direction. A role may be named by thousands of documents. */
const MAX_SHOWN = 40;

interface Neighbour {
  target: Target;
  kind: string;
}

function typeLabel({ registry }: Spec, type: string | undefined): string {
  if (type === INSTRUCTION_TYPE) return 'Guides';
  return type ? humanise(registry.pluralOf(type)) : 'Files';
}

function side(title: string, neighbours: readonly Neighbour[], page: ContentBuilder): Child {
  const labelOf = ({ target }: Neighbour): string =>
    page.spec.memo(typeLabel, target.document?.type);
  const groups = [...groupBy(neighbours, labelOf)].sort(([a], [b]) => compareLabels(a, b));
  const lists = groups.map(([label, group]) => {
    const each = [...groupBy(group, ({ target }) => target.ref).values()];
    const items = each.slice(0, MAX_SHOWN).map((links) => {
      const kinds = [...new Set(links.map(({ kind }) => kind))].join(', ').replaceAll('-', ' ');
      const [{ target }] = links as [Neighbour];
      return [page.linkTo(target), ' ', inline('span', 'ss-note', kinds)];
    });
    const more =
      each.length > MAX_SHOWN ? [`and ${counted(each.length - MAX_SHOWN, 'other')}`] : [];
    return [line('div', 'ss-label', label), bullets([...items, ...more])];
  });
  return (
    lists.length > 0 &&
    block('div', 'ss-card ss-related-side', line('div', 'ss-card-title', title), lists)
  );
}

/** The links between a document and others, in both directions, by type and kind. */
export function related(document: Document, page: ContentBuilder): Child {
  const whole = (target: Target): Target =>
    target.document ? outlineOf(target.document).self : target;
  const outgoing = page.spec
    .edgesFrom(document)
    .filter(
      ({ to, kind }) =>
        to.document !== document && (to.document || !/^(image|src|asset|companion)$/.test(kind)),
    )
    .map(({ to, kind }) => ({ target: whole(to), kind }));
  const incoming = page.spec
    .edgesTo(document)
    .filter(({ from }) => from.document !== document)
    .map(({ from, kind }) => ({ target: whole(from), kind }));
  if (page.spec.config.mode === 'journal') {
    const articles = [...outgoing, ...incoming].flatMap(({ target }) => target.document ?? []);
    return relatedArticles(articles, page);
  }
  if (outgoing.length + incoming.length === 0) return undefined;
  return [
    heading(2, 'Related'),
    block(
      'div',
      { class: 'ss-related', 'data-pagefind-ignore': '' },
      side('Links to', outgoing, page),
      side('Linked from', incoming, page),
    ),
  ];
}
