// Graphviz has one corner radius, no pill, and diamonds that are huge around a sentence. So these
// shapes are laid out as boxes, and get their real outlines afterwards.

const RADII: Record<string, number> = { box: 7, table: 0, cluster: 11, pill: 20 };

const BOXES =
  /(class="(?:node )?(box|pill|decision|table|cluster)">[^]*?)<polygon ([^>]*?) points="([^"]*)"/g;

function drawOutline(shape: string, paint: string, points: string): string {
  const numbers = points.split(/[ ,]/).map(Number);
  const getCoordinates = (axis: number): number[] =>
    numbers.filter((_, index) => index % 2 === axis);
  const [xs, ys] = [getCoordinates(0), getCoordinates(1)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  const [width, height] = [Math.max(...xs) - x, Math.max(...ys) - y];
  if (shape === 'decision') {
    const [tip, half] = [13, height / 2];
    const side = width - 2 * tip;
    return `<path ${paint} d="M${x},${y + half}l${tip},${-half}h${side}l${tip},${half}l${-tip},${half}h${-side}z"`;
  }
  const radius = Math.min(RADII[shape] ?? 0, height / 2);
  return `<rect ${paint} x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}"`;
}

export function replaceOutlines(svg: string): string {
  return svg.replace(
    BOXES,
    (_, before: string, shape: string, paint: string, points: string) =>
      before + drawOutline(shape, paint, points),
  );
}
