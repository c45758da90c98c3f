import { renderMermaidSVG } from 'beautiful-mermaid';
import { prepareFlowchart } from '../mermaid/flowchart.js';
import { kindOf, prepareLines } from '../mermaid/kinds.js';
import { unshield } from '../mermaid/labels.js';
import { statementsOf } from '../mermaid/statements.js';
import { colour, PAPER, TEXT, themed } from '../palette.js';
import { escapeXml } from '../svg/escape.js';
import { sanitise } from '../svg/sanitise.js';
import { DrawError, type Drawing } from './drawing.js';

const SERIES = ['primary', 'warning', 'success', 'accent', 'danger', 'default'] as const;

const VARIABLES: Record<string, string> = {
  ...Object.fromEntries(
    SERIES.map((tone, index) => [`xychart-color-${index}`, colour(tone, 'line')]),
  ),
  bg: PAPER[0],
  fg: TEXT[0],
  line: colour('default', 'line'),
  accent: colour('primary', 'line'),
  muted: colour('default', 'ink'),
  surface: colour('primary', 'wash'),
  border: colour('default', 'line'),
};

function cssFor(kind: string): string {
  const variables = Object.entries(VARIABLES)
    .filter(([name]) => kind === 'xychart' || !name.startsWith('xychart'))
    .map(([name, light]) => `--${name}:${themed(light)};`);
  return `svg{${variables.join('')}--_text-faint:var(--muted)}`;
}

function withLinks(svg: string, links: Map<string, string> | undefined): string {
  return svg.replace(/<g class="node" data-id="([^"]*)"[^]*?<\/g>/g, (node, id: string) => {
    const url = links?.get(id);
    return url ? `<a href="${escapeXml(url)}">${node}</a>` : node;
  });
}

export function drawMermaid(source: string): Drawing {
  const [header, ...body] = statementsOf(source);
  if (!header) throw new DrawError('it is empty');
  const kind = kindOf(header);
  const { text, omissions, links } =
    kind === 'flowchart' ? prepareFlowchart(header, body) : prepareLines(kind, header, body);
  const svg = renderMermaidSVG(text, { transparent: true, padding: 16 });
  if (!svg.includes('<text')) throw omissions[0] ?? new DrawError('it is empty', header.line);
  return {
    svg: sanitise(withLinks(unshield(svg), links), { css: cssFor(kind), keepStyles: true }),
    omissions,
  };
}
