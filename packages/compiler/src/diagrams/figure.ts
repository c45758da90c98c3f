import type { ContentBuilder } from '../core/content-builder.js';
import type { Child } from '../core/elements.js';
import type { Content } from '../core/tag.js';
import { counted } from '../core/words.js';
import { attachDrawing } from './drawing-file.js';
import type { Graph } from './graph-model.js';
import { Studio } from './studio.js';
import { split } from './split.js';
import { textVersion } from './text-version.js';
import { tidy } from './tidy.js';
import { panel, viewer } from './viewer.js';

export interface FigureOptions {
  /** The start of the file's name, such as the document's ref. It need not be unique. */
  name: string;
  title: string;
  graph: Graph;
  /** Stands in place of the title above the drawing. */
  caption?: Child;
  /** Stands in place of the list of nodes and edges, where the page already says the same. */
  text?: Child;
}

/** A generated diagram with its text version. An empty graph gives none, and a huge one several. */
export function figure(page: ContentBuilder, options: FigureOptions): Content[] {
  const whole = tidy(options.graph);
  if (whole.nodes.length === 0) return [];
  const studio = page.spec.memo(Studio.open);
  return split(whole).map((graph, index, parts) => {
    const part = parts.length > 1 ? `, part ${index + 1} of ${parts.length}` : '';
    const title = options.title + part;
    const identity = studio.identify(graph);
    const url = attachDrawing(page, options.name, identity, (path) => studio.order(graph, path));
    const size = `${counted(graph.nodes.length, 'node')} and ${counted(graph.edges.length, 'connection')}`;
    const alt = `${title}: a diagram of ${size}. A text version follows.`;
    const caption = options.caption ? [options.caption, part] : title;
    return viewer({ url, title, alt, caption }, panel('text', options.text ?? textVersion(graph)));
  });
}
