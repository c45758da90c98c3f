import { check } from '@starspec/compiler/compile.js';
import { openProject } from '@starspec/compiler/project.js';
import type { ReportFlags } from '../declarations/compile.js';
import { printReport } from '../report/print.js';
import { printSkipped, progress } from '../report/terminal.js';

export async function checkCommand(flags: ReportFlags): Promise<void> {
  progress('Checking…');
  if (flags.verbose) {
    const project = await openProject(flags);
    await project.load();
    printSkipped(project.skipped);
  }
  printReport(await check(flags), flags);
}
