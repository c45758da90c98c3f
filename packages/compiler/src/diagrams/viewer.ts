import type { Content } from '../core/tag.js';
import { block, inline, line } from '../render/elements.js';
import { toNodes, type Child } from '../render/markdown/children.js';

export interface DiagramViewerOptions {
  url: string;
  title: string;
  /** The alternative text for people who cannot see the image. */
  alt: string;
  anchor?: string | undefined;
  /** The caption, which defaults to the title. */
  caption?: Child;
}

/**
 * A collapsed panel under a drawing. It repeats text from the page, so it is excluded from the
 * search index.
 */
export function panel(kind: 'text' | 'source', ...children: Child[]): Content {
  const attributes = { class: `ss-diagram-${kind}`, 'data-pagefind-ignore': true };
  const summary = line('summary', {}, kind === 'text' ? 'Text version' : 'Source');
  return block('details', attributes, summary, children);
}

/** A picture that `<ss-diagram>` turns into a viewer with links, zoom and full screen. */
export function viewer(options: DiagramViewerOptions, ...panels: Child[]): Content {
  const { url, alt, title, caption = title } = options;
  return block(
    'ss-diagram',
    { id: options.anchor, class: 'ss-diagram', role: 'figure', 'aria-label': title },
    line('div', 'ss-diagram-title', caption),
    line('div', 'ss-diagram-canvas', inline('img', { src: url, alt, loading: 'lazy' })),
    toNodes(panels),
  );
}
