import { CORE_CODES, toFinding, type Finding, type Problem } from '@starspec/compiler/core';
import { traceCodes } from '@starspec/compiler/processors';

/** Like `toFinding`, with the default severities of tracing's own codes. */
export function toTraceFinding(file: string, problem: Problem): Finding {
  return toFinding(file, problem, { ...CORE_CODES, ...traceCodes });
}
