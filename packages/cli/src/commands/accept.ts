import type { Command } from 'commander';
import { formatCount } from '@starspec/compiler/base';
import { finaliseFindings, summarise } from '@starspec/compiler/core';
import {
  accept as acceptInto,
  formatLock,
  isUnreadableInput,
  LOCK_FILE,
  writeLock,
  type Acceptance,
} from '@starspec/trace';
import {
  createContentOption,
  createFormatOption,
  createTestReportOption,
} from '../flags/options.js';
import { REPORT_FORMATS, type ReportFormat, type TestReportFlags } from '../flags/types.js';
import { printDiagnostics } from '../report/print.js';
import { sanitiseForTerminal } from '../report/terminal.js';
import { getFindingsAffectingTrace, openTrace } from '../tracing/open.js';
import { printLines } from '../tracing/output.js';

interface AcceptFlags extends TestReportFlags {
  format: ReportFormat;
  baseline?: boolean;
}

const EMPTY_ACCEPTANCE: Acceptance = {
  accepted: [],
  baseline: [],
  dropped: [],
  untraced: [],
  cleared: [],
};

function formatAcceptance({
  accepted,
  baseline,
  dropped,
  untraced,
  cleared,
}: Acceptance): string[] {
  return [
    ...accepted.map((ref) => `accepted  ${ref}`),
    ...baseline.map((ref) => `baseline  ${ref}`),
    ...dropped.map((ref) => `dropped   ${ref}: it is no longer a requirement`),
    ...cleared.map((ref) => `cleared   ${ref}: nothing is marked with it any more`),
    ...untraced.map((ref) => `skipped   ${ref}: no code or test is marked with it`),
  ].map(sanitiseForTerminal);
}

async function runAcceptCommand(words: string[], flags: AcceptFlags): Promise<void> {
  const { spec, refs, trace } = await openTrace(words, flags);
  const { root, rules } = spec.config;
  // These findings bypass `rules`, so that the config cannot hide why the lock was not written.
  const blockers = trace.findings.filter(isUnreadableInput);
  const { lock, acceptance } =
    blockers.length > 0
      ? { lock: trace.lock, acceptance: EMPTY_ACCEPTANCE }
      : await acceptInto(spec, trace, { refs, baseline: flags.baseline });
  const written = formatLock(lock) !== formatLock(trace.lock);
  if (written) writeLock(root, lock);

  const others = [...getFindingsAffectingTrace(spec), ...trace.findings].filter(
    (finding) => !blockers.includes(finding) && finding.code !== 'orphan-lock-entry',
  );
  const summary = summarise(
    spec.documents.length,
    [...blockers, ...finaliseFindings(others, rules)],
    spec.skipped.length,
  );
  if (flags.format === 'text') {
    const outcome = written
      ? `Wrote ${LOCK_FILE}: ${formatCount(acceptance.accepted.length, 'requirement')} accepted.`
      : blockers.length > 0
        ? `${LOCK_FILE} was left as it is.`
        : 'Nothing new to accept.';
    const lacksReport = flags.baseline && blockers.length === 0 && trace.reports.length === 0;
    printLines(() => [
      ...formatAcceptance(acceptance),
      outcome,
      ...(lacksReport ? ['No test report was read, so no failing test is in the baseline.'] : []),
    ]);
    if (summary.diagnostics.length === 0) return;
    printLines(() => ['']);
  }
  const report = { ...summary, written, ...acceptance };
  printDiagnostics(report, { format: flags.format, source: spec.source, root });
}

export function declareCommand(command: Command): void {
  command
    .addOption(createContentOption())
    .addOption(createTestReportOption())
    .option('--baseline', "record today's gaps too, so that the gate fails only on new ones")
    .addOption(createFormatOption(REPORT_FORMATS))
    .action(runAcceptCommand);
}
