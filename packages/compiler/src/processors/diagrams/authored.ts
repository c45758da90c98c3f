import type { Code } from 'mdast';
import type { Problem, Report } from '../../core/diagnostic.js';
import type { Position } from '../../core/position.js';
import { getErrorMessage } from '../../core/usage-error.js';
import { findD2, INSTALL_D2_HINT } from '../../diagrams/engines/d2-package.js';
import { DrawError, type DiagramLanguage, type Drawing } from '../../diagrams/model/drawing.js';

const LANGUAGES = new Map<string, DiagramLanguage>([
  ['mermaid', 'mermaid'],
  ['dot', 'dot'],
  ['graphviz', 'dot'],
  ['d2', 'd2'],
]);

const LANGUAGE_NAMES: Record<DiagramLanguage, string> = {
  mermaid: 'Mermaid',
  dot: 'Graphviz',
  d2: 'D2',
};

/** The layout of a larger diagram can take minutes, and it cannot be interrupted. */
const MAX_LINES = 1000;
const MAX_CHARACTERS = 100_000;

export function getFenceLanguage(fence: Code): DiagramLanguage | undefined {
  return LANGUAGES.get(fence.lang?.toLowerCase() ?? '');
}

/** Returns where a line of a fence starts, or `fallback` if the fence's position is unknown. */
export function getFencePosition(fence: Code, line: number, fallback: Position): Position {
  const start = fence.data?.at;
  if (!start) return fallback;
  const lines = fence.value.split('\n');
  const index = Math.min(line, lines.length) - 1;
  const indent = Math.max(0, lines[index]?.search(/\S/) ?? 0);
  return { ...start, line: start.line + index, column: start.column + indent };
}

async function draw(language: DiagramLanguage, source: string, d2: string): Promise<Drawing> {
  if (!source.trim()) throw new DrawError('it is empty');
  if (source.length > MAX_CHARACTERS || source.split('\n').length > MAX_LINES) {
    const limit = 'it is over the limit of 1,000 lines or 100,000 characters';
    throw new DrawError(limit, 1, 'unsupported', 'Split it into several diagrams.');
  }
  if (language === 'mermaid')
    return (await import('../../diagrams/engines/mermaid.js')).drawMermaid(source);
  if (language === 'dot')
    return (await import('../../diagrams/engines/graphviz.js')).drawDot(source);
  return (await import('../../diagrams/engines/d2.js')).drawD2(source, d2);
}

export interface FenceContext {
  root: string;
  /** The tag that holds the fence. */
  at: Position;
  report: Report;
}

/** Draws an author's fence as SVG. If it cannot be drawn, reports why and returns undefined. */
export async function drawFence(
  fence: Code,
  language: DiagramLanguage,
  { root, at, report }: FenceContext,
): Promise<string | undefined> {
  const d2 = language === 'd2' ? findD2(root) : '';
  if (d2 === undefined) {
    const message = 'This diagram needs the D2 package, so its source is shown instead.';
    report({
      code: 'missing-d2',
      at: getFencePosition(fence, 1, at),
      message,
      hint: INSTALL_D2_HINT,
    });
    return undefined;
  }
  const toProblem = (drawError: DrawError, prefix: string): Problem => ({
    code: `${drawError.kind}-diagram`,
    at: getFencePosition(fence, drawError.line, at),
    message: `${prefix}: ${drawError.message.replace(/\.$/, '')}.`,
    hint:
      drawError.hint ??
      `Fix it to be valid ${LANGUAGE_NAMES[language]}. Until then the page shows its source.`,
  });
  try {
    const { svg, omissions } = await draw(language, fence.value, d2);
    for (const drawError of omissions)
      report(toProblem(drawError, 'This is left out of the drawing'));
    return svg;
  } catch (error) {
    const drawError = error instanceof DrawError ? error : new DrawError(getErrorMessage(error));
    report(toProblem(drawError, `This ${LANGUAGE_NAMES[language]} diagram cannot be drawn`));
    return undefined;
  }
}
