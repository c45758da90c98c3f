import type { RenderOptions, Viz } from '@viz-js/viz';
import type { Graph } from '../graph-model.js';
import { colour, TEXT } from '../palette.js';
import { sanitise } from '../svg/sanitise.js';
import { DrawError, type Drawing } from './drawing.js';
import { withOutlines } from './outlines.js';
import { picturesIn } from './pictures.js';
import { toDot } from './to-dot.js';

let loaded: Promise<Viz> | undefined;

/** Graphviz runs as WebAssembly with an empty file system, so `image=` can reach nothing. */
async function run(source: string, options: RenderOptions = {}): Promise<string> {
  const viz = await (loaded ??= import('@viz-js/viz').then(({ instance }) => instance()));
  let result;
  try {
    result = viz.render(source, { ...options, format: 'svg_inline' });
  } catch (error) {
    // After a crash its memory is not to be trusted.
    loaded = undefined;
    throw error;
  }
  const fault = result.errors.find(({ level }) => level === 'error')?.message;
  if (result.status === 'success' && !fault) return result.output;
  const line = Number(/ in line (\d+)/.exec(fault ?? '')?.[1] ?? 1);
  throw new DrawError(fault?.replace(/ in line \d+/, '').trim() ?? 'it holds no graph', line);
}

/** Graphviz gives each node its internal name as a tooltip. */
const omit = (element: string): boolean => element === 'title';

export async function drawWithGraphviz(graph: Graph): Promise<string> {
  const source = toDot(graph);
  return sanitise(withOutlines(await run(source)), { omit, source });
}

/** An author's graph, in the site's colours and font wherever it names none of its own. */
export async function drawDot(source: string): Promise<Drawing> {
  const shared = { fontname: 'Helvetica', fontcolor: TEXT[0] };
  const color = colour('default', 'line');
  const svg = await run(source, {
    graphAttributes: { ...shared, bgcolor: 'transparent', fontsize: 13, pad: 0.1 },
    nodeAttributes: { ...shared, fontsize: 13 },
    edgeAttributes: { ...shared, fontsize: 11, color, arrowsize: 0.75 },
  });
  const omissions = picturesIn(source, /\b(image|shapefile)\s*=\s*"/);
  return { svg: sanitise(svg, { omit }), omissions };
}
