import type { Content } from '../../../../core/tag.js';
import { block, inline, type ElementAttributes } from '../../../../render/elements.js';
import { toNodes, type Child } from '../../../../render/markdown/children.js';

/**
 * Wraps the author's text in a `span`, or returns undefined if it is empty. A `<wbr>` splits
 * anything that looks like an address, which the site's Markdown would otherwise turn into a live
 * link.
 */
export function text(className: string, words: string | undefined): Content | undefined {
  if (!words) return undefined;
  const parts = words.split(/(?=@)|(?=:\/\/)|(?<=www)(?=\.)/i);
  return inline(
    'span',
    className,
    parts.map((part, index) => [index > 0 && inline('wbr', {}), part]),
  );
}

/** Creates a container element. It stays on one line of MDX unless a child is a block. */
export function box(attributes: ElementAttributes | string, ...children: Child[]): Content {
  const nodes = toNodes(children);
  const flows = nodes.some((node) => node.type === 'mdxJsxFlowElement');
  return flows ? block('div', attributes, nodes) : inline('span', attributes, nodes);
}

/** Creates a box, or returns undefined if the box would be empty. */
export function boxIfAny(className: string, ...children: Child[]): Content | undefined {
  return toNodes(children).length > 0 ? box(className, children) : undefined;
}

/** Creates a graphic without text, labelled for screen readers. */
export function shape(className: string, name: string, ...children: Child[]): Content {
  return box({ class: className, role: 'img', 'aria-label': name }, children);
}

/** Creates a `details` element, which opens and closes without a script. */
export function disclosure(className: string, open: boolean, head: Child, body: Child): Content {
  return block(
    'details',
    { class: `${className}__details`, open },
    inline('summary', `${className}__head`, head),
    block('div', `${className}__body`, body),
  );
}
