import { z } from 'zod';
import { withoutEmptyColumns } from '../rows.js';
import { countsOf } from '../status.js';
import { defineTool } from './tool.js';

const MOST = 100;

export const getSystemStatus = defineTool({
  name: 'get_system_status',
  description: "The spec's errors and warnings, with file, line and fix. Call it after each edit.",
  input: z.strictObject({}),
  freshness: 'saved',
  run(_, library) {
    const all = library.items('status');
    const errorsFirst = [
      ...all.filter((row) => row.severity === 'error'),
      ...all.filter((row) => row.severity !== 'error'),
    ];
    const shown = errorsFirst.slice(0, MOST).map(({ sourceId, ...row }) => row);
    return {
      ...countsOf(library),
      ...(library.fault && {
        fault: `${library.fault} Until this is mended, answers may be out of date.`,
      }),
      diagnostics: withoutEmptyColumns(shown),
      ...(all.length > MOST && { cut: `${all.length - MOST} more are in aggregate/status` }),
    };
  },
});
