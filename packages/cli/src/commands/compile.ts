import type { Command } from 'commander';
import { openProject } from '@starspec/compiler/project';
import { compileAndReport } from '../compiling/compile-and-report.js';
import { getTraceInputs } from '../compiling/trace-inputs.js';
import { addReportOptions } from '../flags/options.js';
import type { ReportFlags } from '../flags/types.js';
import { printProgress } from '../report/terminal.js';

interface CompileFlags extends ReportFlags {
  watch?: boolean;
}

async function watchAndCompile(flags: CompileFlags): Promise<void> {
  const { watchProject } = await import('@starspec/compiler/watch');
  const watch = await watchProject({ ...flags, inputs: getTraceInputs }, async (project) => {
    await compileAndReport(project, flags);
    printProgress('Watching for changes. Press Ctrl+C to stop.');
  });
  // A compile that is in progress finishes first. A second signal ends the process at once.
  const stop = (): void => void watch.close().then(() => process.exit(0));
  process.once('SIGINT', stop).once('SIGTERM', stop);
}

async function runCompileCommand(flags: CompileFlags): Promise<void> {
  printProgress('Compiling…');
  if (flags.watch) await watchAndCompile(flags);
  else await compileAndReport(await openProject(flags), flags);
}

export function declareCommand(command: Command): void {
  addReportOptions(command)
    .option('--watch', 'compile again after every edit')
    .action(runCompileCommand);
}
