import type { TraceInput } from '../../core/trace-problem.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { block, code, line, paragraph } from '../../render/elements.js';
import type { Child } from '../../render/markdown/children.js';

const REASONS: Record<TraceInput, string> = {
  report: 'A test report is missing, unreadable or out of date. ',
  lock: 'The lock could not be read, so nothing shows as stale. ',
};

/** Warns that the states rest on a report or a lock that cannot be trusted. */
export function renderTraceNotice({ spec }: ContentBuilder): Child {
  const inputs = new Set(spec.traceProblems?.flatMap(({ input }) => input ?? []));
  if (inputs.size === 0) return undefined;
  const reasons = [...inputs].map((input) => REASONS[input]).join('');
  return block(
    'div',
    { class: 'ss-callout', role: 'note' },
    line('div', 'ss-callout-title', 'These states may be wrong'),
    paragraph(reasons, code('starspec trace'), ' says more.'),
  );
}
