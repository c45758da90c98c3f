import { renderMermaidSVG } from 'beautiful-mermaid';
import { prepareFlowchart } from '../mermaid/flowchart.js';
import { parseMermaidKind, prepareLines } from '../mermaid/kinds.js';
import { restoreBrackets } from '../mermaid/labels.js';
import { parseMermaidStatements } from '../mermaid/statements.js';
import { DrawError, type Drawing } from '../model/drawing.js';
import { BACKGROUND, getToneColour, TEXT, toThemedColour } from '../model/palette.js';
import { escapeXml } from '../svg/escape.js';
import { sanitise } from '../svg/sanitise.js';

const SERIES = ['primary', 'warning', 'success', 'accent', 'danger', 'default'] as const;

const VARIABLES: Record<string, string> = {
  ...Object.fromEntries(
    SERIES.map((tone, index) => [`xychart-color-${index}`, getToneColour(tone, 'line')]),
  ),
  bg: BACKGROUND[0],
  fg: TEXT[0],
  line: getToneColour('default', 'line'),
  accent: getToneColour('primary', 'line'),
  muted: getToneColour('default', 'ink'),
  surface: getToneColour('primary', 'wash'),
  border: getToneColour('default', 'line'),
};

function buildCss(kind: string): string {
  const variables = Object.entries(VARIABLES)
    .filter(([name]) => kind === 'xychart' || !name.startsWith('xychart'))
    .map(([name, light]) => `--${name}:${toThemedColour(light)};`);
  return `svg{${variables.join('')}--_text-faint:var(--muted)}`;
}

function addNodeLinks(svg: string, links: Map<string, string> | undefined): string {
  return svg.replace(/<g class="node" data-id="([^"]*)"[^]*?<\/g>/g, (node, id: string) => {
    const url = links?.get(id);
    return url ? `<a href="${escapeXml(url)}">${node}</a>` : node;
  });
}

export function drawMermaid(source: string): Drawing {
  const [header, ...body] = parseMermaidStatements(source);
  if (!header) throw new DrawError('it is empty');
  const kind = parseMermaidKind(header);
  const { text, omissions, links } =
    kind === 'flowchart' ? prepareFlowchart(header, body) : prepareLines(kind, header, body);
  const svg = renderMermaidSVG(text, { transparent: true, padding: 16 });
  if (!svg.includes('<text')) throw omissions[0] ?? new DrawError('it is empty', header.line);
  return {
    svg: sanitise(addNodeLinks(restoreBrackets(svg), links), {
      css: buildCss(kind),
      keepStyles: true,
    }),
    omissions,
  };
}
