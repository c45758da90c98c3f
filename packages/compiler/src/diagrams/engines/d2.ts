import type { Worker } from 'node:worker_threads';
import type { CompileResponse, RenderOptions } from '@terrastruct/d2';
import { getErrorMessage } from '../../core/usage-error.js';
import { DrawError, type Drawing } from '../model/drawing.js';
import type { Graph } from '../model/graph-model.js';
import { TEXT, toThemedColour } from '../model/palette.js';
import type { SvgAttributes } from '../svg/attributes.js';
import { sanitise } from '../svg/sanitise.js';
import { findImageOmissions } from './pictures.js';
import { toD2 } from './to-d2.js';

/** The D2 package's own types omit its worker thread, and misplace the options of `compile`. */
interface D2Engine {
  ready: Promise<void>;
  worker: Worker;
  compile(source: string, options: { layout?: string }): Promise<CompileResponse>;
  render(diagram: CompileResponse['diagram'], options: RenderOptions): Promise<string>;
}

let engine: Promise<D2Engine> | undefined;
let queue: Promise<unknown> = Promise.resolve();

async function startEngine(url: string): Promise<D2Engine> {
  const { D2 } = (await import(url)) as { D2: new () => D2Engine };
  const d2 = new D2();
  await d2.ready;
  return d2;
}

/** D2 reports a JSON list of messages that start with `index:line:column:`. */
function toDrawError(error: unknown): DrawError {
  let message = getErrorMessage(error);
  if (message.startsWith('[{')) {
    message = (JSON.parse(message) as { errmsg: string }[])[0]?.errmsg ?? message;
  }
  const [, line = '1', text = message] = /^index:(\d+):\d+: ([^]*)/.exec(message) ?? [];
  const hint = text.startsWith('failed to import')
    ? 'A diagram cannot read other files. Copy what it needs into the fence.'
    : undefined;
  return new DrawError(text, Number(line), 'invalid', hint);
}

/**
 * D2 receives only the source text and no other files. It handles one request at a time, so
 * requests are queued.
 */
function run(url: string, source: string, layout?: string): Promise<string> {
  const result = queue.then(async () => {
    const d2 = await (engine ??= startEngine(url));
    d2.worker.ref();
    try {
      const { diagram, renderOptions } = await d2.compile(source, { layout });
      const { themeID } = renderOptions;
      return await d2.render(diagram, { themeID, pad: 8, noXMLTag: true });
    } catch (error) {
      throw toDrawError(error);
    } finally {
      // An idle thread must not keep the process alive.
      d2.worker.unref();
    }
  });
  queue = result.catch(() => undefined);
  return result;
}

// D2 measures text in its own narrow font, which is removed from the SVG, so our font is set
// slightly smaller to fit.
const CSS = `text{font-size-adjust:.48}.text-bold{font-weight:600}.text-italic{font-style:italic}[class*=text-mono]{font-family:monospace}.connection{stroke-linecap:round;stroke-linejoin:round}.blend{opacity:.3}.md{font-size:16px;font-size-adjust:.46;line-height:1.5;color:${toThemedColour(TEXT[0])}}.md>*{margin:0 0 16px}`;

/** Omits D2's backdrop, the badge on each link, and the dark-theme copy of each code block. */
function shouldOmit(element: string, attributes: SvgAttributes): boolean {
  const isBackdrop =
    element === 'rect' && attributes.class === ' fill-N7' && attributes['stroke-width'] === '0';
  return isBackdrop || attributes.class === 'appendix-icon' || attributes.class === 'dark-code';
}

export async function drawWithD2(graph: Graph, url: string): Promise<string> {
  const source = toD2(graph);
  return sanitise(await run(url, source, 'elk'), { css: CSS, omit: shouldOmit, source });
}

export async function drawD2(source: string, url: string): Promise<Drawing> {
  const svg = await run(url, source);
  const omissions = /<im(age|g) /.test(svg)
    ? findImageOmissions(source, /\bicon\s*:|!\[|<img /)
    : [];
  return { svg: sanitise(svg, { css: CSS, omit: shouldOmit }), omissions };
}
