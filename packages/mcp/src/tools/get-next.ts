import { z } from 'zod';
import { formatCount } from '@starspec/compiler/base';
import { joinRef } from '@starspec/compiler/core';
import { getCell } from '../library/rows.js';
import { describeFault, getStatusCounts } from '../library/status.js';
import { ToolError } from '../library/tool-error.js';
import { defineTool } from './tool.js';

export const getNext = defineTool({
  name: 'get_next',
  description: 'The open work, most urgent first.',
  input: z.strictObject({ limit: z.number().int().min(1).default(20) }),
  freshness: 'traced',
  run({ limit }, library) {
    const bundle = library.bundle('aggregate/next');
    if (!bundle) {
      const message =
        'These bundles do not list the open work. Compile them again, or call get_trace.';
      throw new ToolError('bad-arguments', message);
    }
    const items = library
      .getAggregateRows('next')
      .slice(0, limit)
      .map((row) => ({
        ref: joinRef(getCell(row, 'sourceId') ?? '', getCell(row, 'id')),
        reason: getCell(row, 'reason') ?? '',
      }));
    const { errors } = getStatusCounts(library);
    const notes = [
      errors > 0 &&
        `Fix the ${formatCount(errors, 'error')} of get_system_status first. An error may hide work.`,
      getCell(bundle, 'note'),
    ].filter(Boolean);
    const fault = describeFault(library);
    return {
      ...(fault && { fault }),
      total: bundle.total ?? items.length,
      ...(bundle.counts && { counts: bundle.counts }),
      items,
      ...(notes.length > 0 && { note: notes.join(' ') }),
    };
  },
});
