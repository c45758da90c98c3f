import { categoryLabel } from '../../core/categories.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import type { Document } from '../../core/document.js';
import {
  badge,
  block,
  facts,
  hyperlink,
  joined,
  line,
  nodesOf,
  paragraph,
  type Child,
} from '../../core/elements.js';
import { isObject, textOfScalar, type Json } from '../../core/json.js';
import { rootOf, tldrOf } from '../../core/outline.js';
import { humanise } from '../../core/words.js';
import { tagUrl } from '../../processors/aggregates/tag-tree.js';

function textOf(value: Json): string {
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  if (!isObject(value)) return String(value ?? '');
  return Object.entries(value)
    .map(([key, inner]) => `${key}: ${isObject(inner) ? `(${textOf(inner)})` : textOf(inner)}`)
    .join('; ');
}

export function tagLinks({ tags }: Document, page: ContentBuilder): Child {
  const links = tags.map((tag) => hyperlink(tagUrl(tag, page.spec), badge(tag, 'tag')));
  return links.length > 0 && line('div', 'ss-tags', joined(links, ' '));
}

/** The keys of the front matter that StarSpec gives no meaning. */
export function otherKeys({ meta }: Document): [label: string, value: string][] {
  return Object.entries(meta).map(([key, value]) => [humanise(key), textOf(value)]);
}

/** The root tag's attributes and the front matter's other keys. */
function particulars(document: Document, page: ContentBuilder): Child {
  const { spec } = page;
  const root = rootOf(document);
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
        expects ? page.links(plainRoot, name === 'ref' ? plainRoot.name : name) : textOf(value),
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
    ['Category', category && categoryLabel(category, spec.config)],
    ...otherKeys(document),
  ]);
}

export function draftNote({ status }: Document): Child {
  const isDraft = status?.toLowerCase() === 'draft';
  return (
    isDraft && block('div', { class: 'ss-draft', role: 'note' }, 'This is a draft, and may change.')
  );
}

export function pageLead(document: Document, page: ContentBuilder): Child {
  const { description } = document;
  const tldr = tldrOf(document);
  return tldr
    ? [page.render([{ ...tldr, inline: false }]), description && paragraph(description)]
    : description && block('div', 'ss-tldr', description);
}

export function pageHeader(document: Document, page: ContentBuilder): Child {
  const { type } = document;
  const status = document.status ?? textOfScalar(rootOf(document)?.attributes.status);
  return [
    line('div', 'ss-header', joined(nodesOf([badge(type, 'type'), badge(status, 'status')]), ' ')),
    draftNote(document),
    pageLead(document, page),
    tagLinks(document, page),
    particulars(document, page),
  ];
}
