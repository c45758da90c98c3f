import type { Item } from '../../core/edge.js';
import { uniqueBy } from '../../core/order.js';
import type { Content, Tag } from '../../core/tag.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { badge, card, code, facts, joinChildren } from '../../render/elements.js';
import { renderReferringItems } from '../../render/item-parts.js';
import type { Child } from '../../render/markdown/children.js';
import { findItemUses } from './membership.js';

/** Renders each route of these declarations once, as a link if a contract has it. */
export function renderRoutes(declarations: readonly Item[], page: ContentBuilder): Child {
  const links = declarations.flatMap(({ document, tag }) =>
    page.spec.links(document, tag, 'route'),
  );
  const routes = uniqueBy(links, ({ text }) => text);
  return joinChildren(routes.map((link) => page.link(link, code(link.text))));
}

/** Links to the requirements that use an API item, through any of its declarations. */
export function renderUsingRequirements(tag: Tag<unknown>, page: ContentBuilder): Child {
  return renderReferringItems(findItemUses(page.item(tag), page.spec), 'uses', page);
}

/**
 * Lists the surfaces with an element that triggers the action, through any of the action's
 * declarations.
 */
function renderTriggers(tag: Tag<unknown>, page: ContentBuilder): Child {
  const sources = findItemUses(page.item(tag), page.spec).map(({ from }) => from);
  const surfaces = new Set(sources.filter((from) => from.tag?.name === 'surface'));
  return joinChildren([...surfaces].map((surface) => page.linkTo(surface)));
}

export function renderApiCard(tag: Tag<unknown>, page: ContentBuilder, more?: Child): Content {
  const title = tag.id && code(tag.id);
  const badges = [badge(tag.name, 'kind'), more];
  return card(
    { kind: tag.name, anchor: page.anchorOf(tag), title, badges },
    page.body(tag),
    facts([
      ['Route', renderRoutes([page.item(tag)], page)],
      ['Triggered from', tag.name === 'action' && renderTriggers(tag, page)],
      ['Required by', renderUsingRequirements(tag, page)],
    ]),
  );
}
