import { z } from 'zod';
import { formatCount, formatSeries, groupBy } from '@starspec/compiler/base';
import { packContext } from '../context/pack.js';
import { planContext, type ContextPlan } from '../context/plan.js';
import { findStartingPoint } from '../context/starting-point.js';
import { defineTool } from './tool.js';

function describeUnrelated(unrelated: ContextPlan['unrelated']): string {
  const counts = [...groupBy(unrelated, ({ source }) => source)].map(
    ([source, own]) => `${formatCount(own.length, own[0]?.kind ?? 'item')} (${source})`,
  );
  return `Left out, since they seem to be about something else: ${formatSeries(counts, 'and')}.`;
}

export const getContext = defineTool({
  name: 'get_context',
  description:
    'Start here, before editing code. Gives the requirements, criteria, rules, API, flows and ' +
    'existing code that apply, nearest first. "guess" marks a weak match, "cut" what did not fit.',
  input: z.strictObject({
    id: z.string().max(1000).describe('type/id[#item], a code path[:line], or a task in words'),
    budget: z.number().int().min(1).default(4000).describe('Tokens'),
  }),
  freshness: 'recent',
  async run({ id, budget }, library) {
    const { subjects, head } = await findStartingPoint(id, library);
    const { parts, unrelated } = planContext(subjects, library);
    const leftOut = unrelated.length > 0 && { unrelated: describeUnrelated(unrelated) };
    return packContext(parts, budget, { ...head, ...leftOut });
  },
});
