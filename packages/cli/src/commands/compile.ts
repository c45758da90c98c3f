import { formatCount } from '@starspec/compiler/base';
import {
  compileProject,
  openProject,
  type CompileResult,
  type Project,
} from '@starspec/compiler/project';
import { annotate } from '@starspec/trace/annotate';
import type { CompileFlags, ReportFlags } from '../declarations/compile.js';
import { printReport } from '../report/print.js';
import { printProgress, printSkipped } from '../report/terminal.js';
import { getTraceInputs } from '../trace-inputs.js';

/** Compiles once, prints the diagnostics and sets the exit status. */
export async function compileAndReport(
  project: Project,
  flags: ReportFlags,
): Promise<CompileResult> {
  const started = performance.now();
  const result = await compileProject(project, { annotate });
  const { written, removed } = result;
  if (flags.verbose) printSkipped(project.skipped);
  printReport(result, flags);
  const pruned = removed.length > 0 ? ` and removed ${removed.length}` : '';
  const time = Math.round(performance.now() - started);
  printProgress(`Wrote ${formatCount(written.length, 'file')}${pruned} in ${time} ms.`);
  return result;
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

export async function runCompileCommand(flags: CompileFlags): Promise<void> {
  printProgress('Compiling…');
  if (flags.watch) await watchAndCompile(flags);
  else await compileAndReport(await openProject(flags), flags);
}
