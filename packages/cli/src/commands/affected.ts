import type { Command } from 'commander';
import { UsageError } from '@starspec/compiler/base';
import { withoutInternalText } from '@starspec/compiler/graph';
import { findAffected } from '@starspec/trace';
import { createRequirementFinder } from '../agents/find-requirements.js';
import {
  createContentOption,
  createFormatOption,
  createTestReportOption,
} from '../flags/options.js';
import { REPORT_FORMATS, type ReportFormat, type TestReportFlags } from '../flags/types.js';
import { getStdout } from '../report/stdout.js';
import { sanitiseForTerminal } from '../report/terminal.js';
import { formatAffectedLines } from '../tracing/affected-text.js';
import { openSpec, resolveReportFiles, splitReportArguments } from '../tracing/open.js';
import { printJson, printLines } from '../tracing/output.js';

interface AffectedFlags extends TestReportFlags {
  format: ReportFormat | 'markdown' | 'refs';
}

const NO_REFS =
  'No requirement is affected. Without refs, "trace" gates them all, so run all tests first.';

async function runAffectedCommand(words: string[], flags: AffectedFlags): Promise<void> {
  const { others, patterns } = splitReportArguments(words, flags);
  const [from, to, extra] = others;
  if (extra !== undefined)
    throw new UsageError(`"${extra}" is one argument too many.`, 'Name at most two revisions.');
  const spec = await openSpec(flags);
  const affected = await findAffected(spec, {
    from,
    to,
    findRequirements: createRequirementFinder(spec),
    reports: patterns && (await resolveReportFiles(patterns, spec.config.root)),
    // Markdown is for a pull request, which more people read than the spec's own team.
    getView: flags.format === 'markdown' ? withoutInternalText : undefined,
  });
  if (flags.format === 'markdown') {
    const { renderAffectedMarkdown } = await import('../tracing/affected-markdown.js');
    getStdout().write(renderAffectedMarkdown(affected));
  } else if (flags.format === 'refs') {
    printLines(() => affected.requirements.map(({ ref }) => ref));
    const unmarked = affected.unmarked.map((file) => `${file} changed, and nothing claims it.`);
    const none = affected.requirements.length === 0 ? [NO_REFS] : [];
    for (const note of [...unmarked, ...affected.notes, ...none])
      process.stderr.write(`note: ${sanitiseForTerminal(note)}\n`);
  } else if (flags.format === 'json') printJson(affected);
  else printLines((paint) => formatAffectedLines(affected, paint));
  if (!affected.complete) process.exitCode = 1;
}

export function declareCommand(command: Command): void {
  command
    .addOption(createContentOption())
    .addOption(createTestReportOption())
    .addOption(createFormatOption([...REPORT_FORMATS, 'markdown', 'refs']))
    .action(runAffectedCommand);
}
