import type { Document } from '../core/document.js';
import { isObject, scalarToText, type Json } from '../core/json.js';
import { findRootTag, findTldr } from '../core/outline.js';
import { humanise } from '../core/words.js';
import { getCategoryLabel } from './categories.js';
import type { ContentBuilder } from './content-builder.js';
import { badge, block, facts, hyperlink, joinChildren, line, paragraph } from './elements.js';
import { toNodes, type Child } from './markdown/children.js';
import { getTagUrl } from './tag-tree.js';

function formatValue(value: Json): string {
  if (Array.isArray(value)) return value.map(formatValue).join(', ');
  if (!isObject(value)) return String(value ?? '');
  return Object.entries(value)
    .map(
      ([key, inner]) =>
        `${key}: ${isObject(inner) ? `(${formatValue(inner)})` : formatValue(inner)}`,
    )
    .join('; ');
}

export function renderTagLinks({ tags }: Document, page: ContentBuilder): Child {
  const links = tags.map((tag) => hyperlink(getTagUrl(tag, page.spec), badge(tag, 'tag')));
  return links.length > 0 && line('div', 'ss-tags', joinChildren(links, ' '));
}

/** Lists the front matter keys that have no meaning to StarSpec, with their values. */
export function listCustomFrontMatter({ meta }: Document): [label: string, value: string][] {
  return Object.entries(meta).map(([key, value]) => [humanise(key), formatValue(value)]);
}

/** Renders the root tag's attributes and the remaining front matter keys. */
function renderMetadata(document: Document, page: ContentBuilder): Child {
  const { spec } = page;
  const root = findRootTag(document);
  const plainRoot = root && !spec.registry.tags.get(root.name)?.render ? root : undefined;
  const attributes = plainRoot ? spec.registry.attributesOf(plainRoot.name) : [];
  const own = attributes.flatMap(({ name, expects }): [string, Child][] => {
    const value = plainRoot?.attributes[name] as Json | undefined;
    if (!plainRoot || value === undefined || name === 'id' || value === document.title) return [];
    if (name === 'status' && (document.status ?? value) === value) return [];
    const label = humanise(name === 'type' ? 'kind' : name);
    return [
      [
        label,
        expects
          ? page.links(plainRoot, name === 'ref' ? plainRoot.name : name)
          : formatValue(value),
      ],
    ];
  });
  const [domain] = spec.links(document, undefined, 'domain');
  const { author, date, category } = document;
  return facts([
    ['Domain', domain && page.link(domain)],
    ...own,
    ['Author', author],
    ['Date', date !== plainRoot?.attributes.date && date],
    ['Category', category && getCategoryLabel(category, spec.config)],
    ...listCustomFrontMatter(document),
  ]);
}

export function renderDraftNote({ status }: Document): Child {
  const isDraft = status?.toLowerCase() === 'draft';
  return (
    isDraft && block('div', { class: 'ss-draft', role: 'note' }, 'This is a draft, and may change.')
  );
}

export function renderPageSummary(document: Document, page: ContentBuilder): Child {
  const { description } = document;
  const tldr = findTldr(document);
  return tldr
    ? [page.render([{ ...tldr, inline: false }]), description && paragraph(description)]
    : description && block('div', 'ss-tldr', description);
}

export function renderPageHeader(document: Document, page: ContentBuilder): Child {
  const { type } = document;
  const status = document.status ?? scalarToText(findRootTag(document)?.attributes.status);
  return [
    line(
      'div',
      'ss-header',
      joinChildren(toNodes([badge(type, 'type'), badge(status, 'status')]), ' '),
    ),
    renderDraftNote(document),
    renderPageSummary(document, page),
    renderTagLinks(document, page),
    renderMetadata(document, page),
  ];
}
