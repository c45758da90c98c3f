import { formatCount, groupBy } from '@starspec/compiler/base';
import {
  formatCriterionState,
  splitRef,
  type RequirementTrace,
  type Spec,
  type TraceState,
} from '@starspec/compiler/core';
import { sanitiseForTerminal, type Paint, type TerminalStyle } from '../report/terminal.js';
import { measureColumnWidth, padToWidth } from './output.js';
import { formatDocumentHeading } from './progress.js';

const STYLES: Record<TraceState, TerminalStyle> = {
  passing: 'green',
  failing: 'red',
  tested: 'yellow',
  implemented: 'cyan',
  untraced: 'dim',
};

const MAX_LABEL_LENGTH = 44;

/** Every state takes the same width, so that what follows it lines up. */
export function paintState(state: TraceState, paint: Paint): string {
  return paint(STYLES[state], state.padEnd('implemented'.length));
}

/** A bare number says nothing, so it is followed by the requirement's title. */
function formatRequirementId({ ref }: RequirementTrace, spec: Spec): string {
  const id = splitRef(ref)[1] ?? ref;
  const title = [...(/^[\d.]+$/.test(id) ? (spec.find(ref)?.title ?? id) : id)];
  const label =
    title.length > MAX_LABEL_LENGTH
      ? `${title.slice(0, MAX_LABEL_LENGTH - 1).join('')}…`
      : title.join('');
  return sanitiseForTerminal(title.join('') === id ? id : `${id} ${label}`);
}

function formatMarkerLines(
  { ref, code, tests, criteria }: RequirementTrace,
  all: boolean,
): string[] {
  // A failed or skipped test explains the requirement's state, so it is always shown.
  const shown = tests.filter(({ result }) => all || result === 'failed' || result === 'skipped');
  return [
    ...(all ? code : []).map(({ file, line }) => `code ${file}:${line}`),
    ...shown.map(({ file, line, result }) => `test ${file}:${line} ${result}`),
    ...(all ? criteria : []).map((each) => `criterion ${formatCriterionState(each, ref)}`),
  ].map((line) => `      ${sanitiseForTerminal(line)}`);
}

/**
 * Returns a row for each requirement, grouped by document. `showMarkers` also lists every marker.
 */
export function formatRequirementLines(
  traces: readonly RequirementTrace[],
  spec: Spec,
  showMarkers: boolean,
  paint: Paint,
): string[] {
  const width = measureColumnWidth(traces.map((each) => formatRequirementId(each, spec)));
  return [...groupBy(traces, ({ ref }) => splitRef(ref)[0])].flatMap(([document, group]) => [
    formatDocumentHeading(document, spec, paint),
    ...group.flatMap((trace) => {
      const { state, priority, stale, ticked, code, tests } = trace;
      const counts = [
        code.length > 0 && `${code.length} in code`,
        tests.length > 0 && formatCount(tests.length, 'test'),
        ticked &&
          tests.length === 0 &&
          paint('yellow', `ticked off with no ${code.length > 0 ? 'test' : 'code or test'}`),
      ];
      const cells = [
        paintState(state, paint),
        padToWidth(formatRequirementId(trace, spec), width),
        sanitiseForTerminal(priority).padEnd('should'.length),
        counts.filter(Boolean).join(', '),
        stale ? paint('yellow', 'stale') : '',
      ];
      return [`  ${cells.join('  ')}`.trimEnd(), ...formatMarkerLines(trace, showMarkers)];
    }),
    '',
  ]);
}

/** Returns text such as "5 requirements: 3 passing, 2 untraced; 1 stale". */
export function formatStateCounts(traces: readonly RequirementTrace[]): string {
  const byState = groupBy(traces, ({ state }): string => state);
  const states = Object.keys(STYLES).flatMap((state) =>
    byState.has(state) ? `${byState.get(state)?.length} ${state}` : [],
  );
  const stale = traces.filter((trace) => trace.stale).length;
  const total = formatCount(traces.length, 'requirement');
  if (traces.length === 0) return total;
  return `${total}: ${states.join(', ')}${stale > 0 ? `; ${stale} stale` : ''}`;
}
