import { z } from 'zod';
import { describeFault } from '../library/status.js';
import { ToolError } from '../library/tool-error.js';
import { defineTool } from './tool.js';

export const getAffected = defineTool({
  name: 'get_affected',
  description:
    'Call after editing: the requirements that the change touches and why, the tests to run, ' +
    'and changed files that nothing claims.',
  input: z.strictObject({
    rev: z
      .string()
      .trim()
      .min(1)
      .max(1000)
      .optional()
      .describe('Git revision to compare with; HEAD'),
  }),
  freshness: 'saved',
  async run({ rev }, library) {
    if (!library.code) {
      throw new ToolError(
        'bad-arguments',
        'This server has only the bundles, and cannot see your changes. Run "starspec affected" in the project.',
      );
    }
    const fault = describeFault(library);
    return { ...(fault && { fault }), ...(await library.code.findAffected(rev)) };
  },
});
