import type { Content } from '../core/tag.js';
import { formatCount } from '../core/words.js';
import type { ContentBuilder } from '../render/content-builder.js';
import { heading } from '../render/elements.js';
import type { Child } from '../render/markdown/children.js';
import { DiagramRenderer, type GraphPartFile } from './diagram-renderer.js';
import { attachDrawing } from './drawing-file.js';
import type { Graph } from './model/graph-model.js';
import { renderTextVersion } from './text-version.js';
import { panel, viewer } from './viewer.js';

export interface FigureOptions {
  /** The start of the file's name, such as the document's ref. It need not be unique. */
  name: string;
  title: string;
  graph: Graph;
  /** Replaces the list of nodes and edges, for a page that already gives the same information. */
  text?: Child;
  /**
   * The source that the graph was built from, which is shown instead of the engine's own source.
   */
  source?: Child;
}

/** Adds the drawing of each part of a graph to the page. An empty graph has none. */
export function attachGraphDrawings(
  page: ContentBuilder,
  { name, graph }: FigureOptions,
): (GraphPartFile & { url: string })[] {
  return page.spec
    .memo(DiagramRenderer.create)
    .prepareParts(name, graph)
    .map((order) => ({ ...order, url: attachDrawing(page, order.file) }));
}

/**
 * Renders a generated diagram with its text version. An empty graph gives no figure, and a very
 * large one gives several.
 */
export function renderGraphFigure(page: ContentBuilder, options: FigureOptions): Content[] {
  return attachGraphDrawings(page, options).map(({ graph, url }, index, parts) => {
    const part = parts.length > 1 ? `, part ${index + 1} of ${parts.length}` : '';
    const title = options.title + part;
    const size = `${formatCount(graph.nodes.length, 'node')} and ${formatCount(graph.edges.length, 'connection')}`;
    const alt = `${title}: a diagram of ${size}. A text version follows.`;
    return viewer(
      { url, title, alt },
      panel('text', options.text ?? renderTextVersion(graph)),
      options.source && index === parts.length - 1 && panel('source', options.source),
    );
  });
}

/** Renders a figure under a heading, or nothing if its graph has no edges to draw. */
export function renderFigureSection(
  title: string,
  options: FigureOptions,
  page: ContentBuilder,
): Content[] {
  return options.graph.edges.length > 0
    ? [heading(2, title), ...renderGraphFigure(page, options)]
    : [];
}
