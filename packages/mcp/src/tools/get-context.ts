import { z } from 'zod';
import { packContext } from '../context/pack.js';
import { planContext } from '../context/plan.js';
import { lookUpInSpec } from '../library/lookup.js';
import { defineTool } from './tool.js';

export const getContext = defineTool({
  name: 'get_context',
  description:
    'Start here to implement something. Gives its requirements, criteria, flows and existing ' +
    'code, and the API items, rules, terms and components it touches, nearest first. ' +
    '"cut" names what the budget left out.',
  input: z.strictObject({
    id: z.string().max(1000).describe('type/id or type/id#item'),
    budget: z.number().int().min(1).default(4000).describe('Tokens'),
  }),
  freshness: 'recent',
  run: ({ id, budget }, library) =>
    packContext(planContext(lookUpInSpec(id, library), library), budget),
});
