import type { Command } from 'commander';
import { checkProject, openProject } from '@starspec/compiler/check';
import { addReportOptions } from '../flags/options.js';
import type { ReportFlags } from '../flags/types.js';
import { printReport } from '../report/print.js';
import { printProgress, printSkipped } from '../report/terminal.js';

async function runCheckCommand(flags: ReportFlags): Promise<void> {
  printProgress('Checking…');
  const project = await openProject(flags);
  const result = await checkProject(project);
  if (flags.verbose) printSkipped(project.skipped);
  printReport(result, flags);
}

export function declareCommand(command: Command): void {
  addReportOptions(command).action(runCheckCommand);
}
