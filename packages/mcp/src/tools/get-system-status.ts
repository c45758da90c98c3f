import { z } from 'zod';
import { dropEmptyColumns } from '../library/rows.js';
import { getStatusCounts } from '../library/status.js';
import { defineTool } from './tool.js';

const MAX_DIAGNOSTICS = 100;

export const getSystemStatus = defineTool({
  name: 'get_system_status',
  description: "The spec's errors and warnings, with file, line and fix. Call it after each edit.",
  input: z.strictObject({}),
  freshness: 'saved',
  run(_, library) {
    const all = library.getAggregateRows('status');
    const errorsFirst = [
      ...all.filter((row) => row.severity === 'error'),
      ...all.filter((row) => row.severity !== 'error'),
    ];
    const shown = errorsFirst.slice(0, MAX_DIAGNOSTICS).map(({ sourceId, ...row }) => row);
    return {
      ...getStatusCounts(library),
      ...(library.compileError && {
        fault: `${library.compileError} Until this is fixed, answers may be out of date.`,
      }),
      diagnostics: dropEmptyColumns(shown),
      ...(all.length > MAX_DIAGNOSTICS && {
        cut: `${all.length - MAX_DIAGNOSTICS} more are in aggregate/status`,
      }),
    };
  },
});
