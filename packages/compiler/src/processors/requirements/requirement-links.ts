// Reads a requirement's `uses` and `depends-on` from its references and not from its attributes,
// because a view removes the reference to a hidden target but leaves the attribute as written.
import type { Document } from '../../core/document.js';
import type { DisplayLink, Item } from '../../core/edge.js';
import { scalarToText } from '../../core/json.js';
import { uniqueBy } from '../../core/order.js';
import { getOutline } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import type { Tag } from '../../core/tag.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { code, facts, joinChildren, type Child } from '../../render/elements.js';
import { formatItemId } from './item-title.js';

type LinkKind = 'uses' | 'depends-on';

interface Requirement {
  document: Document;
  tag: Tag<unknown>;
}

function mapLinkKinds(list: (kind: LinkKind) => string[]): Record<LinkKind, string[]> {
  return { uses: [...new Set(list('uses'))], 'depends-on': [...new Set(list('depends-on'))] };
}

/** Returns the names as the author wrote them. */
export function listLinkNames({ document, tag }: Requirement): Record<LinkKind, string[]> {
  const outline = getOutline(document);
  return mapLinkKinds((kind) => outline.getTagReferences(tag.key, kind).map(({ text }) => text));
}

/** Returns full refs, for a table that holds the rows of many documents. */
export function listLinkRefs(
  { document, tag }: Requirement,
  spec: Spec,
): Record<LinkKind, string[]> {
  return mapLinkKinds((kind) =>
    spec.links(document, tag, kind).map(({ text, target }) => target?.ref ?? text),
  );
}

export function renderRequirementFacts(item: Item, page: ContentBuilder): Child {
  const { document, tag } = item;
  const renderLinks = (links: DisplayLink[], getLabel: (link: DisplayLink) => Child): Child =>
    joinChildren(
      uniqueBy(links, ({ text, target }) => target?.ref ?? text).map((link) =>
        page.link(link, getLabel(link)),
      ),
    );
  const getApiLabel = ({ text, target }: DisplayLink): Child => code(target?.title ?? text);
  const getRequirementLabel = ({ target }: DisplayLink): Child | undefined => {
    if (!target?.tag) return undefined;
    const id = code(formatItemId(target.tag.id));
    return target.document === document ? id : [id, ` in ${target.document?.title}`];
  };
  const dependents = page.spec
    .edgesToItem(item)
    .filter(({ kind }) => kind === 'depends-on')
    .map(({ from }) => ({ text: from.ref, target: from }));
  return facts([
    ['Uses', renderLinks(page.spec.links(document, tag, 'uses'), getApiLabel)],
    ['Depends on', renderLinks(page.spec.links(document, tag, 'depends-on'), getRequirementLabel)],
    ['Needed by', renderLinks(dependents, getRequirementLabel)],
    ['Owner', scalarToText(tag.attributes.owner)],
  ]);
}
