import { getContext } from '@starspec/mcp/tools/get-context.js';
import { ask } from '../agents/ask.js';
import type { AskFlags } from '../declarations/agents.js';

export function context(ref: string, flags: AskFlags & { budget?: number }): Promise<void> {
  return ask(getContext, { id: ref, budget: flags.budget }, flags);
}
