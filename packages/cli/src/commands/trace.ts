import { settle, summarise } from '@starspec/compiler/core/diagnostic.js';
import type { RequirementTrace } from '@starspec/compiler/core/trace-state.js';
import { counted } from '@starspec/compiler/core/words.js';
import { requirementsNamed } from '@starspec/trace/accept.js';
import { judge, spoilsResults } from '@starspec/trace/gate.js';
import type { Trace } from '@starspec/trace/trace.js';
import type { TraceFlags } from '../declarations/trace.js';
import { printDiagnostics } from '../report/print.js';
import { faultsOf, openTrace } from '../tracing/open.js';
import { printLines } from '../tracing/output.js';
import { requirementLines, stateTally } from '../tracing/trace-text.js';

/** The next step for a project that has not finished setting up. */
function advice(shown: readonly RequirementTrace[], result: Trace): string[] {
  const { lock, links, reports, findings } = result;
  if (findings.some(spoilsResults)) return [];
  const traced = shown.filter(({ state }) => state !== 'untraced');
  const fresh = traced.filter(({ ref }) => !lock.get(ref)?.wording).length;
  const unreported = reports.length === 0 && shown.some(({ tests }) => tests.length > 0);
  const first = links.length === 0 ? shown[0] : undefined;
  return [
    first && `Mark code and tests with a comment such as "@spec ${first.ref}".`,
    unreported && 'No test report was read. Pass one with --report.',
    fresh > 0 &&
      `Not accepted yet, so never stale: ${counted(fresh, 'requirement')}. Run "starspec accept".`,
  ].filter((line) => typeof line === 'string');
}

export async function trace(words: string[], flags: TraceFlags): Promise<void> {
  const { spec, refs, trace: result } = await openTrace(words, flags);
  const requirements = requirementsNamed(refs, spec).flatMap(
    ({ ref }) => result.traces.get(ref) ?? [],
  );
  const traces = new Map(requirements.map((each) => [each.ref, each]));
  const verdict = judge(spec, { ...result, traces }, flags.gate ?? false);
  const findings = [...faultsOf(spec), ...result.findings, ...verdict.findings];
  // A gate without its lock or a report judges nothing, so no entry in `rules` may let it pass.
  const spoilers = flags.gate ? result.findings.filter(spoilsResults) : [];
  const rules = { ...spec.config.rules };
  for (const { code } of spoilers) rules[code] = 'error';
  const summary = summarise(spec.documents.length, settle(findings, rules));

  if (flags.format === 'text') {
    const places = Boolean(flags.verbose) || refs.length > 0;
    const excused = `The baseline excuses ${counted(verdict.excused, 'gap')}.`;
    printLines((paint) => [
      ...requirementLines(requirements, places, paint),
      stateTally(requirements),
      ...(verdict.excused > 0 ? [excused] : []),
      ...advice(requirements, result),
      '',
    ]);
  }
  const report = { ...summary, requirements };
  printDiagnostics(report, { ...flags, source: spec.source, root: spec.config.root });
}
