import { defineAggregate } from '../../core/aggregate-processor.js';
import {
  block,
  blocks,
  heading,
  hyperlink,
  inline,
  line,
  type Child,
} from '../../core/elements.js';
import { counted } from '../../core/words.js';
import { tagTree, type TagNode } from './tag-tree.js';

function branches(nodes: readonly TagNode[]): Child {
  const items = nodes.map(({ label, href, count, children }) => {
    const total = inline('span', 'ss-note', counted(count, 'document'));
    const own = line('div', {}, href ? hyperlink(href, label) : label, ' ', total);
    return block('li', {}, own, branches(children));
  });
  return items.length > 0 && block('ul', {}, items);
}

export const taxonomyAggregate = defineAggregate<{ node: TagNode; configured: boolean }>({
  id: 'taxonomy',
  title: 'Taxonomy',
  description: 'The tree of tags. Each count takes in the tags below it.',
  collect(spec) {
    const { tree, others } = tagTree(spec);
    return [
      ...tree.map((node) => ({ node, configured: true })),
      ...others.map((node) => ({ node, configured: false })),
    ];
  },
  render(entries) {
    const tree = entries.filter((entry) => entry.configured).map(({ node }) => node);
    const others = entries.filter((entry) => !entry.configured).map(({ node }) => node);
    return blocks(
      tree.length > 0 && block('div', 'ss-taxonomy', branches(tree)),
      others.length > 0 && [
        heading(2, 'Other tags'),
        block('div', 'ss-taxonomy', branches(others)),
      ],
    );
  },
});
