import {
  finaliseFindings,
  type Finding,
  type Spec,
  type TraceInput,
  type TraceProblem,
} from '@starspec/compiler/core';
import { evaluateGate, isUnreadableInput } from './gate.js';
import { LOCK_FILE } from './lock/lock-file.js';
import type { Trace } from './trace.js';

/** A code that ends in `-report` says that a whole report is missing, unreadable or outdated. */
function findDoubtfulInput(finding: Finding): TraceInput | undefined {
  if (isUnreadableInput(finding)) return finding.file === LOCK_FILE ? 'lock' : 'report';
  return finding.code.endsWith('-report') ? 'report' : undefined;
}

function toTraceProblem(finding: Finding): TraceProblem {
  const { file, line, column, related, fix, ...rest } = finding;
  const input = findDoubtfulInput(finding);
  return { ...rest, at: { file, line, column }, ...(input && { input }) };
}

/** Lists what `starspec trace` reports without `--gate`, less the spec's own findings. */
export function listTraceProblems(spec: Spec, trace: Trace): TraceProblem[] {
  const findings = [...trace.findings, ...evaluateGate(spec, trace, false).findings];
  return finaliseFindings(findings, spec.config.rules).map(toTraceProblem);
}
