import { compareRevisions } from '@starspec/trace/diff/revisions.js';
import type { DiffFlags } from '../declarations/trace.js';
import { diffLines } from '../tracing/diff-text.js';
import { printJson, printLines } from '../tracing/output.js';

export async function diff(from: string, to: string | undefined, flags: DiffFlags): Promise<void> {
  const comparison = await compareRevisions(from, to, flags);
  if (flags.format === 'markdown') {
    const { diffMarkdown } = await import('../tracing/diff-markdown.js');
    process.stdout.write(diffMarkdown(comparison));
  } else if (flags.format === 'json') printJson(comparison);
  else printLines((paint) => diffLines(comparison, paint));

  const breaks = flags.failOnBreaking && comparison.changes.some(({ breaking }) => breaking);
  if (breaks || comparison.unreadable.length > 0) process.exitCode = 1;
}
