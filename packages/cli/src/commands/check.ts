import { checkProject, openProject } from '@starspec/compiler/project';
import type { ReportFlags } from '../declarations/compile.js';
import { printReport } from '../report/print.js';
import { printProgress, printSkipped } from '../report/terminal.js';

export async function runCheckCommand(flags: ReportFlags): Promise<void> {
  printProgress('Checking…');
  const project = await openProject(flags);
  const result = await checkProject(project);
  if (flags.verbose) printSkipped(project.skipped);
  printReport(result, flags);
}
