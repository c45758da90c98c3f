import { splitRef } from '@starspec/compiler/core/document.js';
import { groupBy } from '@starspec/compiler/core/order.js';
import type { RequirementTrace, TraceState } from '@starspec/compiler/core/trace-state.js';
import { counted } from '@starspec/compiler/core/words.js';
import { printable, type Paint, type Style } from '../report/terminal.js';
import { columnWidth } from './output.js';

const STYLES: Record<TraceState, Style> = {
  passing: 'green',
  failing: 'red',
  tested: 'yellow',
  implemented: 'cyan',
  untraced: 'dim',
};

function idOf({ ref }: RequirementTrace): string {
  return printable(splitRef(ref)[1] ?? ref);
}

function placeLines({ code, tests }: RequirementTrace, all: boolean): string[] {
  // A failure or a skip explains the state, so it is shown unasked.
  const shown = tests.filter(({ result }) => all || result === 'failed' || result === 'skipped');
  return [
    ...(all ? code : []).map(({ file, line }) => `code ${file}:${line}`),
    ...shown.map(({ file, line, result }) => `test ${file}:${line} ${result}`),
  ].map((line) => `      ${printable(line)}`);
}

/** A row for each requirement, under its document. `places` adds every marker. */
export function requirementLines(
  traces: readonly RequirementTrace[],
  places: boolean,
  paint: Paint,
): string[] {
  const width = columnWidth(traces.map(idOf));
  return [...groupBy(traces, ({ ref }) => splitRef(ref)[0])].flatMap(([document, group]) => [
    paint('bold', printable(document)),
    ...group.flatMap((trace) => {
      const { state, priority, stale, code, tests } = trace;
      const counts = [
        code.length > 0 && `${code.length} in code`,
        tests.length > 0 && counted(tests.length, 'test'),
      ];
      const cells = [
        paint(STYLES[state], state.padEnd('implemented'.length)),
        idOf(trace).padEnd(width),
        printable(priority).padEnd('should'.length),
        counts.filter(Boolean).join(', '),
        stale ? paint('yellow', 'stale') : '',
      ];
      return [`  ${cells.join('  ')}`.trimEnd(), ...placeLines(trace, places)];
    }),
    '',
  ]);
}

/** "5 requirements: 3 passing, 2 untraced; 1 stale". */
export function stateTally(traces: readonly RequirementTrace[]): string {
  const byState = groupBy(traces, ({ state }): string => state);
  const states = Object.keys(STYLES).flatMap((state) =>
    byState.has(state) ? `${byState.get(state)?.length} ${state}` : [],
  );
  const stale = traces.filter((trace) => trace.stale).length;
  const total = counted(traces.length, 'requirement');
  if (traces.length === 0) return total;
  return `${total}: ${states.join(', ')}${stale > 0 ? `; ${stale} stale` : ''}`;
}
