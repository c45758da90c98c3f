import type { RenderOptions, Viz } from '@viz-js/viz';
import { DrawError, type Drawing } from '../model/drawing.js';
import type { Graph } from '../model/graph-model.js';
import { getToneColour, TEXT } from '../model/palette.js';
import { sanitise } from '../svg/sanitise.js';
import { replaceOutlines } from './outlines.js';
import { findImageOmissions } from './pictures.js';
import { toDot } from './to-dot.js';

let vizPromise: Promise<Viz> | undefined;

/** Graphviz runs as WebAssembly with an empty file system, so `image=` can reach nothing. */
async function run(source: string, options: RenderOptions = {}): Promise<string> {
  const viz = await (vizPromise ??= import('@viz-js/viz').then(({ instance }) => instance()));
  let result;
  try {
    result = viz.render(source, { ...options, format: 'svg_inline' });
  } catch (error) {
    // A crash may corrupt the instance's memory, so the next call loads a new one.
    vizPromise = undefined;
    throw error;
  }
  const errorMessage = result.errors.find(({ level }) => level === 'error')?.message;
  if (result.status === 'success' && !errorMessage) return result.output;
  const line = Number(/ in line (\d+)/.exec(errorMessage ?? '')?.[1] ?? 1);
  throw new DrawError(
    errorMessage?.replace(/ in line \d+/, '').trim() ?? 'it holds no graph',
    line,
  );
}

/** Titles are omitted because Graphviz uses them to show each node's internal name as a tooltip. */
const shouldOmit = (element: string): boolean => element === 'title';

export async function drawWithGraphviz(graph: Graph): Promise<string> {
  const source = toDot(graph);
  return sanitise(replaceOutlines(await run(source)), { omit: shouldOmit, source });
}

/** Draws an author's graph. The site's colours and font apply wherever the graph sets none. */
export async function drawDot(source: string): Promise<Drawing> {
  const shared = { fontname: 'Helvetica', fontcolor: TEXT[0] };
  const color = getToneColour('default', 'line');
  const svg = await run(source, {
    graphAttributes: { ...shared, bgcolor: 'transparent', fontsize: 13, pad: 0.1 },
    nodeAttributes: { ...shared, fontsize: 13 },
    edgeAttributes: { ...shared, fontsize: 11, color, arrowsize: 0.75 },
  });
  const omissions = findImageOmissions(source, /\b(image|shapefile)\s*=\s*"/);
  return { svg: sanitise(svg, { omit: shouldOmit }), omissions };
}
