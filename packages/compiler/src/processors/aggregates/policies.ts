import { defineAggregate } from '../../core/aggregate-processor.js';
import { markdownOf } from '../../core/bundle-builder.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import type { Item } from '../../core/edge.js';
import { badge, block, card, code, inline, line, type Child } from '../../core/elements.js';
import { textOfScalar } from '../../core/json.js';
import { domainSections } from './by-domain.js';

/** One end of the chain: "When", or "Then", and the action or event. */
function end(word: string, policy: Item, kind: string, page: ContentBuilder, rest?: Child): Child {
  const [link] = page.spec.links(policy.document, policy.tag, kind);
  const name = link && page.link(link, code(link.text));
  const what = badge(link?.target?.tag?.name, 'kind');
  return line('div', {}, inline('span', 'ss-note', word), ' ', name, ' ', what, rest);
}

function policyCard(policy: Item, page: ContentBuilder): Child {
  const { document, tag } = policy;
  const outcome = textOfScalar(tag.attributes.outcome);
  return card(
    { title: page.linkTo(policy, tag.id ? code(tag.id) : `A policy of ${document.title}`) },
    block(
      'div',
      'ss-reaction',
      end('When', policy, 'source', page, outcome && [' ends as ', code(outcome)]),
      end('Then', policy, 'reaction', page),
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
    domainSections(policies, page, (group) => group.map((policy) => policyCard(policy, page))),
  bundle: (policies, spec) =>
    policies.map((policy) => ({
      sourceId: policy.document.ref,
      id: policy.tag.id,
      source: textOfScalar(policy.tag.attributes.source),
      outcome: textOfScalar(policy.tag.attributes.outcome),
      reaction: textOfScalar(policy.tag.attributes.reaction),
      text: markdownOf(policy, spec),
    })),
});
