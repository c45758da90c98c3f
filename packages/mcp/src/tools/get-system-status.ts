import { z } from 'zod';
import { toUniformRows } from '../library/rows.js';
import {
  describeFault,
  getStatusCounts,
  listDiagnostics,
  sortErrorsFirst,
} from '../library/status.js';
import { listTraceProblems } from '../library/trace-problems.js';
import { defineTool } from './tool.js';

const MAX_DIAGNOSTICS = 100;

export const getSystemStatus = defineTool({
  name: 'get_system_status',
  description:
    'Errors and warnings in the spec, its markers and test reports, with file, line and fix. ' +
    'Call it after each edit.',
  input: z.strictObject({}),
  freshness: 'traced',
  run(_, library) {
    const all = sortErrorsFirst(listDiagnostics(library));
    const shown = all.slice(0, MAX_DIAGNOSTICS).map(({ sourceId, ...row }) => row);
    const fault = describeFault(library);
    const hasTraceProblems = listTraceProblems(library).length > 0;
    const bundles = `aggregate/status${hasTraceProblems ? ' and aggregate/trace' : ''}`;
    return {
      ...getStatusCounts(library),
      ...(fault && { fault }),
      diagnostics: toUniformRows(shown),
      ...(all.length > MAX_DIAGNOSTICS && {
        cut: `${all.length - MAX_DIAGNOSTICS} more are in ${bundles}`,
      }),
    };
  },
});
