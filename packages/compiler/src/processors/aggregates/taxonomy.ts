import { defineAggregate } from '../../core/aggregate-processor.js';
import { formatCount } from '../../core/words.js';
import { block, heading, hyperlink, inline, line } from '../../render/elements.js';
import { toBlockContent, type Child } from '../../render/markdown/children.js';
import { buildTagTree, type TagNode } from '../../render/tag-tree.js';

function renderTagNodes(nodes: readonly TagNode[]): Child {
  const items = nodes.map(({ label, href, count, children }) => {
    const total = inline('span', 'ss-note', formatCount(count, 'document'));
    const own = line('div', {}, href ? hyperlink(href, label) : label, ' ', total);
    return block('li', {}, own, renderTagNodes(children));
  });
  return items.length > 0 && block('ul', {}, items);
}

export const taxonomyAggregate = defineAggregate<{ node: TagNode; configured: boolean }>({
  id: 'taxonomy',
  title: 'Taxonomy',
  description: 'The tree of tags. Each count takes in the tags below it.',
  collect(spec) {
    const { tree, others } = buildTagTree(spec);
    return [
      ...tree.map((node) => ({ node, configured: true })),
      ...others.map((node) => ({ node, configured: false })),
    ];
  },
  render(entries) {
    const tree = entries.filter((entry) => entry.configured).map(({ node }) => node);
    const others = entries.filter((entry) => !entry.configured).map(({ node }) => node);
    return toBlockContent(
      tree.length > 0 && block('div', 'ss-taxonomy', renderTagNodes(tree)),
      others.length > 0 && [
        heading(2, 'Other tags'),
        block('div', 'ss-taxonomy', renderTagNodes(others)),
      ],
    );
  },
});
