import type { Command } from 'commander';
import { formatCount } from '@starspec/compiler/base';
import { finaliseFindings, summarise, type RequirementTrace } from '@starspec/compiler/core';
import {
  blocksGate,
  evaluateGate,
  findUnreadFeatures,
  isUnreadableInput,
  resolveRequirements,
  type Trace,
} from '@starspec/trace';
import {
  createContentOption,
  createFormatOption,
  createStrictOption,
  createTestReportOption,
} from '../flags/options.js';
import { DIAGNOSTIC_FORMATS, type DiagnosticFormat, type TestReportFlags } from '../flags/types.js';
import { printDiagnostics } from '../report/print.js';
import { getFindingsAffectingTrace, openTrace } from '../tracing/open.js';
import { printLines } from '../tracing/output.js';
import {
  describeUntraceable,
  formatProgressLines,
  formatTickedCounts,
  listProgress,
} from '../tracing/progress.js';
import { formatRequirementLines, formatStateCounts } from '../tracing/trace-text.js';

interface TraceFlags extends TestReportFlags {
  format: DiagnosticFormat;
  gate?: boolean;
  strict?: boolean;
  verbose?: boolean;
}

/** More diagnostics than this would push the totals off the screen. */
const MAX_DIAGNOSTICS_AFTER_TOTALS = 8;

/** Returns the next steps for a project that has not finished setting up tracing. */
function getSetupAdvice(shown: readonly RequirementTrace[], result: Trace): string[] {
  const { lock, links, reports, findings } = result;
  if (findings.some(isUnreadableInput)) return [];
  const traced = shown.filter(({ state }) => state !== 'untraced');
  const unacceptedCount = traced.filter(({ ref }) => !lock.get(ref)?.wording).length;
  const unreported = reports.length === 0 && shown.some(({ tests }) => tests.length > 0);
  const first = links.length === 0 ? shown[0] : undefined;
  return [
    first && `Mark code and tests with a comment such as "@spec ${first.ref}".`,
    unreported && 'No test report was read. Pass one with --report.',
    unacceptedCount > 0 &&
      `Not accepted yet, so never stale: ${formatCount(unacceptedCount, 'requirement')}. Run "starspec accept".`,
  ].filter((line) => typeof line === 'string');
}

async function runTraceCommand(words: string[], flags: TraceFlags): Promise<void> {
  const { spec, refs, trace: result } = await openTrace(words, flags);
  const requirements = resolveRequirements(refs, spec).flatMap(
    ({ ref }) => result.traces.get(ref) ?? [],
  );
  const traces = new Map(requirements.map((each) => [each.ref, each]));
  const verdict = evaluateGate(spec, { ...result, traces }, flags.gate ?? false);
  const findings = [...getFindingsAffectingTrace(spec), ...result.findings, ...verdict.findings];
  // The gate cannot check anything without requirements, its lock or its test reports, so `rules`
  // may not downgrade these findings.
  const blockers = flags.gate
    ? [...[...result.findings, ...verdict.findings].filter(blocksGate), ...findUnreadFeatures(spec)]
    : [];
  const rules = { ...spec.config.rules };
  for (const { code } of blockers) rules[code] = 'error';
  const summary = summarise(
    spec.documents.length,
    finaliseFindings(findings, rules),
    spec.skipped.length,
  );

  const progress = listProgress(spec, refs.length > 0 ? requirements : undefined);
  const report = { ...summary, requirements, ...(progress.length > 0 && { progress }) };
  const options = { ...flags, source: spec.source, root: spec.config.root };
  if (flags.format !== 'text') return printDiagnostics(report, options);

  const showMarkers = Boolean(flags.verbose) || refs.length > 0;
  const excused = `The baseline excuses ${formatCount(verdict.excused, 'gap')}.`;
  const totals = [
    formatStateCounts(requirements),
    ...formatTickedCounts(requirements),
    ...(refs.length === 0 ? describeUntraceable(spec, requirements) : []),
    ...(verdict.excused > 0 ? [excused] : []),
    ...getSetupAdvice(requirements, result),
  ];
  const areTotalsLast = summary.diagnostics.length > MAX_DIAGNOSTICS_AFTER_TOTALS;
  printLines((paint) => [
    ...formatRequirementLines(requirements, spec, showMarkers, paint),
    ...formatProgressLines(progress, requirements, spec, paint),
    ...(areTotalsLast ? [] : [...totals, '']),
  ]);
  printDiagnostics(report, options);
  if (areTotalsLast) printLines(() => totals);
}

export function declareCommand(command: Command): void {
  command
    .addOption(createContentOption())
    .addOption(createTestReportOption())
    .option('--gate', 'fail on failing, stale and overdue requirements')
    .addOption(createStrictOption())
    .option('--verbose', 'list the code and tests of every requirement')
    .addOption(createFormatOption(DIAGNOSTIC_FORMATS))
    .action(runTraceCommand);
}
