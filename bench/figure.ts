/** One line of a section's report. */
export interface Figure {
  measure: string;
  value: string;
  target?: string;
  met?: boolean;
}

export interface BenchOptions {
  /** The size of the generated spec, for the sections that use one. */
  documents: number;
  /** How often each process is timed. */
  rounds: number;
  /** Returns the command-line script of the release that times are compared with. */
  getReleaseBin(): Promise<string>;
}

export type BenchSection = (options: BenchOptions) => Promise<Figure[]>;

export function checkAtMost(
  measure: string,
  value: number,
  limit: number,
  show: (value: number) => string = String,
): Figure {
  return { measure, value: show(value), target: `≤ ${show(limit)}`, met: value <= limit };
}

export function checkRatio(measure: string, time: number, base: number, limit: number): Figure {
  const figure = checkAtMost(measure, time / base, limit, formatRatio);
  return { ...figure, value: `${figure.value} (${formatMilliseconds(time)})` };
}

export function formatMegabytes(size: number): string {
  return `${size.toFixed(0)} MB`;
}

export function formatRatio(ratio: number): string {
  return `${ratio.toFixed(2)}×`;
}

export function formatMilliseconds(time: number): string {
  return `${time.toFixed(time < 100 ? 1 : 0)} ms`;
}

export function getPercentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;
}

/** Renders the figures as a Markdown table that can be pasted into docs/performance.md. */
export function renderFigureTable(figures: readonly Figure[]): string {
  const rows = [
    ['Measure', 'Result', 'Target'],
    ...figures.map(({ measure, value, target = '', met }) => [
      measure,
      value,
      met === false ? `${target} MISSED` : target,
    ]),
  ];
  const widths = [0, 1, 2].map((at) => Math.max(...rows.map((row) => row[at]?.length ?? 0)));
  rows.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return rows
    .map((row) => `| ${row.map((text, at) => text.padEnd(widths[at] ?? 0)).join(' | ')} |`)
    .join('\n');
}
