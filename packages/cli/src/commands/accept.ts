import { settle, summarise } from '@starspec/compiler/core/diagnostic.js';
import { counted } from '@starspec/compiler/core/words.js';
import { accept as acceptInto, type Acceptance } from '@starspec/trace/accept.js';
import { spoilsResults } from '@starspec/trace/gate.js';
import { formatLock, LOCK_FILE, writeLock } from '@starspec/trace/lock/lock-file.js';
import type { AcceptFlags } from '../declarations/trace.js';
import { printDiagnostics } from '../report/print.js';
import { printable } from '../report/terminal.js';
import { faultsOf, openTrace } from '../tracing/open.js';
import { printLines } from '../tracing/output.js';

const NOTHING: Acceptance = { accepted: [], baseline: [], dropped: [], untraced: [] };

function acceptanceLines({ accepted, baseline, dropped, untraced }: Acceptance): string[] {
  return [
    ...accepted.map((ref) => `accepted  ${ref}`),
    ...baseline.map((ref) => `baseline  ${ref}`),
    ...dropped.map((ref) => `dropped   ${ref}: it is no longer a requirement`),
    ...untraced.map((ref) => `skipped   ${ref}: no code or test is marked with it`),
  ].map(printable);
}

export async function accept(words: string[], flags: AcceptFlags): Promise<void> {
  const { spec, refs, trace } = await openTrace(words, flags);
  const { root, rules } = spec.config;
  // No entry in `rules` may hide why the lock was not written.
  const refusals = trace.findings.filter(spoilsResults);
  const { lock, acceptance } =
    refusals.length > 0
      ? { lock: trace.lock, acceptance: NOTHING }
      : acceptInto(spec, trace, { refs, baseline: flags.baseline });
  const written = formatLock(lock) !== formatLock(trace.lock);
  if (written) writeLock(root, lock);

  const others = [...faultsOf(spec), ...trace.findings].filter(
    (finding) => !refusals.includes(finding) && finding.code !== 'orphan-lock-entry',
  );
  const summary = summarise(spec.documents.length, [...refusals, ...settle(others, rules)]);
  if (flags.format === 'text') {
    const outcome = written
      ? `Wrote ${LOCK_FILE}: ${counted(acceptance.accepted.length, 'requirement')} accepted.`
      : refusals.length > 0
        ? `${LOCK_FILE} was left as it is.`
        : 'Nothing new to accept.';
    const blind = flags.baseline && refusals.length === 0 && trace.reports.length === 0;
    printLines(() => [
      ...acceptanceLines(acceptance),
      outcome,
      ...(blind ? ['No test report was read, so no failing test is in the baseline.'] : []),
    ]);
    if (summary.diagnostics.length === 0) return;
    printLines(() => ['']);
  }
  const report = { ...summary, written, ...acceptance };
  printDiagnostics(report, { format: flags.format, source: spec.source, root });
}
