import { unescapeXml, type Graph } from '@starspec/compiler/render';

/** Each line of text in a drawing. */
export function textsIn(svg: string): string[] {
  return [...svg.matchAll(/<(?:text|tspan)\b[^>]*(?<!\/)>([^<]+)/g)]
    .map((match) => unescapeXml(match[1] ?? '').trim())
    .filter(Boolean);
}

/** A graph's edges as `from → to`, with the label of each in brackets. */
export function formatGraphEdges({ nodes, edges }: Graph): string[] {
  const labels = new Map(nodes.map(({ id, label }) => [id, label]));
  return edges.map(
    ({ from, to, label }) => `${labels.get(from)} → ${labels.get(to)}${label ? ` [${label}]` : ''}`,
  );
}

/** The drawings that a page shows, in its order. */
export function drawingsOn(mdx: string, files: ReadonlyMap<string, unknown>): string[] {
  return [...mdx.matchAll(/src="[^"]*?(\/diagrams\/[^"]+)"/g)].map(([, path]) => {
    const svg = files.get(`public${path}`);
    if (typeof svg !== 'string') throw new Error(`The page shows ${path}, which was not written.`);
    return svg;
  });
}
