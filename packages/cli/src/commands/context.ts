import { getContext } from '@starspec/mcp';
import { printToolAnswer } from '../agents/ask.js';
import type { QueryFlags } from '../declarations/agents.js';

export function runContextCommand(
  ref: string,
  flags: QueryFlags & { budget?: number },
): Promise<void> {
  return printToolAnswer(getContext, { id: ref, budget: flags.budget }, flags);
}
