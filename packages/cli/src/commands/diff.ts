import { compareRevisions } from '@starspec/trace';
import type { DiffFlags } from '../declarations/trace.js';
import { formatDiffLines } from '../tracing/diff-text.js';
import { printJson, printLines } from '../tracing/output.js';

export async function runDiffCommand(
  from: string,
  to: string | undefined,
  flags: DiffFlags,
): Promise<void> {
  // Markdown is for a pull request, which more people read than the spec's own team.
  const hideInternal = flags.format === 'markdown';
  const { shown: comparison, whole } = await compareRevisions(from, to, { ...flags, hideInternal });
  if (flags.format === 'markdown') {
    const { renderDiffMarkdown } = await import('../tracing/diff-markdown.js');
    process.stdout.write(renderDiffMarkdown(comparison));
  } else if (flags.format === 'json') printJson(comparison);
  else printLines((paint) => formatDiffLines(comparison, paint));

  const breaks = flags.failOnBreaking && whole.changes.some(({ breaking }) => breaking);
  if (breaks || whole.unreadable.length > 0) process.exitCode = 1;
}
