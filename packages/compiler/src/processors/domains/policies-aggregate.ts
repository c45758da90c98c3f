import { defineAggregate } from '../../core/aggregate-processor.js';
import type { Item } from '../../core/edge.js';
import { scalarToText } from '../../core/json.js';
import { markdownOf } from '../../render/bundle-builder.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { badge, block, card, code, inline, line } from '../../render/elements.js';
import type { Child } from '../../render/markdown/children.js';
import { renderDomainSections } from './by-domain.js';

/** Renders the "When" or the "Then" line of a policy, with a link to its action or event. */
function renderClause(
  word: string,
  policy: Item,
  kind: string,
  page: ContentBuilder,
  rest?: Child,
): Child {
  const [link] = page.spec.links(policy.document, policy.tag, kind);
  const name = link && page.link(link, code(link.text));
  const kindBadge = badge(link?.target?.tag?.name, 'kind');
  return line('div', {}, inline('span', 'ss-note', word), ' ', name, ' ', kindBadge, rest);
}

function renderPolicyCard(policy: Item, page: ContentBuilder): Child {
  const { document, tag } = policy;
  const outcome = scalarToText(tag.attributes.outcome);
  return card(
    { title: page.linkTo(policy, tag.id ? code(tag.id) : `A policy of ${document.title}`) },
    block(
      'div',
      'ss-reaction',
      renderClause('When', policy, 'source', page, outcome && [' ends as ', code(outcome)]),
      renderClause('Then', policy, 'reaction', page),
    ),
    page.within(document).body(tag),
  );
}

export const policiesAggregate = defineAggregate<Item>({
  id: 'policies',
  title: 'Policies',
  description: 'What the system does by itself when an action is taken or an event occurs.',
  collect: (spec) => spec.items('policy'),
  render: (policies, page) =>
    renderDomainSections(policies, page, (group) =>
      group.map((policy) => renderPolicyCard(policy, page)),
    ),
  bundle: (policies, spec) =>
    policies.map((policy) => ({
      sourceId: policy.document.ref,
      id: policy.tag.id,
      source: scalarToText(policy.tag.attributes.source),
      outcome: scalarToText(policy.tag.attributes.outcome),
      reaction: scalarToText(policy.tag.attributes.reaction),
      text: markdownOf(policy, spec),
    })),
});
