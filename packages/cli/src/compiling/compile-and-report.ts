import { formatCount } from '@starspec/compiler/base';
import { compileProject, type CompileResult, type Project } from '@starspec/compiler/project';
import { annotate } from '@starspec/trace/annotate';
import type { ReportFlags } from '../flags/types.js';
import { printReport } from '../report/print.js';
import { printProgress, printSkipped } from '../report/terminal.js';

/** Compiles once, prints the diagnostics and sets the exit status. */
export function compileAndReport(project: Project, flags: ReportFlags): Promise<CompileResult> {
  const started = performance.now();
  const onWritten = (result: CompileResult): void => {
    const { written, removed } = result;
    if (flags.verbose) printSkipped(project.skipped);
    printReport(result, flags);
    const pruned = removed.length > 0 ? ` and removed ${removed.length}` : '';
    const time = Math.round(performance.now() - started);
    printProgress(`Wrote ${formatCount(written.length, 'file')}${pruned} in ${time} ms.`);
  };
  return compileProject(project, { annotate, onWritten });
}
