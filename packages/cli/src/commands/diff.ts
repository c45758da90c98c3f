import type { Command } from 'commander';
import { formatCount } from '@starspec/compiler/base';
import { compareRevisions } from '@starspec/trace';
import { createContentOption, createDepthOption, createFormatOption } from '../flags/options.js';
import { REPORT_FORMATS, type ProjectFlags, type ReportFormat } from '../flags/types.js';
import { getStdout } from '../report/stdout.js';
import { sanitiseForTerminal } from '../report/terminal.js';
import { formatDiffLines } from '../tracing/diff-text.js';
import { printJson, printLines } from '../tracing/output.js';

interface DiffFlags extends ProjectFlags {
  format: ReportFormat | 'markdown';
  depth?: number;
  failOnBreaking?: boolean;
}

async function runDiffCommand(
  from: string,
  to: string | undefined,
  flags: DiffFlags,
): Promise<void> {
  // Markdown is for a pull request, which more people read than the spec's own team.
  const hideInternal = flags.format === 'markdown';
  const {
    shown: comparison,
    whole,
    changedSourceFiles,
  } = await compareRevisions(from, to, { ...flags, hideInternal });
  if (flags.format === 'markdown') {
    const { renderDiffMarkdown } = await import('../tracing/diff-markdown.js');
    getStdout().write(renderDiffMarkdown(comparison));
  } else if (flags.format === 'json') printJson(comparison);
  else {
    const revisions = sanitiseForTerminal([from, to].filter(Boolean).join(' '));
    const advice = `${formatCount(changedSourceFiles, 'source file')} changed. "starspec affected ${revisions}" says which requirements that touches.`;
    printLines((paint) => [
      ...formatDiffLines(comparison, paint),
      ...(changedSourceFiles > 0 ? [advice] : []),
    ]);
  }

  const breaks = flags.failOnBreaking && whole.changes.some(({ breaking }) => breaking);
  if (breaks || whole.unreadable.length > 0) process.exitCode = 1;
}

export function declareCommand(command: Command): void {
  command
    .addOption(createContentOption())
    .addOption(createDepthOption())
    .option('--fail-on-breaking', 'exit with 1 when a change breaks the API')
    .addOption(createFormatOption([...REPORT_FORMATS, 'markdown']))
    .action(runDiffCommand);
}
