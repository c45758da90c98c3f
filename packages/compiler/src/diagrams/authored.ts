import type { Code } from 'mdast';
import type { Problem, Report } from '../core/diagnostic.js';
import type { Position } from '../core/position.js';
import { messageOf } from '../core/usage-error.js';
import { findD2, INSTALL_D2 } from './engines/d2-package.js';
import { DrawError, type Drawing, type Language } from './engines/drawing.js';

const LANGUAGES = new Map<string, Language>([
  ['mermaid', 'mermaid'],
  ['dot', 'dot'],
  ['graphviz', 'dot'],
  ['d2', 'd2'],
]);

const NAMES: Record<Language, string> = { mermaid: 'Mermaid', dot: 'Graphviz', d2: 'D2' };

/** Past this a layout can take minutes, and nothing could stop it. */
const MAX_LINES = 1000;
const MAX_CHARACTERS = 100_000;

export function languageOf(fence: Code): Language | undefined {
  return LANGUAGES.get(fence.lang?.toLowerCase() ?? '');
}

/** Where a line of a fence starts. `fallback` is for a fence whose place is unknown. */
export function placeIn(fence: Code, line: number, fallback: Position): Position {
  const start = fence.data?.at;
  if (!start) return fallback;
  const lines = fence.value.split('\n');
  const index = Math.min(line, lines.length) - 1;
  const indent = Math.max(0, lines[index]?.search(/\S/) ?? 0);
  return { ...start, line: start.line + index, column: start.column + indent };
}

async function draw(language: Language, source: string, d2: string): Promise<Drawing> {
  if (!source.trim()) throw new DrawError('it is empty');
  if (source.length > MAX_CHARACTERS || source.split('\n').length > MAX_LINES) {
    const limit = 'it is over the limit of 1,000 lines or 100,000 characters';
    throw new DrawError(limit, 1, 'unsupported', 'Split it into several diagrams.');
  }
  if (language === 'mermaid') return (await import('./engines/mermaid.js')).drawMermaid(source);
  if (language === 'dot') return (await import('./engines/graphviz.js')).drawDot(source);
  return (await import('./engines/d2.js')).drawD2(source, d2);
}

export interface FenceContext {
  root: string;
  /** The tag that holds the fence. */
  at: Position;
  report: Report;
}

/** An author's fence as SVG. Undefined, after a report, when it cannot be drawn. */
export async function drawFence(
  fence: Code,
  language: Language,
  { root, at, report }: FenceContext,
): Promise<string | undefined> {
  const d2 = language === 'd2' ? findD2(root) : '';
  if (d2 === undefined) {
    const message = 'This diagram needs the D2 package, so its source is shown instead.';
    report({ code: 'missing-d2', at: placeIn(fence, 1, at), message, hint: INSTALL_D2 });
    return undefined;
  }
  const problem = (fault: DrawError, lead: string): Problem => ({
    code: `${fault.kind}-diagram`,
    at: placeIn(fence, fault.line, at),
    message: `${lead}: ${fault.message.replace(/\.$/, '')}.`,
    hint:
      fault.hint ?? `Mend it to be valid ${NAMES[language]}. Until then the page shows its source.`,
  });
  try {
    const { svg, omissions } = await draw(language, fence.value, d2);
    for (const fault of omissions) report(problem(fault, 'This is left out of the drawing'));
    return svg;
  } catch (error) {
    const fault = error instanceof DrawError ? error : new DrawError(messageOf(error));
    report(problem(fault, `This ${NAMES[language]} diagram cannot be drawn`));
    return undefined;
  }
}
