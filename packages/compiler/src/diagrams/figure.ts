import type { ContentBuilder } from '../core/content-builder.js';
import type { Child } from '../core/elements.js';
import type { Content } from '../core/tag.js';
import { counted } from '../core/words.js';
import { attachDrawing } from './drawing-file.js';
import type { Graph } from './graph-model.js';
import { Studio, type Order } from './studio.js';
import { textVersion } from './text-version.js';
import { panel, viewer } from './viewer.js';

export interface FigureOptions {
  /** The start of the file's name, such as the document's ref. It need not be unique. */
  name: string;
  title: string;
  graph: Graph;
  /** Stands in place of the list of nodes and edges, where the page already says the same. */
  text?: Child;
  /** What it was made from, to show in place of the engine's own source. */
  source?: Child;
}

/** Adds the drawing of each part of a graph to the page. An empty graph has none. */
export function drawings(
  page: ContentBuilder,
  { name, graph }: FigureOptions,
): (Order & { url: string })[] {
  return page.spec
    .memo(Studio.open)
    .order(name, graph)
    .map((order) => ({ ...order, url: attachDrawing(page, order.file) }));
}

/** A generated diagram with its text version. An empty graph gives none, and a huge one several. */
export function figure(page: ContentBuilder, options: FigureOptions): Content[] {
  return drawings(page, options).map(({ graph, url }, index, parts) => {
    const part = parts.length > 1 ? `, part ${index + 1} of ${parts.length}` : '';
    const title = options.title + part;
    const size = `${counted(graph.nodes.length, 'node')} and ${counted(graph.edges.length, 'connection')}`;
    const alt = `${title}: a diagram of ${size}. A text version follows.`;
    return viewer(
      { url, title, alt },
      panel('text', options.text ?? textVersion(graph)),
      options.source && index === parts.length - 1 && panel('source', options.source),
    );
  });
}
