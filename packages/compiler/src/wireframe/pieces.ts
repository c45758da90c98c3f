import { block, inline, nodesOf, type Child, type ElementAttributes } from '../core/elements.js';
import type { Content } from '../core/tag.js';

/**
 * The author's words in a `span`, or nothing without any. A `<wbr>` splits what looks like an
 * address, which the site's Markdown would otherwise turn into a live link.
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

/** An element that holds other elements. It stays on one line of MDX unless one of them cannot. */
export function box(attributes: ElementAttributes | string, ...children: Child[]): Content {
  const nodes = nodesOf(children);
  const flows = nodes.some((node) => node.type === 'mdxJsxFlowElement');
  return flows ? block('div', attributes, nodes) : inline('span', attributes, nodes);
}

/** A box, or nothing when it would be empty. */
export function boxIfAny(className: string, ...children: Child[]): Content | undefined {
  return nodesOf(children).length > 0 ? box(className, children) : undefined;
}

/** A shape without text, named for those who cannot see it. */
export function shape(className: string, name: string, ...children: Child[]): Content {
  return box({ class: className, role: 'img', 'aria-label': name }, children);
}

/** A `details` element, which opens and closes without any script. */
export function disclosure(className: string, open: boolean, head: Child, body: Child): Content {
  return block(
    'details',
    { class: `${className}__details`, open },
    inline('summary', `${className}__head`, head),
    block('div', `${className}__body`, body),
  );
}
